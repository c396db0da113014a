#!/usr/bin/env python3
"""Race solvers on a benchmark folder, cross-check their answers, and print solved counts and PAR2 by family.

The folder holds FAMILY/encoding.lp, FAMILY/instances/* and, if it likes, suite.tsv. Stored results are
reused, so the same command resumes an interrupted race. The exit status is 1 if answers conflict.
The first solver is the peer: for each other one, the rows follow on which it is far slower or larger.

    bench/race.py FOLDER clasp='clasp -q' bvasp='build/bvasp -q' --kind tight,loops
"""
import argparse

from racing import cliffs, race, report


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    race.add_contestants(parser)
    race.add_options(parser)
    parser.add_argument("--details", action="store_true", help="also print a row for each instance")
    parser.add_argument("--least", type=float, default=0.2,
                        help="leave rows that take both solvers fewer seconds out of the mean speed (default 0.2)")
    options = parser.parse_args()
    held = race.hold(options.folder, dict(options.solvers), options)
    if options.details:
        print(report.details(held), end="\n\n")
    peer, *others = held.results
    speeds = [report.speed_up(held, peer, name, options.least) for name in others]
    print(report.summary(held), *speeds, *cliffs.against_peer(held), sep="\n\n")
    return report.print_faults(held)


if __name__ == "__main__":
    race.run_main(main)
