% Order transactions so that each read sees the write that it saw in a log.
% Input: reads(Reader, Key, Writer), writes(Transaction, Key).
before(W, R) :- reads(R, _, W).
1 { before(Other, W); before(R, Other) } :- reads(R, K, W), writes(Other, K), Other != W, Other != R.
#edge (A, B) : before(A, B).
#show before/2.
