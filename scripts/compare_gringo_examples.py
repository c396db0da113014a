#!/usr/bin/env python3
"""Run the examples that Debian's gringo package ships through bvasp and clingo, and compare what they find.

A run is a file by itself, or an encoding with an instance from its folder. Run this with a Python that has the bvasp
package: its clingo is the peer, and its bvasp command runs the programs that have a main function.
"""
import argparse
import itertools
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

MOST_MODELS = 20_000
CLINGO = [sys.executable, "-c", "import sys, clingo.script; clingo.script.enable_python();"
          "sys.exit(clingo.clingo_main(clingo.Application()))"]


def solve(solver: list[str], files: list[Path]) -> object:
    """The optimum, or else all answer sets of the last call. With too many answer sets, only their number."""
    command = ["timeout", "-sKILL", "20", *solver, "--outf=2", "--time-limit=15", str(MOST_MODELS),
               *(file.name for file in files)]
    done = subprocess.run(command, cwd=files[0].parent, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode not in (10, 20, 30):
        return None
    try:
        found = json.loads(done.stdout[done.stdout.find("{\n"):])
    except json.JSONDecodeError:  # The script prints too.
        return done.returncode, re.findall(r'"Number": (\d+)', done.stdout), done.stdout.count('"Witnesses"')
    if "Costs" in found["Models"]:
        return found["Result"], found["Models"]["Costs"]
    witnesses = found["Call"][-1].get("Witnesses", [])
    return MOST_MODELS if len(witnesses) == MOST_MODELS else sorted(sorted(one["Value"]) for one in witnesses)


def runs(root: Path) -> list[list[Path]]:
    found = []
    for folder in sorted({path.parent for path in root.rglob("*.lp")}):
        files = sorted(folder.glob("*.lp"))
        instances = [file for file in files if "inst" in file.name or "example" in file.name]
        found += [[file] for file in files]
        found += map(list, itertools.product((file for file in files if file not in instances), instances))
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bvasp", type=Path, default=Path(sys.executable).with_name("bvasp"))
    parser.add_argument("--examples", type=Path, default=Path("/usr/share/doc/gringo/examples"))
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    scratch = tempfile.TemporaryDirectory()  # Some examples write files beside themselves.
    root = Path(shutil.copytree(options.examples, Path(scratch.name) / "examples"))
    for files in runs(root):
        if (theirs := solve(CLINGO, files)) is None:
            outcome = "not for this clingo"
        else:
            outcome = "same" if solve([str(options.bvasp.resolve())], files) == theirs else "DIFFERENT"
        counts[outcome] += 1
        print(outcome, *(file.relative_to(root) for file in files), flush=True)
    scratch.cleanup()
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))
    return int(counts["DIFFERENT"] > 0 or counts["same"] == 0)


if __name__ == "__main__":
    sys.exit(main())
