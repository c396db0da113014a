"""Integer constraints in program text. Whether they are ours to interpret is known only when grounding starts, since a
#theory may still follow. So text that has them is held back until then."""
import os
import re
from typing import Callable, Sequence

from .. import _native

INTEGER_OPTIONS = {"--theory": True, "--minimize-variable": True, "--min-int": True, "--max-int": True}
MAY_MATTER = re.compile(r"&\s*(?:diff|n?sum|dom|show|distinct|disjoint|minimize|maximize)\s*[{%]|#theory")
INCLUDE = re.compile(r'%\*.*?\*%|%[^\n]*|"(?:\\.|[^"\\\n])*"|#include\s*"([^"\n]*)"\s*\.', re.DOTALL)
Add = Callable[[str, Sequence[str], str], None]


def with_includes(path: str, seen: set[str]) -> str:
    """The text of a file, and in it that of the files which it includes."""
    def replaced(found: re.Match[str]) -> str:
        if found[1] is None:
            return found[0]
        name = found[1] if os.path.exists(found[1]) else os.path.join(os.path.dirname(path), found[1])
        return f"{with_includes(name, seen)}\n#program base." if os.path.isfile(name) else found[0]

    if os.path.realpath(path) in seen:
        return ""
    seen.add(os.path.realpath(path))
    with open(path, encoding="utf-8", errors="replace") as file:
        text = file.read()
    return INCLUDE.sub(replaced, text) if "#include" in text else text


class IntegerText:
    def __init__(self, core: _native.Core, options: list[str]) -> None:
        self._core = core
        self._options = [word for word in options if not word.startswith("--theory=")]
        self.dialect = next((word.split("=")[1] for word in options if word.startswith("--theory=")), None)
        self.has_other_theory = False
        self._is_defined = False
        self._held: list[tuple[str, Sequence[str], str]] = []
        self._files: set[str] = set()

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
        held = os.path.isfile(path) and self.holds("base", [], with_includes(path, seen))
        if held:
            self._files = seen
        return held

    def release(self, add: Add) -> None:
        held, self._held = self._held, []
        scans = [_native.scan_integer_atoms(text) for _, _, text in held]
        if held and self.dialect is None and not self.has_other_theory:
            self.dialect = "csp" if any(others for _, _, others, _ in scans) else "dl"
        if self.dialect is not None and not self._is_defined:
            self._is_defined = True
            self._core.expect_integers()
            add("base", [], _native.integer_theory)
        for (name, parameters, text), (marked, *_) in zip(held, scans):
            add(name, parameters, text if self.dialect is None else marked)

    def set_option(self, option: str) -> None:
        self._options.append(option)

    def interpret(self) -> None:
        if self._options or self.dialect is not None:
            self._core.take_integers(self._options + ([f"--theory={self.dialect}"] if self.dialect else []))
