% The most nodes that are all linked to each other.  Input: node(N), link(A, B) with A < B.
{ in(N) } :- node(N).
:- in(A), in(B), A < B, not link(A, B).
#maximize { 1, N : in(N) }.
#show in/1.
