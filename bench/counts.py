#!/usr/bin/env python3
"""Race --count beside Ganak on lp2bv's CNF, and beside bvasp's own listing, by CPU time.

The programs in bench/counting are model-written. Ganak comes from PyPI's pyganak, and its time leaves out the
translation. The exit status is 1 if counts differ.

    build/venv/bin/python bench/counts.py build --time 20
"""
import argparse
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from racing import report
from racing.runs import Limits, Result, run

SIZES = {"Options": (10, 300), "OptionsOnABudget": (10, 100), "FeatureTree": (40, 1000), "GridColouring": (5, 10),
         "SparseColouring": (24, 120), "Dominoes": (6, 14), "Trominoes": (8, 40), "GridReliability": (4, 6),
         "RingReliability": (10, 100), "Knapsacks": (22, 200), "KnapsacksWithConflicts": (30, 150), "Walks": (14, 80),
         "Switches": (9, 40), "Queens": (8, 12)}
GANAK = """
import sys, pyganak
counter = pyganak.Counter()
for words in map(str.split, open(sys.argv[1])):
    if words[0] == "p":
        counter.new_vars(int(words[2]))
    elif words[:3] == ["c", "p", "show"]:
        counter.set_sampling_set([int(word) for word in words[3:-1]])
    elif words[0] != "c":
        counter.add_clause([int(word) for word in words[:-1]])
print(f"SATISFIABLE\\nModels : {counter.count()}")
"""


def race_row(family: str, size: int, build: Path, seconds: float, folder: Path) -> list[Result]:
    """The count, Ganak's, and the listing. That only needs the time in which it could show the count to be slow."""
    ground, formula = folder / "ground", folder / "formula"
    encoding = Path(__file__).parent / "counting" / f"{family}.lp"
    ground.write_bytes(subprocess.check_output(["gringo", "-Wnone", "-c", f"n={size}", str(encoding)]))
    subprocess.run([str(build / "lp2bv"), "--to=dimacs", "--simplify", "-o", str(formula), str(ground)], check=True)
    counted = run(f"{build}/bvasp -q --count", family, ground, Limits(seconds, 10000, True))
    return [counted, run(shlex.join([sys.executable, "-c", GANAK]), family, formula, Limits(seconds, 10000, True)),
            run(f"{build}/bvasp -q 0", family, ground, Limits(counted.seconds + 0.1, 10000, True))]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("build", type=Path, help="the folder with bvasp and lp2bv")
    parser.add_argument("--time", type=float, default=20, help="seconds a run (default 20)")
    parser.add_argument("--match", default="", help="only the families whose names hold this word")
    options = parser.parse_args()
    table = [["family", "size", "digits", "--count", "Ganak", "listing"]]
    status = 0
    with tempfile.TemporaryDirectory() as folder:
        for family, size in [(name, size) for name, sizes in SIZES.items() for size in sizes if options.match in name]:
            results = race_row(family, size, options.build, options.time, Path(folder))
            counts = {result.count for result in results if result.solved}
            if len(counts) > 1:
                print(f"WRONG COUNT: {family} {size}: {counts}")
                status = 1
            table.append([family, str(size), str(len(str(counts.pop()))) if counts else "",
                          *(f"{one.seconds:.2f} s" if one.solved else f"> {one.limit:.2f} s" for one in results)])
    print(report.markdown(table))
    return status


if __name__ == "__main__":
    sys.exit(main())
