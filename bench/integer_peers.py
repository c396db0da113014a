#!/usr/bin/env python3
"""clingo-dl and clingcon from PyPI, as peers in a race:  integer_peers.py dl|clingcon [--minimize-variable=NAME] FILE

The PyPI package of clingo-dl lacks --minimize-variable. Its command solves again and again, each time with the variable
below its last value, and so does this script.
"""
import argparse
import functools
import importlib

import clingo
from clingo import ast


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("peer", choices=["dl", "clingcon"])
    parser.add_argument("--minimize-variable")
    parser.add_argument("file")
    options = parser.parse_args()
    module, name = ("clingodl", "ClingoDLTheory") if options.peer == "dl" else ("clingcon", "ClingconTheory")
    theory = getattr(importlib.import_module(module), name)()
    control = clingo.Control(["-Wnone"])
    theory.register(control)
    with ast.ProgramBuilder(control) as builder:
        ast.parse_files([options.file], functools.partial(theory.rewrite_ast, add=builder.add))
    control.ground()
    theory.prepare(control)
    if options.minimize_variable is None:
        print("SATISFIABLE" if control.solve().satisfiable else "UNSATISFIABLE")
        return
    variable = clingo.parse_term(options.minimize_variable)
    values: list[int] = []

    def take(model: clingo.Model) -> None:
        values.append(theory.get_value(model.thread_id, theory.lookup_symbol(variable)))
        print("Optimization:", values[-1], *model.cost, flush=True)
        print("SATISFIABLE", flush=True)

    control.add("tighter", ["most"], f"&__diff_h {{ {variable} - 0 }} <= most.")
    while control.solve(on_model=take).satisfiable:
        control.ground([("tighter", [clingo.Number(values[-1] - 1)])])
        theory.prepare(control)
    print("OPTIMUM FOUND" if values else "UNSATISFIABLE")


if __name__ == "__main__":
    main()
