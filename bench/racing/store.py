"""Results on disk, one JSON object a line, so that an interrupted race resumes."""
import json
import threading
from dataclasses import asdict
from pathlib import Path

from .runs import Limits, Result


class Store:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._results: dict[tuple[str, str, float, bool, int], Result] = {}
        text = path.read_text() if path.exists() else ""
        whole = text[:text.rfind("\n") + 1]
        if whole != text:  # The race was killed while it wrote its last line.
            path.write_text(whole)
        for line in whole.splitlines():
            self._remember(Result(**json.loads(line)))

    def _remember(self, result: Result) -> None:
        self._results[result.command, result.instance, result.limit, result.by_cpu, result.cores] = result

    def find(self, command: str, instance: str, limits: Limits) -> Result | None:
        return self._results.get((command, instance, limits.seconds, limits.by_cpu, limits.cores))

    def add(self, result: Result) -> None:
        with self._lock, self._path.open("a") as output:
            output.write(json.dumps(asdict(result)) + "\n")
            self._remember(result)
