"""What a propagator sees of the search. A solver literal is a literal of our program."""
from typing import Any, Callable, Iterator, Sequence

from clingo import propagator
from clingo.util import Slice, SlicedSequence

from .. import _native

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


class InitialAssignment(Assignment):
    """During init(). The solver takes in new constraints only at propagate(), since each time is a step. Until then
    this keeps what clasp sees at once: the literals that unit clauses have made true, and a clause that is false."""

    def __init__(self, link: _native.Link) -> None:
        super().__init__(link)
        self._units: set[int] = set()
        self._has_false_clause = False

    def note_clause(self, clause: Sequence[int]) -> None:
        left = {literal for literal in clause if self.value(literal) is not False}
        self._has_false_clause |= not left
        if len(left) == 1:
            self._units |= left

    def value(self, literal: int) -> bool | None:
        if (known := self._link.value(literal)) is not None:
            return known
        return True if literal in self._units else False if -literal in self._units else None

    def is_false(self, literal: int) -> bool:
        return self.value(literal) is False

    def is_true(self, literal: int) -> bool:
        return self.value(literal) is True

    def is_free(self, literal: int) -> bool:
        return self.value(literal) is None

    def is_fixed(self, literal: int) -> bool:
        return self.value(literal) is not None

    def level(self, literal: int) -> int:
        return 0 if self.is_fixed(literal) else NO_LEVEL

    @property
    def has_conflict(self) -> bool:
        return self._has_false_clause or self._link.has_conflict()
