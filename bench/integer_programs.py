#!/usr/bin/env python3
"""Grow each classic integer program of bench/problems while CBC proves its optimum in time, and then race bvasp on it.

CBC reads the output of `lp2bv --simplify --to=lp`. The exit status is 1 if the two optima differ.
"""
import argparse
import contextlib
import random
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import families
from families.family import Family
from racing.report import markdown
from racing.runs import Limits, run

CLASSICS = ["Auction", "BinPacking", "CheapestAssignment", "CrewPairing", "FacilityLocation", "Knapsack", "MaxClique",
            "Medians", "MultiKnapsack", "SetCover", "ShortestTour"]
GROWTH = 1.3


@dataclass(frozen=True)
class Proved:
    size: int
    ground: bytes
    seconds: float
    cost: int


def by_cbc(family: Family, size: int, options: argparse.Namespace, folder: Path) -> Proved | None:
    """Nothing if the instance has no solution. Raises TimeoutExpired."""
    facts = "".join(f"{fact}.\n" for fact in family.generator(random.Random(f"{family.name} {options.seed}"), size))
    ground = subprocess.run(["gringo", "-Wnone", family.encoding, "-"], input=facts.encode(), stdout=subprocess.PIPE,
                            check=True).stdout
    model = folder / "model.lp"
    subprocess.run([options.build / "lp2bv", "--simplify", "--to=lp", "-o", model], input=ground, check=True)
    start = time.monotonic()
    reply = subprocess.run(["cbc", model, "solve"], stdout=subprocess.PIPE, text=True, check=True,
                           timeout=options.cbc_time).stdout
    cost = re.search(r"Result - Optimal solution found\s+Objective value: +(\S+)", reply)
    return Proved(size, ground, time.monotonic() - start, round(float(cost[1]))) if cost else None


def largest(family: Family, options: argparse.Namespace, folder: Path) -> Proved:
    best = None
    size = family.size(1)
    with contextlib.suppress(subprocess.TimeoutExpired):
        while True:
            best = by_cbc(family, size, options, folder) or best
            size = round(size * GROWTH)
    if best is None:
        raise SystemExit(f"CBC does not solve the smallest {family.name} in time")
    return best


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--build", type=Path, default=Path("build"), help="where bvasp and lp2bv are (default build)")
    parser.add_argument("--cbc-time", type=float, default=2, help="seconds for CBC (default 2)")
    parser.add_argument("--time", type=float, default=20, help="seconds for bvasp (default 20)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    known = {family.name: family for family in families.ALL}
    rows = [["problem", "size", "CBC", "bvasp"]]
    wrong = []
    with tempfile.TemporaryDirectory() as folder:
        for name in CLASSICS:
            peer = largest(known[name], options, Path(folder))
            program = Path(folder) / "program.aspif"
            program.write_bytes(peer.ground)
            own = run(f"{options.build / 'bvasp'} -q2,0", name, program, Limits(options.time, 0))
            if own.cost and (own.cost[0] < peer.cost or (own.solved and own.cost[0] != peer.cost)):
                wrong.append(f"WRONG ANSWER: {name}: CBC {peer.cost}, bvasp {own.cost[0]}")
            unproved = f"unproved: {own.cost[0] if own.cost else 'no answer set'} for {peer.cost}"
            rows.append([name, str(peer.size), f"{peer.seconds:.2f} s",
                         f"{own.seconds:.2f} s" if own.solved else unproved])
    print(markdown(rows), *wrong, sep="\n")
    return int(bool(wrong))


if __name__ == "__main__":
    raise SystemExit(main())
