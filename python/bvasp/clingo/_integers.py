"""Integer constraints in program text. Whether they are ours to interpret is known only when grounding starts, since a
#theory may still follow. So text that has them is held back until then."""
import sys
from typing import Callable

import clingo

from .. import _native

INTEGER_OPTIONS = {"--theory": True, "--minimize-variable": True, "--min-int": True, "--max-int": True}


class IntegerText:
    def __init__(self, core: _native.Core, options: list[str], logger: clingo.Logger | None) -> None:
        self._core = core
        self._logger = logger
        self._options = [word for word in options if not word.startswith("--theory=")]
        self.dialect: str | None = None
        for word in options:
            if word.startswith("--theory="):
                self.choose(word.split("=")[1])
        self.has_other_theory = False
        self._is_defined = False
        self._held: list[tuple[_native.Text, Callable[[], None]]] = []

    def choose(self, dialect: str) -> None:
        """From now on theory atoms are collected, also those that come through the backend before any grounding."""
        self.dialect = dialect
        self._core.expect_integers()

    def add(self, text: _native.Text, hand_over: Callable[[], None]) -> None:
        """Calls `hand_over` now, or once the text has been marked."""
        self.has_other_theory |= text.defines_theory
        has_integers = text.has_differences or text.has_other_integers
        if (has_integers or text.defines_theory) if self.dialect else (has_integers and not self.has_other_theory):
            text.detach()  # Its files may be gone by then, so clingo gets copies.
            self._held.append((text, hand_over))
        else:
            hand_over()

    def release(self, define: Callable[[str], None]) -> None:
        held, self._held = self._held, []
        if held and self.dialect is None and not self.has_other_theory:
            self.choose("csp" if any(text.has_other_integers for text, _ in held) else "dl")
        if self.dialect is not None and not self._is_defined:
            self._is_defined = True
            define(_native.integer_theory)
        for text, hand_over in held:
            if self.dialect is not None:
                text.mark_integer_atoms()
                self._core.keep_places(text)
            hand_over()

    def set_option(self, option: str) -> None:
        self._options.append(option)

    def interpret(self) -> None:
        if not self._options and self.dialect is None:
            return
        theory = [f"--theory={self.dialect}"] if self.dialect else []
        for warning in self._core.take_integers(self._options + theory):
            if self._logger is None:
                print(warning.rstrip(), file=sys.stderr)
            else:
                self._logger(clingo.MessageCode.Other, warning)
