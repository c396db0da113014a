"""Run one solver on one ground program under limits, and read its answer."""
import os
import re
import shlex
import signal
import subprocess
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path

from .clocks import Clock
from .instances import BenchError

GRACE_SECONDS = 2.0
POLL_SECONDS = 0.02
VERDICTS = {b"SATISFIABLE": "SAT", b"UNSATISFIABLE": "UNSAT", b"OPTIMUM FOUND": "OPTIMUM"}
# Each of these lines of the summary comes after those before it, and says more exactly what was asked for.
COUNT = re.compile(rb" *(?:Models|Optimal|Consequences) +: (\d+)\+?\s*")
# A peer that gets the program by a slow route prints these lines before and after, and its time counts from the second.
LOADING, LOADED = b"Loading", b"Loaded"
LOADING_SECONDS = 600.0  # What it takes beyond these counts after all.
STOPPED_WITH_AN_ANSWER = 11
ORDERLY_EXITS = {0, 1, 10, 11, 20, 30}


@dataclass(frozen=True)
class Limits:
    seconds: float
    megabytes: int
    by_cpu: bool = False
    cores: int = 1  # Simulated: see Clock.


@dataclass
class Result:
    command: str
    instance: str
    limit: float
    seconds: float = 0.0
    megabytes: float = 0.0  # Stays 0 if the run had to be killed.
    exit_code: int = 0
    verdict: str = "UNKNOWN"
    costs: list[tuple[float, list[int]]] = field(default_factory=list)
    count: int | None = None  # Of answer sets, optimal answer sets or consequences.
    by_cpu: bool = False
    cores: int = 1

    @property
    def cost(self) -> tuple[int, ...] | None:
        return tuple(self.costs[-1][1]) if self.costs else None

    @property
    def solved(self) -> bool:
        """A program with costs counts as solved only with a proof of optimality."""
        stopped = self.seconds > self.limit or self.exit_code == STOPPED_WITH_AN_ANSWER
        return not stopped and self.verdict != "UNKNOWN" and not (self.verdict == "SAT" and self.costs)

    @property
    def crashed(self) -> bool:
        """`python -m clingo` exits with 0 whatever happens, so its failure shows only in the want of a verdict."""
        silent = self.exit_code == 0 and self.verdict == "UNKNOWN"
        return self.seconds < self.limit and (silent or self.exit_code not in ORDERLY_EXITS)

    @property
    def par2(self) -> float:
        return self.seconds if self.solved else 2 * self.limit


def signal_group(group: int, number: int) -> None:
    try:
        os.killpg(group, number)
    except ProcessLookupError:
        pass


def confined(command: str, program: Path, limits: Limits, peak: str) -> list[str]:
    """The solver under GNU time, which writes its peak memory to a file. Our own child would inherit our size."""
    # setpriv ends the solver if the race itself is killed, so that it cannot disturb the resumed one.
    mortal = ["setpriv", "--pdeathsig", "KILL"]
    within_memory = ["prlimit", f"--as={limits.megabytes << 20}", "--"] if limits.megabytes else []
    return [*mortal, "env", "--ignore-signal=TERM", "time", "--quiet", "--format=%M", f"--output={peak}",
            *mortal, "env", "--default-signal=TERM", *within_memory, *shlex.split(command), str(program)]


def run(command: str, key: str, program: Path, limits: Limits) -> Result:
    """Time the command on the program. It must print its verdict and costs as clasp does."""
    result = Result(command, key, limits.seconds, by_cpu=limits.by_cpu, cores=limits.cores)
    with tempfile.NamedTemporaryFile() as peak:
        watch(confined(command, program, limits, peak.name), result)
        result.megabytes = round(int(peak.read() or 0) / 1024, 1)
    if result.exit_code in (126, 127):
        raise BenchError(f"cannot run: {command} (a race also needs GNU time)")
    return result


def enforce_limit(group: int, limit: float, clock: Clock, ended: threading.Event) -> None:
    for deadline, number in ((limit, signal.SIGTERM), (limit + GRACE_SECONDS, signal.SIGKILL)):
        while (left := deadline - clock.read(group)) > 0:
            if ended.wait(min(left, max(POLL_SECONDS, left / (os.cpu_count() or 1)))):
                return
        signal_group(group, number)


def watch(words: list[str], result: Result) -> None:
    clock = Clock(result.by_cpu, result.cores)
    child = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                             start_new_session=True)
    ended = threading.Event()
    threading.Thread(target=enforce_limit, args=(child.pid, result.limit, clock, ended), daemon=True).start()
    assert child.stdout is not None
    tells_costs_last = False  # Such a peer decodes its best solution only once it is stopped.
    with child.stdout as lines:
        for line in lines:
            if line.rstrip() == LOADING:
                clock.hold(LOADING_SECONDS)
            elif line.rstrip() == LOADED:
                clock.restart(child.pid)
                tells_costs_last = True
            elif line.startswith(b"Optimization:"):
                now = clock.read(child.pid)
                if now <= result.limit or tells_costs_last:
                    result.costs.append((round(min(now, result.limit), 3), [int(word) for word in line.split()[1:]]))
            if counted := COUNT.fullmatch(line):
                result.count = int(counted[1])
            elif line.split() == [b"Optimum", b":", b"yes"]:
                result.count = 1  # The line "Optimal" follows only if there are more.
            result.verdict = VERDICTS.get(line.rstrip(), result.verdict)
    _, status, usage = os.wait4(child.pid, 0)
    result.exit_code = child.returncode = os.waitstatus_to_exitcode(status)
    result.seconds = round(clock.given(usage.ru_utime + usage.ru_stime), 3)
    ended.set()
    signal_group(child.pid, signal.SIGKILL)
