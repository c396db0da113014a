% lp2bv 1.0.0 wrote `symbols` for this program, with --to=wcnf, and clasp gave `reply` to that translation.
fact.
1 { pick(1..3) } 2.
say("a \"quote\", a \\ and an é\n") :- pick(2).
:~ pick(X). [X - 3@2, X]
:~ not pick(3). [5@-1]
#show pick/1. #show say/1. #show fact/0.
#show both : pick(1), not pick(3).
