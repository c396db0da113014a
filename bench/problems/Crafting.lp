% Get every item, by buying it or by crafting it from two others.
% Input: recipe(Item, Part1, Part2).
item(I) :- recipe(I, _, _).
{ buy(I) } :- item(I).

have(I) :- buy(I).
have(I) :- recipe(I, A, B), have(A), have(B).
:- item(I), not have(I).
#show buy/1.
