% Move robots to their goals, with no two in one cell and no two passing through each other.
% Input: beside(Cell, Cell), start(Robot, Cell), goal(Robot, Cell).
#include <incmode>.
at(R, C, 0) :- start(R, C).
#show at/3.

#program step(t).
{ at(R, C, t); at(R, D, t) : beside(C, D) } :- at(R, C, t - 1).
:- start(R, _), #count { C : at(R, C, t) } != 1.
:- beside(C, _), 2 { at(R, C, t) }.
crossed(C, D, t) :- at(R, C, t - 1), at(R, D, t), beside(C, D).
:- crossed(C, D, t), crossed(D, C, t).

#program check(t).
:- query(t), goal(R, C), not at(R, C, t).
