% Find a preferred extension, a maximal admissible set of arguments, that lacks a given argument.
% Input: argument(A), attacks(A, B), doubted(A).
{ in(A) } :- argument(A).
:- attacks(A, B), in(A), in(B).
defeated(B) :- attacks(A, B), in(A).
:- attacks(A, B), in(B), not defeated(A).
:- doubted(A), in(A).

% Every attempt at a larger admissible set must fail.
larger(A) : argument(A), not in(A).
larger(A) :- in(A).
larger(C) : attacks(C, A); fails :- larger(B), attacks(A, B).
fails :- attacks(A, B), larger(A), larger(B).
larger(A) :- argument(A), fails.
:- not fails.
#show in/1.
