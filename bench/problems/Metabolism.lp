% Feed a cell a few substances and switch on reactions, so that it makes all that it needs. The reactions form a
% small dense loop with two premises a rule.  Input: reaction(R, In1, In2, Out), needed(Substance), most_fed(K).
substance(A; B; C) :- reaction(_, A, B, C).
{ feed(S) : substance(S) } K :- most_fed(K).
{ active(R) } :- reaction(R, _, _, _).

present(S) :- feed(S).
present(C) :- active(R), reaction(R, A, B, C), present(A), present(B).
:- needed(S), not present(S).
#show feed/1.
#show active/1.
