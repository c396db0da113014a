#!/usr/bin/env python3
"""Race bvasp against CP-SAT on a native model, on generated job shops, flexible job shops and projects.

It needs `pip install ortools`. The limit is CPU time. Several workers are simulated: each solver runs that many
threads, and gets that many times the limit. A star marks a proved optimum.
"""
import argparse
import importlib
import random
import re
import resource
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from racing.report import markdown

ENCODING = """
&dom { 0..H } = start(T) :- mode(T,_,_), horizon(H).
&dom { 0..H } = end :- horizon(H).
{ in(T,M) : mode(T,M,_) } = 1 :- mode(T,_,_).
&sum { start(T); L } <= start(U) :- before(T,U), in(T,M), mode(T,M,L).
&sum { start(T); L } <= end :- in(T,M), mode(T,M,L), not before(T,_).
&disjoint { start(T)@L : in(T,M), mode(T,M,L), uses(T,M,R,_) } :- capacity(R,1).
&cumulative { start(T)@L@N : in(T,M), mode(T,M,L), uses(T,M,R,N) } <= C :- capacity(R,C), C > 1.
&minimize { end }.
#show. &show { }.
"""


@dataclass(frozen=True)
class Mode:
    length: int
    uses: dict[int, int]  # By resource.


@dataclass(frozen=True)
class Instance:
    tasks: list[list[Mode]]
    precedences: list[tuple[int, int]]
    capacities: list[int]

    def horizon(self) -> int:
        return sum(max(mode.length for mode in modes) for modes in self.tasks)


def chains(jobs: int, steps: int) -> list[tuple[int, int]]:
    return [(job * steps + step, job * steps + step + 1) for job in range(jobs) for step in range(steps - 1)]


def job_shop(dice: random.Random, jobs: int, machines: int) -> Instance:
    tasks = [[Mode(dice.randint(1, 99), {machine: 1})]
             for _ in range(jobs) for machine in dice.sample(range(machines), machines)]
    return Instance(tasks, chains(jobs, machines), [1] * machines)


def flexible_shop(dice: random.Random, jobs: int, machines: int) -> Instance:
    def modes() -> list[Mode]:
        usual = dice.randint(10, 60)
        return [Mode(usual + dice.randint(0, 20), {one: 1}) for one in dice.sample(range(machines), dice.randint(1, 3))]
    return Instance([modes() for _ in range(jobs * machines)], chains(jobs, machines), [1] * machines)


def project(dice: random.Random, count: int, resources: int) -> Instance:
    tasks = [[Mode(dice.randint(1, 10), {one: dice.randint(1, 10)
                                         for one in dice.sample(range(resources), dice.randint(1, resources))})]
             for _ in range(count)]
    precedences = {(dice.randrange(max(0, task - count // 3), task), task)
                   for task in range(3, count) for _ in range(dice.randint(1, 2))}
    return Instance(tasks, sorted(precedences), [dice.randint(12, 15) + count // 10 for _ in range(resources)])


FAMILIES: dict[str, tuple[Callable[[random.Random, int, int], Instance], list[tuple[int, int]]]] = {
    "job shop": (job_shop, [(10, 10), (20, 15), (30, 20)]),
    "flexible job shop": (flexible_shop, [(10, 5), (15, 10), (30, 10)]),
    "project": (project, [(30, 4), (60, 4), (120, 4)]),
}


def generate(family: str, size: tuple[int, int], seed: int) -> Instance:
    return FAMILIES[family][0](random.Random(f"{family} {size} {seed}"), *size)


def as_program(instance: Instance) -> str:
    facts = [f"horizon({instance.horizon()})", *(f"before({a},{b})" for a, b in instance.precedences),
             *(f"capacity({one},{capacity})" for one, capacity in enumerate(instance.capacities))]
    for task, modes in enumerate(instance.tasks):
        for number, mode in enumerate(modes):
            facts.append(f"mode({task},{number},{mode.length})")
            facts += [f"uses({task},{number},{one},{amount})" for one, amount in mode.uses.items()]
    return ENCODING + "".join(f"{fact}.\n" for fact in facts)


def solve_with_cpsat(instance: Instance, workers: int) -> None:
    """Prints as bvasp does."""
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    model, horizon = cp_model.CpModel(), instance.horizon()
    starts, ends = ([model.new_int_var(0, horizon, "") for _ in instance.tasks] for _ in range(2))
    users: list[list[tuple[Any, int]]] = [[] for _ in instance.capacities]
    for start, end, modes in zip(starts, ends, instance.tasks):
        chosen = [model.new_bool_var("") for _ in modes]
        model.add_exactly_one(chosen)
        length = model.new_int_var(min(mode.length for mode in modes), max(mode.length for mode in modes), "")
        model.new_interval_var(start, length, end, "")
        for mode, present in zip(modes, chosen):
            model.add(length == mode.length).only_enforce_if(present)
            interval = model.new_optional_fixed_size_interval_var(start, mode.length, present, "")
            for one, amount in mode.uses.items():
                users[one].append((interval, amount))
    for first, second in instance.precedences:
        model.add(ends[first] <= starts[second])
    for own, capacity in zip(users, instance.capacities):
        intervals, amounts = [one for one, _ in own], [amount for _, amount in own]
        model.add_no_overlap(intervals) if capacity == 1 else model.add_cumulative(intervals, amounts, capacity)
    makespan = model.new_int_var(0, horizon, "")
    model.add_max_equality(makespan, ends)
    model.minimize(makespan)

    def report(solution: Any) -> None:
        print("Optimization:", solution.value(makespan), flush=True)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = workers
    # Python's start and the building of the model are not charged.
    resource.setrlimit(resource.RLIMIT_CPU, (round(sum(resource.getrusage(resource.RUSAGE_SELF)[:2])) +
                                             resource.getrlimit(resource.RLIMIT_CPU)[0], resource.RLIM_INFINITY))
    callback = type("Report", (cp_model.CpSolverSolutionCallback,), {"on_solution_callback": report})
    print("OPTIMUM FOUND" if solver.solve(model, callback()) == cp_model.OPTIMAL else "")


def outcome(command: list[str], text: str, seconds: int) -> str:
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, resource.RLIM_INFINITY))
    printed = subprocess.run(command, input=text, capture_output=True, text=True, preexec_fn=limit).stdout
    costs: list[str] = re.findall(r"^Optimization: (\d+)", printed, re.MULTILINE)
    return (costs[-1] if costs else "none") + ("*" if "OPTIMUM FOUND" in printed else "")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bvasp", type=Path, default=Path("build/bvasp"), help="the command (default build/bvasp)")
    parser.add_argument("--time", type=int, default=5, help="seconds for each worker (default 5)")
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cpsat-row", type=int, help=argparse.SUPPRESS)
    options = parser.parse_args()
    cases = [(family, size) for family, (_, sizes) in FAMILIES.items() for size in sizes]
    if options.cpsat_row is not None:
        family, size = cases[options.cpsat_row]
        return solve_with_cpsat(generate(family, size, options.seed), options.workers)
    rows = [["family", "size", "CP-SAT", "bvasp"]]
    for row, (family, size) in enumerate(cases):
        text, seconds = as_program(generate(family, size, options.seed)), options.time * options.workers
        rows.append([family, "{} × {}".format(*size),
                     outcome([sys.executable, *sys.argv, f"--cpsat-row={row}"], "", seconds),
                     outcome([str(options.bvasp), "-q2,0", f"-t{options.workers}"], text, seconds)])
    print(markdown(rows))


if __name__ == "__main__":
    main()
