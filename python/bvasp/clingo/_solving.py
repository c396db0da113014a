"""The handles that solve() returns for `yield_` and `async_`."""
import threading
from typing import Any

from clingo import SolveResult, solving

from ._call import SATISFIABLE, Call
from ._model import Model
from ._private import solve_result


class SolveHandle(solving.SolveHandle):
    """The search has its own thread in any case. Here the callbacks come from the thread that waits for it."""

    def __init__(self, call: Call, is_async: bool) -> None:
        self._call = call
        self._is_async = is_async

    def __exit__(self, *_: Any) -> Any:
        self.cancel()
        return False

    def cancel(self) -> None:
        self._call.close()

    def core(self) -> list[int]:
        self.wait()
        return self._call.core

    def last(self) -> Model | None:
        return self._call.last()

    def get(self) -> SolveResult:
        self.wait()
        return self._call.result or solve_result(SATISFIABLE)

    def model(self) -> Model | None:
        self.wait()
        return self._call.model

    def resume(self) -> None:
        self._call.resume()

    def wait(self, timeout: float | None = None) -> bool:
        return self._call.advance(timeout if timeout is not None and self._is_async else -1)


class ThreadedHandle(SolveHandle):
    """For `async_` with callbacks, which must come while the caller does something else."""

    def __init__(self, call: Call, yields: bool) -> None:
        super().__init__(call, True)
        self._yields = yields
        self._changed = threading.Condition()
        self._is_ready = False
        self._is_seen = False  # resume() passes no answer set that the caller has not waited for.
        self._fault: BaseException | None = None
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def _serve(self) -> None:
        call = self._call
        try:
            while call.advance() and call.result is None:
                with self._changed:
                    if self._yields:
                        self._is_ready = True
                        self._changed.notify_all()
                        self._changed.wait_for(lambda: not self._is_ready)
                call.resume()
        except BaseException as fault:
            self._fault = fault
        with self._changed:
            self._is_ready = True
            self._changed.notify_all()

    def cancel(self) -> None:
        self._call.search.cancel()
        if threading.current_thread() is self._thread:
            return
        with self._changed:
            self._yields, self._is_seen = False, True
            self.resume()
        self.wait()

    def resume(self) -> None:
        with self._changed:
            if self._is_ready and self._is_seen and self._call.result is None:
                self._is_ready = self._is_seen = False
                self._changed.notify_all()

    def wait(self, timeout: float | None = None) -> bool:
        with self._changed:
            ready = self._changed.wait_for(lambda: self._is_ready, None if timeout is None or timeout < 0 else timeout)
            self._is_seen = ready
        fault, self._fault = self._fault, None
        if fault is not None:  # As in clingo, a fault in another thread has this type.
            raise RuntimeError(f"{type(fault).__name__}: {fault}") from fault
        return ready
