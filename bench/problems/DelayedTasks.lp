% Each task starts some time after others, and two that share a tool start apart. It grounds in the third power.
1 { start(T,0..H) } 1 :- task(T,_), horizon(H).
:- after(T,U,D), start(T,S), start(U,R), S < R+D.
:- start(T,S), start(U,S), task(T,K), task(U,K), T < U.
#show start/2.
