% Queens on a board with forbidden squares.  Input: size(N), blocked(Row, Column).
line(1..N) :- size(N).
{ queen(R, C) : line(C), not blocked(R, C) } = 1 :- line(R).
:- line(C), #count { R : queen(R, C) } != 1.
:- size(N), Sum = 2..2*N, 2 { queen(R, Sum - R) }.
:- size(N), Gap = -N..N, 2 { queen(R, R - Gap) }.
#show queen/2.
