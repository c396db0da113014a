"""Cardinality constraints: large ones, and those that only counting refutes quickly."""
import random

from .family import Facts, Family
from .graphs import cells


def pigeonhole(dice: random.Random, holes: int) -> Facts:
    for pigeon in range(1, holes + 2):
        yield from (f"fits({pigeon}, {hole})" for hole in sorted(dice.sample(range(1, holes + 1), holes * 3 // 4)))


def mutilated_board(dice: random.Random, side: int) -> Facts:
    """Missing squares of one colour leave an even number of squares, and no cover."""
    yield f"size({side})"
    dark = [(x, y) for x, y in cells(side) if (x + y) % 2 == 0]
    yield from (f"missing{cell}" for cell in dice.sample(dark, 2 + side % 2))


def queens(dice: random.Random, side: int) -> Facts:
    yield from (f"size({side})", f"given{dice.choice(cells(side))}")


def latin_square(dice: random.Random, side: int) -> Facts:
    """The given entries are from a shuffled cyclic square."""
    rows, columns, values = (dice.sample(range(1, side + 1), side) for _ in range(3))
    yield f"size({side})"
    for row, column in dice.sample(cells(side), side * side * 42 // 100):
        yield f"given({row}, {column}, {values[(rows[row - 1] + columns[column - 1]) % side]})"


def social_golfers(dice: random.Random, groups: int) -> Facts:
    yield from (f"groups({groups})", "group_size(4)", f"weeks({groups * 3 // 4})")
    golfers = dice.sample(range(1, 4 * groups + 1), 4 * groups)
    yield from (f"first_week({golfer}, {place // 4 + 1})" for place, golfer in enumerate(golfers))


def rostering(dice: random.Random, nurses: int) -> Facts:
    days = 28
    yield from (f"nurse(1..{nurses})", f"days({days})", "contract(130, 150)")
    for shift, least in (("early", nurses // 4), ("late", nurses // 4), ("night", nurses // 8)):
        yield f"demand({shift}, {least}, {least + 2})"
    for nurse in range(1, nurses + 1):
        yield from (f"leave({nurse}, {day})" for day in dice.sample(range(1, days + 1), 2))


FAMILIES = [
    Family("LatinSquare", "tight", latin_square, (12, 38, 55)),
    Family("MutilatedBoard", "tight", mutilated_board, (6, 12, 16)),
    Family("Pigeonhole", "tight", pigeonhole, (7, 10, 16)),
    Family("Queens", "tight", queens, (30, 200, 320)),
    Family("Rostering", "tight", rostering, (7, 34, 100)),
    Family("SocialGolfers", "tight", social_golfers, (4, 9, 14)),
]
