% Configuration: each of n attributes has one of four values, and some values need or exclude others nearby.
1 { has(A,1..4) } 1 :- A = 1..n.
:- has(A,V), V = A\4+1, B = A+1+A*A\5, B <= n, not has(B,A*7\4+1).
:- has(A,V), V = A*3\4+1, has(A+1+A*11\7,V).
