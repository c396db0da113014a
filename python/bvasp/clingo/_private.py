"""What we use of clingo beyond its public interface, apart from the `_rep` of its objects."""
from typing import Any, Sequence

import clingo
from clingo import _internal, solving

INTERNAL: Any = _internal
SOLVING: Any = solving


def address_of(control: clingo.Control) -> int:
    return int(INTERNAL._ffi.cast("uintptr_t", control._rep))


def overrides(base: type, instance: object, name: str) -> bool:
    return bool(INTERNAL._overwritten(base, instance, name))


def solve_result(bits: int) -> clingo.SolveResult:
    result: clingo.SolveResult = SOLVING.SolveResult(bits)
    return result


def symbol_sequence(handles: list[int]) -> Sequence[clingo.Symbol]:
    symbols: Sequence[clingo.Symbol] = SOLVING._SymbolSequence(handles)
    return symbols
