% Books go on shelves in the order of their titles, and no shelf is overloaded. It grounds in the fourth power.
1 { on(B,S) : shelf(S) } 1 :- book(B,_).
:- on(A,S), on(B,T), A < B, S > T.
:- shelf(S), width(W), #sum { N,B : on(B,S), book(B,N) } > W.
#show on/2.
