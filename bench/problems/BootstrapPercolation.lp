% Infect a few cells, so that the whole grid falls ill. A cell catches it from two neighbours.
% Input: size(N), shielded(Cell), most_seeds(K).
cell((X, Y)) :- size(N), X = 1..N, Y = 1..N.
beside((X, Y), (X + DX, Y + DY)) :- cell((X, Y)), DX = -1..1, DY = -1..1, |DX| + |DY| = 1, cell((X + DX, Y + DY)).

{ seed(C) : cell(C), not shielded(C) } K :- most_seeds(K).
ill(C) :- seed(C).
ill(C) :- cell(C), 2 { ill(D) : beside(C, D) }.
:- cell(C), not ill(C).
#show seed/1.
