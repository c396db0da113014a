% Jobs of some length run one at a time, each after its release. It grounds in the third power and more.
1 { start(J,R..H-D) } 1 :- job(J,R,D), horizon(H).
:- start(I,S), start(J,T), job(I,_,D), I != J, S <= T, T < S+D.
#show start/2.
