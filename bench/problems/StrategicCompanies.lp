% Keep a minimal set of companies that makes every product, and has each company that its members jointly control.
% Input: made_by(Product, A, B, C, D), controlled_by(Company, A, B, C), favourite(Company).
keep(A); keep(B); keep(C); keep(D) :- made_by(_, A, B, C, D).
keep(X) :- controlled_by(X, A, B, C), keep(A), keep(B), keep(C).
:- favourite(X), not keep(X).
#show keep/1.
