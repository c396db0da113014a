% Lectures get a room and a slot, and those of one teacher or in conflict get different slots. It grounds in the fourth
% power.
1 { at(L,R,S) : room(R), slot(S) } 1 :- teacher(L,_).
:- at(L,R,S), at(M,R,S), L < M.
:- at(L,Q,S), at(M,R,S), teacher(L,P), teacher(M,P), L < M.
:- at(L,Q,S), at(M,R,S), conflict(L,M).
#show at/3.
