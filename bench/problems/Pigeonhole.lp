% Give each pigeon a hole of its own.  Input: fits(Pigeon, Hole).
{ sits(P, H) : fits(P, H) } = 1 :- fits(P, _).
:- sits(P, H), sits(Q, H), P < Q.
#show sits/2.
