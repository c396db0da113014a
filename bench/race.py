#!/usr/bin/env python3
"""Race solvers on a benchmark folder, cross-check their answers, and print solved counts and PAR2 by family.

The folder holds FAMILY/encoding.lp, FAMILY/instances/* and, if it likes, suite.tsv. Stored results are
reused, so the same command resumes an interrupted race. The exit status is 1 if answers conflict.
The first solver is the peer: for each other one, the rows follow on which it is far slower or larger.

    bench/race.py FOLDER clasp='clasp -q' bvasp='build/bvasp -q' --kind tight,loops
"""
import argparse

from racing import output, race


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    race.add_contestants(parser)
    race.add_options(parser)
    output.add_options(parser)
    options = parser.parse_args()
    return output.print_all(race.hold(options.folder, dict(options.solvers), options), options)


if __name__ == "__main__":
    race.run_main(main)
