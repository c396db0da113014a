"""What a race prints when it is over."""
import argparse

from . import cliffs, report
from .race import Race


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--details", action="store_true", help="also print a row for each instance")
    parser.add_argument("--least", type=float, default=0.2,
                        help="leave rows that take both solvers fewer seconds out of the mean speed (default 0.2)")


def print_all(race: Race, options: argparse.Namespace) -> int:
    """Returns the exit status: 1 if answers conflict."""
    if options.details:
        print(report.details(race), end="\n\n")
    peer, *others = race.results
    speeds = [report.speed_up(race, peer, name, options.least) for name in others]
    costs = [report.costs_beside(race, peer, name) for name in others]
    print(report.summary(race), *speeds, *filter(None, costs), *cliffs.against_peer(race), sep="\n\n")
    return report.print_faults(race)
