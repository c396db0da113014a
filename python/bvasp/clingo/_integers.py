"""Integer constraints in program text. Whether they are ours to interpret is known only when grounding starts, since a
#theory may still follow. So text that has them is held back until then."""
import os
import re
import sys
from typing import Callable, Sequence

import clingo

from .. import _native
from ._includes import with_includes

INTEGER_OPTIONS = {"--theory": True, "--minimize-variable": True, "--min-int": True, "--max-int": True}
MAY_MATTER = re.compile(r"&\s*(?:diff|n?sum|dom|show|distinct|disjoint|minimize|maximize)\s*[{%]|#theory")
Add = Callable[[str, Sequence[str], str], None]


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
        self._held: list[tuple[str, Sequence[str], str]] = []
        self._files: set[str] = set()

    def choose(self, dialect: str) -> None:
        """From now on theory atoms are collected, also those that come through the backend before any grounding."""
        self.dialect = dialect
        self._core.expect_integers()

    def holds(self, name: str, parameters: Sequence[str], text: str) -> bool:
        if not MAY_MATTER.search(text):
            return False
        _, differences, others, defines = _native.scan_integer_atoms(text)
        self.has_other_theory |= defines
        wanted = self.dialect is not None or (not self.has_other_theory and (differences or others))
        if wanted:
            self._held.append((name, parameters, text))
        return wanted

    def holds_file(self, path: str) -> bool:
        seen = set(self._files)
        held = os.path.isfile(path) and self.holds("base", [], with_includes(path, seen).decode(errors="replace"))
        if held:
            self._files = seen
        return held

    def release(self, add: Add) -> None:
        held, self._held = self._held, []
        scans = [_native.scan_integer_atoms(text) for _, _, text in held]
        if held and self.dialect is None and not self.has_other_theory:
            self.choose("csp" if any(others for _, _, others, _ in scans) else "dl")
        if self.dialect is not None and not self._is_defined:
            self._is_defined = True
            add("base", [], _native.integer_theory)
        for (name, parameters, text), (marked, *_) in zip(held, scans):
            add(name, parameters, text if self.dialect is None else marked)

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
