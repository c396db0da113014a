% Give nurses shifts that meet each day's demand, their contracts and the rules on rest.
% Input: nurse(N), days(D), demand(Shift, Least, Most), contract(LeastHours, MostHours), leave(Nurse, Day).
day(1..D) :- days(D).
hours(early, 7; late, 7; night, 10).

{ works(N, D, (early; late; night; off)) } = 1 :- nurse(N), day(D).
:- leave(N, D), not works(N, D, off).
:- day(D), demand(S, Least, Most), not Least { works(N, D, S) } Most.
:- nurse(N), contract(Least, Most), not Least #sum { H, D : works(N, D, S), hours(S, H) } Most.

:- works(N, D, night), works(N, D + 1, (early; late)).
:- works(N, D, late), works(N, D + 1, early).
:- nurse(N), day(D), day(D + 6), #count { E : works(N, E, off), E = D..D+6 } < 2.
#show works/3.
