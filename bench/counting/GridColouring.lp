% Colourings: three colours on a grid of n by n.
1 { colour(X,Y,1..3) } 1 :- X = 1..n, Y = 1..n.
:- colour(X,Y,C), colour(X+1,Y,C).
:- colour(X,Y,C), colour(X,Y+1,C).
