% Push crates onto marks, one cell a step. The keeper walks freely between pushes.
% Input: next(Cell, Direction, Cell), keeper(Cell), crate(Cell), mark(Cell).
#include <incmode>.
stands(C, 0) :- keeper(C).
holds(C, 0) :- crate(C).
#show push/3.

#program step(t).
reach(C, t) :- stands(C, t - 1).
reach(D, t) :- reach(C, t), next(C, _, D), not holds(D, t - 1).
{ push(C, Way, t) : holds(C, t - 1), next(B, Way, C), next(C, Way, D) } = 1.
:- push(C, Way, t), next(B, Way, C), not reach(B, t).
:- push(C, Way, t), next(C, Way, D), holds(D, t - 1).
stands(C, t) :- push(C, _, t).
holds(D, t) :- push(C, Way, t), next(C, Way, D).
holds(C, t) :- holds(C, t - 1), not stands(C, t).

#program check(t).
:- query(t), mark(C), not holds(C, t).
