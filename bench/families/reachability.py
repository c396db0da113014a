"""Loops whose rules have one premise: reachability over chosen arcs, and acyclicity."""
import random

from .family import Facts, Family
from .graphs import cells, connected_graph, neighbours, pairs


def island_network(dice: random.Random, islands: int) -> Facts:
    """The ferries clash so often that, as a rule, some island is cut off."""
    towns, ferries = 30, 5
    for island in range(islands):
        first = island * towns
        yield f"capital({first + 1})"
        ring = [(town, town % towns + 1) for town in range(1, towns + 1)]
        yield from (f"route({first + a}, {first + b})" for a, b in ring + pairs(dice, towns, 3 * towns))
        yield from (f"ferry({island * ferries + ferry}, {first + dice.randint(2, towns)})"
                    for ferry in range(1, ferries + 1))
    yield from (f"clash({a}, {b})" for a, b in pairs(dice, islands * ferries, 40 * islands))


def far_target(dice: random.Random, side: int) -> Facts:
    doors = [(room, other) for room in cells(side) for other in neighbours(room, side)]
    yield from ("start((1, 1))", f"exit(({side}, {side}))")
    yield from (f"door({door}, {a}, {b})" for door, (a, b) in enumerate(doors, 1))
    yield from (f"interlock({a}, {b})" for a, b in pairs(dice, len(doors), len(doors)))


def message_relay(dice: random.Random, nodes: int) -> Facts:
    links = [link for a, b in connected_graph(dice, nodes, 3 * nodes) for link in ((a, b), (b, a))]
    sender, *recipients = dice.sample(range(1, nodes + 1), 4)
    yield from (f"link{link}" for link in links)
    yield from (f"sender({sender})", *(f"recipient({node})" for node in recipients))
    yield from (f"jams({a}, {b}, {dice.randint(1, nodes)})" for a, b in dice.sample(links, nodes // 10))


def serializability(dice: random.Random, transactions: int) -> Facts:
    """The log of a hidden serial run."""
    keys = range(1, transactions // 10 + 4)
    last_writer: dict[int, int] = {}
    for transaction in dice.sample(range(1, transactions + 1), transactions):
        yield from (f"reads({transaction}, {key}, {last_writer[key]})"
                    for key in dice.sample(keys, 2) if key in last_writer)
        for key in dice.sample(keys, 2):
            last_writer[key] = transaction
            yield f"writes({transaction}, {key})"


def feedback_arcs(dice: random.Random, nodes: int) -> Facts:
    yield from (f"arc({a}, {b})" for a, b in pairs(dice, nodes, 4 * nodes))
    yield f"most_dropped({nodes * 6 // 10})"


FAMILIES = [
    Family("FarTarget", "loops", far_target, (12, 60, 95)),
    Family("FeedbackArcs", "loops", feedback_arcs, (10, 24, 50)),
    Family("IslandNetwork", "loops", island_network, (10, 60, 130)),
    Family("MessageRelay", "loops", message_relay, (1000, 4000, 20000)),
    Family("Serializability", "loops", serializability, (50, 438, 1500)),
]
