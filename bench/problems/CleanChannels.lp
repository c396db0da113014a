% Stations get channels, and no two pairs of channels are equally far apart. It grounds in the third power.
K { use(C) : free(C) } :- stations(K).
:- use(A), use(B), use(C), use(D), A < B, A < C, C < D, B-A = D-C.
#show use/1.
