"""A race: every solver on every chosen instance, with the command-line options that describe one."""
import argparse
import re
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from .instances import BenchError, Instance, as_text, find_instances, ground
from .runs import Limits, Result, run
from .store import Store


@dataclass
class Race:
    instances: list[Instance]
    results: dict[str, dict[str, Result]]  # by solver name, then by instance key

    def of(self, solver: str, instances: list[Instance] | None = None) -> list[Result]:
        return [self.results[solver][i.key] for i in (self.instances if instances is None else instances)]

    def grouped(self, attribute: str) -> dict[str, list[Instance]]:
        groups: dict[str, list[Instance]] = {}
        for instance in self.instances:
            groups.setdefault(getattr(instance, attribute), []).append(instance)
        return groups


def named_command(text: str) -> tuple[str, str]:
    name, _, command = text.partition("=")
    if not command:
        raise argparse.ArgumentTypeError("give each solver as NAME=COMMAND")
    return name, command


def threads_of(command: str) -> int:
    found = re.search(r" -t(\d+)\b", command)
    return int(found[1]) if found else 1


def add_contestants(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path)
    parser.add_argument("solvers", nargs="+", type=named_command, metavar="NAME=COMMAND",
                        help="the program's path is appended; {kind} and {options} stand for those of suite.tsv")


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", choices=["suite", "others", "all"], default="suite",
                        help="the rows of suite.tsv (default), the instances outside it, or both")
    parser.add_argument("--kind", default="", help="only these kinds of suite.tsv, such as tight,loops")
    parser.add_argument("--match", default="", help="only instances whose FAMILY/NAME holds one of these words")
    parser.add_argument("--time", type=float, default=20, help="seconds a run (default 20)")
    parser.add_argument("--cpu", action="store_true",
                        help="count CPU time in place of wall-clock time, so that other work disturbs less")
    parser.add_argument("--simulate", action="store_true",
                        help="give each of the N threads of a command with -tN a simulated core: it gets N times the "
                             "limit in CPU time, and is charged an Nth of what it used")
    parser.add_argument("--memory", type=int, default=10000,
                        help="megabytes of address space a run (default 10000; 0 for any, as sanitizers need)")
    parser.add_argument("--from-text", action="store_true", help="give the solvers program text, to ground themselves")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time (default 1)")
    parser.add_argument("--work", type=Path, default=Path("build/race"),
                        help="where ground programs and results are kept (default build/race)")
    parser.add_argument("--again", action="append", default=[], metavar="NAME",
                        help="run this solver again although its results are stored")


def choose_instances(folder: Path, options: argparse.Namespace) -> list[Instance]:
    chosen = [instance for instance in find_instances(folder, options.rows)
              if (not options.kind or instance.kind in options.kind.split(","))
              and any(word in instance.key for word in options.match.split(","))]
    if not chosen:
        raise BenchError(f"{folder}: no instance fits --rows, --kind and --match")
    return chosen


def open_store(options: argparse.Namespace) -> Store:
    options.work.mkdir(parents=True, exist_ok=True)
    return Store(options.work / "results.jsonl")


def run_and_store(store: Store, name: str, command: str, instance: Instance, program: Path, limits: Limits) -> Result:
    result = run(command, instance.key, program, limits)
    store.add(result)
    print(f"{instance.key} {name}: {result.verdict} {result.seconds:.2f} s", file=sys.stderr)
    return result


def hold(folder: Path, solvers: dict[str, str], options: argparse.Namespace,
         wanted: Callable[[Instance], bool] = lambda instance: True, shared: Store | None = None) -> Race:
    """Run what is not stored yet. All grounding comes first, so that it disturbs no timing.

    `shared` is the store, if the caller has opened it already.
    """
    instances = list(filter(wanted, choose_instances(folder, options)))
    store = shared or open_store(options)
    race = Race(instances, {name: {} for name in solvers})

    def settle(name: str, instance: Instance, program: Path) -> None:
        command = solvers[name].replace("{kind}", instance.kind).replace("{options}", instance.options)
        cores = threads_of(command) if options.simulate else 1
        limits = Limits(options.time, options.memory, options.cpu or options.simulate, cores)
        result = None if name in options.again else store.find(command, instance.key, limits)
        race.results[name][instance.key] = result or run_and_store(store, name, command, instance, program, limits)

    pool = ThreadPoolExecutor(options.jobs)
    try:
        prepare, cache = (as_text, "text") if options.from_text else (ground, "ground")
        programs = list(pool.map(lambda instance: prepare(folder, instance, options.work / cache), instances))
        for job in [pool.submit(settle, name, instance, program)
                    for instance, program in zip(instances, programs) for name in solvers]:
            job.result()
    finally:
        pool.shutdown(cancel_futures=True)
    return race


def run_main(main: Callable[[], int]) -> None:
    try:
        sys.exit(main())
    except BenchError as error:
        sys.exit(f"{Path(sys.argv[0]).name}: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted; the same command resumes")
