#!/usr/bin/env python3
"""The measurements that are no race on a folder.

translation: lp2bv beside gringo, on programs of a hundred thousand and of a million rules.
enumeration: bvasp beside clasp, and how time and memory grow with the number of answer sets.
threads: millions of cheap answer sets, on one thread and on two.
steps: bvasp beside clasp on ground programs of many steps, which add little or only assume.
"""
import argparse
import random
import subprocess
import tempfile
import time
from pathlib import Path

from racing.programs import COLOURS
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
        if done.returncode not in (0, 10, 20, 30):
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


def threads(build: Path, work: Path) -> list[list[str]]:
    rows = [["program", "clasp", "with -t2", "bvasp", "with -t2", "bvasp's gain"]]
    cases = [("22 free atoms", "{ a(1..22) }."),
             ("3-colourings of a path of 21 vertices", "1 { c(V, 1..3) } 1 :- V = 1..21. :- c(V, C), c(V + 1, C).")]
    for name, source in cases:
        with (work / "ground").open("wb") as program:
            subprocess.run(["gringo"], input=source.encode(), stdout=program, check=True)
        times = [measure([solver, "-q", "0", count, str(work / "ground")])[0]
                 for solver in ("clasp", str(build / "bvasp")) for count in ("-t1", "-t2")]
        rows.append([name, *(f"{seconds:.2f} s" for seconds in times), f"{times[2] / times[3]:.2f}"])
    return rows


def calls(count: int, by_externals: bool) -> str:
    """A colouring, and then steps that each pin five vertices: by assumptions, or by assigning externals."""
    source = f"{COLOURS} #show pin/2. #show c/2."
    lines = subprocess.run(["gringo"], input=source, capture_output=True, text=True, check=True).stdout.splitlines()
    lines[0] += " incremental"
    named = "pin(" if by_externals else "c("
    atoms = [int(line.split()[-1]) for line in lines if line.startswith("4 ") and line.split()[2].startswith(named)]
    dice = random.Random(1)
    pinned: list[int] = []
    for _ in range(count):
        lines += [f"5 {atom} 2" for atom in pinned if by_externals]
        pinned = dice.sample(atoms, 5)
        lines += [f"5 {atom} 1" if by_externals else f"6 1 {atom}" for atom in pinned] + ["0"]
    return "\n".join(lines) + "\n"


def small_steps(count: int) -> str:
    """Each step moves a token on a ring of ten places, and asks for it to be at one of them."""
    source = """#include <incmode>. at(0, 0).
        #program step(t). 1 { go(-1..1, t) } 1. at((P + D + 10) \\ 10, t) :- at(P, t - 1), go(D, t). :- go(0, t).
                          :- go(-1, t), t \\ 50 > 0.
        #program check(t). :- query(t), not at(t \\ 10, t)."""
    return subprocess.run(["clingo", "--mode=gringo", "-c", f"imax={count}"], input=source, capture_output=True,
                          text=True).stdout


def steps(build: Path, work: Path) -> list[list[str]]:
    rows = [["program", "steps", "clasp", "bvasp", "bvasp / clasp", "bvasp's memory"]]
    cases = [(name, count, calls(count, name == "externals")) for name in ("assumptions", "externals")
             for count in (1000, 10_000)] + [("small steps", count, small_steps(count)) for count in (250, 1000, 2000)]
    for name, count, text in cases:
        (work / "ground").write_text(text)
        (theirs, _), (ours, memory) = (measure([solver, "-q", str(work / "ground")])
                                       for solver in ("clasp", str(build / "bvasp")))
        rows.append([name, f"{count:,}", f"{theirs:.2f} s", f"{ours:.2f} s", f"{ours / theirs:.2f}",
                     f"{memory / 2**20:.1f} MB"])
    return rows


def main() -> None:
    measurements = {"translation": translation, "enumeration": enumeration, "threads": threads, "steps": steps}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", choices=measurements)
    parser.add_argument("--build", type=Path, default=Path("build"), help="where bvasp and lp2bv are (default build)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        print(markdown(measurements[options.what](options.build, Path(work))))


if __name__ == "__main__":
    main()
