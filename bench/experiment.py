#!/usr/bin/env python3
"""Repeat the paper's experiment, and print its three tables.

With no folder it generates twelve of the paper's problems. A cell "3/1" counts the satisfiable and the
unsatisfiable instances solved. Stored results are reused, so the same command resumes.
"""
import argparse
import shlex
from pathlib import Path

import families
import generate
from racing import race, report
from racing.runs import Result

VARIANTS = {"W": "", "L": " -l", "G": " -g", "LG": " -l -g"}
SYSTEMS = {"boolector": "--backend=boolector", "z3": "--backend=z3", "idl": "--backend=z3 --logic=idl"}


def solvers(build: Path, normalized: bool) -> dict[str, str]:
    """With a back end, bvasp is the paper's pipeline: simplify, translate with ranks, and run the SMT solver."""
    bvasp, lp2bv = (shlex.quote(str(build / program)) for program in ("bvasp", "lp2bv"))
    flag, mark = (" --normalize", "+n") if normalized else ("", "")
    normalize_for_clasp = f'{lp2bv} --simplify --normalize --to=aspif "$0" | clasp -q'
    found = {f"clasp{mark}": f"sh -c {shlex.quote(normalize_for_clasp)}" if normalized else "clasp -q",
             f"bvasp{mark}": f"{bvasp} -q{flag}"}
    for system, backend in SYSTEMS.items():
        for variant, ranking in VARIANTS.items():
            found[f"{system}{mark} {variant}"] = f"{bvasp} -q {backend}{ranking}{flag}"
    return found


def split_count(results: list[Result]) -> str:
    solved = [result for result in results if result.solved]
    refuted = sum(result.verdict == "UNSAT" for result in solved)
    return f"{len(solved) - refuted}/{refuted}"


def solved_count(held: race.Race, name: str) -> str:
    return str(sum(result.solved for result in held.of(name)))


def by_family(held: race.Race, names: list[str]) -> str:
    rows = [["problem", "of", *(name.replace("+n", "") for name in names)],
            ["**solved**", str(len(held.instances)), *(solved_count(held, name) for name in names)]]
    for family, instances in ({"**SAT/UNSAT**": held.instances} | held.grouped("family")).items():
        rows.append([family, str(len(instances)), *(split_count(held.of(name, instances)) for name in names)])
    return report.markdown(rows)


def totals(held: race.Race) -> str:
    rows = [["system", *VARIANTS]]
    for mark, words in (("", ""), ("+n", ", normalized")):
        for system in SYSTEMS:
            rows.append([system + words, *(solved_count(held, f"{system}{mark} {variant}") for variant in VARIANTS)])
        for peer in ("clasp", "bvasp"):
            rows.append([peer + words, solved_count(held, peer + mark), "", "", ""])
    return report.markdown(rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--build", type=Path, default=Path("build"), help="where bvasp and lp2bv are (default build)")
    parser.add_argument("--levels", type=int, default=3, help="generated instances a problem (default 3)")
    race.add_options(parser)
    options = parser.parse_args()
    folder = options.folder or options.work / "generated"
    if options.folder is None:
        generate.write_folder(folder, families.PAPER, options.levels, seed=1)
    plain, normalized = solvers(options.build, False), solvers(options.build, True)
    held = race.hold(folder, plain | normalized, options)
    print("### Without normalization", by_family(held, list(plain)), "### With normalization",
          by_family(held, list(normalized)), "### Summary", totals(held), sep="\n\n")
    return report.print_faults(held)


if __name__ == "__main__":
    race.run_main(main)
