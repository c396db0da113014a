% Place n queens so that none attacks another.     bvasp 0 -c n=6 queens.lp
#const n = 8.

{ queen(Row, 1..n) } = 1 :- Row = 1..n.
{ queen(1..n, Column) } = 1 :- Column = 1..n.
:- Sum = 3..2*n-1, 2 { queen(Row, Sum - Row) }.
:- Gap = 2-n..n-2, 2 { queen(Row, Row - Gap) }.

#show queen/2.
