"""clingo's Control: what grounds goes to the grounder, and what solves goes to our solver."""
import threading
from collections import abc
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Callable, Iterator, Mapping, Sequence

import clingo
from clingo import Backend, Configuration, SolveResult, Symbol, SymbolicAtoms, TheoryAtom, ast
from clingo.control import Control as ClingoControl

from .. import _native
from ._backend import BackendAfterSolving
from ._call import Audience, Call, Callbacks
from ._copies import print_with_original_names, with_original_names
from ._environment import with_environment
from ._grounder import Grounder, ProgramLiteral
from ._integers import INTEGER_OPTIONS
from ._model import Model
from ._private import control_with_raw_logger, symbol_sequence
from ._propagator import Bridge
from ._settings import OWN_OPTIONS, Settings, parsed, split_options
from ._solving import SolveHandle, ThreadedHandle
from ._statistics import Statistics


@dataclass
class Wishes:
    """What a call asks for beyond clingo's interface."""
    modes: list[str]  # As options of the bvasp command.
    minimal: Sequence[Symbol | ProgramLiteral] | None = None
    start_from: Sequence[Symbol | ProgramLiteral] = ()
    start_values: Mapping[Any, int] = field(default_factory=dict)


def _as_literal(one: Symbol | ProgramLiteral, keyword: str) -> ProgramLiteral:
    if not isinstance(one, (Symbol, int, tuple)):
        raise TypeError(f"{keyword} takes symbols or literals, not {one!r}")
    return (one, True) if isinstance(one, Symbol) else one


def _whole_number(digits: str) -> int:
    return int(Decimal(digits))  # int() alone refuses more than a few thousand digits.


class Control(ClingoControl):
    """As clingo.Control. The arguments may also hold --best, --engine, --backend and the like, as for bvasp.

    `multi_shot` says whether several steps will be ground. By default that is guessed from the program. A true value
    makes grounding slower, and later steps smaller.
    """

    def __init__(self, arguments: Sequence[str] = (), logger: clingo.Logger | None = None, message_limit: int = 20, *,
                 multi_shot: bool | None = None) -> None:
        if not isinstance(arguments, abc.Sequence):
            raise RuntimeError("bvasp cannot take over a control that was made in C")
        own, rest = split_options(with_environment(arguments, OWN_OPTIONS | INTEGER_OPTIONS), OWN_OPTIONS)
        for_integers, rest = split_options(rest, INTEGER_OPTIONS)
        if for_integers:
            parsed(for_integers)
        if own:
            parsed(own)
        logger = logger and with_original_names(logger)
        control = (ClingoControl(rest, logger, message_limit) if logger
                   else control_with_raw_logger(rest, print_with_original_names, message_limit))
        self._adopt(Grounder(control, logger, multi_shot, for_integers, own, renames_copies=True), own, None)

    def _adopt(self, grounder: Grounder, own: list[str], audience: Audience | None) -> None:
        self._grounder = grounder
        self._core = self._grounder.core
        self._settings = Settings(self._core, own)
        self._counters = Statistics(self._core)
        self._audience = audience
        self._faults: list[BaseException] = []
        self._call: Call | None = None
        self._is_refuted = False
        self._interrupt_lock = threading.RLock()
        self._is_interrupt_pending = False

    def __del__(self) -> None:
        """The grounder frees itself, once no handle and no model needs it."""

    @property
    def _rep(self) -> Any:
        """Other code reaches the grounder through this, and may add anything."""
        self._grounder.sources.add_unknown()
        return self._idle().begin_step()._rep

    def _idle(self) -> Grounder:
        if self._call is not None:
            if self._call.result is None and not self._call.try_to_finish():
                raise RuntimeError("the control cannot be used while it solves: close the solve handle first")
            self._is_refuted |= self._call.refutes_program
        return self._grounder

    # The program.

    def _add2(self, name: str, parameters: Sequence[str], program: str) -> None:
        self._idle().add(name, parameters, program)

    def load(self, path: str) -> None:
        self._idle().load(path)

    def load_aspif(self, files: Sequence[str]) -> None:
        self._idle().begin_step().load_aspif(files)

    def ground(self, parts: Sequence[tuple[str, Sequence[Symbol]]] = (("base", ()),), context: Any = None) -> None:
        self._idle().ground(parts, context)

    def backend(self) -> Backend:
        if self._idle().owes_end_of_step():
            return BackendAfterSolving(self._grounder)
        return self._grounder.begin_step(suggests_steps=True).backend()

    def cleanup(self) -> None:
        self._idle().begin_step().cleanup()

    def get_const(self, name: str) -> Symbol | None:
        self._grounder.release_text()
        return self._grounder.control.get_const(name)

    def _program_atom(self, lit: Symbol | int) -> int:
        return lit if isinstance(lit, int) else self._core.literal_of(lit._rep)

    def assign_external(self, external: Symbol | int, truth: bool | None) -> None:
        self._idle().attach()
        self._grounder.control.assign_external(self._program_atom(external), truth)

    def release_external(self, external: Symbol | int) -> None:
        self._idle().attach()
        self._grounder.control.release_external(self._program_atom(external))

    def remove_minimize(self) -> None:
        self._idle().remove_costs()

    def _update_project(self, atoms: Sequence[Symbol | int], append: bool) -> None:
        control = self._idle().begin_step()
        if not append:
            self._core.remove_projection()
        control._update_project(atoms, append or not self._grounder.multi_shot)

    def register_observer(self, observer: clingo.Observer, replace: bool = False) -> None:
        self._idle().add_listener(lambda control: control.register_observer(observer, replace), replace)

    def register_backend(self, type: clingo.BackendType, file: str, replace: bool = False, reify_sccs: bool = False,
                         reify_steps: bool = False) -> None:
        self._idle().add_listener(
            lambda control: control.register_backend(type, file, replace, reify_sccs, reify_steps), replace)

    def register_propagator(self, propagator: clingo.Propagator) -> None:
        self._idle().bridges.append(Bridge(propagator, self._grounder, self._faults))

    @property
    def symbolic_atoms(self) -> SymbolicAtoms:
        return self._grounder.control.symbolic_atoms

    @property
    def theory_atoms(self) -> Iterator[TheoryAtom]:
        return self._grounder.theory_atoms()

    def export(self, *options: str) -> str:
        """What lp2bv would write for the program so far, with these options: export("--to=dimacs")."""
        self._idle().integers.interpret()
        return self._core.export(options, self._settings.asks_for_supported_models())

    # Settings.

    @property
    def configuration(self) -> Configuration:
        return self._grounder.control.configuration

    @property
    def enable_cleanup(self) -> bool:
        return self._grounder.control.enable_cleanup

    @enable_cleanup.setter
    def enable_cleanup(self, value: bool) -> None:
        self._grounder.control.enable_cleanup = value

    @property
    def enable_enumeration_assumption(self) -> bool:
        return self._grounder.control.enable_enumeration_assumption

    @enable_enumeration_assumption.setter
    def enable_enumeration_assumption(self, value: bool) -> None:
        self._grounder.control.enable_enumeration_assumption = value

    # Solving.

    def solve(
            self, assumptions: Sequence[ProgramLiteral] = (), on_model: Callable[[Model], bool | None] | None = None,
            on_unsat: Callable[[Sequence[int]], None] | None = None,
            on_statistics: Callable[[Any, Any], None] | None = None,
            on_finish: Callable[[SolveResult], None] | None = None,
            on_core: Callable[[Sequence[int]], None] | None = None, on_last: Callable[[Model], None] | None = None,
            yield_: bool = False, async_: bool = False, *, best: int | None = None,
            minimal: Sequence[Symbol | ProgramLiteral] | None = None, sample: int | None = None,
            diverse: int | None = None, start_from: Sequence[Symbol | ProgramLiteral] = (),
            start_values: Mapping[Any, int] | None = None) -> Any:
        """As in clingo: returns a SolveHandle for `yield_` or `async_`, and else a SolveResult.

        With `best`, lists so many of the best answer sets, in the order of their costs. With `minimal`, lists one
        answer set for each minimal set of these atoms or literals that can be true. With `sample`, draws so many
        answer sets uniformly, and with `diverse`, lists so many that are far apart. The first answer set keeps the
        atoms or literals in `start_from`, and the integers' `start_values`, as far as they fit.
        """
        grounder = self._idle()
        if grounder.is_replaced:
            return grounder.begin_step().solve(assumptions, None, None, on_statistics, on_finish, None, None,
                                               yield_, async_)
        callbacks = Callbacks(on_model, on_unsat, on_statistics, on_finish, self._audience)
        modes = [f"--{name}={count}" for name, count in (("best", best), ("sample", sample), ("diverse", diverse))
                 if count is not None]
        call = self._start(list(assumptions or ()), callbacks, bool(yield_),
                           Wishes(modes, minimal, start_from, start_values or {}))
        if async_ and callbacks.exist():
            return ThreadedHandle(call, bool(yield_))
        if yield_ or async_:
            if grounder.bridges and not async_:  # No propagator may run beside the caller.
                call.wait_quietly()
            return SolveHandle(call, bool(async_))
        result = call.run()
        if on_core is not None and result.unsatisfiable:
            on_core(call.core)
        if on_last is not None and (last := call.last()) is not None:
            on_last(last)
        return result

    def count(self, assumptions: Sequence[ProgramLiteral] = ()) -> int:
        """The number of answer sets, without listing them."""
        return _whole_number(self._census("--count", assumptions).count)

    def shares(self, assumptions: Sequence[ProgramLiteral] = ()) -> dict[Symbol, int]:
        """For each shown symbol, the number of answer sets that have it."""
        shares = self._census("--shares", assumptions).shares()
        symbols = symbol_sequence([symbol for symbol, _ in shares])
        return {symbol: _whole_number(count) for symbol, (_, count) in zip(symbols, shares)}

    def _census(self, mode: str, assumptions: Sequence[ProgramLiteral]) -> _native.Result:
        if self._idle().is_replaced:
            raise RuntimeError("an observer has replaced the solver, so nothing can be counted")
        call = self._start(list(assumptions), Callbacks(None, None, None, None, None), False, Wishes([mode]))
        call.run()
        result = call.search.result()
        if not result.count_is_exact:
            raise RuntimeError(f"the count was cut off; there are at least {result.count or 0} answer sets")
        return result

    def _start(self, assumptions: list[ProgramLiteral], callbacks: Callbacks, yields: bool, wishes: Wishes) -> Call:
        grounder = self._grounder
        if self._call is not None and not self.enable_enumeration_assumption:
            raise RuntimeError("enable_enumeration_assumption = False is not supported beyond the first solve call")
        if grounder.bridges:  # They must not meet the theory atoms of the last call again.
            grounder.begin_step()
        grounder.attach()
        grounder.integers.interpret()
        settings = self._settings.read(wishes.modes)
        assumed = grounder.solver_literals(assumptions)
        least = None if wishes.minimal is None else grounder.solver_literals(
            [_as_literal(one, "minimal") for one in wishes.minimal])
        kept = grounder.solver_literals([_as_literal(one, "start_from") for one in wishes.start_from])
        values = [(str(name), value) for name, value in wishes.start_values.items()]
        if callbacks.audience is not None:
            callbacks.audience.begin_call(settings)
        self._counters.begin_call(settings.threads)
        self._faults.clear()
        grounder.begin_call(assumptions)
        with self._interrupt_lock:
            search = _native.Search(self._core, settings, assumed, least, kept, values,
                                    last=self._call is None and not grounder.multi_shot and not assumptions,
                                    pauses_at_models=yields or callbacks.need_models(),
                                    pauses_at_bounds=callbacks.on_unsat is not None,
                                    is_interrupted=self._is_interrupt_pending)
            self._call = Call(grounder, search, callbacks, self._counters, assumptions, self._faults)
            if self._is_interrupt_pending:
                self._call.interrupt()
            self._is_interrupt_pending = False
        return self._call

    def interrupt(self) -> None:
        if self._grounder.is_replaced:
            return self._grounder.control.interrupt()
        with self._interrupt_lock:  # As in clingo, an interrupt that finds no search ends the next one.
            if self._call is not None and self._call.result is None:
                self._call.interrupt()
            else:
                self._is_interrupt_pending = True

    @property
    def is_conflicting(self) -> bool:
        return self._idle().control.is_conflicting or self._core.has_empty_constraint() or self._is_refuted

    @property
    def statistics(self) -> dict[str, Any]:
        if self._call is not None and self._call.result is None:
            self._idle()
        return self._counters.tree()


class ProgramBuilder(ast.ProgramBuilder):
    """As clingo's, but it tells us what it adds."""

    def __init__(self, control: ClingoControl) -> None:
        self._grounder: Grounder | None = getattr(control, "_grounder", None)
        super().__init__(self._grounder.control if self._grounder else control)

    def add(self, statement: ast.AST) -> None:
        super().add(self._grounder.admit(statement) if self._grounder else statement)
