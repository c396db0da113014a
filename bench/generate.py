#!/usr/bin/env python3
"""Write a benchmark folder with seeded instances of twelve of the paper's problems.

The encodings in bench/problems and these instances are this project's own. They are not the files of the 2009
competition that the paper used.
"""
import argparse
import itertools
import random
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

Facts = Iterator[str]
Generator = Callable[[random.Random, int], Facts]


def connected_graph(dice: random.Random, nodes: int, links: int) -> list[tuple[int, int]]:
    """A hidden ring through all nodes, and random links beside it."""
    ring = dice.sample(range(1, nodes + 1), nodes)
    found = {(min(pair), max(pair)) for pair in zip(ring, ring[1:] + ring[:1])}
    while len(found) < links:
        a, b = sorted(dice.sample(ring, 2))
        found.add((a, b))
    return sorted(found)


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


PROBLEMS: dict[str, Generator] = {
    "BlockedNQueens": blocked_queens,
    "ConnectedDominatingSet": connected_dominating_set,
    "Fastfood": fastfood,
    "GraphColouring": graph_colouring,
    "GraphPartitioning": graph_partitioning,
    "HamiltonianPath": hamiltonian_path,
    "KnightTour": knight_tour,
    "Labyrinth": labyrinth,
    "SchurNumbers": schur_numbers,
    "TravellingSalesperson": travelling_salesperson,
    "WeightBoundedDominatingSet": weight_bounded_dominating_set,
    "WireRouting": wire_routing,
}


def write_folder(folder: Path, levels: int, seed: int) -> None:
    """One instance of each problem at each level of size."""
    for name, generator in PROBLEMS.items():
        instances = folder / name / "instances"
        instances.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(Path(__file__).parent / "problems" / f"{name}.lp", folder / name / "encoding.lp")
        for level in range(1, levels + 1):
            facts = generator(random.Random(f"{name} {level} {seed}"), level)
            (instances / f"level{level}-seed{seed}.lp").write_text("".join(f"{fact}.\n" for fact in facts))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--levels", type=int, default=3, help="instances a problem, each larger (default 3)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    write_folder(options.folder, options.levels, options.seed)


if __name__ == "__main__":
    main()
