#!/usr/bin/env python3
"""Run the examples that Debian's gringo package ships through bvasp and clingo, and compare what they find.

A run is a file by itself, or an encoding with an instance from its folder. Runs that drive clingo's multi-shot API,
or that plain clingo cannot do, are counted apart.
"""
import argparse
import itertools
import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

MOST_MODELS = 20_000


def solve(solver: str, files: list[Path]) -> tuple[object, str]:
    """The optimum, or else all answer sets, and the messages. With too many answer sets, only their number."""
    def report(*options: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([solver, "--outf=2", "--time-limit=15", *options, *(file.name for file in files)],
                              cwd=files[0].parent, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    done = report(str(MOST_MODELS))
    if done.returncode not in (10, 20, 30):
        return None, done.stderr
    try:
        found = json.loads(done.stdout[done.stdout.find("{\n"):])
    except json.JSONDecodeError:
        return None, done.stderr
    if "Costs" in found["Models"]:
        return (found["Result"], found["Models"]["Costs"]), done.stderr
    if found["Models"]["Number"] == MOST_MODELS:
        return MOST_MODELS, done.stderr
    return sorted(sorted(witness["Value"]) for witness in found["Call"][-1].get("Witnesses", [])), done.stderr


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
    parser.add_argument("--bvasp", type=Path, default=Path("build/bvasp"))
    parser.add_argument("--examples", type=Path, default=Path("/usr/share/doc/gringo/examples"))
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    scratch = tempfile.TemporaryDirectory()  # Some examples write files beside themselves.
    root = Path(shutil.copytree(options.examples, Path(scratch.name) / "examples"))
    for files in runs(root):
        ours, messages = solve(str(options.bvasp.resolve()), files)
        if "multi-shot" in messages:
            outcome = "multi-shot"
        elif (theirs := solve("clingo", files)[0]) is None:
            outcome = "not for plain clingo"
        else:
            outcome = "same" if ours == theirs else "DIFFERENT"
        counts[outcome] += 1
        print(outcome, *(file.relative_to(root) for file in files), flush=True)
    scratch.cleanup()
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))
    return int(counts["DIFFERENT"] > 0 or counts["same"] == 0)


if __name__ == "__main__":
    sys.exit(main())
