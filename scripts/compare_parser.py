#!/usr/bin/env python3
"""Check that our parser reads the same statements as clingo's, at the same places.

    build/venv/bin/python scripts/compare_parser.py build/reprint FILE_OR_FOLDER...

`reprint` prints each statement from our syntax tree. clingo parses both that and the original, and the two must be
equal. A file that clingo refuses is only counted.
"""
import re
import subprocess
import sys
from pathlib import Path
from typing import Iterator

from clingo import ast

Place = tuple[int, int]
SUFFIXES = {".lp", ".asp", ".gringo", ".dl"}


def parsed_by_clingo(text: str) -> list[tuple[Place, str]]:
    found: list[tuple[Place, str]] = []

    def take(statement: ast.AST) -> None:
        if statement.ast_type != ast.ASTType.Comment:
            begin = statement.location.begin
            is_cost = statement.ast_type == ast.ASTType.Minimize  # The elements of #minimize come one by one.
            found.append(((0, 0) if is_cost else (begin.line, begin.column), str(statement)))
    ast.parse_string(text, take, message_limit=0)
    return found[1:]  # It starts with a #program of its own.


def reprinted(tool: str, text: bytes) -> Iterator[tuple[Place, str]]:
    output = subprocess.run([tool], input=text, stdout=subprocess.PIPE, check=True).stdout
    at = 0
    while at < len(output):
        line, column, length = output[at:at + 64].split(b" ", 3)[:3]
        at += len(line + column + length) + 3
        yield (int(line), int(column)), output[at:at + int(length)].decode()
        at += int(length) + 1


def difference(tool: str, text: bytes) -> tuple[int, str] | None:
    """The number of statements and the first difference, if any. None if clingo refuses the text."""
    lines = text.split(b"\n")
    ours = []
    for (line, column), statement in reprinted(tool, text):
        if statement.startswith("#include") and "\n" not in statement:  # clingo would follow it.
            old, length = lines[line - 1], len(statement.encode())
            lines[line - 1] = old[:column - 1] + b" " * length + old[column - 1 + length:]
        else:
            ours.append(((line, column), statement))
    try:
        theirs = parsed_by_clingo(b"\n".join(lines).decode())
    except RuntimeError:
        return None
    for place, statement in ours:
        if statement == "?":
            return len(theirs), f"{place}: unparsed"
    again = parsed_by_clingo("\n".join(statement for _, statement in ours))
    places = {place for place, _ in ours} | {(0, 0)}
    for (place, expected), (_, found) in zip(theirs, again):
        if expected != found or place not in places:
            return len(theirs), f"{place}: expected {expected}, found {found}"
    return len(theirs), "" if len(theirs) == len(again) else "the numbers of statements differ"


def main(tool: str, *roots: str) -> int:
    files = sorted(path for root in map(Path, roots) for path in ([root] if root.is_file() else root.rglob("*"))
                   if path.suffix in SUFFIXES and path.is_file())
    statements = refused = differing = 0
    for path in files:
        # Bytes that are no UTF-8 cannot pass through clingo's Python module.
        result = difference(tool, re.sub(rb"[\x80-\xff]", b"x", path.read_bytes()))
        refused += result is None
        statements += result[0] if result else 0
        if result and result[1]:
            differing += 1
            print(f"{path}: {result[1][:300]}", flush=True)
    print(f"{len(files)} files, {refused} refused by clingo, {statements} statements, {differing} files differ")
    return 1 if differing or not statements else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
