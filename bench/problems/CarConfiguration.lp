% Equip three models of a car so that their mean weight, by sales, stays within a limit. First offer the most comfort,
% and then use the fewest different options.
% Input: option(O, Part, Weight, Comfort), requires(O, P), excludes(O, P), model(M, Sales), mean_weight(W).
part(P) :- option(_, P, _, _).
{ has(M, O) : option(O, P, _, _) } = 1 :- model(M, _), part(P).
:- requires(O, P), has(M, O), not has(M, P).
:- excludes(O, P), has(M, O), has(M, P).

all_sales(Total) :- Total = #sum { S, M : model(M, S) }.
:- mean_weight(Most), all_sales(Total),
   #sum { W * S, M, O : has(M, O), option(O, _, W, _), model(M, S) } > Most * Total.
#maximize { C@2, M, O : has(M, O), option(O, _, _, C) }.
#minimize { 1@1, O : has(_, O) }.
#show has/2.
