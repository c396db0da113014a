"""clingo's propagator interface on ours. A solver literal is a literal of our program, and there is one thread."""
from typing import Any, Callable, Iterator, Sequence

from clingo import PropagatorCheckMode, PropagatorUndoMode, SymbolicAtoms, TheoryAtom, propagator

from .. import _native
from ._assignment import Assignment, InitialAssignment
from ._grounder import Grounder
from ._private import overrides

CHECKS = (PropagatorCheckMode.Off, PropagatorCheckMode.Total, PropagatorCheckMode.Fixpoint, PropagatorCheckMode.Both)
FIRST_CONDITION = 1 << 27  # clasp numbers the conditions of several literals from here.


class PropagateInit(propagator.PropagateInit):
    def __init__(self, link: _native.Link, grounder: Grounder) -> None:
        self._link = link
        self._grounder = grounder
        self._assignment = InitialAssignment(link)
        self._checks = PropagatorCheckMode.Total
        self._undoes = PropagatorUndoMode.Default
        self._conditions: dict[int, list[int]] | None = None
        self._conjunctions: dict[int, int] = {}

    def add_clause(self, clause: Sequence[int]) -> bool:
        self._link.add_constraint([-literal for literal in clause])
        self._assignment.note_clause(clause)
        return not self._assignment.has_conflict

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
            self._note_sum(holds, least, positive)
            if type_ <= 0:
                self.add_clause([-holds, own])
            if type_ >= 0:
                self.add_clause([holds, -own])
            self._note_sum(holds, least, positive)
        return not self._assignment.has_conflict

    def _note_sum(self, holds: int, bound: int, terms: list[tuple[int, int]]) -> None:
        """What follows at once if `holds` is true exactly when the weights of the true literals reach the bound."""
        assignment = self._assignment
        values = [assignment.value(literal) for literal, _ in terms]
        least = sum(weight for (_, weight), value in zip(terms, values) if value)
        most = sum(weight for (_, weight), value in zip(terms, values) if value is not False)
        if least >= bound or most < bound:
            assignment.note_clause([holds if least >= bound else -holds])
        elif (is_reached := assignment.value(holds)) is not None:
            slack = most - bound if is_reached else bound - 1 - least
            for (literal, weight), value in zip(terms, values):
                if value is None and weight > slack:
                    assignment.note_clause([literal if is_reached else -literal])

    def propagate(self) -> bool:
        return self._link.propagate() and not self._assignment.has_conflict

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
        return self._assignment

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
