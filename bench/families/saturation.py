"""Disjunctive programs with head cycles."""
import random

from .family import Facts, Family
from .graphs import pairs


def two_qbf(dice: random.Random, variables: int) -> Facts:
    """Each term has one outer variable and three inner ones."""
    outer, inner = range(1, variables + 1), range(variables + 1, 2 * variables + 1)
    yield from (f"outer(1..{outer[-1]})", f"inner({inner[0]}..{inner[-1]})")
    for term in range(6 * variables):
        yield from (f"literal({term}, {variable}, {dice.choice(('true', 'false'))})"
                    for variable in (dice.choice(outer), *dice.sample(inner, 3)))


def preferred_extensions(dice: random.Random, arguments: int) -> Facts:
    yield from (f"argument(1..{arguments})", f"doubted({dice.randint(1, arguments)})")
    yield from (f"attacks({a}, {b})" for a, b in pairs(dice, arguments, 8 * arguments))


def strategic_companies(dice: random.Random, companies: int) -> Facts:
    everything = range(1, companies + 1)
    yield from (f"made_by{(product, *dice.sample(everything, 4))}" for product in range(3 * companies))
    yield from (f"controlled_by{tuple(dice.sample(everything, 4))}" for _ in range(4 * companies))
    yield from (f"favourite({company})" for company in dice.sample(everything, companies // 10))


FAMILIES = [
    Family("PreferredExtensions", "disjunctive", preferred_extensions, (50, 200, 500)),
    Family("StrategicCompanies", "disjunctive", strategic_companies, (40, 210, 600)),
    Family("TwoQBF", "disjunctive", two_qbf, (15, 38, 80)),
]
