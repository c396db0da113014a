"""Twelve of the paper's problems. These are not the files of the 2009 competition that the paper used."""
import itertools
import random

from .family import Facts, Family
from .graphs import connected_graph

LEVELS = (1, 2, 3)


def knight_tour(dice: random.Random, level: int) -> Facts:
    yield f"size({4 + 4 * level})"


def wire_routing(dice: random.Random, level: int) -> Facts:
    size, wires = 6 + 3 * level, 2 + level
    cells = dice.sample(list(itertools.product(range(1, size + 1), repeat=2)), 2 * wires + size)
    yield f"size({size})"
    yield from (f"ends({wire}, {cells[2 * wire]}, {cells[2 * wire + 1]})" for wire in range(wires))
    yield from (f"blocked({cell})" for cell in cells[2 * wires:])


def graph_partitioning(dice: random.Random, level: int) -> Facts:
    nodes = 12 + 8 * level
    yield from (f"link({a}, {b}, {dice.randint(1, 9)})" for a, b in connected_graph(dice, nodes, 2 * nodes))
    yield from ("parts(3)", f"capacity({nodes // 3 + 2})", f"budget({5 * nodes // 2})")


def labyrinth(dice: random.Random, level: int) -> Facts:
    size = 4 + 2 * level
    yield from (f"size({size})", f"turns({size // 2 + 1})", "player((0, 0))", f"treasure(({size // 2}, {size // 2}))")
    for cell in itertools.product(range(size), repeat=2):
        yield from (f"door({cell}, {way})" for way in dice.sample([(1, 0), (-1, 0), (0, 1), (0, -1)], 2))


def weight_bounded_dominating_set(dice: random.Random, level: int) -> Facts:
    nodes = 20 + 25 * level
    yield from (f"node(1..{nodes})", f"most_picked({nodes * 34 // 100})", "enough(6)")
    for a, b in connected_graph(dice, nodes, 2 * nodes):
        yield from (f"arc({a}, {b}, {dice.randint(1, 9)})", f"arc({b}, {a}, {dice.randint(1, 9)})")


def fastfood(dice: random.Random, level: int) -> Facts:
    count, depots, road = 8 + 7 * level, 2 + level, 400
    yield from (f"restaurant({place})" for place in sorted(dice.sample(range(road), count)))
    yield from (f"depots({depots})", f"budget({count * road * dice.randint(17, 23) // (100 * depots)})")


def travelling_salesperson(dice: random.Random, level: int) -> Facts:
    towns = 5 + 15 * level
    yield from (f"road({a}, {b}, {dice.randint(1, 20)})" for a, b in connected_graph(dice, towns, 4 * towns))
    yield f"budget({8 * towns})"


def graph_colouring(dice: random.Random, level: int) -> Facts:
    nodes = 30 + 30 * level
    yield from (f"link({a}, {b})" for a, b in connected_graph(dice, nodes, nodes * dice.randint(42, 46) // 10))
    yield "colours(4)"


def hamiltonian_path(dice: random.Random, level: int) -> Facts:
    nodes = 40 * level
    for a, b in connected_graph(dice, nodes, 2 * nodes):
        yield from (f"arc({a}, {b})", f"arc({b}, {a})")


def connected_dominating_set(dice: random.Random, level: int) -> Facts:
    nodes = 15 + 15 * level
    yield from (f"link({a}, {b})" for a, b in connected_graph(dice, nodes, 3 * nodes))
    yield f"most_picked({nodes * dice.randint(19, 24) // 100})"


def blocked_queens(dice: random.Random, level: int) -> Facts:
    size = 14 + 8 * level
    yield f"size({size})"
    for row in range(1, size + 1):
        yield from (f"blocked({row}, {column})" for column in dice.sample(range(1, size + 1), size - 7 - level))


def schur_numbers(dice: random.Random, level: int) -> Facts:
    numbers = 40 + 20 * level
    yield from (f"numbers({numbers})", "boxes(5)")
    yield from (f"given({number}, {dice.randint(1, 5)})" for number in dice.sample(range(1, numbers + 1), 10))


FAMILIES = [
    Family("BlockedNQueens", "tight", blocked_queens, LEVELS),
    Family("ConnectedDominatingSet", "loops", connected_dominating_set, LEVELS),
    Family("Fastfood", "tight", fastfood, LEVELS),
    Family("GraphColouring", "tight", graph_colouring, LEVELS),
    Family("GraphPartitioning", "loops", graph_partitioning, LEVELS),
    Family("HamiltonianPath", "loops", hamiltonian_path, LEVELS),
    Family("KnightTour", "loops", knight_tour, LEVELS),
    Family("Labyrinth", "loops", labyrinth, LEVELS),
    Family("SchurNumbers", "tight", schur_numbers, LEVELS),
    Family("TravellingSalesperson", "loops", travelling_salesperson, LEVELS),
    Family("WeightBoundedDominatingSet", "tight", weight_bounded_dominating_set, LEVELS),
    Family("WireRouting", "loops", wire_routing, LEVELS),
]
