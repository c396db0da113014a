% Slide tiles into the gap until each is in its place. The gap is tile 0.
% Input: start(Tile, Cell), goal(Tile, Cell), beside(Cell, Cell), steps(T).
step(1..T) :- steps(T).
at(Tile, C, 0) :- start(Tile, C).

{ slide(From, To, T) : beside(From, To) } = 1 :- at(0, To, T - 1), step(T).
:- step(T), 2 { slide(From, To, T) }.
at(0, From, T) :- slide(From, _, T).
at(Tile, To, T) :- slide(From, To, T), at(Tile, From, T - 1), Tile != 0.
at(Tile, C, T) :- at(Tile, C, T - 1), step(T), Tile != 0, not slide(C, _, T).
:- goal(Tile, C), steps(T), not at(Tile, C, T).
#show slide/3.
