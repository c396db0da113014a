% Fill a square with 1..N*N so that rows, columns and both diagonals have one sum.
% Input: size(N), given(Row, Column, Value).
line(1..N) :- size(N).
value(1..N*N) :- size(N).
magic(N * (N * N + 1) / 2) :- size(N).

{ entry(R, C, V) : value(V) } = 1 :- line(R), line(C).
{ entry(R, C, V) : line(R), line(C) } = 1 :- value(V).
:- given(R, C, V), not entry(R, C, V).
:- magic(M), line(R), #sum { V, C : entry(R, C, V) } != M.
:- magic(M), line(C), #sum { V, R : entry(R, C, V) } != M.
:- magic(M), #sum { V, R : entry(R, R, V) } != M.
:- magic(M), size(N), #sum { V, R : entry(R, N + 1 - R, V) } != M.
#show entry/3.
