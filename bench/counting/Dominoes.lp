% Tilings: dominoes on a board of n by n.
{ tile(X,Y,1,0) : X = 1..n-1, Y = 1..n; tile(X,Y,0,1) : X = 1..n, Y = 1..n-1 }.
:- X = 1..n, Y = 1..n, not 1 { tile(X,Y,U,V); tile(X-1,Y,1,0); tile(X,Y-1,0,1) } 1.
