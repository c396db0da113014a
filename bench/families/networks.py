"""Optimisation on graphs."""
import itertools
import random

from .family import Facts, Family
from .graphs import cells, connected_graph, neighbours


def shortest_tour(dice: random.Random, towns: int) -> Facts:
    yield from (f"town({town}, {x}, {y})" for town, (x, y) in enumerate(dice.sample(cells(100), towns), 1))


def shortest_path(dice: random.Random, side: int) -> Facts:
    yield from (f"arc({a}, {b}, {dice.randint(1, 9)})" for a in cells(side) for b in neighbours(a, side))
    yield from ("source((1, 1))", f"target(({side}, {side}))")


def steiner_tree(dice: random.Random, nodes: int) -> Facts:
    yield from (f"link({a}, {b}, {dice.randint(1, 20)})" for a, b in connected_graph(dice, nodes, 2 * nodes))
    yield from (f"terminal({node})" for node in dice.sample(range(1, nodes + 1), nodes // 4))


def max_clique(dice: random.Random, nodes: int) -> Facts:
    yield f"node(1..{nodes})"
    yield from (f"link{pair}" for pair in itertools.combinations(range(1, nodes + 1), 2) if dice.random() < 0.6)


FAMILIES = [
    Family("MaxClique", "optimize", max_clique, (40, 98, 220)),
    Family("ShortestPath", "optimize", shortest_path, (4, 8, 16)),
    Family("ShortestTour", "optimize", shortest_tour, (7, 11, 22)),
    Family("SteinerTree", "optimize", steiner_tree, (12, 31, 80)),
]
