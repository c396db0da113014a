% No answer set: the items weigh more than the 20 bins that may be used can hold.
#const k=20.
item(1..90). bin(1..30). w(I,10+(I*I*7+I*3)\37) :- item(I).
cap(C) :- S=#sum{W,I:w(I,W)}, C=(S-1)/20.
1 { in(I,B) : bin(B) } 1 :- item(I).
used(B) :- in(_,B).
:- bin(B), cap(C), #sum{ W,I : in(I,B), w(I,W) } > C.
:- #count{ B : used(B) } > k.
:- in(I,B), in(I+7,B), I\3=0.
