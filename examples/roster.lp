% Three people cover a shop for three days. Try --explain, also with -c away=3.
#const away = 0.
person(ann; bob; cy).  day(1..3).  need(1,1).  need(2,2).  need(3,2).
leave(ann,3).  leave(bob,2).  leave(cy,away).

{ on(P,D) } :- person(P), day(D).
:- need(D,K), #count { P : on(P,D) } < K.
:- on(P,D), leave(P,D).
:- person(P), #count { D : on(P,D) } > 2.

:~ on(P,D), on(P,D+1). [1@2, P, D]
:~ on(ann,D). [3@1, D]
#show on/2.
