% Buy at least some items for the least money. The total is assigned to a variable, which gives an atom for each sum.
% Input: price(Item, P), least_items(K).
{ buy(I) } :- price(I, _).
:- least_items(K), #count { I : buy(I) } < K.
bill(S) :- S = #sum { P, I : buy(I), price(I, P) }.
#minimize { S : bill(S) }.
#show buy/1.
