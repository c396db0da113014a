"""An answer set, and the way from it back into the search."""
from typing import Sequence

from clingo import ModelType, Symbol, SymbolicAtoms, parse_term, solving

from .. import _native
from ._grounder import Grounder, ProgramLiteral
from ._private import symbol_sequence

TYPES = (ModelType.StableModel, ModelType.BraveConsequences, ModelType.CautiousConsequences)


class SolveControl(solving.SolveControl):
    def __init__(self, grounder: Grounder, search: _native.Search) -> None:
        self._grounder = grounder
        self._search = search

    def add_clause(self, literals: Sequence[ProgramLiteral]) -> None:
        self._search.add_clause(self._grounder.solver_literals(literals))

    @property
    def symbolic_atoms(self) -> SymbolicAtoms:
        return self._grounder.control.symbolic_atoms


class Model(solving.Model):
    def __init__(self, snapshot: _native.Snapshot, context: SolveControl) -> None:
        self._snapshot = snapshot
        self._context = context
        self._extension: list[int] = []
        self._is_final = False  # The search has ended, with nothing left to find.

    def __str__(self) -> str:
        return " ".join(map(_native.text_of, self._snapshot.symbols(False, False, True, False)))

    def __repr__(self) -> str:
        return f"Model({self.number})"

    def contains(self, atom: Symbol) -> bool:
        return self._snapshot.contains(atom._rep)

    def extend(self, symbols: Sequence[Symbol]) -> None:
        self._extension += [symbol._rep for symbol in symbols]

    def is_true(self, literal: int) -> bool:
        return self._snapshot.is_true(literal)

    def is_consequence(self, literal: int) -> bool | None:
        kind, holds = self.type, self.is_true(literal)
        if kind == ModelType.StableModel:
            return holds
        if not self._snapshot.is_reasoned_about(literal):
            return False
        sure, possible = self._snapshot.consequences
        settled = self._is_final or sure == possible or holds == (kind == ModelType.BraveConsequences)
        return holds if settled or self._context._grounder.core.is_fact(literal) else None

    def symbols(self, atoms: bool = False, terms: bool = False, shown: bool = False, theory: bool = False,
                complement: bool = False) -> Sequence[Symbol]:
        found = self._snapshot.symbols(bool(atoms), bool(terms), bool(shown), bool(complement))
        if theory:
            found += [parse_term(text)._rep for text in self._snapshot.value_atoms] + self._extension
        return symbol_sequence(found)

    @property
    def assignment(self) -> dict[Symbol, int]:
        """The values of the shown integer variables."""
        return {parse_term(name): value for name, value in self._snapshot.values}

    @property
    def context(self) -> SolveControl:
        return self._context

    @property
    def cost(self) -> list[int]:
        return self._snapshot.costs

    @property
    def priority(self) -> list[int]:
        return self._snapshot.priorities

    @property
    def number(self) -> int:
        return self._snapshot.number

    @property
    def optimality_proven(self) -> bool:
        return self._snapshot.optimal or (self._is_final and bool(self.cost))

    @property
    def thread_id(self) -> int:
        return 0

    @property
    def type(self) -> ModelType:
        return TYPES[self._snapshot.reasoning]
