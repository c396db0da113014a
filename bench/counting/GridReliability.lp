% Network reliability: the working links of a grid of n by n lead from one corner to the opposite one.
{ up((X,Y),(X+1,Y)); up((Y,X),(Y,X+1)) } :- X = 1..n-1, Y = 1..n.
reached((1,1)).
reached(B) :- reached(A), up(A,B).
reached(A) :- reached(B), up(A,B).
:- not reached((n,n)).
