% Configuration: a tree of n features, with alternatives, and with constraints across the tree.
on(1).
{ on(3*F-1..3*F+1) } :- on(F), 3*F+1 <= n.
:- on(F), F\4 = 0, 3*F+1 <= n, not 1 { on(3*F-1..3*F+1) } 1.
:- on(F), F\11 = 5, on((F*F+7)\n+2).
