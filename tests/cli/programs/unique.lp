% Its only answer set is the empty one.
% The parity of the x, from the left and from the right: learning refutes the rest at once.
#const n=30.
{ go }.  { x(1..n) } :- go.
up(I) :- x(I), not up(I-1).      up(I) :- not x(I), up(I-1), I <= n.
down(I) :- x(I), not down(I+1).  down(I) :- not x(I), down(I+1), I >= 1.
:- go, up(n), down(1).           :- go, not up(n), not down(1).
