% Choose arcs, at most two out of a node, whose transitive closure has some pairs and lacks others.
% Input: candidate(From, To), wanted(From, To), unwanted(From, To).
{ arc(A, B) : candidate(A, B) } 2 :- candidate(A, _).
path(A, B) :- arc(A, B).
path(A, C) :- path(A, B), path(B, C).
:- wanted(A, B), not path(A, B).
:- unwanted(A, B), path(A, B).
#show arc/2.
