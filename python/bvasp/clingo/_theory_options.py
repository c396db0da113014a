"""The options that clingo-dl and clingcon add to an application. They would parse them in C, where we cannot see the
values. So we add the same ones, and hand each value to the theory's `configure`, which checks it."""
from typing import Callable

from clingo import ApplicationOptions, Flag

WITH_VALUE = {
    "clingodl": ("propagate", "propagate-root", "propagate-budget", "add-mutexes", "sort-edges", "dl-heuristic"),
    "clingcon": ("translate-clauses", "translate-pb", "translate-distinct", "translate-opt", "order-heuristic",
                 "sign-value", "refine-reasons", "refine-introduce", "propagate-chain", "split-all", "min-int",
                 "max-int"),
}
FLAG_DEFAULTS = {
    "clingodl": {"rdl": False, "shift-constraints": False, "compute-components": True},
    "clingcon": {"shift-constraints": True, "sort-constraints": True, "literals-only": False,
                 "add-order-clauses": False, "check-solution": True, "check-state": False},
}
GROUPS = {"clingodl": "Clingo.DL Options", "clingcon": "CSP Options"}
DESCRIPTIONS = {"min-int": "The least value of a variable", "max-int": "The greatest value of a variable",
                "rdl": "Refused, as bvasp has no reals",
                "shift-constraints": "Move a constraint from the body of an integrity constraint to its head"}
PASSED_OVER = "Passed over, as it only tunes a propagator that does not run"


def mark_as_hosted(options: ApplicationOptions) -> None:
    """They are those of an application that runs on our solver."""
    vars(options)["_bvasp_is_hosted"] = True


def is_hosted(options: ApplicationOptions) -> bool:
    return "_bvasp_is_hosted" in vars(options)


class TheoryOptions:
    def __init__(self, theory: str, configure: Callable[[str, str], None], options: ApplicationOptions) -> None:
        self._configure = configure
        self._defaults = FLAG_DEFAULTS[theory]
        self._flags = {name: Flag(default) for name, default in self._defaults.items()}
        for name in WITH_VALUE[theory]:
            options.add(GROUPS[theory], name, DESCRIPTIONS.get(name, PASSED_OVER), self._parser(name), multi=True)
        for name, flag in self._flags.items():
            options.add_flag(GROUPS[theory], name, DESCRIPTIONS.get(name, PASSED_OVER), flag)

    def _parser(self, name: str) -> Callable[[str], bool]:
        def parse(value: str) -> bool:
            try:
                self._configure(name, value)
            except RuntimeError:
                return False
            return True
        return parse

    def pass_on_flags(self) -> None:
        """A flag has no callback, so call this once the command line has been parsed."""
        for name, flag in self._flags.items():
            if flag.flag != self._defaults[name]:
                self._configure(name, "yes" if flag.flag else "no")
