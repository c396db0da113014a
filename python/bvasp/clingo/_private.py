"""What we use of clingo beyond its public interface, apart from the `_rep` of its objects."""
import ctypes
from typing import Any, Callable, Sequence

import clingo
from clingo import _internal, solving
from clingo.control import Control

INTERNAL: Any = _internal
SOLVING: Any = solving
LOGGER_IN_C = ctypes.CFUNCTYPE(None, ctypes.c_int, ctypes.c_char_p, ctypes.c_void_p)


def control_with_raw_logger(arguments: Sequence[str], log: Callable[[bytes], None], message_limit: int) -> Control:
    """With an ordinary logger, a message that is no UTF-8 would end the process."""
    ffi = INTERNAL._ffi
    logger = LOGGER_IN_C(lambda code, message, data: log(message))
    words = [ffi.new("char[]", word.encode()) for word in arguments]
    control: Any = Control(INTERNAL._c_call(
        "clingo_control_t *", INTERNAL._lib.clingo_control_new, ffi.new("char*[]", words), len(words),
        ffi.cast("clingo_logger_t", ctypes.cast(logger, ctypes.c_void_p).value), ffi.NULL, message_limit))
    control._free = True
    control._mem.append(logger)
    result: Control = control
    return result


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
