% Queens on a large board, with one already placed.  Input: size(N), given(Row, Column).
line(1..N) :- size(N).
{ queen(R, C) : line(C) } = 1 :- line(R).
:- given(R, C), not queen(R, C).
:- line(C), 2 { queen(R, C) }.

rising(R, C, R + C) :- line(R), line(C).
falling(R, C, R - C) :- line(R), line(C).
:- size(N), D = 2..2*N, 2 { queen(R, C) : rising(R, C, D) }.
:- size(N), D = -N..N, 2 { queen(R, C) : falling(R, C, D) }.
#show queen/2.
