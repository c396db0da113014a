#!/usr/bin/env python3
"""What each technique contributes: race bvasp against itself with one technique switched off at a time.

To keep it short, it takes only the instances that bvasp solves within a quarter of --time, and gives each run half.
"""
import argparse
from pathlib import Path

from racing import race, report

SWITCHES = {
    "simplifier": "--no-simplify",
    "atoms as gates": "--tune=fuse=0",
    "factored bodies": "--tune=factor=0",
    "implied support": "--tune=implied_support=0",
    "gates in one direction": "--tune=polarity=0",
    "bodies without variables": "--tune=inline_gates=0",
    "counting lemmas": "--tune=counting=0",
    "support lemmas": "--tune=supports=0",
    "symmetry breaking": "--tune=symmetry=0",
    "exclusions in states": "--tune=exclusions=0",
    "at-most-one groups": "--tune=groups=0",
    "totalizers for busy counts": "--tune=decompose=0",
    "local search": "--tune=local_share=0",
    "the queue beside the heap": "--tune=resort=0",
    "deferred sums": "--tune=defer_sums=0",
    "vertex elimination": "--loops=lazy",
    "lazy loop formulas": "--loops=eliminate",
    "both, for the paper's ranks": "--loops=rank",
    "switch on a stall": "--tune=stall_rounds=0",
    "CaDiCaL's settings": "--tune=sat.reverse=0,sat.stabilizeonly=0,sat.elimreleff=1000,sat.subsumereleff=1000",
}


def most_slowed(held: race.Race, name: str) -> str:
    """The family whose PAR2 grows by the greatest factor."""
    def factor(family: str) -> float:
        instances = held.grouped("family")[family]
        without, usual = (sum(result.par2 + report.SLACK_SECONDS for result in held.of(solver, instances))
                          for solver in (name, "nothing"))
        return without / usual
    family = max(held.grouped("family"), key=factor)
    return f"{family}, {factor(family):.1f} times"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("command", help="how to run bvasp, such as 'build/bvasp -q'")
    race.add_options(parser)
    options = parser.parse_args()
    usual = race.hold(options.folder, {"nothing": options.command}, options).of("nothing")
    quick = [result.instance for result in usual if result.solved and result.seconds <= options.time / 4]
    if not quick:
        parser.error("no instance is solved within a quarter of --time")
    options.time /= 2
    switches = {"nothing": "", **SWITCHES}
    solvers = {name: f"{options.command} {switch}".strip() for name, switch in switches.items()}
    held = race.hold(options.folder, solvers, options, lambda instance: instance.key in quick)

    rows = [["switched off", "option", f"solved, of {len(quick)}", "PAR2", "slowed most"]]
    for name, switch in switches.items():
        results = held.of(name)
        rows.append([name, f"`{switch}`" if switch else "", str(sum(result.solved for result in results)),
                     f"{sum(result.par2 for result in results) / len(results):.2f}",
                     most_slowed(held, name) if switch else ""])
    print(report.markdown(rows))
    return report.print_faults(held)


if __name__ == "__main__":
    race.run_main(main)
