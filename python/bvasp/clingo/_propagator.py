"""clingo's propagator interface on ours. A solver literal is a literal of our program, and there is one thread."""
from typing import Any, Callable, Iterator, Sequence

from clingo import PropagatorCheckMode, PropagatorUndoMode, SymbolicAtoms, TheoryAtom, propagator
from clingo.util import Slice, SlicedSequence

from .. import _native
from ._grounder import Grounder
from ._private import overrides

CHECKS = (PropagatorCheckMode.Off, PropagatorCheckMode.Total, PropagatorCheckMode.Fixpoint, PropagatorCheckMode.Both)
FIRST_CONDITION = 1 << 27  # clasp numbers the conditions of several literals from here.
NO_LEVEL = 2**32 - 1


def item(sequence: Sequence[int], place: Any, at: Callable[[int], int]) -> Any:
    if isinstance(place, slice):
        return SlicedSequence(sequence, Slice(place))
    return at(range(len(sequence))[place])


class Trail(propagator.Trail):
    def __init__(self, link: _native.Link) -> None:
        self._link = link

    def __len__(self) -> int:
        return self._link.trail_size()

    def __getitem__(self, place: Any) -> Any:
        return item(self, place, self._link.trail_at)

    def __iter__(self) -> Iterator[int]:
        return map(self._link.trail_at, range(len(self)))

    def begin(self, level: int) -> int:
        return self._link.start_of(level)

    def end(self, level: int) -> int:
        return self.begin(level + 1) if level < self._link.decision_level() else len(self)


class Assignment(propagator.Assignment):
    def __init__(self, link: _native.Link) -> None:
        self._link = link

    def __len__(self) -> int:
        return self._link.atoms()

    def __getitem__(self, place: Any) -> Any:
        return item(self, place, lambda index: index + 1)

    def __iter__(self) -> Iterator[int]:
        return iter(range(1, len(self) + 1))

    def decision(self, level: int) -> int:
        trail = self.trail
        return self._link.trail_at(trail.begin(level)) if level > 0 and trail.begin(level) < trail.end(level) else 1

    def has_literal(self, literal: int) -> bool:
        return 0 < abs(literal) <= len(self)

    def is_false(self, literal: int) -> bool:
        return self._link.value(literal) is False

    def is_fixed(self, literal: int) -> bool:
        return self._link.level(literal) == 0

    def is_true(self, literal: int) -> bool:
        return self._link.value(literal) is True

    def is_free(self, literal: int) -> bool:
        return self._link.value(literal) is None

    def level(self, literal: int) -> int:
        level = self._link.level(literal)
        return NO_LEVEL if level is None else level

    def value(self, literal: int) -> bool | None:
        return self._link.value(literal)

    @property
    def decision_level(self) -> int:
        return self._link.decision_level()

    @property
    def has_conflict(self) -> bool:
        return self._link.has_conflict()

    @property
    def is_total(self) -> bool:
        return self._link.is_total()

    @property
    def root_level(self) -> int:
        return self._link.root_level()

    @property
    def trail(self) -> Trail:
        return Trail(self._link)


class PropagateInit(propagator.PropagateInit):
    def __init__(self, link: _native.Link, grounder: Grounder) -> None:
        self._link = link
        self._grounder = grounder
        self._checks = PropagatorCheckMode.Total
        self._undoes = PropagatorUndoMode.Default
        self._conditions: dict[int, list[int]] | None = None
        self._conjunctions: dict[int, int] = {}

    def add_clause(self, clause: Sequence[int]) -> bool:
        self._link.add_constraint([-literal for literal in clause])
        return len(clause) > 0

    def add_literal(self, freeze: bool = True) -> int:
        return self._link.add_free_atom()

    def add_minimize(self, literal: int, weight: int, priority: int = 0) -> None:
        self._link.add_cost(literal, weight, priority)

    def add_watch(self, literal: int, thread_id: int | None = None) -> None:
        if not thread_id:
            self._link.watch(literal)

    def remove_watch(self, literal: int, thread_id: int | None = None) -> None:
        if not thread_id:
            self._link.unwatch(literal)

    def freeze_literal(self, literal: int) -> None:
        """The direct engine eliminates no literal."""

    def add_weight_constraint(self, literal: int, literals: Sequence[tuple[int, int]], bound: int, type_: int = 0,
                              compare_equal: bool = False) -> bool:
        bound -= sum(weight for _, weight in literals if weight < 0)
        positive = [(one if weight > 0 else -one, abs(weight)) for one, weight in literals if weight != 0]
        # As in clingo, an equation is two constraints of the same type: the second has the opposite literal.
        for own, least in [(literal, bound), (-literal, bound + 1)][:2 if compare_equal else 1]:
            holds = self._link.add_sum(least, positive)
            if type_ <= 0:
                self.add_clause([-holds, own])
            if type_ >= 0:
                self.add_clause([holds, -own])
        return True

    def propagate(self) -> bool:
        return self._link.propagate()

    def solver_literal(self, literal: int) -> int:
        if 0 < abs(literal) < FIRST_CONDITION:
            return self._grounder.core.find(literal)
        if literal == 0:  # The empty condition.
            return 1
        if self._conditions is None:
            self._conditions = {element.condition_id: element.condition
                                for atom in self.theory_atoms for element in atom.elements}
        if abs(literal) not in self._conjunctions:
            parts = self._grounder.solver_literals(self._conditions[abs(literal)])
            self._conjunctions[abs(literal)] = self._all(parts)
        return self._conjunctions[abs(literal)] * (1 if literal > 0 else -1)

    def _all(self, literals: list[int]) -> int:
        return self._link.add_sum(len(literals), [(literal, 1) for literal in literals])

    @property
    def assignment(self) -> Assignment:
        return Assignment(self._link)

    @property
    def check_mode(self) -> PropagatorCheckMode:
        return self._checks

    @check_mode.setter
    def check_mode(self, mode: PropagatorCheckMode) -> None:
        self._link.set_checks(CHECKS.index(mode))
        self._checks = mode

    @property
    def undo_mode(self) -> PropagatorUndoMode:
        return self._undoes

    @undo_mode.setter
    def undo_mode(self, mode: PropagatorUndoMode) -> None:
        self._link.set_undo_after_checks(mode == PropagatorUndoMode.Always)
        self._undoes = mode

    @property
    def number_of_threads(self) -> int:
        return 1

    @property
    def symbolic_atoms(self) -> SymbolicAtoms:
        return self._grounder.control.symbolic_atoms

    @property
    def theory_atoms(self) -> Iterator[TheoryAtom]:
        return self._grounder.control.theory_atoms


class PropagateControl(propagator.PropagateControl):
    def __init__(self, link: _native.Link) -> None:
        self._link = link
        self._assignment = Assignment(link)

    def add_clause(self, clause: Sequence[int], tag: bool = False, lock: bool = False) -> bool:
        return self._link.add_clause(clause, bool(tag), bool(lock))

    def add_literal(self) -> int:
        return self._link.add_passing_atom()

    def add_watch(self, literal: int) -> None:
        self._link.watch(literal)

    def has_watch(self, literal: int) -> bool:
        return self._link.watches(literal)

    def propagate(self) -> bool:
        return self._link.propagate()

    def remove_watch(self, literal: int) -> None:
        self._link.unwatch(literal)

    @property
    def assignment(self) -> Assignment:
        return self._assignment

    @property
    def thread_id(self) -> int:
        return 0


class Bridge:
    """What the native side calls. An exception goes to `faults`, and ends the search."""

    def __init__(self, user: Any, grounder: Grounder, faults: list[BaseException]) -> None:
        self._user = user
        self._grounder = grounder
        self._faults = faults
        calls = [name for name in ("propagate", "undo", "check", "decide")
                 if overrides(propagator.Propagator, user, name)]
        self._link = _native.Link(self, calls)
        self._control = PropagateControl(self._link)
        grounder.core.add_propagator(self._link)

    def _guarded(self, call: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return call(*arguments)
        except BaseException as fault:
            self._faults.append(fault)
            self._grounder.core.cancel()
            return None

    def init(self) -> None:
        if hasattr(self._user, "init") and not self._faults:
            self._guarded(self._user.init, PropagateInit(self._link, self._grounder))

    def propagate(self, changes: list[int]) -> None:
        if not self._faults:
            self._guarded(self._user.propagate, self._control, changes)

    def undo(self, changes: list[int]) -> None:
        self._guarded(self._user.undo, 0, self._control.assignment, changes)

    def check(self) -> None:
        if not self._faults:
            self._guarded(self._user.check, self._control)

    def decide(self, fallback: int) -> int:
        if self._faults:
            return 0
        return self._guarded(lambda: int(self._user.decide(0, self._control.assignment, fallback) or 0)) or 0
