% Nothing decomposes here: n queens.
1 { queen(X,1..n) } 1 :- X = 1..n.
:- Y = 1..n, 2 { queen(X,Y) }.
:- D = 2..2*n, 2 { queen(X,D-X) : X = 1..n }.
:- D = -n..n, 2 { queen(X,X+D) : X = 1..n }.
