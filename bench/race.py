#!/usr/bin/env python3
"""Race solvers on a benchmark folder, cross-check their answers, and print solved counts and PAR2 by family.

The folder holds FAMILY/encoding.lp, FAMILY/instances/* and, if it likes, suite.tsv. Stored results are
reused, so the same command resumes an interrupted race. The exit status is 1 if answers conflict.

    bench/race.py FOLDER clasp='clasp -q' bvasp='build/bvasp -q' --kind tight,loops
"""
import argparse
from pathlib import Path

from racing import race, report


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("solvers", nargs="+", metavar="NAME=COMMAND", help="the program's path is appended")
    race.add_options(parser)
    parser.add_argument("--details", action="store_true", help="also print a row for each instance")
    options = parser.parse_args()
    if not all("=" in solver for solver in options.solvers):
        parser.error("give each solver as NAME=COMMAND")
    solvers = {name: command for name, _, command in (solver.partition("=") for solver in options.solvers)}
    held = race.hold(options.folder, solvers, options)
    if options.details:
        print(report.details(held), end="\n\n")
    print(report.summary(held))
    return report.print_faults(held)


if __name__ == "__main__":
    race.run_main(main)
