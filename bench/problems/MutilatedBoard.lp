% Cover a board with dominoes, although some squares are missing.  Input: size(N), missing(X, Y).
square(X, Y) :- size(N), X = 1..N, Y = 1..N, not missing(X, Y).
{ across(X, Y) } :- square(X, Y), square(X + 1, Y).
{ down(X, Y) } :- square(X, Y), square(X, Y + 1).
:- square(X, Y), not 1 { across(X, Y); across(X - 1, Y); down(X, Y); down(X, Y - 1) } 1.
#show across/2.
#show down/2.
