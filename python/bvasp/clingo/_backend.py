"""The backend that a user opens after a solve call.

Ending clingo's step costs as much as a small query. Constraints alone need no new step, so a loop that only forbids one
answer set after another never pays for it. Anything else ends the step first.
"""
from typing import Any, Sequence

from clingo import Backend

from ._grounder import Grounder


class BackendAfterSolving(Backend):
    def __init__(self, grounder: Grounder) -> None:
        self._grounder = grounder
        self._inner = grounder.control.backend()
        self._error = self._inner._error

    def __enter__(self) -> "BackendAfterSolving":
        self._grounder.open_backend(self._inner)
        return self

    def __exit__(self, *exception: Any) -> Any:
        self._grounder.close_backend()
        return False

    @property
    def _rep(self) -> Any:
        """The inherited methods reach clingo through this."""
        self._grounder.begin_step()
        return self._inner._rep

    def add_rule(self, head: Sequence[int], body: Sequence[int] = (), choice: bool = False) -> None:
        if len(head) > 0:
            self._grounder.begin_step()
        self._inner.add_rule(head, body, choice)
