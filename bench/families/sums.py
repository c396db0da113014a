"""Weighted sums with little or no slack."""
import random

from .family import Facts, Family
from .graphs import cells


def magic_square(dice: random.Random, side: int) -> Facts:
    row, column = dice.choice(cells(side))
    yield from (f"size({side})", f"given({row}, {column}, {dice.randint(1, side)})")


def generalised_assignment(dice: random.Random, jobs: int) -> Facts:
    """Quick work is expensive. The limits are just above those of a hidden assignment."""
    agents = range(1, 6)
    loads, budget = dict.fromkeys(agents, 0), 0
    for job in range(1, jobs + 1):
        hours = {agent: dice.randint(5, 25) for agent in agents}
        prices = {agent: 35 - hours[agent] + dice.randint(-8, 8) for agent in agents}
        yield from (f"offer({job}, {agent}, {hours[agent]}, {prices[agent]})" for agent in agents)
        hidden = min(agents, key=lambda agent: hours[agent] + prices[agent])
        loads[hidden] += hours[hidden]
        budget += prices[hidden]
    yield from (f"capacity({agent}, {load + 2})" for agent, load in loads.items())
    yield f"budget({budget + jobs // 2})"


def subset_sum(dice: random.Random, items: int) -> Facts:
    weights = [dice.randint(1_000_000, 10_000_000) for _ in range(items)]
    yield from (f"item({item}, {weight})" for item, weight in enumerate(weights))
    yield f"target({sum(dice.sample(weights, items // 2))})"


def fair_teams(dice: random.Random, players: int) -> Facts:
    yield from (f"player({player}, {dice.randint(10, 99)})" for player in range(players))
    yield from (f"teams({players // 5})", "tolerance(7)")


FAMILIES = [
    Family("FairTeams", "tight", fair_teams, (12, 26, 50)),
    Family("GeneralisedAssignment", "tight", generalised_assignment, (10, 15, 50)),
    Family("MagicSquare", "tight", magic_square, (4, 5, 8)),
    Family("SubsetSum", "tight", subset_sum, (12, 21, 36)),
]
