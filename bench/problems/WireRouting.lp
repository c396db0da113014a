% Join the two ends of each wire on a grid, with no cell used twice.
% Input: size(N), ends(Wire, Start, Finish), blocked(Cell).
cell((X, Y)) :- size(N), X = 1..N, Y = 1..N, not blocked((X, Y)).
beside((X, Y), (X + DX, Y + DY)) :- cell((X, Y)), cell((X + DX, Y + DY)), DX = -1..1, DY = -1..1, |DX| + |DY| = 1.

{ carries(C, W) : ends(W, _, _) } 1 :- cell(C).
:- ends(W, Start, _), not carries(Start, W).

live(Start, W) :- ends(W, Start, _).
live(Next, W) :- live(C, W), beside(C, Next), carries(Next, W).
:- carries(C, W), not live(C, W).
:- ends(W, _, Finish), not live(Finish, W).
#show carries/2.
