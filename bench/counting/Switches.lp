% Plans: in each of n steps one of eight lamps is switched, or none. No two neighbours are ever lit together.
{ switch(T,1..8) } 1 :- T = 1..n.
lit(T,L) :- switch(T,L), not lit(T-1,L).
lit(T,L) :- lit(T-1,L), not switch(T,L), T <= n.
:- lit(T,L), lit(T,L+1).
:- L = 1..8, L\2 = 0, not lit(n,L).
