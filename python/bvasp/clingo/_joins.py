"""Grounds so that the large constraints of `base` are rewritten or held back. See native/deferred_joins.hpp."""
from typing import Any, Sequence

from clingo import Symbol
from clingo.control import Control

from .. import _native
from ._copies import can_copy_files

Parts = Sequence[tuple[str, Sequence[Symbol]]]


def _named(names: list[str]) -> Parts:
    return [(name, ()) for name in names]


class Joins:
    def __init__(self, core: _native.Core, control: Control, own_options: list[str], renames_copies: bool) -> None:
        """A file is edited only if the grounder's messages will not name its copy."""
        self._renames_copies = renames_copies
        self._core = core
        self._control = control
        self._deferred = _native.deferred_joins(own_options)

    def add(self, text: _native.Text) -> None:
        """The text starts in `base`, and the grounder has not got it yet."""
        if self._deferred is not None:
            self._deferred.add(text, edit=text.is_one_string or (self._renames_copies and can_copy_files()))

    def ground(self, parts: Parts, context: Any, is_observed: bool, multi_shot: bool) -> None:
        """With several steps the grounder gets the small constraints, since it uses them to settle atoms."""
        if self._deferred is None or not any(name == "base" and not arguments for name, arguments in parts):
            return self._control.ground(parts, context)
        may_take = not is_observed and self._core.configured(["solver.dom_mod"]) == ["no"]
        self._control.ground([*parts, *_named(self._deferred.parts_with_base(may_take))], context)
        if for_values := self._deferred.parts_for_values():
            first_output = self._core.outputs()
            self._control.ground(_named(for_values), context)
            if returned := self._deferred.instantiate(self._core, first_output, only_large=multi_shot):
                self._control.ground(_named(returned), context)
