"""Under clingo_main(), prints what the bvasp command would, and watches the time limit and signals."""
import contextlib
import io
import os
import select
import signal
import sys
import threading
import time
from typing import Any, Callable, Iterator, Sequence

from clingo import Application

from .. import _native
from ._model import Model
from ._private import overrides

IN_ORDER, SIGNAL, TIME_LIMIT = range(3)
STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGXCPU)
GRACE = 0.5  # Seconds that main() gets to return.
ERROR = 65


class Report:
    def __init__(self, application: Any, options: Sequence[str]) -> None:
        self.ending = IN_ORDER
        self._printer = _native.Printer(options)
        prints = self._printer.is_text and overrides(Application, application, "print_model")
        self._print_model = application.print_model if prints else None
        self._lock = threading.RLock()

    @contextlib.contextmanager
    def _turn(self) -> Iterator[None]:
        with self._lock:
            sys.stdout.flush()
            yield

    def begin(self, files: Sequence[str], banner: bool) -> None:
        with self._turn():
            self._printer.begin(files, banner)

    def begin_call(self, settings: _native.Settings) -> None:
        self._check()
        with self._turn():
            self._printer.begin_step(settings)

    def add(self, model: Model) -> None:
        def shown() -> list[str]:
            symbols = model._snapshot.symbols(False, False, True, False) + model._extension
            return [*map(_native.text_of, symbols)]

        def printed(print_model: Callable[[Model, Callable[[], None]], None]) -> list[str]:
            with contextlib.redirect_stdout(io.StringIO()) as text:
                print_model(model, lambda: print(*shown(), *model._snapshot.value_atoms))
            return [text.getvalue().removesuffix("\n")]

        with self._turn():
            self._printer.add(model._snapshot, lambda: printed(self._print_model) if self._print_model else shown(),
                              not self._print_model)

    def end_call(self, result: _native.Result, progress: _native.Progress) -> None:
        with self._turn():
            self._printer.end_step(result, progress)
        self._check()

    def end(self, failed: bool) -> int:
        """Prints the summary, and returns the exit code."""
        with self._turn():
            if failed:
                self._printer.retract()
            code = self._printer.end(self.ending)
        return ERROR if failed else code

    def _check(self) -> None:
        if self.ending != IN_ORDER:
            raise RuntimeError("solving stopped by signal")

    @contextlib.contextmanager
    def watching(self, interrupt: Callable[[], None]) -> Iterator[None]:
        """A signal or the time limit interrupts the search. Grounding cannot be interrupted, so the process ends."""
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        with contextlib.ExitStack() as undo:
            undo.callback(os.close, reader)
            watcher = threading.Thread(target=self._watch, args=(reader, interrupt), daemon=True)
            watcher.start()
            undo.callback(watcher.join)
            undo.callback(os.close, writer)
            if threading.current_thread() is threading.main_thread():
                undo.callback(signal.set_wakeup_fd, signal.set_wakeup_fd(writer))
                for number in STOP_SIGNALS:
                    undo.callback(signal.signal, number, signal.signal(number, lambda *_: None) or signal.SIG_DFL)
            yield

    def _watch(self, reader: int, interrupt: Callable[[], None]) -> None:
        deadline = time.monotonic() + self._printer.time_limit if self._printer.time_limit else None
        while self.ending == IN_ORDER:
            if not select.select([reader], [], [], deadline and max(deadline - time.monotonic(), 0))[0]:
                self.ending = TIME_LIMIT
            elif not (number := os.read(reader, 1)):
                return
            elif number[0] in STOP_SIGNALS:
                self.ending = SIGNAL
        print("*** Info : (bvasp):", "INTERRUPTED by signal!" if self.ending == SIGNAL else "TIME LIMIT reached!",
              file=sys.stderr)
        interrupt()
        if not select.select([reader], [], [], GRACE)[0] or os.read(reader, 1):
            self._lock.acquire()
            os._exit(self.end(failed=False))
