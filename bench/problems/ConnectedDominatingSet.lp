% Pick a few nodes that are connected, and that every node is or neighbours.  Input: link(A, B), most_picked(K).
near(A, B; B, A) :- link(A, B).
node(A) :- near(A, _).

{ picked(N) : node(N) } K :- most_picked(K).
:- node(N), not picked(N), not picked(M) : near(N, M).

joined(N) :- picked(N), not picked(M) : node(M), M < N.
joined(B) :- joined(A), near(A, B), picked(B).
:- picked(N), not joined(N).
#show picked/1.
