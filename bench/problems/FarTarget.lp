% Open doors so that the exit can be reached from the start. Some pairs of doors cannot both be open.
% Input: door(D, From, To), interlock(D, E), start(Room), exit(Room).
{ open(D) } :- door(D, _, _).
:- interlock(D, E), open(D), open(E).

reached(R) :- start(R).
reached(B) :- reached(A), door(D, A, B), open(D).
:- exit(R), not reached(R).
#show open/1.
