"""The clocks that time a run: the wall clock, or the CPU time of its processes."""
import os
import time
from pathlib import Path

TICKS_PER_SECOND = os.sysconf("SC_CLK_TCK")
# By CPU time, a run that only waits would never end. So the wall clock counts too, at this rate.
WALL_RATE = 1 / 20


def cpu_seconds(pid: int) -> float:
    """What a process and all its descendants have used so far. One that has just ended counts for nothing."""
    folder = Path("/proc") / str(pid)
    try:
        # After the name, which may have blanks: user and system time, then those of the children it has waited for.
        ticks = sum(map(int, (folder / "stat").read_text().rpartition(")")[2].split()[11:15]))
        children = [int(word) for path in folder.glob("task/*/children") for word in path.read_text().split()]
    except OSError:
        return 0.0
    return ticks / TICKS_PER_SECOND + sum(map(cpu_seconds, children))


class Clock:
    """Starts when it is made, which is just before the run."""

    def __init__(self, by_cpu: bool, cores: int = 1) -> None:
        """With several cores, it charges the CPU time as if it had been spread evenly over that many."""
        self._by_cpu = by_cpu
        self._cores = cores
        self._start = time.monotonic()
        self._cpu_before = 0.0
        self._latest = 0.0

    def hold(self, seconds: float) -> None:
        """It stands at 0 until restart(), but for at most so long."""
        self._start += seconds
        self._cpu_before += seconds

    def restart(self, pid: int) -> None:
        self._start = time.monotonic()
        self._cpu_before = cpu_seconds(pid)
        self._latest = 0.0

    def read(self, pid: int) -> float:
        """The time of a run that is under way."""
        return self.given(cpu_seconds(pid) if self._by_cpu else 0.0)

    def given(self, cpu: float) -> float:
        """The time of a run that has used so many CPU seconds.

        It never goes back, although the time of a process is lost if its parent is killed before waiting for it.
        """
        wall = time.monotonic() - self._start
        now = max(cpu - self._cpu_before, WALL_RATE * wall) / self._cores if self._by_cpu else wall
        self._latest = max(self._latest, now)
        return self._latest
