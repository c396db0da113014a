"""Plans of a bounded number of steps."""
import random

from .family import Facts, Family
from .graphs import cells, neighbours


def blocks_world(dice: random.Random, blocks: int) -> Facts:
    yield from (f"block(1..{blocks})", f"steps({3 * blocks // 2})")
    for state in ("start", "goal"):
        below = "table"
        for block in dice.sample(range(1, blocks + 1), blocks):
            yield f"{state}({block}, {below})"
            below = "table" if dice.random() < 0.2 else str(block)


def sliding_puzzle(dice: random.Random, steps: int) -> Facts:
    """The tiles are shuffled by as many moves as the plan may have."""
    side = 4
    places = cells(side)
    yield f"steps({steps})"
    yield from (f"beside({cell}, {other})" for cell in places for other in neighbours(cell, side))
    yield from (f"goal({tile}, {cell})" for tile, cell in enumerate(places))
    last = places[0]
    for _ in range(steps):
        tile = places.index(dice.choice([cell for cell in neighbours(places[0], side) if cell != last]))
        last = places[0]
        places[0], places[tile] = places[tile], last
    yield from (f"start({tile}, {cell})" for tile, cell in enumerate(places))


def robot_paths(dice: random.Random, side: int) -> Facts:
    """Robots fill half of a floor with regular pillars."""
    floor = [(x, y) for x, y in cells(side) if x % 3 != 2 or y % 3 != 2]
    yield from (f"beside({cell}, {other})" for cell in floor for other in neighbours(cell, side) if other in floor)
    for end in ("start", "goal"):
        yield from (f"{end}({robot}, {cell})" for robot, cell in enumerate(dice.sample(floor, len(floor) // 2)))
    yield f"steps({2 * side})"


FAMILIES = [
    Family("BlocksWorld", "tight", blocks_world, (7, 14, 32)),
    Family("RobotPaths", "tight", robot_paths, (4, 7, 10)),
    Family("SlidingPuzzle", "tight", sliding_puzzle, (10, 26, 44)),
]
