% Assume hypotheses from which Horn rules derive all observations. Some hypotheses contradict each other.
% Input: rule(Head, Premise1, Premise2), hypothesis(H), contrary(H, G), observed(Atom).
{ assume(H) } :- hypothesis(H).
:- contrary(H, G), assume(H), assume(G).

holds(H) :- assume(H).
holds(H) :- rule(H, A, B), holds(A), holds(B).
:- observed(A), not holds(A).
#show assume/1.
