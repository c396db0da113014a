"""bvasp beside clingo, on random programs with enough structure and conflicts for the later techniques to start."""
