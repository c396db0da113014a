"""What we must know of a program's text, and the grounder does not tell."""
from clingo import ast

from .. import _native


class Sources:
    def __init__(self) -> None:
        self.suggests_steps = False
        self.has_incmode = False
        self.has_python = False
        self.is_complete = True  # Whether we have seen all the text.
        self._signatures: set[str] = set()
        self._changed = False

    def add_text(self, text: _native.Text) -> None:
        self.suggests_steps |= text.suggests_steps
        self.has_incmode |= text.has_incmode
        self.has_python |= text.has_python
        self._show(text.shown_signatures)

    def add_statement(self, statement: ast.AST) -> None:
        kind = statement.ast_type
        if kind in (ast.ASTType.External, ast.ASTType.TheoryDefinition):
            self.suggests_steps = True
        elif kind == ast.ASTType.Program:
            self.suggests_steps |= statement.name != "base"
        elif kind == ast.ASTType.ShowSignature:
            self._show({f"{'' if statement.positive else '-'}{statement.name}/{statement.arity}"})

    def add_unknown(self) -> None:
        self.suggests_steps = True
        self.is_complete = False

    def _show(self, signatures: set[str]) -> None:
        self._changed |= bool(signatures)
        self._signatures |= signatures

    def new_signatures(self, wanted: bool) -> set[str] | None:
        """All predicates that #show names, if they are wanted and may have changed since the last call."""
        changed, self._changed = self._changed, False
        return self._signatures if wanted and changed and self.is_complete else None
