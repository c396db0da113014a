% Cover all elements with the cheapest sets.  Input: set(S, Price), contains(S, Element).
{ pick(S) } :- set(S, _).
covered(E) :- pick(S), contains(S, E).
:- contains(_, E), not covered(E).
#minimize { P, S : pick(S), set(S, P) }.
#show pick/1.
