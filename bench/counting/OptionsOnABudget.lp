% Configuration: the same, and the prices of the values must keep to a budget.
1 { has(A,1..4) } 1 :- A = 1..n.
:- has(A,V), V = A\4+1, B = A+1+A*A\5, B <= n, not has(B,A*7\4+1).
:- has(A,V), V = A*3\4+1, has(A+1+A*11\7,V).
:- #sum { (A*13+V*V*7)\23,A : has(A,V) } > 10*n.
