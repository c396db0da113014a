% Network reliability: n stations in a row, with links to the next two, must all be reached.
{ up(A,A+D) } :- A = 1..n, D = 1..2, A+D <= n.
reached(1).
reached(B) :- reached(A), up(A,B).
reached(A) :- reached(B), up(A,B).
:- A = 1..n, not reached(A).
