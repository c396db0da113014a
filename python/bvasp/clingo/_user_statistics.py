"""The statistics that the user adds in on_statistics."""
from collections.abc import Mapping, Sequence
from typing import Any, Iterable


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
