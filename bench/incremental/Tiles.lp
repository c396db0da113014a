% Slide tiles into the gap, which is tile 0.  Input: start(Tile, Cell), goal(Tile, Cell), beside(Cell, Cell).
#include <incmode>.
at(Tile, C, 0) :- start(Tile, C).
#show slide/3.

#program step(t).
{ slide(From, To, t) : beside(From, To), at(0, To, t - 1) } = 1.
at(0, From, t) :- slide(From, _, t).
at(Tile, To, t) :- slide(From, To, t), at(Tile, From, t - 1), Tile != 0.
at(Tile, C, t) :- at(Tile, C, t - 1), Tile != 0, not slide(C, _, t).

#program check(t).
:- query(t), goal(Tile, C), not at(Tile, C, t).
