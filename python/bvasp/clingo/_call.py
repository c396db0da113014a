"""One solve call: it takes the answer sets from the native search, and makes the user's callbacks."""
import atexit
import weakref
from dataclasses import dataclass
from typing import Any, Callable, Protocol, Sequence

from clingo import SolveResult

from .. import _native
from ._environment import explained
from ._grounder import FALSE, Grounder, ProgramLiteral
from ._model import Model, SolveControl
from ._private import solve_result
from ._statistics import Statistics

SATISFIABLE, EXHAUSTED, INTERRUPTED = 1, 4, 8  # Bits of a SolveResult. Our verdicts are its bits 1 and 2.
BY_CANCEL, BY_INTERRUPT = 9, 65  # The signals that clasp's statistics give.


class Audience(Protocol):
    """Under clingo_main(), what prints the answers."""

    def begin_call(self, settings: _native.Settings) -> None: ...
    def add(self, model: Model) -> None: ...
    def end_call(self, result: _native.Result, progress: _native.Progress) -> None: ...


@dataclass
class Callbacks:
    on_model: Callable[[Model], bool | None] | None
    on_unsat: Callable[[Sequence[int]], None] | None
    on_statistics: Callable[[Any, Any], None] | None
    on_finish: Callable[[SolveResult], None] | None
    audience: Audience | None

    def need_models(self) -> bool:
        return self.on_model is not None or self.audience is not None

    def exist(self) -> bool:
        return self.need_models() or any(one is not None for one in (self.on_unsat, self.on_statistics, self.on_finish))


class Call:
    """One thread at a time may use it, except for interrupt()."""

    def __init__(self, grounder: Grounder, search: _native.Search, callbacks: Callbacks, statistics: Statistics,
                 assumptions: Sequence[ProgramLiteral], faults: list[BaseException]) -> None:
        self.search = search
        self.model: Model | None = None  # At which the search waits.
        self.result: SolveResult | None = None
        self.core: list[int] = []
        self.refutes_program = False
        self._grounder = grounder
        self._callbacks = callbacks
        self._statistics = statistics
        self._assumptions = assumptions
        self._faults = faults  # Of propagators.
        self._context = SolveControl(grounder, search)
        self._last: Model | None = None
        self._goes_on = True
        self._is_proved = False
        self._lower: list[int] = []
        self._signal = BY_CANCEL
        LIVE.add(self)

    def advance(self, seconds: float = -1) -> bool:
        """Waits for an answer set or the end, and returns whether one has come. A negative time is no limit."""
        if self.model is not None or self.result is not None:
            return True
        try:
            if not self._wait(seconds):
                return False
            if self._faults:
                raise self._faults[0]
            self._grounder.tell_observers()
            snapshot = None if self.search.is_over() else self.search.latest()
            if snapshot is None:
                self._finish()
            else:
                self._receive(Model(snapshot, self._context))
        except BaseException:
            self._abandon()
            raise
        return True

    def _wait(self, seconds: float) -> bool:
        """Passes lower bounds on as they come. A call with on_unsat is always waited for without a limit."""
        on_unsat = self._callbacks.on_unsat
        if on_unsat is None:
            return self.search.wait(seconds)
        while self.search.wait(seconds):
            if (lower := self.search.bound()) is not None:
                self._tell_lower(on_unsat, lower)
                self.search.pass_bound()
            elif self.search.is_at_model() or self.search.is_over():  # Another thread may have cancelled it.
                return True
        return False

    def interrupt(self) -> None:
        self._signal = BY_INTERRUPT
        self.search.cancel()

    def wait_quietly(self) -> None:
        """Until the search stands still, with no callback."""
        try:
            self.search.wait(-1)
        except BaseException:
            self._abandon()
            raise

    def try_to_finish(self) -> bool:
        """For a search that has ended while nobody looked."""
        return not self._callbacks.exist() and self.search.is_over() and self.advance()

    def resume(self) -> None:
        if self.model is not None:
            self.model = None
            self.search.resume(self._goes_on)

    def run(self) -> SolveResult:
        while self.result is None:
            self.resume()
            self.advance()
        return self.result

    def close(self) -> None:
        self.search.cancel()
        self.run()

    def last(self) -> Model | None:
        if self.result is None or (snapshot := self.search.latest()) is None:
            return None
        if self._last is None or self._last._snapshot is not snapshot:
            self._last = Model(snapshot, self._context)
        self._last._is_final = self.result.exhausted and self._is_proved
        return self._last

    def current(self) -> Model | None:
        """The answer set that the caller has seen last, or after the end the last of all."""
        return self._last if self.result is None else self.last()

    def _receive(self, model: Model) -> None:
        self.model = self._last = model
        callbacks = self._callbacks
        if callbacks.on_model is not None:
            answer = callbacks.on_model(model)
            self._goes_on = answer is None or bool(answer)
        if callbacks.audience is not None:
            callbacks.audience.add(model)

    def _tell_lower(self, on_unsat: Callable[[Sequence[int]], None], lower: list[int]) -> None:
        if lower and lower != self._lower:
            self._lower = lower
            on_unsat(lower)

    def _core_of(self, conflict: set[int]) -> list[int]:
        """In clasp's order: first the assumptions that repeat the value of an external, then the others as given."""
        grounder = self._grounder
        blamed = {ours: grounder.program_literal(theirs) or FALSE for theirs, ours in
                  zip(self._assumptions, grounder.solver_literals(self._assumptions)) if ours in conflict}
        of_externals = sorted(filter(grounder.core.is_assigned, blamed), key=abs)
        return [blamed[ours] for ours in dict.fromkeys([*of_externals, *blamed])]

    def _finish(self) -> None:
        try:
            result = self.search.result()
        except RuntimeError as error:
            raise explained(error)
        callbacks, core = self._callbacks, self._grounder.core
        last = self.search.latest()
        self._is_proved = result.optimum or (last is not None and not last.costs)
        self._statistics.end_call(result, self.search, last, self._signal if self.search.interrupted() else 0)
        if result.conflict:
            self.core = self._core_of(set(result.conflict))
        self.result = solve_result(result.verdict | EXHAUSTED * result.exhausted
                                   | INTERRUPTED * self.search.interrupted())
        self.refutes_program = bool(self.result.unsatisfiable) and not self._assumptions and not core.assumes()
        try:
            if callbacks.on_unsat is not None:
                self._tell_lower(callbacks.on_unsat, last.costs if last and result.optimum else core.progress().lower)
            if callbacks.on_statistics is not None:
                callbacks.on_statistics(self._statistics.user_step, self._statistics.user_accu)
            if callbacks.on_finish is not None:
                callbacks.on_finish(self.result)
        finally:
            self._grounder.end_call()
        if callbacks.audience is not None:
            callbacks.audience.end_call(result, core.progress())

    def _abandon(self) -> None:
        """After an exception, the search ends without further callbacks."""
        self.model = None
        if self.result is None:
            self.search.stop()
            self.result = solve_result(INTERRUPTED)
            self._grounder.end_call()


LIVE: weakref.WeakSet[Call] = weakref.WeakSet()


@atexit.register
def stop_searches() -> None:
    """No search may call a propagator once Python has begun to shut down."""
    for call in list(LIVE):
        call.search.stop()
