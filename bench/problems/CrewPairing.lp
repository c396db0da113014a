% Fly each leg in exactly one pairing, at the least cost.  Input: pairing(P, Cost), flies(P, Leg).
{ use(P) } :- pairing(P, _).
:- flies(_, L), #count { P : use(P), flies(P, L) } != 1.
#minimize { C, P : use(P), pairing(P, C) }.
#show use/1.
