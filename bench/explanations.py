#!/usr/bin/env python3
"""How soon --explain speaks, on the rows of benchmark folders that bvasp refutes from text.

The first explanation is due within five times the plain refutation plus 2 s. Times are by the wall clock.
"""
import argparse
import re
import subprocess
import tempfile
import time
from pathlib import Path

from racing.instances import as_text, find_instances, is_ground

UNSATISFIABLE = 20


def explain(command: list[str], limit: int) -> tuple[float | None, str]:
    """When the first explanation came, and the headlines of the last."""
    start, first, clash, miss = time.monotonic(), None, "", ""
    with subprocess.Popen([*command, "--explain", f"--time-limit={limit}"], stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True, errors="replace") as child:
        for line in child.stdout or ():
            if line.startswith("No answer set"):
                first = first or time.monotonic() - start
                clash = re.sub(r"^No answer set\W+|\W*$", "", line.replace("(", "- ").replace(")", ""))
            elif line.startswith("The nearest miss"):
                miss = "; miss " + line.split()[4] + ("+" if "not known" in line else "")
    return first, f"{clash}{miss}; ended at {time.monotonic() - start:.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--bvasp", default="build/bvasp")
    parser.add_argument("--time", type=int, default=20, help="seconds for the refutation, and more for the explanation")
    parser.add_argument("--match", default="", help="only rows with one of these words, separated by commas")
    settings = parser.parse_args()
    in_time = rows = 0
    with tempfile.TemporaryDirectory() as cache:
        for folder in settings.folders:
            for row in find_instances(folder, "suite"):
                if row.verdict not in (None, "UNSAT") or not any(word in row.key for word in settings.match.split(",")):
                    continue
                text = as_text(folder, row, Path(cache))
                command = [settings.bvasp, "-q", *row.options.split(), str(text)]
                start = time.monotonic()
                if is_ground(text) or subprocess.run([*command, f"--time-limit={settings.time}"],
                                                     capture_output=True).returncode != UNSATISFIABLE:
                    continue
                plain = time.monotonic() - start
                due = 5 * plain + 2
                first, last = explain(command, int(due) + settings.time)
                rows += 1
                in_time += first is not None and first <= due
                print(f"{row.key[:50]:50} refuted {plain:5.2f}  due {due:5.1f}  "
                      f"first {first or float('nan'):5.2f}  {last}", flush=True)
    print(f"{in_time} of {rows} in time")


if __name__ == "__main__":
    main()
