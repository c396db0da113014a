"""The files that program text includes."""
import os
import re
from typing import Iterator

from .. import _native


def includes(text: bytes, folder: str) -> Iterator[tuple[slice, str]]:
    """Where each directive stands, and the file that the grounder would take for it, or else its name."""
    for start, end, raw in _native.find_includes(text) if b"#include" in text else []:
        name = os.fsdecode(raw)
        places = (os.path.join(place, name) for place in ["", folder, *os.environ.get("CLINGOPATH", "").split(":")])
        full_stop = re.compile(rb"\s*\.|").match(text, end)
        yield (slice(text.rfind(b"#include", 0, start), full_stop.end() if full_stop else end),
               next(filter(os.path.exists, places), name))


def with_includes(path: str, seen: set[str]) -> bytes:
    """The text of a file, and in it that of the files which it includes."""
    if os.path.realpath(path) in seen:
        return b""
    seen.add(os.path.realpath(path))
    with open(path, "rb") as file:
        text = file.read()
    parts = []
    copied = 0
    for directive, name in includes(text, os.path.dirname(path)):
        if os.path.isfile(name):
            parts += [text[copied:directive.start], with_includes(name, seen), b"\n#program base."]
            copied = directive.stop
    return b"".join([*parts, text[copied:]])
