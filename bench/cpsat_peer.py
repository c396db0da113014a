#!/usr/bin/env python3
"""asp-fzn with CP-SAT on one thread, as a peer in a race from text:  cpsat_peer.py FILE

It needs `pip install asp-fzn ortools`. That package of OR-Tools has no reader for FlatZinc, so this script states the
constraints that asp-fzn writes through its Python API.
"""
import argparse
import importlib
import json
import tempfile
from pathlib import Path
from typing import Any

aspfzn = importlib.import_module("aspfzn")
cp_model = importlib.import_module("ortools.sat.python.cp_model")


def translated(path: Path) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder) / "model.fzn.json"
        aspfzn.translate(path.read_text(), target, None)
        return json.loads(target.read_text())


class FlatZinc:
    def __init__(self, flat: Any) -> None:
        self.model = cp_model.CpModel()
        self._arrays = flat["arrays"]
        self._names = {name: self._variable(own) for name, own in flat["variables"].items()}
        for constraint in flat["constraints"]:
            self._state(constraint["id"], *map(self.value, constraint["args"]))
        if flat["solve"]["method"] == "minimize":
            self.model.minimize(self.value(flat["solve"]["objective"]))
        levels = [int(name.split("_")[1]) for name in self._names if name.startswith("objective_")]
        self.costs = [self._names[f"objective_{level}"] for level in sorted(levels, reverse=True)]

    def _variable(self, own: Any) -> Any:
        if own["type"] == "bool":
            return self.model.new_bool_var("")
        return self.model.new_int_var_from_domain(cp_model.Domain.from_intervals(own["domain"]), "")

    def value(self, argument: Any) -> Any:
        if isinstance(argument, list):
            return [self.value(part) for part in argument]
        if not isinstance(argument, str):
            return argument
        return self._names[argument] if argument in self._names else self.value(self._arrays[argument]["a"])

    def _state(self, kind: str, first: Any, second: Any, bound: int = 0, flag: Any = None) -> None:
        if kind == "bool_clause":
            self.model.add_bool_or(first + [~literal for literal in second])
        elif kind == "bool2int":
            self.model.add(first == second)
        elif kind == "int_lin_eq":
            self.model.add(cp_model.LinearExpr.weighted_sum(second, first) == bound)
        elif kind == "int_lin_le":
            self.model.add(cp_model.LinearExpr.weighted_sum(second, first) <= bound)
        elif kind == "int_lin_le_reif":
            total = cp_model.LinearExpr.weighted_sum(second, first)
            self.model.add(total <= bound).only_enforce_if(flag)
            self.model.add(total > bound).only_enforce_if(~flag)
        else:
            raise SystemExit(f"cannot state the constraint {kind}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    flat = FlatZinc(translated(parser.parse_args().file))

    def report(solution: Any) -> None:
        if flat.costs:
            print("Optimization:", *map(solution.value, flat.costs), flush=True)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    callback = type("Report", (cp_model.CpSolverSolutionCallback,), {"on_solution_callback": report})
    status = solver.solve(flat.model, callback())
    verdicts = {cp_model.OPTIMAL: "OPTIMUM FOUND" if flat.costs else "SATISFIABLE", cp_model.FEASIBLE: "SATISFIABLE",
                cp_model.INFEASIBLE: "UNSATISFIABLE"}
    print(verdicts.get(status, "UNKNOWN"))


if __name__ == "__main__":
    main()
