% The cheapest arcs over which the target can be reached.  Input: arc(From, To, Cost), source(Node), target(Node).
{ go(A, B) } :- arc(A, B, _).
seen(N) :- source(N).
seen(B) :- seen(A), go(A, B).
:- target(N), not seen(N).
#minimize { C, A, B : go(A, B), arc(A, B, C) }.
#show go/2.
