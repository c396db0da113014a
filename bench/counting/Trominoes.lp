% Tilings: squares of two by two, each without one corner, on a board of six by n.
{ tile(1..5,1..n-1,0..3) }.
covers(X,Y,G,X+C/2,Y+C\2) :- X = 1..5, Y = 1..n-1, G = 0..3, C = 0..3, C != G.
:- U = 1..6, V = 1..n, not 1 { tile(X,Y,G) : covers(X,Y,G,U,V) } 1.
