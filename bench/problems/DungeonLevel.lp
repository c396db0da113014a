% Draw a level whose floor is connected, whose walls come in runs, and whose exit is a long walk from the entrance.
% Input: size(N), entrance(Cell), exit(Cell), shortest_walk(Steps).
cell((X, Y)) :- size(N), X = 1..N, Y = 1..N.
beside((X, Y), (X + DX, Y + DY)) :- cell((X, Y)), DX = -1..1, DY = -1..1, |DX| + |DY| = 1, cell((X + DX, Y + DY)).

{ wall(C) : cell(C), not entrance(C), not exit(C) }.
floor(C) :- cell(C), not wall(C).
:- size(N), not N * N * 35 / 100 { wall(C) } N * N * 45 / 100.
:- wall(C), not wall(D) : beside(C, D).
:- wall((X, Y)), wall((X + 1, Y)), wall((X, Y + 1)), wall((X + 1, Y + 1)).

reached(C) :- entrance(C).
reached(D) :- reached(C), beside(C, D), floor(D).
:- floor(C), not reached(C).

walk(C, 0) :- entrance(C).
walk(D, T + 1) :- walk(C, T), beside(C, D), floor(D), shortest_walk(Least), T + 1 < Least.
:- exit(C), walk(C, _).
#show wall/1.
