"""Turns clingo's configuration into the options of the bvasp command."""
from typing import Sequence

from .. import _native
from ._environment import explained

# Each with whether it needs a value.
OWN_OPTIONS = {"--best": True, "--engine": True, "--backend": True, "--logic": True, "--loops": True, "--tune": True,
               "--proof": True, "--no-simplify": False, "--normalize": False, "--plain-grounding": False}
QUERY_KEYS = ("solve.models", "solve.enum_mode", "solve.project", "solve.opt_mode", "solve.opt_stop",
              "solve.solve_limit")
SOLVER_KEYS = ("solve.parallel_mode", "solver.heuristic", "solver.dom_mod", "solver.sign_def", "solver.rand_freq",
               "solver.seed")
FLAGS = {"asp.supp_models": "--supp-models", "asp.no_ufs_check": "--no-ufs-check"}
KEYS = (*QUERY_KEYS, *SOLVER_KEYS, *FLAGS)


def split_options(words: Sequence[str], wanted: dict[str, bool]) -> tuple[list[str], list[str]]:
    """The wanted options with their values, and the rest."""
    taken: list[str] = []
    rest: list[str] = []
    remaining = iter(words)
    for word in remaining:
        name = word.split("=")[0] if word.startswith("--") else word[:2]
        if name not in wanted:
            rest.append(word)
        else:
            taken.append(f"{word}={next(remaining, '')}" if wanted[name] and word == name else word)
    return taken, rest


def option(key: str, value: str) -> str:
    if key == "solver.seed":  # Each solver's default stands for the other's.
        value = {"0": "1", "1": "0"}.get(value, value)
    elif key == "solver.dom_mod":
        value = value.replace("level,neg", "false").replace("level,pos", "true")
    return f"--{key.split('.')[1].replace('_', '-')}={value}"


def parsed(options: list[str]) -> _native.Settings:
    try:
        return _native.Settings(options)
    except RuntimeError as error:
        raise explained(error)


class Settings:
    def __init__(self, core: _native.Core, own_options: list[str]) -> None:
        self._core = core
        self._own = own_options
        self._values: tuple[list[str], Sequence[str]] = ([], ())
        self._for_solver: list[str] = []
        self._current = parsed(own_options) if own_options else None  # So that a bad one is an error at once.

    def asks_for_supported_models(self) -> bool:
        return self._core.configured(["asp.supp_models"]) != ["0"]

    def read(self, modes: Sequence[str]) -> _native.Settings:
        """The settings of the next query. Its `modes`, such as --best=3, say for themselves how many answer sets they
        want. The solver starts afresh if the settings of its search have changed."""
        values = self._core.configured(KEYS)
        if self._current is not None and (values, modes) == self._values:
            return self._current
        by_key = dict(zip(KEYS, values))
        own = self._own
        if modes:
            own = [*(word for word in own if not word.startswith("--best=")), *modes]
            by_key["solve.models"] = "-1"
        for_solver = [option(key, by_key[key]) for key in SOLVER_KEYS]
        for_solver += [flag for key, flag in FLAGS.items() if by_key[key] != "0"]
        self._current = parsed(own + for_solver + [option(key, by_key[key]) for key in QUERY_KEYS])
        if for_solver != self._for_solver:
            self._core.configure(self._current)
        self._values, self._for_solver = (values, modes), for_solver
        return self._current
