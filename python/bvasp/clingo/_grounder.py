"""clingo's own control, used as a grounder whose rules go to our solver.

For a program of one step, our observer replaces clasp. For several steps, clasp gets the rules too, though it never
searches: clingo asks it which atoms are settled, to keep later steps small, and which are still external.
"""
import os
from typing import Any, Callable, ContextManager, Iterator, Sequence, cast

import clingo
from clingo.ast import AST, ASTType, Id, ProgramBuilder, SymbolicTerm, parse_files, parse_string
from clingo.control import Control

from .. import _native
from ._copies import Copies
from ._integers import IntegerText
from ._joins import Joins, Parts
from ._private import address_of
from ._sources import Sources

ProgramLiteral = int | tuple[clingo.Symbol, bool]
FALSE = -1  # Among the solver's literals.


class Grounder:
    def __init__(self, control: Control, logger: clingo.Logger | None, multi_shot: bool | None,
                 integer_options: list[str], own_options: list[str], renames_copies: bool) -> None:
        self.control = control
        self.core = _native.Core(address_of(control))
        self.sources = Sources()
        self.integers = IntegerText(self.core, integer_options, logger)
        self.bridges: list[object] = []  # The solver calls them, but does not keep them alive.
        self.multi_shot = multi_shot
        self.is_replaced = False  # The user's observer takes the place of the solver.
        self._waiting: list[Callable[[Control], None]] | None = []  # Ours would drop observers that came before it.
        self._logger = logger
        self._copies = Copies()
        self._joins = Joins(self.core, control, own_options, renames_copies)
        self._removals = 0  # Of costs, that the grounder has not heard of.
        self._is_observed = False
        self._is_solved = False  # We have solved the step, and clingo has not yet ended it.
        self._backend: clingo.Backend | None = None  # It is open, and may have been opened before that step's end.
        self._untold: Sequence[ProgramLiteral] | None = None  # The assumptions of a call, until observers have them.

    def add(self, name: str, parameters: Sequence[str], string: str) -> None:
        text = _native.Text.in_string(string.encode())
        self.sources.suggests_steps |= name != "base"
        self.sources.add_text(text)
        if text.is_ground:  # Its rules leave the grounder at once.
            return self.begin_step().add(name, parameters, string)
        if name == "base" and not parameters:
            self._joins.add(text)

        def hand_over() -> None:
            with self._copies.of_string(text) as prepared:
                self._add_now(name, parameters, prepared)
        self.integers.add(text, hand_over)

    def _add_now(self, name: str, parameters: Sequence[str], text: str) -> None:
        if not self._removals:
            return self.control.add(name, parameters, text)
        first, *rest = self._parsed(lambda take: parse_string(text, take, logger=self._logger))
        self._build([first.update(name=name, parameters=[Id(first.location, one) for one in parameters]), *rest])

    def release_text(self) -> None:
        self.integers.has_other_theory |= not self.sources.is_complete
        self.integers.release(lambda theory: self._add_now("base", [], theory))

    def load(self, path: str) -> None:
        if path != "-" and not os.path.exists(path):
            return self.control.load(path)  # It fails with clingo's message.
        text = _native.Text.in_file(os.fsencode(path))
        self.sources.add_text(text)
        if text.is_ground:
            self.release_text()
            self.begin_step()
        else:
            self._joins.add(text)

        def hand_over() -> None:
            with self._copies.of_file(text, path) as readable:
                if self._removals and not text.is_ground:
                    self._build(self._parsed(lambda take: parse_files([readable], take, logger=self._logger)))
                else:
                    self.control.load(readable)
        self.integers.add(text, hand_over)

    def ground(self, parts: Parts, context: Any) -> None:
        self.release_text()
        self.begin_step(any(part[0] != "base" for part in parts))
        self.hide_earlier_atoms()
        self._joins.ground(parts, context, self._is_observed, bool(self.multi_shot))

    @staticmethod
    def _parsed(parse: Callable[[Callable[[AST], None]], None]) -> list[AST]:
        statements: list[AST] = []
        parse(statements.append)
        return statements

    def _build(self, statements: list[AST]) -> None:
        with ProgramBuilder(self.control) as builder:
            for statement in statements:
                builder.add(self.admit(statement))

    def admit(self, statement: AST) -> AST:
        """The grounder would take a cost for a repetition of a removed one, so its tuple gets a mark."""
        self.sources.add_statement(statement)
        self.integers.has_other_theory |= statement.ast_type == ASTType.TheoryDefinition
        if not self._removals or statement.ast_type != ASTType.Minimize:
            return statement
        mark = clingo.Function("__bvasp_removal", [clingo.Number(self._removals)])
        return statement.update(terms=[*statement.terms, SymbolicTerm(statement.location, mark)])

    def remove_costs(self) -> None:
        self.begin_step(suggests_steps=True)
        if self.multi_shot:
            self.control.remove_minimize()
        else:
            self._removals += 1
        self.core.remove_costs()

    def add_listener(self, register: Callable[[Control], None], replace: bool) -> None:
        if self._is_solved:  # The new observer must not hear of a step that it has not seen.
            self.begin_step()
        self._is_observed = True
        self.is_replaced |= replace
        if self._waiting is None:
            register(self.control)
        else:
            self._waiting.append(register)

    def attach(self, suggests_steps: bool = False) -> None:
        """Call this before the first rule can leave the grounder."""
        if self._waiting is None:
            return
        if self.multi_shot is None:
            self.multi_shot = suggests_steps or self.sources.suggests_steps
        self.core.observe(not self.multi_shot)
        waiting, self._waiting = self._waiting, None
        for register in waiting:
            register(self.control)

    def begin_step(self, suggests_steps: bool = False) -> Control:
        """clingo's step ends only when the next one needs it, so that a row of solve calls costs it nothing."""
        self.attach(suggests_steps)
        if self._is_solved:
            self._is_solved = False
            backend = self.close_backend()
            self._end_step(())
            if backend is not None:
                self.open_backend(backend)
        self.core.note_grounding()
        return self.control

    def owes_end_of_step(self) -> bool:
        return self._is_solved

    def open_backend(self, backend: clingo.Backend) -> None:
        cast(ContextManager[object], backend).__enter__()
        self._backend = backend

    def close_backend(self) -> clingo.Backend | None:
        """Returns the backend that was open."""
        backend, self._backend = self._backend, None
        if backend is not None:
            cast(ContextManager[object], backend).__exit__(None, None, None)
        return backend

    def _end_step(self, assumptions: Sequence[ProgramLiteral]) -> None:
        """Only a solve call ends clingo's step. This one is closed before clasp searches."""
        self.core.ignore_assumptions(True)
        try:
            with self.control.solve(assumptions, yield_=True):
                pass
        finally:
            self.core.ignore_assumptions(False)

    def begin_call(self, assumptions: Sequence[ProgramLiteral]) -> None:
        """Observers get the assumptions and the end of the step now, unless there are propagators: those read the
        theory atoms once the search has started, and the end of the step clears them."""
        if self._is_observed:
            self.begin_step()
            self._untold = assumptions
            if not self.bridges:
                self.tell_observers()

    def tell_observers(self) -> None:
        if self._untold is not None:
            assumptions, self._untold = self._untold, None
            self._end_step(assumptions)

    def end_call(self) -> None:
        self._is_solved = not self._is_observed
        self.core.drop_assumptions()
        self.tell_observers()

    def theory_atoms(self) -> Iterator[clingo.TheoryAtom]:
        return (self.begin_step() if self._is_solved else self.control).theory_atoms

    def hide_earlier_atoms(self) -> None:
        """The first `#show p/n` also hides the atoms of earlier steps."""
        if signatures := self.sources.new_signatures(wanted=self.core.shown_atoms() > 0):
            self.core.show_only(signatures)

    def program_literal(self, literal: ProgramLiteral) -> int:
        """0 for a symbol that is no atom."""
        if isinstance(literal, int):
            return literal
        atom = self.core.literal_of(literal[0]._rep)
        return atom if literal[1] else -atom

    def solver_literals(self, literals: Sequence[ProgramLiteral]) -> list[int]:
        find, literal_of = self.core.find, self.core.literal_of
        return [find(one) if isinstance(one, int) else find(literal_of(one[0]._rep)) * (1 if one[1] else -1)
                for one in literals]
