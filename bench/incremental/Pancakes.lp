% Sort a stack by flipping its top part.  Input: start(Place, Size).
#include <incmode>.
at(P, S, 0) :- start(P, S).
#show flip/2.

#program step(t).
{ flip(K, t) : start(K, _), K > 1 } = 1.
at(K + 1 - P, S, t) :- flip(K, t), at(P, S, t - 1), P <= K.
at(P, S, t) :- flip(K, t), at(P, S, t - 1), P > K.

#program check(t).
:- query(t), start(P, _), not at(P, P, t).
