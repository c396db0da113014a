% No answer set: the wards need more shifts than the contracts allow.
n(1..20). d(1..14). s(1..3). w(1..2).
{ x(N,D,S,W) : s(S), w(W) } 1 :- n(N), d(D).
work(N,D,S) :- x(N,D,S,_).
on(N,D) :- work(N,D,_).
:- d(D), s(S), w(W), #count{ N : x(N,D,S,W) } < 2+(D+S+W)\2*(S\2).
:- n(N), #count{ D : on(N,D) } > 9+N/15.
:- work(N,D,3), work(N,D+1,1).
