% Choose a model for each rack and plug in cards, within slots, power and a budget. Some cards interfere.
% Input: rack(R), model(M, Slots, Power, Price), card(C, Power), interfere(C, D), budget(B).
{ is(R, M) : model(M, _, _, _) } 1 :- rack(R).
used(R) :- is(R, _).
:- used(R), rack(R - 1), not used(R - 1).
:- budget(B), #sum { P, R : is(R, M), model(M, _, _, P) } > B.

{ plugged(C, R) : used(R) } = 1 :- card(C, _).
:- is(R, M), model(M, Slots, _, _), #count { C : plugged(C, R) } > Slots.
:- is(R, M), model(M, _, Power, _), #sum { P, C : plugged(C, R), card(C, P) } > Power.
:- interfere(C, D), plugged(C, R), plugged(D, R).
#show is/2.
#show plugged/2.
