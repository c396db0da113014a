% The cheapest links that connect all terminals.  Input: link(A, B, Cost), terminal(Node).
{ use(A, B) } :- link(A, B, _).
joined(First) :- First = #min { T : terminal(T) }.
joined(B) :- joined(A), use(A, B).
joined(A) :- joined(B), use(A, B).
:- terminal(T), not joined(T).
#minimize { C, A, B : use(A, B), link(A, B, C) }.
#show use/2.
