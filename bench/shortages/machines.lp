% No answer set: the jobs take more hours than the machines have in the week.
job(1..60). m(1..8). day(1..5). can(J,M) :- job(J), m(M), (J*5+M*3)\4 != 0.
h(J,M,3+(J*J)\7+(J+M)\3) :- can(J,M).
1 { run(J,M,D) : can(J,M), day(D) } 1 :- job(J).
uses(J,M) :- run(J,M,_).
:- m(M), #sum{ H,J : uses(J,M), h(J,M,H) } > 36.
:- m(M), day(D), #sum{ H,J : run(J,M,D), h(J,M,H) } > 14.
:- run(J,_,D), run(J+1,_,E), J\4=0, E<D.
