% The Hamiltonian cycles of the complete graph on n nodes. Reachability is a positive loop.
%     bvasp 0 -q -c n=7 cycles.lp
#const n = 5.
node(1..n).

{ next(From, To) : node(To), To != From } = 1 :- node(From).
{ next(From, To) : node(From), To != From } = 1 :- node(To).

visited(1).
visited(To) :- visited(From), next(From, To).
:- node(Node), not visited(Node).

#show next/2.
