% Switch on links of a large sparse network, so that a message gets from its sender to all its recipients.
% A link may jam a node, which then must not relay.
% Input: link(From, To), sender(Node), recipient(Node), jams(From, To, Node).
{ on(A, B) } :- link(A, B).
receives(N) :- sender(N).
receives(B) :- receives(A), on(A, B).
:- jams(A, B, N), on(A, B), receives(N).
:- recipient(N), not receives(N).
#show on/2.
