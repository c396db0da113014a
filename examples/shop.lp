person(ann; bob).  day(1..2).  leave(ann,1).  leave(bob,2).
{ works(P,D) : person(P) } = 1 :- day(D).   % One person runs the shop each day,
:- works(P,D), leave(P,D).                  % and nobody works while on leave.
#show works/2.
