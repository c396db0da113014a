"""Loops whose rules have several premises, or sums."""
import random

from .family import Facts, Family
from .graphs import cells, pairs


def metabolism(dice: random.Random, substances: int) -> Facts:
    """Too little is fed, as a rule, so that each diet must be refuted."""
    everything = range(1, substances + 1)
    for reaction in range(3 * substances):
        a, b = dice.sample(everything, 2)
        yield f"reaction({reaction}, {a}, {b}, {reaction % substances + 1})"
    yield from (f"needed({substance})" for substance in dice.sample(everything, substances // 4))
    yield f"most_fed({2 + substances // 200})"


def fermentation(dice: random.Random, vats: int) -> Facts:
    """Each reaction of a vat also needs its broth, which is stocked and which the product gives back."""
    substances, cultures = 30, 5
    ring = [(substance, substance % substances + 1) for substance in range(1, substances + 1)]
    for vat in range(vats):
        broth, product = (vat, 0), (vat, 1)
        yield from (f"stocked({broth})", f"product({product})", f"reaction({(vat, 0)}, {product}, {product}, {broth})")
        for number, (a, b) in enumerate(ring + pairs(dice, substances, 3 * substances), 1):
            yield f"reaction({(vat, number)}, {broth}, {(vat, a)}, {(vat, b)})"
        yield from (f"culture({vat * cultures + culture}, {(vat, dice.randint(2, substances))})"
                    for culture in range(1, cultures + 1))
    yield from (f"clash({a}, {b})" for a, b in pairs(dice, vats * cultures, 40 * vats))


def crafting(dice: random.Random, items: int) -> Facts:
    everything = range(1, items + 1)
    yield from (f"recipe{(item, *dice.sample(everything, 2))}" for item in everything for _ in range(2))


def transitive_closure(dice: random.Random, nodes: int) -> Facts:
    """The pairs are drawn from the closure of a hidden choice."""
    everything = range(1, nodes + 1)
    hidden = {node: dice.sample(everything, dice.choice((1, 1, 2))) for node in everything}
    for node in everything:
        yield from (f"candidate({node}, {other})" for other in sorted({*hidden[node], *dice.sample(everything, 4)}))
        reached = set(hidden[node])
        while more := {other for known in reached for other in hidden[known]} - reached:
            reached |= more
        yield from (f"{'wanted' if other in reached else 'unwanted'}({node}, {other})"
                    for other in dice.sample(everything, 3))


def bootstrap_percolation(dice: random.Random, side: int) -> Facts:
    """No fewer seeds than the side will do."""
    yield from (f"size({side})", f"most_seeds({side + side // 4})")
    yield from (f"shielded({cell})" for cell in dice.sample(cells(side), side * side // 5))


def horn_abduction(dice: random.Random, atoms: int) -> Facts:
    everything = range(1, atoms + 1)
    for head in everything:
        for _ in range(2):
            a, b = dice.sample(everything, 2)
            yield f"rule({head}, {a}, {b})"
    hypotheses = atoms // 2
    yield f"hypothesis(1..{hypotheses})"
    yield from (f"contrary({a}, {b})" for a, b in pairs(dice, hypotheses, hypotheses))
    yield from (f"observed({atom})" for atom in dice.sample(everything, atoms // 10))


def company_control(dice: random.Random, companies: int) -> Facts:
    """Three holders and three parcels share each company. Any four of them are a majority, and so are the parcels."""
    everything = range(1, companies + 1)
    for company in everything:
        holders = dice.sample([other for other in everything if other != company], 3)
        yield from (f"owns({holder}, {company}, {dice.randint(13, 15)})" for holder in holders)
        for parcel in range(3):
            yield f"parcel({3 * company + parcel}, {company}, {dice.randint(17, 18)}, {dice.randint(5, 15)})"
    yield f"budget({13 * companies})"


FAMILIES = [
    Family("BootstrapPercolation", "loops", bootstrap_percolation, (5, 15, 24)),
    Family("CompanyControl", "loops", company_control, (10, 18, 60)),
    Family("Crafting", "loops", crafting, (1000, 4000, 20000)),
    Family("Fermentation", "loops", fermentation, (10, 60, 130)),
    Family("HornAbduction", "loops", horn_abduction, (400, 4000, 25000)),
    Family("Metabolism", "loops", metabolism, (30, 160, 240)),
    Family("TransitiveClosure", "loops", transitive_closure, (12, 24, 50)),
]
