% Choose so many centres that the ways to them are shortest in all.  Input: town(T, X, Y), centres(N).
{ centre(T) : town(T, _, _) } = N :- centres(N).
{ goes(T, C) : town(C, _, _) } = 1 :- town(T, _, _).
:- goes(_, C), not centre(C).
#minimize { |X - U| + |Y - V|, T, C : goes(T, C), town(T, X, Y), town(C, U, V) }.
#show centre/1.
