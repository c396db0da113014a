% Colourings: three colours on a ring of n vertices with chords.
edge(V,(V+1)\n) :- V = 0..n-1.
edge(V,W) :- V = 0..n-1, V\3 = 0, W = (V*V*7+11)\n, V != W.
1 { colour(V,1..3) } 1 :- V = 0..n-1.
:- edge(V,W), colour(V,C), colour(W,C).
