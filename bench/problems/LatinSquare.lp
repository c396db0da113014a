% Complete a Latin square.  Input: size(N), given(Row, Column, Value).
number(1..N) :- size(N).
entry(R, C, V) :- given(R, C, V).
{ entry(R, C, V) : number(V) } = 1 :- number(R), number(C), not given(R, C, _).
:- number(R), number(V), #count { C : entry(R, C, V) } != 1.
:- number(C), number(V), #count { R : entry(R, C, V) } != 1.
#show entry/3.
