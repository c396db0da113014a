% No answer set: 41 events, and 5 rooms that may each be busy in 8 slots.
e(1..41). r(1..5). t(1..10).
1 { at(E,R,T) : r(R), t(T) } 1 :- e(E).
:- at(E,R,T), at(F,R,T), E<F.
busy(R,T) :- at(_,R,T).
:- r(R), #count{ T : busy(R,T) } > 8.
when(E,T) :- at(E,_,T).
:- when(E,T), when(E+5,T).
