% Each turn one row or column of tiles slides by one place, wrapping round, and then the player walks through
% matching doors. The player must get to the treasure, which slides along with its tile.
% Input: size(N), turns(T), door(Cell, Direction), player(Cell), treasure(Cell).
line(0..N-1) :- size(N).
cell((X, Y)) :- line(X), line(Y).
turn(1..T) :- turns(T).
direction((1, 0); (-1, 0); (0, 1); (0, -1)).

{ slide(L, D, T) : line(L), direction(D) } 1 :- turn(T).
goes((X, Y), ((X + DX + N) \ N, Y), T) :- slide(Y, (DX, 0), T), line(X), size(N).
goes((X, Y), (X, (Y + DY + N) \ N), T) :- slide(X, (0, DY), T), line(Y), size(N).
slid(C, T) :- goes(C, To, T), To != C.
goes(C, C, T) :- cell(C), turn(T), not slid(C, T).

door(C, D, 0) :- door(C, D).
door(To, D, T) :- door(C, D, T - 1), goes(C, To, T).
treasure(C, 0) :- treasure(C).
treasure(To, T) :- treasure(C, T - 1), goes(C, To, T).

can_be(C, 0) :- player(C).
can_be(To, T) :- can_be(C, T - 1), goes(C, To, T).
can_be((X + DX, Y + DY), T) :- can_be((X, Y), T), turn(T), door((X, Y), (DX, DY), T), door((X + DX, Y + DY), (-DX, -DY), T).

won :- turns(T), can_be(C, T), treasure(C, T).
:- not won.
#show slide/3.
