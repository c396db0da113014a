% Open facilities and serve each customer from one, at the least cost.
% Input: facility(F, Rent, Capacity), customer(C, Demand), delivery(C, F, Cost).
{ open(F) } :- facility(F, _, _).
{ serves(F, C) : open(F) } = 1 :- customer(C, _).
:- facility(F, _, Most), #sum { D, C : serves(F, C), customer(C, D) } > Most.
#minimize { R, F : open(F), facility(F, R, _); K, F, C : serves(F, C), delivery(C, F, K) }.
#show serves/2.
