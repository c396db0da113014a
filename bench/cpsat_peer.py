#!/usr/bin/env python3
"""CP-SAT on bvasp's own linear theory, as a peer in a race:  cpsat_peer.py [-tN] GROUND-PROGRAM

It needs `pip install ortools`. lp2bv simplifies the program and writes it as an integer program, which is handed to
CP-SAT through Python. The race's clock starts only after that.
"""
import argparse
import importlib
import signal
import subprocess
import tempfile
import threading
from pathlib import Path
from typing import Any

from racing.runs import LOADED, LOADING

cp_model = importlib.import_module("ortools.sat.python.cp_model")
UNBOUNDED = 2 ** 63 - 1


class IntegerProgram:
    """Reads the part of the LP format that lp2bv writes."""

    def __init__(self, text: str) -> None:
        self.model = cp_model.CpModel()
        self.columns: dict[str, int] = {}
        self.integers: set[int] = set()  # The columns that are not binary.
        objective, _, rest = text.partition("\nSubject To\n")
        rows, _, rest = rest.partition("\nBounds\n")
        bounds, _, binaries = rest.partition("Binaries\n")
        for name in binaries.partition("Generals\n")[0].removesuffix("End\n").split():
            self._declare(name, 1)
        for line in bounds.splitlines():
            self._declare(line.split()[2], int(line.split()[4]))
        columns, weights = self._terms(objective.split()[4:])
        self.model.proto.objective.vars.extend(columns)
        self.model.proto.objective.coeffs.extend(weights)
        for line in rows.replace("\n  ", " ").splitlines():
            self._require(line.split()[1:])

    def _declare(self, name: str, most: int) -> None:
        self.columns[name] = self.model.new_int_var(0, most, "").index
        if most > 1:
            self.integers.add(self.columns[name])

    def _terms(self, words: list[str]) -> tuple[list[int], list[int]]:
        """The columns and their weights. The words are triples of a sign, a weight and a column."""
        return ([self.columns[name] for name in words[2::3]],
                [int(sign + weight) for sign, weight in zip(words[::3], words[1::3])])

    def _require(self, words: list[str]) -> None:
        *terms, relation, last = words
        columns, weights = self._terms(["+", "1", *terms] if relation == "=" else terms)
        bound = int(last)
        constraint = self.model.proto.constraints.add()
        # A clause goes in as one, which spares CP-SAT's presolve the time to find that out.
        if (relation != "=" and set(weights) <= {1, -1} and bound == 1 - weights.count(-1)
                and self.integers.isdisjoint(columns)):
            constraint.bool_or.literals.extend([one if weight > 0 else ~one for one, weight in zip(columns, weights)])
            return
        constraint.linear.vars.extend(columns)
        constraint.linear.coeffs.extend(weights)
        constraint.linear.domain.extend([bound, bound if relation == "=" else UNBOUNDED])


def solve(model: Any, workers: int) -> tuple[Any, list[int]]:
    """The status and the best solution, at the end of the search or at SIGTERM."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = workers
    signal.signal(signal.SIGTERM, lambda *_: solver.stop_search())
    search = threading.Thread(target=solver.solve, args=(model,))  # Python handles signals only on its main thread.
    search.start()
    search.join()
    return solver.response_proto.status, list(solver.response_proto.solution)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("-t", type=int, default=1, metavar="N", help="workers (default 1)")
    parser.add_argument("--lp2bv", default="build/lp2bv", help="the command for lp2bv")
    parser.add_argument("file", type=Path)
    options = parser.parse_args()
    print(LOADING.decode(), flush=True)
    with tempfile.NamedTemporaryFile() as symbols:
        export = [options.lp2bv, "--simplify", "--to=lp", f"--symbols={symbols.name}", options.file]
        program = IntegerProgram(subprocess.run(export, stdout=subprocess.PIPE, text=True, check=True).stdout)
        print(LOADED.decode(), flush=True)
        status, values = solve(program.model, options.t)
        if not values:
            print("UNSATISFIABLE" if status == cp_model.INFEASIBLE else "UNKNOWN")
            return
        # The levels are scaled into one objective, so lp2bv tells the costs, from a solution in the format of CBC.
        headline = "Optimal" if status == cp_model.OPTIMAL else "Stopped on time"
        lines = [f"{column} {name} 1 0\n" for name, column in program.columns.items() if values[column] == 1]
        subprocess.run([options.lp2bv, f"--decode={symbols.name}"], text=True,
                       input=f"{headline} - objective value 0\n{''.join(lines)}")


if __name__ == "__main__":
    main()
