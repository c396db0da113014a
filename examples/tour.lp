% The shortest round trip through eight places on a grid.     bvasp --best=3 tour.lp
place(mill, 0, 0).   place(bridge, 4, 1).  place(market, 7, 3).  place(tower, 6, 8).
place(farm, 1, 7).   place(well, 3, 4).    place(quarry, 9, 0).  place(chapel, 9, 6).

place(P) :- place(P, _, _).
distance(A, B, |XA - XB| + |YA - YB|) :- place(A, XA, YA), place(B, XB, YB), A != B.

{ go(A, B) : distance(A, B, _) } = 1 :- place(A).
{ go(A, B) : distance(A, B, _) } = 1 :- place(B).

seen(mill).
seen(B) :- seen(A), go(A, B).
:- place(P), not seen(P).

#minimize { D, A, B : go(A, B), distance(A, B, D) }.
#show go/2.
