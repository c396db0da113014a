#!/usr/bin/env python3
"""Race solvers on more than the first answer set, and compare what they count.

The first solver is the peer. It gets half of the limit, and the others run only on the rows that it finishes with an
answer set. Costs are ignored, except in the mode optN, which takes only the rows of the kind `optimize`.
The exit status is 1 if answers or counts conflict.

    bench/modes.py FOLDER clasp='clasp -q' bvasp='build/bvasp -q' --cpu --time 10
"""
import argparse
import copy
from statistics import geometric_mean

from racing import cliffs, race, report
from racing.instances import Instance, ground

MODES = {
    "second": "-n2 --opt-mode=ignore",
    "many": "-n2000 --opt-mode=ignore",
    "project": "-n50 --project --opt-mode=ignore",
    "cautious": "-n0 -e cautious --opt-mode=ignore",
    "brave": "-n0 -e brave --opt-mode=ignore",
    "optN": "-n20 --opt-mode=optN",
}


def named_modes(text: str) -> list[str]:
    if unknown := [name for name in text.split(",") if name not in MODES]:
        raise argparse.ArgumentTypeError(f"no mode {unknown[0]!r}; choose from {', '.join(MODES)}")
    return text.split(",")


def hold_for_peer(mode: str, options: argparse.Namespace, candidates: list[Instance]) -> race.Race:
    """The peer's runs, with only the rows that it finishes with an answer set."""
    name, command = options.solvers[0]
    halved = copy.copy(options)
    halved.time /= 2
    held = race.hold(options.folder, {name: f"{command} {MODES[mode]}"}, halved, candidates.__contains__)
    held.instances = [instance for instance, result in zip(held.instances, held.of(name))
                      if result.solved and result.verdict != "UNSAT"]
    return held


def hold_mode(mode: str, options: argparse.Namespace, candidates: list[Instance]) -> race.Race:
    fitting = [instance for instance in candidates if mode != "optN" or instance.kind == "optimize"]
    held = hold_for_peer(mode, options, fitting)
    others = {name: f"{command} {MODES[mode]}" for name, command in options.solvers[1:]}
    held.results |= race.hold(options.folder, others, options, held.instances.__contains__).results
    return held


def has_projection(instance: Instance, options: argparse.Namespace) -> bool:
    return b"\n3 " in ground(options.folder, instance, options.work / "ground").read_bytes()


def count_conflicts(mode: str, held: race.Race, options: argparse.Namespace) -> list[str]:
    """With #project, clasp counts other consequences than it lists, so those counts are not compared."""
    found = []
    for instance in held.instances:
        counts = {name: runs[instance.key].count for name, runs in held.results.items() if runs[instance.key].solved}
        if len(set(counts.values())) > 1 and not (mode in ("brave", "cautious") and has_projection(instance, options)):
            found.append(f"{instance.key}: " + ", ".join(f"{name} counts {count}" for name, count in counts.items()))
    return found


def compare(mode: str, held: race.Race, name: str) -> tuple[list[str], list[list[str]]]:
    """A row of the summary, and a row for each cliff or unfinished run."""
    rows = list(zip(held.of(next(iter(held.results))), held.of(name)))
    ratios = [(min(own.seconds, own.limit) + report.SLACK_SECONDS) / (peer.seconds + report.SLACK_SECONDS)
              for peer, own in rows]
    summary = [f"`{MODES[mode].removesuffix(' --opt-mode=ignore')}`", name, str(len(rows)),
               str(sum(own.solved for _, own in rows)), str(sum(cliffs.is_cliff(*row) for row in rows)),
               f"{geometric_mean(ratios):.2f}" if ratios else "-"]
    return summary, [[mode, peer.instance, cliffs.timing(peer), name, cliffs.timing(own)]
                     for peer, own in rows if not own.solved or cliffs.is_cliff(peer, own)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    race.add_contestants(parser)
    race.add_options(parser)
    parser.add_argument("--modes", type=named_modes, default=list(MODES), metavar="NAMES",
                        help=f"some of {','.join(MODES)} (default: all)")
    options = parser.parse_args()
    # Where the peer finds no second answer set in time, it is not asked for more.
    satisfiable = [instance for instance in race.choose_instances(options.folder, options)
                   if instance.verdict != "UNSAT"]
    candidates = hold_for_peer("second", options, satisfiable).instances
    summary = [["mode", "solver", "rows", "finished", "cliffs", "time / the peer's"]]
    misses = [["mode", "instance", options.solvers[0][0], "solver", ""]]
    status = 0
    for mode in options.modes:
        held = hold_mode(mode, options, candidates)
        for name, _ in options.solvers[1:]:
            row, missed = compare(mode, held, name)
            summary.append(row)
            misses += missed
        status |= report.print_faults(held)
        for conflict in count_conflicts(mode, held, options):
            print(f"WRONG COUNT: {mode}: {conflict}")
            status = 1
    print(*(report.markdown(table) for table in (summary, misses) if len(table) > 1), sep="\n\n")
    return status


if __name__ == "__main__":
    race.run_main(main)
