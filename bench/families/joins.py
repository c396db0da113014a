"""Plainly written problems whose ground programs grow with the third power or faster. Race them from text."""
import random

from .family import Facts, Family


def preference_matching(dice: random.Random, people: int) -> Facts:
    yield f"student(1..{people})"
    for one in range(1, people + 1):
        for name in ("ranks", "scores"):
            yield from (f"{name}({one}, {other}, {dice.randint(1, 5)})" for other in range(1, people + 1))


def ordered_shelves(dice: random.Random, books: int) -> Facts:
    yield from (f"book({book}, {dice.randint(1, 9)})" for book in range(books))
    yield from (f"shelf(1..{books // 2})", "width(18)")


def one_machine(dice: random.Random, jobs: int) -> Facts:
    yield from (f"job({job}, {dice.randint(0, 5 * jobs)}, {dice.randint(5, 25)})" for job in range(jobs))
    yield f"horizon({30 * jobs})"


def delayed_tasks(dice: random.Random, tasks: int) -> Facts:
    for task in range(tasks):
        yield f"task({task}, {dice.randrange(3)})"
        yield from (f"after({task}, {earlier}, {dice.randint(1, 9)})"
                    for earlier in dice.sample(range(task), min(task, 2)))
    yield f"horizon({10 * tasks})"


def lecture_rooms(dice: random.Random, lectures: int) -> Facts:
    yield from (f"teacher({lecture}, {lecture // 6})" for lecture in range(lectures))
    for _ in range(2 * lectures):
        one, other = dice.sample(range(lectures), 2)
        yield f"conflict({one}, {other})"
    yield from (f"room(1..{lectures // 10})", "slot(1..20)")


def loose_network(dice: random.Random, nodes: int) -> Facts:
    yield from (f"node({node}, {dice.randint(2, 6)})" for node in range(nodes))


def clean_channels(dice: random.Random, band: int) -> Facts:
    yield f"stations({round(0.4 * band ** 0.5)})"
    yield from (f"free({channel})" for channel in range(band) if dice.random() < 0.9)


FAMILIES = [
    Family("CleanChannels", "tight", clean_channels, (40, 200, 1000)),
    Family("DelayedTasks", "tight", delayed_tasks, (10, 40, 100)),
    Family("LectureRooms", "tight", lecture_rooms, (20, 100, 300)),
    Family("LooseNetwork", "tight", loose_network, (20, 100, 600)),
    Family("OneMachine", "tight", one_machine, (5, 20, 50)),
    Family("OrderedShelves", "tight", ordered_shelves, (10, 50, 150)),
    Family("PreferenceMatching", "tight", preference_matching, (8, 40, 120)),
]
