"""Random graphs and grids that several families are built on."""
import random

Cell = tuple[int, int]


def connected_graph(dice: random.Random, nodes: int, links: int) -> list[tuple[int, int]]:
    """A hidden ring through all nodes, and random links beside it."""
    ring = dice.sample(range(1, nodes + 1), nodes)
    found = {(min(pair), max(pair)) for pair in zip(ring, ring[1:] + ring[:1])}
    while len(found) < links:
        a, b = sorted(dice.sample(ring, 2))
        found.add((a, b))
    return sorted(found)


def pairs(dice: random.Random, nodes: int, count: int) -> list[tuple[int, int]]:
    """Distinct ordered pairs of two different nodes."""
    assert count <= nodes * (nodes - 1)
    found: set[tuple[int, int]] = set()
    while len(found) < count:
        a, b = dice.sample(range(1, nodes + 1), 2)
        found.add((a, b))
    return sorted(found)


def cells(side: int) -> list[Cell]:
    return [(x, y) for x in range(1, side + 1) for y in range(1, side + 1)]


def neighbours(cell: Cell, side: int) -> list[Cell]:
    x, y = cell
    return [(u, v) for u, v in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)) if 1 <= u <= side and 1 <= v <= side]
