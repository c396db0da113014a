"""clingo.theory.Theory on our control. Its propagator would go to clasp, which never searches. So the objects of
clingo-dl and clingcon only rewrite the program, and their constraints are ours. Any other is refused."""
import re
from typing import Any, Callable, Iterator

import clingo.theory
from clingo import Symbol, parse_term

from ._control import Control
from ._model import Model
from ._theory_options import TheoryOptions, is_hosted

DIALECTS = {"clingodl": "dl", "clingcon": "csp"}
ATOM_NAME = re.compile(r"(?:__)?(?:diff|n?sum|dom|distinct|disjoint|cumulative|minimize|maximize)(?:_[hb])?(?:\(\))?")


class StandIn:
    """The methods of a theory that is registered with our control."""

    def __init__(self, control: Control, prefix: str, settings: dict[str, str]) -> None:
        if prefix not in DIALECTS:
            raise RuntimeError(f"bvasp cannot run the theory {prefix}, which is written in C")
        self._control = control
        self._integers = control._grounder.integers
        for atom in control.theory_atoms if self._integers.dialect is None else ():
            if ATOM_NAME.fullmatch(str(atom.term)):
                raise RuntimeError(f"register the theory {prefix} before its atoms are added, such as {atom}")
        self._integers.choose(DIALECTS[prefix])
        self._model: Model | None = None  # That the values are from.
        self._values: dict[Symbol, int] = {}
        self._names: list[Symbol] = []
        self._indices: dict[Symbol, int] = {}
        for key, value in settings.items():
            self.configure(key, value)

    def configure(self, key: str, value: str) -> None:
        """The other keys only tune the theory's own propagator."""
        if key == "rdl" and value not in ("no", "0", "false", "off"):
            raise RuntimeError("bvasp has integers, but no reals")
        if key in ("min-int", "max-int"):
            self._integers.set_option(f"--{key}={value}")

    def prepare(self, control: Control) -> None:
        self._integers.interpret()

    def on_model(self, model: Model) -> None:
        """The values are read when they are asked for."""

    def on_statistics(self, step: Any, accu: Any) -> None:
        """It has counted nothing."""

    def _current_values(self) -> dict[Symbol, int]:
        """As in clingcon, of all variables, whatever &show says."""
        call = self._control._call
        model = call.current() if call is not None else None
        if model is not None and model is not self._model:
            self._model = model
            self._values = model.assignment | {parse_term(name): value
                                               for name, value in model._snapshot.hidden_values}
            for name in self._values:
                self._index_of(name)
        return self._values

    def _index_of(self, symbol: Symbol) -> int:
        if symbol not in self._indices:
            self._names.append(symbol)
            self._indices[symbol] = len(self._names)
        return self._indices[symbol]

    def assignment(self, thread_id: int) -> Iterator[tuple[Symbol, int]]:
        return iter(self._current_values().items())

    def lookup_symbol(self, symbol: Symbol) -> int | None:
        return self._index_of(symbol)

    def get_symbol(self, index: int) -> Symbol:
        self._current_values()
        return self._names[index - 1]

    def has_value(self, thread_id: int, index: int) -> bool:
        return self.get_symbol(index) in self._current_values()

    def get_value(self, thread_id: int, index: int) -> int:
        return self._current_values()[self.get_symbol(index)]


def guard_theories() -> None:
    register: Callable[..., None] = clingo.theory.Theory.register
    configure: Callable[..., None] = clingo.theory.Theory.configure

    def noting(self: Any, key: str, value: str) -> None:
        configure(self, key, value)
        vars(self).setdefault("_bvasp_settings", {})[key] = value

    def guarded(self: Any, control: clingo.Control) -> None:
        if not isinstance(control, Control):
            return register(self, control)
        if vars(self).get("_bvasp_has_hidden_options"):
            raise RuntimeError("bvasp cannot see the options that a theory has parsed: use bvasp's clingo_main")
        if "_bvasp_options" in vars(self):
            vars(self)["_bvasp_options"].pass_on_flags()
        stand_in = StandIn(control, self._pre, vars(self).get("_bvasp_settings", {}))
        vars(self).update({name: getattr(stand_in, name) for name in vars(StandIn) if not name.startswith("_")})

    def with_options(self: Any, options: Any) -> None:
        if is_hosted(options) and self._pre in DIALECTS:
            vars(self)["_bvasp_options"] = TheoryOptions(self._pre, self.configure, options)
        else:
            vars(self)["_bvasp_has_hidden_options"] = True
            register_options(self, options)

    register_options: Callable[..., None] = clingo.theory.Theory.register_options
    for name, method in (("register", guarded), ("configure", noting), ("register_options", with_options)):
        setattr(clingo.theory.Theory, name, method)
