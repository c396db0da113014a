"""The peer that an expert would be: on each row, the best of clasp's presets and strategies."""
from collections.abc import Callable
from dataclasses import replace

from .instances import Instance
from .runs import Result

PRESETS = ("tweety", "trendy", "crafty", "jumpy", "handy")
STRATEGIES = ("bb", "usc")
FIRST_ROUND = 0.1  # Of the limit. A setting that finishes so soon spares all the others their long runs.


def commands(clasp: str, instance: Instance) -> list[str]:
    presets = [f"{clasp} -q2,0 --configuration={preset}" for preset in PRESETS]
    if instance.kind != "optimize":
        return presets
    return [f"{preset} --opt-strategy={strategy}" for strategy in STRATEGIES for preset in presets]


def best_of(settings: list[str], limit: float, run: Callable[[str, float], Result]) -> Result:
    """The quickest run that finishes, or else the one with the best cost. Each is stopped at the best time so far."""
    best: Result | None = None
    for seconds in (FIRST_ROUND * limit, limit):
        unsolved = []
        for command in settings:
            result = run(command, best.seconds if best else seconds)
            if result.solved:
                best = result
            else:
                unsolved.append(result)
        if best:
            return replace(best, limit=limit)
    return min(unsolved, key=lambda result: (result.cost is None, result.cost or ()))
