% The shortest round trip through towns on a street grid.  Input: town(T, X, Y).
distance(A, B, |X - U| + |Y - V|) :- town(A, X, Y), town(B, U, V), A != B.
{ go(A, B) : distance(A, B, _) } = 1 :- town(A, _, _).
{ go(A, B) : distance(A, B, _) } = 1 :- town(B, _, _).

seen(B) :- go(1, B).
seen(B) :- seen(A), go(A, B).
:- town(T, _, _), not seen(T).
#minimize { D, A, B : go(A, B), distance(A, B, D) }.
#show go/2.
