#!/usr/bin/env python3
"""Compare bvasp with clingo in every reasoning mode, on seeded programs that take thousands of conflicts. It needs
clingo's Python module, so run it with build/venv/bin/python."""
import argparse
import collections
import itertools
import resource
import shlex
import sys
import tempfile
from pathlib import Path
from random import Random

from differential.modes import MODES, Instance, Question
from differential.programs import FAMILIES
from differential.solvers import Failure, Outcome, TooHard, run_bvasp
from differential.techniques import EARLY, TECHNIQUES, Statistics, took_part

ROOT = Path(__file__).resolve().parents[1]
HARD_CONFLICTS = 1000
# Most techniques show in these modes. So they get the short delays on one thread, and --share does not thin them out.
EVIDENCE_MODES = ("one", "none", "opt")


def cpu_seconds() -> float:
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


class Comparison:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.counts: collections.Counter[str] = collections.Counter()
        self.took_part: set[str] = set()

    def solve(self, question: Question, options: list[str], tuning: list[str]) -> Outcome:
        words = [*question.options, *options, *tune_option(tuning)]
        return run_bvasp(self.options.bvasp, question.text, words, self.options.time_limit)

    def seek_evidence(self, family: str, question: Question, tuning: list[str], statistics: Statistics) -> None:
        def repeat(switch: str) -> Statistics:
            limit = f"--solve-limit={statistics['Conflicts'] + 100}"
            return self.solve(question, [limit], [*tuning, switch]).statistics

        for technique in TECHNIQUES:
            if technique not in self.took_part and took_part(technique, family, statistics, repeat):
                self.took_part.add(technique)

    def report(self, name: str, question: Question, options: list[str], failure: Failure) -> None:
        self.counts["failures"] += 1
        self.options.keep = self.options.keep or Path(tempfile.mkdtemp(prefix="bvasp-failures-"))
        self.options.keep.mkdir(parents=True, exist_ok=True)
        path = self.options.keep / f"{name}.lp"
        path.write_text(question.text)
        print(f"FAILED: bvasp {shlex.join([*question.options, *options, str(path)])}\n  {failure}", flush=True)

    def ask(self, name: str, family: str, question: Question, threads: int, early: bool) -> None:
        tuning = [EARLY] * early + [self.options.tune] * bool(self.options.tune)
        start = cpu_seconds()
        try:
            outcome = self.solve(question, [f"-t{threads}"], tuning)
            if self.options.verbose:
                print(f"{name} -t{threads}{' early' * early}: {len(outcome.answers)} answers,",
                      f"{outcome.statistics['Conflicts']} conflicts, {cpu_seconds() - start:.2f} s", flush=True)
            question.check(outcome)
            self.counts["runs"] += 1
            self.counts["hard runs"] += outcome.statistics["Conflicts"] >= HARD_CONFLICTS
            if threads == 1 and not self.options.answers_only:
                self.seek_evidence(family, question, tuning, outcome.statistics)
        except Failure as failure:
            self.report(name, question, [f"-t{threads}", *tune_option(tuning)], failure)

    def compare(self, family: str, seed: int) -> None:
        """Each question is asked on one thread and on several, once with the default delays and once with short."""
        try:
            instance = Instance(FAMILIES[family](Random(f"{family} {seed}")))
        except TooHard:
            self.counts["left out"] += 2 * len(self.options.modes)
            return
        for mode in self.options.modes:
            name = f"{family}-{seed}-{mode}"
            dice = Random(name)
            for_evidence = mode in EVIDENCE_MODES and not self.options.answers_only
            if dice.random() >= self.options.share and not for_evidence:
                continue
            try:
                question = MODES[mode](instance, dice)
            except TooHard:
                self.counts["left out"] += 2
                continue
            early = dice.random() < 0.5 or mode in EVIDENCE_MODES
            self.ask(name, family, question, 1, early)
            self.ask(name, family, question, dice.choice([2, 3, 4, 8]), not early)

    def shortcomings(self) -> list[str]:
        """What makes the comparison weaker than it claims to be."""
        found = [f"no run has used: {name}" for name in TECHNIQUES if name not in self.took_part]
        if 3 * self.counts["hard runs"] < self.counts["runs"]:
            found.append(f"less than a third of the runs took {HARD_CONFLICTS} conflicts")
        if 5 * self.counts["left out"] > self.counts["runs"]:
            found.append("too many questions were too hard for clingo")
        return found


def tune_option(tuning: list[str]) -> list[str]:
    return [f"--tune={','.join(tuning)}"] if tuning else []


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bvasp", type=Path, default=ROOT / "build/bvasp")
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    parser.add_argument("--programs", type=int, default=20, help="of each family, with consecutive seeds")
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES))
    parser.add_argument("--modes", nargs="+", choices=MODES, default=list(MODES))
    parser.add_argument("--share", type=float, default=1, help="ask only this share of the questions")
    parser.add_argument("--tune", help="further settings for bvasp")
    parser.add_argument("--time-limit", type=int, default=30, help="seconds after which a run of bvasp has failed")
    parser.add_argument("--keep", type=Path, help="the folder for programs that fail; by default a new temporary one")
    parser.add_argument("--answers-only", action="store_true",
                        help="do not demand that every technique takes part; implied by --families and --modes")
    parser.add_argument("--verbose", action="store_true", help="print a line for each run")
    options = parser.parse_args()
    options.answers_only |= len(options.families) < len(FAMILIES) or len(options.modes) < len(MODES)
    return options


def main() -> int:
    options = parse_options()
    comparison = Comparison(options)
    for seed, family in itertools.product(range(options.seed, options.seed + options.programs), options.families):
        comparison.compare(family, seed)
    counts = comparison.counts
    print(f"{counts['runs']} runs agree with clingo, {counts['hard runs']} of them after {HARD_CONFLICTS} conflicts or",
          f"more; {counts['failures']} failed; {counts['left out']} were left out as too hard for clingo;",
          f"{cpu_seconds():.0f} CPU seconds")
    shortcomings = []
    if not options.answers_only:
        print("Took part:", ", ".join(name for name in TECHNIQUES if name in comparison.took_part))
        shortcomings = comparison.shortcomings()
    for line in shortcomings:
        print("TOO WEAK:", line)
    return 1 if counts["failures"] or shortcomings or not counts["runs"] else 0


if __name__ == "__main__":
    sys.exit(main())
