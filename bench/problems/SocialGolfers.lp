% Golfers play in groups each week, and no two meet twice.
% Input: groups(G), group_size(S), weeks(W), first_week(Golfer, Group).
golfer(1..G*S) :- groups(G), group_size(S).
group(1..G) :- groups(G).
week(1..W) :- weeks(W).

{ plays(P, G, W) : group(G) } = 1 :- golfer(P), week(W).
:- first_week(P, G), not plays(P, G, 1).
:- group(G), week(W), group_size(S), #count { P : plays(P, G, W) } != S.
meet(P, Q, W) :- plays(P, G, W), plays(Q, G, W), P < Q.
:- golfer(P), golfer(Q), P < Q, 2 { meet(P, Q, W) }.
#show plays/3.
