% Move a tower from the first peg to the last. Disk 1 is the smallest.  Input: disk(D), pegs(N).
#include <incmode>.
peg(1..N) :- pegs(N).
on(D, 1, 0) :- disk(D).
#show move/3.

#program step(t).
{ move(D, P, t) : disk(D), peg(P) } = 1.
moved(D, t) :- move(D, _, t).
buried(D + 1, P, t) :- on(D, P, t - 1), disk(D + 1).
buried(D + 1, P, t) :- buried(D, P, t), disk(D + 1).
:- moved(D, t), on(D, P, t - 1), buried(D, P, t).
:- move(D, P, t), buried(D, P, t).
:- move(D, P, t), on(D, P, t - 1).
on(D, P, t) :- move(D, P, t).
on(D, P, t) :- on(D, P, t - 1), not moved(D, t).

#program check(t).
:- query(t), disk(D), pegs(N), not on(D, N, t).
