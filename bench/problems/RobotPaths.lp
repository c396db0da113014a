% Move robots to their goals, with no two in one cell and no two passing through each other.
% Input: beside(Cell, Cell), start(Robot, Cell), goal(Robot, Cell), steps(T).
step(1..T) :- steps(T).
at(R, C, 0) :- start(R, C).
{ at(R, C, T); at(R, D, T) : beside(C, D) } :- at(R, C, T - 1), step(T).
:- start(R, _), step(T), #count { C : at(R, C, T) } != 1.

:- beside(C, _), step(T), 2 { at(R, C, T) }.
crossed(C, D, T) :- at(R, C, T - 1), at(R, D, T), beside(C, D).
:- crossed(C, D, T), crossed(D, C, T).
:- goal(R, C), steps(T), not at(R, C, T).
#show at/3.
