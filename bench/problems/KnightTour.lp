% A closed knight's tour of a square board.  Input: size(N).
square((X, Y)) :- size(N), X = 1..N, Y = 1..N.
leap((X, Y), (X + DX, Y + DY)) :- square((X, Y)), square((X + DX, Y + DY)), DX = -2..2, DY = -2..2, |DX * DY| = 2.

{ jump(From, To) : leap(From, To) } = 1 :- square(From).
{ jump(From, To) : leap(From, To) } = 1 :- square(To).

landed(To) :- jump((1, 1), To).
landed(To) :- jump(From, To), landed(From).
:- square(S), not landed(S).
#show jump/2.
