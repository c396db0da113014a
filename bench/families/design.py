"""Configuration of products, and generation of levels."""
import random

from .family import Facts, Family
from .graphs import pairs


def rack_configuration(dice: random.Random, cards: int) -> Facts:
    powers = [dice.choice((20, 40, 50, 75)) for _ in range(cards)]
    yield from (f"rack(1..{cards // 3 + 1})", "model(small, 4, 150, 160)", "model(large, 8, 300, 300)")
    yield from (f"card({card}, {power})" for card, power in enumerate(powers, 1))
    yield from (f"interfere({a}, {b})" for a, b in pairs(dice, cards, cards))
    yield f"budget({sum(powers) * 104 // 100 + 100})"


def car_configuration(dice: random.Random, parts: int) -> Facts:
    options = 4 * parts
    for option in range(1, options + 1):
        weight = dice.randint(10, 90)
        yield f"option({option}, {(option - 1) // 4}, {weight}, {weight // 30 + dice.randint(0, 2)})"
    yield from (f"requires({a}, {b})" for a, b in pairs(dice, options, parts // 2))
    yield from (f"excludes({a}, {b})" for a, b in pairs(dice, options, 2 * parts))
    yield from (f"model({model}, {dice.randint(100, 900)})" for model in range(1, 4))
    yield f"mean_weight({48 * parts})"


def package_versions(dice: random.Random, packages: int) -> Facts:
    yield from (f"package({package}, {dice.randint(1, 20)})" for package in range(1, packages + 1))
    for a, b in pairs(dice, packages, 2 * packages):
        yield f"conflict({a}, {dice.randint(0, 1)}, {b}, {dice.randint(0, 2)})"


def dungeon_level(dice: random.Random, side: int) -> Facts:
    yield from (f"size({side})", f"shortest_walk({3 * side})")
    yield from (f"entrance((1, {dice.randint(1, side)}))", f"exit(({side}, {dice.randint(1, side)}))")


FAMILIES = [
    Family("CarConfiguration", "optimize", car_configuration, (3, 4, 20)),
    Family("DungeonLevel", "loops", dungeon_level, (7, 12, 24)),
    Family("PackageVersions", "optimize", package_versions, (50, 70, 5000)),
    Family("RackConfiguration", "tight", rack_configuration, (12, 57, 150)),
]
