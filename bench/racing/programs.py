"""Programs that several measurements share."""

# A colouring with 3,000 atoms, in which an external can pin every third vertex.
COLOURS = """v(1..600). 1 { c(V, 1..5) } 1 :- v(V). :- c(V, C), c(W, C), W = (V * (3; 7; 11) + 1) \\ 600 + 1, W != V.
    #external pin(V, V \\ 5 + 1) : v(V), V \\ 3 = 0. :- pin(V, C), not c(V, C)."""
