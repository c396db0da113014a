"""The statistics of clingo that mean something for our solver. The others are absent, not zero."""
import time
from collections.abc import Mapping, Sequence
from typing import Any, Iterable

from .. import _native


def merged(old: Any, new: Any) -> Any:
    """As in clingo, containers are updated and not replaced, and a function gets the old number."""
    if isinstance(new, str):
        raise TypeError("a statistic cannot be a string")
    if not isinstance(new, (Mapping, Sequence)):
        return float(new(old) if callable(new) else new)
    if old is None:
        old = UserMap() if isinstance(new, Mapping) else UserArray()
    if old is not new:
        old.update(new)
    return old


class UserMap(dict[str, Any]):
    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, merged(self.get(name), value))

    def update(self, values: Mapping[str, Any]) -> None:  # type: ignore[override]
        for name, value in values.items():
            self[name] = value


class UserArray(list[Any]):
    def __setitem__(self, place: Any, value: Any) -> None:
        super().__setitem__(place, merged(self[place], value))

    def __iadd__(self, values: Iterable[Any]) -> "UserArray":  # type: ignore[misc]
        self.extend(values)
        return self

    def append(self, value: Any) -> None:
        super().append(merged(None, value))

    def extend(self, values: Iterable[Any]) -> None:
        super().extend([merged(None, value) for value in values])

    def update(self, values: Sequence[Any]) -> None:
        for place, value in enumerate(values[:len(self)]):
            self[place] = value
        self.extend(values[len(self):])


def numbers(**values: float) -> dict[str, float]:
    return {name: float(value) for name, value in values.items()}


class Statistics:
    """Of the last solve call, and summed over all. Only the reader pays for the tree."""

    def __init__(self, core: _native.Core) -> None:
        self.user_step = UserMap()
        self.user_accu = UserMap()
        self._core = core
        self._calls = 0
        self._step_began = (time.perf_counter(), time.process_time())
        self._began = 0.0
        self._counts_before = (0, 0, 0)
        self._threads = 1
        self._times = dict.fromkeys(("total", "cpu", "solve", "unsat", "sat"), 0.0)
        self._all_times = dict(self._times)
        self._models = self._all_models = (0, 0)
        self._summary: dict[str, Any] = {}
        self._tree: dict[str, Any] | None = None

    def begin_call(self, threads: int) -> None:
        self._calls += 1
        self._threads = threads
        self._began = time.perf_counter()
        self._counts_before = self._core.counts()
        self.user_step = UserMap()
        self._tree = None

    def end_call(self, result: _native.Result, search: _native.Search, last: _native.Snapshot | None) -> None:
        now, cpu = time.perf_counter(), time.process_time()
        first_model, last_model = search.model_times()
        self._times = {"total": now - self._step_began[0], "cpu": cpu - self._step_began[1], "solve": now - self._began,
                       "unsat": now - self._began - last_model if result.exhausted else 0.0, "sat": first_model}
        self._all_times = {name: seconds + self._times[name] for name, seconds in self._all_times.items()}
        self._step_began = (now, cpu)
        self._models = search.models()
        if result.optimum and self._models[1] == 0:
            self._models = (self._models[0], 1)
        self._all_models = (self._all_models[0] + self._models[0], self._all_models[1] + self._models[1])
        self._summary = {"result": float(result.verdict), "exhausted": float(result.exhausted),
                         "signal": 9.0 if search.interrupted() else 0.0,
                         "costs": [float(cost) for cost in last.costs] if last else []}
        if result.optimum:
            self._summary["lower"] = self._summary["costs"]

    def tree(self) -> dict[str, Any]:
        if self._tree is not None:
            return self._tree
        progress = self._core.progress()
        sizes = {name: size for phase in progress.phases for name, size in phase.sizes}
        lp = numbers(atoms=sizes.get("atoms read", 1) - 1, rules=sizes.get("rules read", 1) - 1,
                     sccs=sizes.get("components", 0))
        counts = self._core.counts()

        def solving(before: tuple[int, int, int]) -> dict[str, Any]:
            conflicts, choices, restarts = (now - then for now, then in zip(counts, before))
            return {"solvers": numbers(choices=choices, conflicts=conflicts, restarts=restarts)}

        def models(pair: tuple[int, int]) -> dict[str, float]:
            return numbers(enumerated=pair[0], optimal=pair[1])

        self._tree = {
            "problem": {"lp": lp, "generator": numbers(vars=sizes.get("variables", 0),
                                                       constraints=sizes.get("clauses", 0))},
            "solving": solving(self._counts_before),
            "summary": {"call": float(max(self._calls - 1, 0)), "concurrency": float(self._threads),
                        "lower": [float(cost) for cost in progress.lower], **self._summary,
                        "times": self._times, "models": models(self._models)},
            "accu": {"times": self._all_times, "models": models(self._all_models), "solving": solving((0, 0, 0))},
            "user_step": self.user_step,
            "user_accu": self.user_accu,
        }
        return self._tree
