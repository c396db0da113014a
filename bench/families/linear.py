"""Classic integer programs."""
import random

from .family import Facts, Family
from .graphs import cells


def multi_knapsack(dice: random.Random, items: int) -> Facts:
    for item in range(items):
        needs = [dice.randint(1, 100) for _ in range(5)]
        yield f"value({item}, {sum(needs) // 5 + dice.randint(1, 50)})"
        yield from (f"need({item}, {resource}, {amount})" for resource, amount in enumerate(needs))
    yield f"limit(0..4, {items * 15})"


def auction(dice: random.Random, bids: int) -> Facts:
    for bid in range(bids):
        goods = dice.sample(range(bids // 3), dice.randint(1, 5))
        yield f"bid({bid}, {sum(dice.randint(50, 100) for _ in goods)})"
        yield from (f"wants({bid}, {good})" for good in goods)


def crew_pairing(dice: random.Random, legs: int) -> Facts:
    for pairing in range(12 * legs):
        flown = [pairing] if pairing < legs else dice.sample(range(legs), dice.randint(2, 5))
        yield f"pairing({pairing}, {200 + sum(dice.randint(20, 120) for _ in flown)})"
        yield from (f"flies({pairing}, {leg})" for leg in flown)


def medians(dice: random.Random, towns: int) -> Facts:
    yield from (f"town({town}, {x}, {y})" for town, (x, y) in enumerate(dice.sample(cells(100), towns)))
    yield f"centres({2 + towns // 10})"


def cheapest_assignment(dice: random.Random, jobs: int) -> Facts:
    agents = 2 + jobs // 12
    for job in range(jobs):
        yield from (f"offer({job}, {agent}, {dice.randint(5, 25)}, {dice.randint(10, 50)})" for agent in range(agents))
    yield f"capacity(0..{agents - 1}, {12 * jobs // agents})"


FAMILIES = [
    Family("Auction", "optimize", auction, (30, 90, 180)),
    Family("CheapestAssignment", "optimize", cheapest_assignment, (10, 24, 50)),
    Family("CrewPairing", "optimize", crew_pairing, (8, 20, 35)),
    Family("Medians", "optimize", medians, (8, 20, 40)),
    Family("MultiKnapsack", "optimize", multi_knapsack, (15, 30, 50)),
]
