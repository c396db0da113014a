% Restack blocks, one move a step.  Input: block(B), start(B, Place), goal(B, Place).
#include <incmode>.
place(table).
place(B) :- block(B).
on(B, P, 0) :- start(B, P).
#show move/3.

#program step(t).
{ move(B, P, t) : block(B), place(P), B != P } = 1.
moved(B, t) :- move(B, _, t).
target(P, t) :- move(_, P, t).
covered(P, t - 1) :- on(_, P, t - 1), block(P).
:- moved(B, t), covered(B, t - 1).
:- target(P, t), covered(P, t - 1).
on(B, P, t) :- move(B, P, t).
on(B, P, t) :- on(B, P, t - 1), not moved(B, t).

#program check(t).
:- query(t), goal(B, P), not on(B, P, t).
