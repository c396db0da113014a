"""Puts our classes in the place of clingo's: in copies of its modules, or in the modules themselves."""
import importlib
import multiprocessing.spawn
import sys
import types
from typing import Any, Callable

import clingo

from . import _application, _assignment, _control, _model, _propagator, _solving, _user_statistics
from ._theories import guard_theories

OURS: dict[str, dict[str, Any]] = {
    "application": {"clingo_main": _application.clingo_main},
    "ast": {"ProgramBuilder": _control.ProgramBuilder},
    "control": {"Control": _control.Control},
    "propagator": {"Assignment": _assignment.Assignment, "Trail": _assignment.Trail,
                   "PropagateControl": _propagator.PropagateControl, "PropagateInit": _propagator.PropagateInit},
    "solving": {"Model": _model.Model, "SolveControl": _model.SolveControl, "SolveHandle": _solving.SolveHandle},
    "statistics": {"StatisticsMap": _user_statistics.UserMap, "StatisticsArray": _user_statistics.UserArray},
}
UNCHANGED = ("backend", "configuration", "core", "script", "symbol", "symbolic_atoms", "theory",
             "theory_atoms", "util")


def inherit_docs(ours: Any, theirs: Any) -> None:
    """Some clients build their own docs from these, and fail on None."""
    ours.__doc__ = ours.__doc__ or theirs.__doc__
    for name, member in vars(ours).items():
        if isinstance(member, (types.FunctionType, property)) and hasattr(theirs, name):
            member.__doc__ = member.__doc__ or getattr(theirs, name).__doc__


def substitute(package: types.ModuleType, module: types.ModuleType, ours: dict[str, Any]) -> None:
    for name, value in ours.items():
        inherit_docs(value, getattr(module, name))
    vars(module).update(ours)
    vars(package).update({name: value for name, value in ours.items() if hasattr(package, name)})


def mirror_modules(package_name: str) -> None:
    """Gives the package each of clingo's submodules."""
    package = sys.modules[package_name]
    for name in (*OURS, *UNCHANGED):
        module = importlib.import_module(f"clingo.{name}")
        if name in OURS:
            theirs, module = module, types.ModuleType(f"{package_name}.{name}")
            vars(module).update({key: value for key, value in vars(theirs).items()
                                 if key in ("__all__", "__doc__") or not key.startswith("__")})
            substitute(package, module, OURS[name])
        sys.modules[f"{package_name}.{name}"] = module
        setattr(package, name, module)
    guard_theories()


class InstallOnArrival:
    def __reduce__(self) -> tuple[Callable[[], None], tuple[()]]:
        return install, ()


def install() -> None:
    """From now on `import clingo` gives our solver, also in the processes that multiprocessing starts."""
    for name, ours in OURS.items():
        substitute(clingo, sys.modules[f"clingo.{name}"], ours)
    for_a_child = multiprocessing.spawn.get_preparation_data
    multiprocessing.spawn.get_preparation_data = lambda name: {**for_a_child(name), "bvasp": InstallOnArrival()}
