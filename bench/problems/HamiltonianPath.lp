% A path from node 1 through every node of a directed graph.  Input: arc(From, To).
node(A; B) :- arc(A, B).
{ step(A, B) : arc(A, B) } 1 :- node(A).
:- node(B), 2 { step(A, B) }.
:- step(_, 1).

on_path(1).
on_path(B) :- on_path(A), step(A, B).
:- node(N), not on_path(N).
#show step/2.
