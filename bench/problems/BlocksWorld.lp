% Restack blocks, one move a step.  Input: block(B), start(B, Place), goal(B, Place), steps(T).
step(1..T) :- steps(T).
place(table).
place(B) :- block(B).

{ move(B, P, T) : block(B), place(P), B != P } 1 :- step(T).
moved(B, T) :- move(B, _, T).
target(P, T) :- move(_, P, T).
covered(P, T) :- on(_, P, T), block(P).
:- moved(B, T), covered(B, T - 1).
:- target(P, T), covered(P, T - 1).

on(B, P, 0) :- start(B, P).
on(B, P, T) :- move(B, P, T).
on(B, P, T) :- on(B, P, T - 1), step(T), not moved(B, T).
:- goal(B, P), steps(T), not on(B, P, T).
#show move/3.
