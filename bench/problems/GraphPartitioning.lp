% Split a graph into connected parts of bounded size, cutting edges of bounded total weight.
% Input: link(A, B, Weight), parts(K), capacity(Nodes), budget(Weight).
node(A; B) :- link(A, B, _).
near(A, B; B, A) :- link(A, B, _).
part(1..K) :- parts(K).

{ in(N, P) : part(P) } = 1 :- node(N).
:- part(P), capacity(C), #count { N : in(N, P) } > C.

{ root(N, P) : in(N, P) } = 1 :- part(P).
joined(N, P) :- root(N, P).
joined(B, P) :- joined(A, P), near(A, B), in(B, P).
:- in(N, P), not joined(N, P).

cut(A, B) :- link(A, B, _), in(A, P), not in(B, P).
:- budget(Most), #sum { W, A, B : cut(A, B), link(A, B, W) } > Most.
#show in/2.
