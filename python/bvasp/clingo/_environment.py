"""BVASP_OPTIONS: options for controls that are made by code which is run unedited."""
import os
from typing import Sequence

from clingo.control import Control

from .. import _native

VARIABLE = "BVASP_OPTIONS"


def with_environment(arguments: Sequence[str], ours: dict[str, bool]) -> list[str]:
    """The arguments, after those of the variable's options that they lack. Any that is not `ours` must be clingo's."""
    if not os.environ.get(VARIABLE):
        return list(arguments)
    added = _native.options_from_environment(list(arguments))
    for word in added:
        if (name := word.split("=")[0]) not in ours:
            try:
                Control([word], lambda *_: None)
            except RuntimeError as error:
                raise RuntimeError(f"in {VARIABLE}: {name} cannot be used from Python: {error}") from None
    return [*added, *arguments]


def explained(error: RuntimeError) -> RuntimeError:
    """An error about options also shows the variable, since the code that failed does not."""
    if (content := os.environ.get(VARIABLE, "").strip()) and "--" in str(error):
        error.args = (f"{error} ({VARIABLE} is {content!r})",)
    return error
