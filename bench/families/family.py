"""A family: an encoding in bench/problems or bench/incremental, and seeded instances that grow by levels."""
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Facts = Iterator[str]
Kind = Literal["tight", "loops", "disjunctive", "optimize", "steps"]


@dataclass(frozen=True)
class Family:
    name: str
    kind: Kind
    generator: Callable[[random.Random, int], Facts]
    sizes: tuple[int, int, int]  # What the generator is given on levels 1 to 3.

    @property
    def encoding(self) -> Path:
        return Path(__file__).parents[1] / ("incremental" if self.kind == "steps" else "problems") / f"{self.name}.lp"

    def size(self, level: int) -> int:
        """Past the third level, sizes grow by their last step."""
        _, medium, large = self.sizes
        return self.sizes[level - 1] if level <= 3 else large + (level - 3) * (large - medium)

    def instance(self, level: int, seed: int) -> str:
        facts = self.generator(random.Random(f"{self.name} {level} {seed}"), self.size(level))
        return "".join(f"{fact}.\n" for fact in facts)
