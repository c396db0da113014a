#!/usr/bin/env python3
"""The measurements that are no race on a folder.

translation: lp2bv beside gringo, on programs of a hundred thousand and of a million rules.
enumeration: bvasp beside clasp, and how time and memory grow with the number of answer sets.
"""
import argparse
import subprocess
import tempfile
import time
from pathlib import Path

from racing.report import markdown

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
REPEATS = 3

# Choices, constraints, counts and one large loop, in about 8.75 * n rules.
MIXED = """
node(1..n).
{ on(X) } :- node(X).
link(X, (X * M + 1) \\ n + 1) :- node(X), M = (3; 7; 11).
lit(1).
lit(Y) :- lit(X), link(X, Y), on(Y).
:- node(X), 3 { on(Y) : link(X, Y) }.
:- on(X), not lit(X).
#show on/1.
"""


def measure(command: list[str], output: Path = Path("/dev/null")) -> tuple[float, int]:
    """The median seconds of a few runs, and the peak memory in bytes, which GNU time reports."""
    times = []
    for _ in range(REPEATS):
        with output.open("wb") as sink:
            start = time.monotonic()
            done = subprocess.run(["time", "-qf", "%M", *command], stdout=sink, stderr=subprocess.PIPE, text=True)
            times.append(time.monotonic() - start)
        if done.returncode not in (0, 10, 30):
            raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr}")
    return sorted(times)[REPEATS // 2], int(done.stderr.split()[-1]) * 1024


def translation(build: Path, work: Path) -> list[list[str]]:
    rows = [["rules", "gringo", "lp2bv", "lp2bv / gringo", "lp2bv, bytes a rule"]]
    source, program = work / "mixed.lp", work / "ground"
    source.write_text(MIXED)
    for size in (11_500, 115_000):
        grounding, _ = measure(["gringo", "-c", f"n={size}", str(source)], program)
        rules = program.read_bytes().count(b"\n1 ")
        seconds, memory = measure([str(build / "lp2bv"), str(program)])
        rows.append([f"{rules:,}", f"{grounding:.3f} s", f"{seconds:.3f} s", f"{seconds / grounding:.2f}",
                     f"{memory / rules:.0f}"])
    return rows


def enumeration(build: Path, work: Path) -> list[list[str]]:
    rows = [["program", "options", "clasp", "bvasp", "bvasp / clasp", "bvasp's memory"]]
    (work / "half.lp").write_text("#project next(From, To) : node(From), node(To), From <= n / 2 + 1.")
    cases = [("queens.lp", 11, "0"), ("cycles.lp", 9, "0"), ("cycles.lp", 12, "20000"), ("cycles.lp", 12, "200000"),
             ("cycles.lp", 9, "0 --project"), ("cycles.lp", 12, "20000 --project"),
             ("cycles.lp", 12, "200000 --project")]
    for name, size, options in cases:
        files = [EXAMPLES / name, *([work / "half.lp"] if "--project" in options else [])]
        with (work / "ground").open("wb") as program:
            subprocess.run(["gringo", "-c", f"n={size}", *files], stdout=program, check=True)
        arguments = ["-q", *options.split(), str(work / "ground")]
        (theirs, _), (ours, memory) = (measure([solver, *arguments]) for solver in ("clasp", str(build / "bvasp")))
        rows.append([f"{name}, n = {size}", options, f"{theirs:.2f} s", f"{ours:.2f} s", f"{ours / theirs:.2f}",
                     f"{memory / 2**20:.1f} MB"])
    return rows


def main() -> None:
    measurements = {"translation": translation, "enumeration": enumeration}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", choices=measurements)
    parser.add_argument("--build", type=Path, default=Path("build"), help="where bvasp and lp2bv are (default build)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        print(markdown(measurements[options.what](options.build, Path(work))))


if __name__ == "__main__":
    main()
