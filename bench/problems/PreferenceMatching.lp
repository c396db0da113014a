% A stable matching: no student and college would both rather have each other. It grounds in the fourth power.
1 { match(S,C) : ranks(S,C,_) } 1 :- student(S).
:- match(S,C), match(T,C), S < T.
:- match(S,C), match(T,D), ranks(S,D,A), ranks(S,C,B), A < B, scores(D,S,X), scores(D,T,Y), X > Y.
#show match/2.
