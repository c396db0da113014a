% Put the numbers 1..N into boxes so that no box holds A, B and A + B.
% Input: numbers(N), boxes(K), given(Number, Box).
{ box(X, 1..K) } = 1 :- numbers(N), X = 1..N, boxes(K).
:- given(X, B), not box(X, B).
:- box(X, B), box(Y, B), box(X + Y, B), X <= Y.
#show box/2.
