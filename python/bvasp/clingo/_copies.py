"""clingo opens only plain files. One that we had to decode or to edit reaches it as a temporary copy, and so does any
file that includes such a one. A copy's path ends with that of its original."""
import os
import re
import tempfile
from contextlib import contextmanager, suppress
from typing import Iterator

import clingo

from .. import _native

PREFIX = "bvasp-copy-"
STANDARD_ERROR = 2


def can_copy_files() -> bool:
    try:
        return bool(tempfile.gettempdir())
    except OSError:
        return False


def _renamed(message: str) -> str:
    if PREFIX not in message:
        return message
    return re.sub(re.escape(os.path.join(tempfile.gettempdir(), PREFIX)) + r"\w+", "", message)


def with_original_names(logger: clingo.Logger) -> clingo.Logger:
    return lambda code, message: logger(code, _renamed(message))


def print_with_original_names(message: bytes) -> None:
    """As clingo does without a logger."""
    with suppress(OSError):
        os.write(STANDARD_ERROR, os.fsencode(_renamed(os.fsdecode(message))) + b"\n")


class Copies:
    def __init__(self) -> None:
        self._read: set[bytes] = set()  # clingo reads no file twice, but it cannot know a second copy.

    @contextmanager
    def of_file(self, text: _native.Text, path: str) -> Iterator[str]:
        """The path from which clingo can load the text."""
        with self._written(text, 0) as aliases:
            yield os.fsdecode(aliases[0]) if aliases else path

    @contextmanager
    def of_string(self, text: _native.Text) -> Iterator[str]:
        """The text, with includes that clingo can follow."""
        with self._written(text, 1) as aliases:
            yield text.redirected(0, aliases).decode()

    @contextmanager
    def _written(self, text: _native.Text, first: int) -> Iterator[list[bytes]]:
        files = text.files()
        aliases = [path for path, _ in files]
        needed = [number for number, (_, is_plain) in enumerate(files) if number >= first and not is_plain]
        if not needed:
            yield aliases
            return
        with tempfile.TemporaryDirectory(prefix=os.fsencode(PREFIX)) as folder:
            for number in needed:
                aliases[number] = folder + os.path.abspath(files[number][0])
            for number in needed:
                path = files[number][0]
                os.makedirs(os.path.dirname(aliases[number]), exist_ok=True)
                with open(aliases[number], "wb") as copy:
                    copy.write(b"" if os.path.realpath(path) in self._read else text.redirected(number, aliases))
                if path != b"-" and (os.path.isfile(path) or not os.path.exists(path)):  # A pipe has new text.
                    self._read.add(os.path.realpath(path))
            yield aliases
