"""Plans that grow by steps, with `#include <incmode>`. Race them with --from-text."""
import random
from collections.abc import Callable

from .family import Facts, Family
from .graphs import cells
from .planning import blocks_world, robot_paths, sliding_puzzle

Generator = Callable[[random.Random, int], Facts]


def unbounded(generator: Generator) -> Generator:
    return lambda dice, size: (fact for fact in generator(dice, size) if not fact.startswith("steps("))


def hanoi(_: random.Random, disks: int) -> Facts:
    yield from (f"disk(1..{disks})", "pegs(4)")


def pancakes(dice: random.Random, count: int) -> Facts:
    yield from (f"start({place}, {size})" for place, size in enumerate(dice.sample(range(1, count + 1), count), 1))


def delivery(dice: random.Random, parcels: int) -> Facts:
    towns = range(parcels + 2)
    for town in towns:
        for other in {(town + 1) % len(towns), dice.choice(towns)} - {town}:
            yield f"road({town}, {other}; {other}, {town})"
    yield from (f"truck({truck}, {dice.choice(towns)})" for truck in range(2))
    yield from (f"parcel{(parcel, *dice.sample(towns, 2))}" for parcel in range(parcels))


def crates(dice: random.Random, count: int) -> Facts:
    """Each crate is pulled away from its mark, over free cells of an open floor."""
    floor = cells(8)
    ways = ((0, 1), (1, 0), (0, -1), (-1, 0))
    yield from (f"next({(x, y)}, {(a, b)}, {(x + a, y + b)})" for x, y in floor for a, b in ways
                if (x + a, y + b) in floor)
    places = dice.sample([(x, y) for x, y in floor if (x + y) % 2 == 0], count)
    yield from (f"mark({place})" for place in places)
    for _ in range(12 * count):
        crate, (a, b) = dice.randrange(count), dice.choice(ways)
        x, y = places[crate]
        if all(cell in floor and cell not in places for cell in ((x + a, y + b), (x + 2 * a, y + 2 * b))):
            places[crate] = (x + a, y + b)
    yield from (f"crate({place})" for place in places)
    yield f"keeper({dice.choice([cell for cell in floor if cell not in places])})"


FAMILIES = [
    Family("Crates", "steps", crates, (4, 6, 8)),
    Family("Delivery", "steps", delivery, (5, 7, 9)),
    Family("Hanoi", "steps", hanoi, (6, 7, 8)),
    Family("Pancakes", "steps", pancakes, (9, 11, 13)),
    Family("Restacking", "steps", unbounded(blocks_world), (10, 14, 18)),
    Family("Robots", "steps", unbounded(robot_paths), (6, 8, 10)),
    Family("Tiles", "steps", unbounded(sliding_puzzle), (18, 24, 30)),
]
