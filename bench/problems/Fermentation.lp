% Start each vat with a culture and switch on reactions, so that it yields its product. Some cultures cannot both be
% used. A vat whose cultures are all ruled out is a small dense loop, with two premises a rule and no way in.
% Input: reaction(R, In1, In2, Out), stocked(Substance), culture(C, Substance), clash(C, D), product(Substance).
{ use(C) } :- culture(C, _).
:- clash(C, D), use(C), use(D).
{ stock(S) } :- stocked(S).
{ active(R) } :- reaction(R, _, _, _).

present(S) :- stock(S).
present(S) :- use(C), culture(C, S).
present(C) :- active(R), reaction(R, A, B, C), present(A), present(B).
:- product(S), not present(S).
#show use/1.
#show active/1.
