#!/usr/bin/env python3
"""The Python API beside clingo's. Run this with a Python that has the bvasp package.

loops: many answer sets, many solve calls, and a plan of 50 steps.
folder: the time from text to answer on a benchmark folder, through the API and through the command.
"""
import argparse
import importlib
import random
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from racing.instances import as_text, find_instances
from racing.programs import COLOURS
from racing.report import markdown

SMALL = "1 { c(V, 1..4) } 1 :- V = 1..20. :- c(V, C), c(V + 1, C). #external pin(1..20, 1). :- pin(V, C), not c(V, C)."
# Each step has 40 moves on offer. Once the others are released, only cleanup() keeps the positions from multiplying.
WALK = """at(0, 0).
    #program step(t). #external move(1..40, t). at(P + D, t) :- at(P, t - 1), move(D, t).
    { look(P, 1..30, t) } 1 :- at(P, t)."""


def models(clingo: Any) -> None:
    control = clingo.Control(["100000"])
    control.add("1 { p(X, 1..4) } 1 :- X = 1..10.")
    control.ground()
    with control.solve(yield_=True) as handle:
        assert sum(len(model.symbols(shown=True)) for model in handle) == 1_000_000


def calls(clingo: Any, text: str, by_externals: bool) -> None:
    control = clingo.Control()
    control.add(text)
    control.ground()
    atoms = [atom.literal for atom in control.symbolic_atoms.by_signature("pin" if by_externals else "c", 2)]
    dice = random.Random(1)
    for _ in range(10_000):
        pinned = dice.sample(atoms, 3)
        for atom in pinned if by_externals else ():
            control.assign_external(atom, True)
        control.solve([] if by_externals else pinned)
        for atom in pinned if by_externals else ():
            control.assign_external(atom, False)


def plan(clingo: Any) -> None:
    control = clingo.Control()
    control.add(WALK)
    control.ground()
    for step in range(1, 51):
        control.ground([("step", [clingo.Number(step)])])
        moves = [clingo.Function("move", [clingo.Number(size), clingo.Number(step)]) for size in range(1, 41)]
        control.assign_external(moves[step % 38], True)
        assert control.solve().satisfiable
        for move in moves:
            if move not in moves[step % 38:step % 38 + 2]:
                control.release_external(move)
        control.cleanup()


LOOPS = {
    "100,000 answer sets": models,
    "10,000 calls on 100 atoms, with assumptions": lambda clingo: calls(clingo, SMALL, False),
    "10,000 calls on 3,000 atoms, with assumptions": lambda clingo: calls(clingo, COLOURS, False),
    "10,000 calls on 3,000 atoms, with externals": lambda clingo: calls(clingo, COLOURS, True),
    "50 steps with released externals": plan,
}


def run_loop(module: str, name: str) -> None:
    clingo = importlib.import_module(module)
    start = time.monotonic()
    LOOPS[name](clingo)
    print(time.monotonic() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)


def loops() -> list[list[str]]:
    rows = [["task", "clingo", "bvasp", "bvasp / clingo"]]
    for name in LOOPS:
        reports = (subprocess.check_output([sys.executable, __file__, "one", module, name])
                   for module in ("clingo", "bvasp.clingo"))
        theirs, ours = (list(map(float, report.split())) for report in reports)
        cells = [f"{seconds:.2f} s, {megabytes:.0f} MB" for seconds, megabytes in (theirs, ours)]
        rows.append([name, *cells, f"{ours[0] / theirs[0]:.2f}"])
    return rows


def folder(path: Path, bvasp: Path, limit: int) -> list[list[str]]:
    script = ("import sys, time, bvasp.clingo as clingo\nstart = time.monotonic()\n"
              "control = clingo.Control([], lambda *_: None)\n"
              "control.load(sys.argv[1]); control.ground(); control.solve()\n"
              "print(time.monotonic() - start)")
    rows = [["instance", "command", "API", "within 10% + 0.1 s"]]
    for instance in find_instances(path, "suite"):
        text = str(as_text(path, instance, Path("build/race")))
        try:
            start = time.monotonic()
            subprocess.run([bvasp, "-q", f"--grounder={sys.executable} -m clingo", text], capture_output=True,
                           timeout=limit)
            command = time.monotonic() - start
        except subprocess.TimeoutExpired:
            continue
        api = float(subprocess.check_output([sys.executable, "-c", script, text]))
        rows.append([instance.key, f"{command:.2f} s", f"{api:.2f} s", "yes" if api <= 1.1 * command + 0.1 else "NO"])
    return rows


def main() -> None:
    if sys.argv[1:2] == ["one"]:
        return run_loop(*sys.argv[2:])
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, nargs="?", help="without one, the loops are measured")
    parser.add_argument("--bvasp", type=Path, default=Path(sys.executable).with_name("bvasp"))
    parser.add_argument("--time", type=int, default=20, help="skip what takes the command longer (default 20)")
    options = parser.parse_args()
    print(markdown(folder(options.folder, options.bvasp, options.time) if options.folder else loops()))


if __name__ == "__main__":
    main()
