"""Results on disk, one JSON object a line, so that an interrupted race resumes."""
import json
import threading
from dataclasses import asdict, replace
from pathlib import Path

from .runs import Limits, Result


class Store:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._results: dict[tuple[str, str, bool, int], dict[float, Result]] = {}  # The inner key is the limit.
        text = path.read_text() if path.exists() else ""
        whole = text[:text.rfind("\n") + 1]
        if whole != text:  # The race was killed while it wrote its last line.
            path.write_text(whole)
        for line in whole.splitlines():
            self._remember(Result(**json.loads(line)))

    def _remember(self, result: Result) -> None:
        key = result.command, result.instance, result.by_cpu, result.cores
        self._results.setdefault(key, {})[result.limit] = result

    def _by_limit(self, command: str, instance: str, limits: Limits) -> dict[float, Result]:
        return self._results.get((command, instance, limits.by_cpu, limits.cores), {})

    def find(self, command: str, instance: str, limits: Limits) -> Result | None:
        return self._by_limit(command, instance, limits).get(limits.seconds)

    def cut_to(self, command: str, instance: str, limits: Limits) -> Result | None:
        """What a run under these limits would give, if a run under any time limit has shown that."""
        for result in self._by_limit(command, instance, limits).values():
            if result.solved or result.limit >= limits.seconds:
                costs = [(seconds, cost) for seconds, cost in result.costs if seconds <= limits.seconds]
                return replace(result, limit=limits.seconds, costs=costs)
        return None

    def add(self, result: Result) -> None:
        with self._lock, self._path.open("a") as output:
            output.write(json.dumps(asdict(result)) + "\n")
            self._remember(result)
