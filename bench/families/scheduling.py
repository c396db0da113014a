"""Optimisation of schedules."""
import random

from .family import Facts, Family
from .graphs import connected_graph


def job_shop(dice: random.Random, jobs: int) -> Facts:
    machines = 6
    for job in range(jobs):
        for position, machine in enumerate(dice.sample(range(machines), machines)):
            yield f"operation({job}, {position}, {machine}, {dice.randint(1, 9)})"
    yield f"horizon({8 * (jobs + machines)})"


def exam_timetabling(dice: random.Random, exams: int) -> Facts:
    yield from (f"exam(1..{exams})", "slots(6)", f"rooms({exams // 6 + 1})")
    yield from (f"shared({a}, {b}, {dice.randint(1, 9)})" for a, b in connected_graph(dice, exams, 4 * exams))


def channel_plan(dice: random.Random, transmitters: int) -> Facts:
    """In a large one, the fewest channels are soon found and never proved."""
    channels = transmitters // 4 + 3
    yield from (f"transmitter(1..{transmitters})", f"channels({channels})")
    yield from (f"near{link}" for link in connected_graph(dice, transmitters, transmitters ** 2 * 15 // 100))
    for transmitter in range(1, transmitters + 1):
        yield from (f"noise({transmitter}, {channel}, {dice.randint(0, 20)})" for channel in range(1, channels + 1))


FAMILIES = [
    Family("ChannelPlan", "optimize", channel_plan, (8, 12, 150)),
    Family("ExamTimetabling", "optimize", exam_timetabling, (10, 20, 60)),
    Family("JobShop", "optimize", job_shop, (4, 11, 22)),
]
