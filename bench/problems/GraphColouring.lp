% Colour the nodes so that neighbours differ.  Input: link(A, B), colours(K).
node(A; B) :- link(A, B).
{ has(N, 1..K) } = 1 :- node(N), colours(K).
:- link(A, B), has(A, C), has(B, C).
#show has/2.
