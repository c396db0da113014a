"""What we must know of a program's text, and the grounder does not tell."""
import os
import re
from typing import Callable

from clingo import ast

from ._includes import includes

STEPS = re.compile(rb"#(?:external|theory|script|include\s*<|program\s+(?!base\s*\.))")
# The first branches pass over comments and strings.
DIRECTIVE = re.compile(rb'%\*.*?\*%|%[^\n]*|"(?:\\.|[^"\\\n])*"|#(include\s*<incmode>|script\s*\(\s*python)', re.DOTALL)


class Sources:
    def __init__(self) -> None:
        self.suggests_steps = False
        self.has_incmode = False
        self.has_python = False
        self._signatures: set[str] = set()
        self.is_complete = True  # Whether we have seen all the text.
        self._unparsed: list[Callable[[], None]] = []
        self._changed = False

    def add_text(self, text: str) -> None:
        if self._scan(text.encode(), "", set()):
            self._unparsed.append(lambda: ast.parse_string(text, self.add_statement, logger=lambda *_: None))

    def add_file(self, path: str) -> None:
        if self._scan_file(path, set()):
            path = os.path.abspath(path)
            self._unparsed.append(lambda: ast.parse_files([path], self.add_statement, logger=lambda *_: None))

    def add_statement(self, statement: ast.AST) -> None:
        kind = statement.ast_type
        if kind in (ast.ASTType.External, ast.ASTType.TheoryDefinition):
            self.suggests_steps = True
        elif kind == ast.ASTType.Program:
            self.suggests_steps |= statement.name != "base"
        elif kind == ast.ASTType.ShowSignature:
            self._signatures.add(f"{'' if statement.positive else '-'}{statement.name}/{statement.arity}")
            self._changed = True

    @staticmethod
    def may_be_ground(path: str) -> bool:
        """Loading aspif emits rules at once."""
        if not os.path.isfile(path):
            return True
        with open(path, "rb") as file:
            return file.read(4) == b"asp "

    def add_unknown(self) -> None:
        self.suggests_steps = True
        self.is_complete = False

    def new_signatures(self, wanted: bool) -> set[str] | None:
        """All predicates that #show names, if they are wanted and may have changed since the last call."""
        if not wanted or not self._changed:
            self._changed = False
            return None
        try:
            while self._unparsed:
                self._unparsed.pop()()
        except RuntimeError:  # A file has gone.
            self.is_complete = False
        self._changed = False
        return self._signatures if self._signatures and self.is_complete else None

    def _scan_file(self, path: str, seen: set[str]) -> bool:
        if path == "-" or not os.path.isfile(path):
            self.add_unknown()
            return False
        if os.path.realpath(path) in seen:
            return False
        seen.add(os.path.realpath(path))
        with open(path, "rb") as file:
            return self._scan(file.read(), os.path.dirname(path), seen)

    def _scan(self, text: bytes, folder: str, seen: set[str]) -> bool:
        """Returns whether the text may hold a #show."""
        if STEPS.search(text):
            self.suggests_steps = True
            found = {word[:1] for word in DIRECTIVE.findall(text)}
            self.has_incmode |= b"i" in found
            self.has_python |= b"s" in found
        shows = b"#show" in text
        for _, name in includes(text, folder):
            shows |= self._scan_file(name, seen)
        self._changed |= shows
        return shows
