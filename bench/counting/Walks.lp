% Plans: a robot crosses a board of five by five in n moves, and avoids a moving obstacle.
1 { move(T,(1,0;-1,0;0,1;0,-1)) } 1 :- T = 1..n.
at(0,1,1).
at(T,X+U,Y+V) :- at(T-1,X,Y), move(T,(U,V)), X+U = 1..5, Y+V = 1..5.
:- at(T,T\5+1,3).
:- not at(n,5,5).
