% A round trip through all towns within a length.  Input: road(A, B, Length), budget(Length).
leg(A, B, L; B, A, L) :- road(A, B, L).
town(A) :- leg(A, _, _).

{ drive(A, B) : leg(A, B, _) } = 1 :- town(A).
{ drive(A, B) : leg(A, B, _) } = 1 :- town(B).

passed(B) :- drive(1, B).
passed(B) :- drive(A, B), passed(A).
:- town(T), not passed(T).
:- budget(Most), #sum { L, A, B : drive(A, B), leg(A, B, L) } > Most.
#show drive/2.
