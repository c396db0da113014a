% Set the outer variables so that a formula in disjunctive normal form holds for all values of the inner ones.
% Input: outer(V), inner(V), literal(Term, V, Value).
term(T) :- literal(T, _, _).
{ value(V, true; V, false) } = 1 :- outer(V).
value(V, true); value(V, false) :- inner(V).

valid :- term(T), value(V, B) : literal(T, V, B).
value(V, true; V, false) :- inner(V), valid.
:- not valid.
#show.
#show set(V) : value(V, true), outer(V).
