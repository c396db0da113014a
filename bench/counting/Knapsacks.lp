% Knapsacks: the sets of n items that fit.
{ take(1..n) }.
:- #sum { (I*I*37+11*I)\97+1,I : take(I) } > 20*n.
