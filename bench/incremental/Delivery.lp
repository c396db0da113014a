% Trucks carry parcels along roads, each with one action a step.
% Input: road(Town, Town), truck(T, Town), parcel(P, From, To).
#include <incmode>.
at(T, A, 0) :- truck(T, A).
lies(P, A, 0) :- parcel(P, A, _).
#show drive/3. #show load/3. #show unload/3.

#program step(t).
{ drive(T, B, t) : road(A, B), at(T, A, t - 1);
  load(T, P, t) : parcel(P, _, _);
  unload(T, P, t) : in(P, T, t - 1) } 1 :- truck(T, _).
:- load(T, P, t), at(T, A, t - 1), not lies(P, A, t - 1).
:- parcel(P, _, _), 2 { load(T, P, t) }.
at(T, B, t) :- drive(T, B, t).
at(T, A, t) :- at(T, A, t - 1), not drive(T, _, t).
in(P, T, t) :- load(T, P, t).
in(P, T, t) :- in(P, T, t - 1), not unload(T, P, t).
lies(P, A, t) :- unload(T, P, t), at(T, A, t - 1).
lies(P, A, t) :- lies(P, A, t - 1), not load(_, P, t).

#program check(t).
:- query(t), parcel(P, _, B), not lies(P, B, t).
