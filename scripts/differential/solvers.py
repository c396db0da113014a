"""Running the two solvers. A crash of either is a failure of the test."""
import functools
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Sequence

import clingo

# Without its equivalence preprocessing and its nogoods for shifted disjunctions, clasp has the fewest known faults.
CAREFUL = ["--eq=0", "--no-gamma", "--warn=none"]
PEER_CONFLICTS = 100_000


class Failure(Exception):
    """bvasp has crashed, has not finished, or disagrees with clingo."""


class TooHard(Exception):
    """clingo has given up."""


class Answer(NamedTuple):
    atoms: frozenset[str]
    costs: tuple[int, ...]


@dataclass(frozen=True)
class Outcome:
    answers: list[Answer]
    exhausted: bool
    statistics: dict[str, Any]


def answer_of(model: clingo.Model) -> Answer:
    return Answer(frozenset(map(symbol_text, model.symbols(shown=True))), tuple(model.cost))


@functools.lru_cache(maxsize=4096)
def symbol_text(symbol: clingo.Symbol) -> str:
    return str(symbol)


def grounded(text: str, options: Sequence[str]) -> clingo.Control:
    control = clingo.Control([*CAREFUL, *options])
    control.add(text)
    control.ground()
    return control


@functools.lru_cache(maxsize=16)
def run_clingo(text: str, *options: str) -> Outcome:
    """Under optN, the answers are only the optimal ones."""
    control = grounded(text, [f"--solve-limit={PEER_CONFLICTS}", *options])
    answers: list[Answer] = []

    def keep(model: clingo.Model) -> None:
        if model.optimality_proven or not model.cost or "--opt-mode=optN" not in options:
            answers.append(answer_of(model))

    result = control.solve(on_model=keep)
    conflicts = int(control.statistics["solving"]["solvers"]["conflicts"])
    if not result.exhausted and conflicts >= PEER_CONFLICTS:
        raise TooHard
    return Outcome(answers, result.exhausted, {"Conflicts": conflicts})


def check_with_clingo(text: str, answers: Sequence[Answer]) -> None:
    """Each must be an answer set, and have the costs that it claims."""
    control = grounded(text, [f"--opt-mode=enum,{2**30}", "--models=1"])
    shown = {atom.partition("(")[0] for answer in answers for atom in answer.atoms}
    literals = {symbol_text(atom.symbol): atom.literal for name, arity, _ in control.symbolic_atoms.signatures
                if name in shown for atom in control.symbolic_atoms.by_signature(name, arity)}
    for answer in answers:
        assumptions = [literal if atom in answer.atoms else -literal for atom, literal in literals.items()]
        with control.solve(assumptions, yield_=True) as handle:
            if answer.atoms and answer not in map(answer_of, handle):
                raise Failure(f"clingo rejects the answer set {sorted(answer.atoms)} with the costs {answer.costs}")


def run_bvasp(bvasp: Path, text: str, options: Sequence[str], seconds: int) -> Outcome:
    command = [str(bvasp), "--outf=2", "--stats", f"--time-limit={seconds}", *options]
    done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=seconds + 60)
    if done.returncode in (1, 11) and "TIME LIMIT" in done.stderr:
        raise Failure(f"it has not finished in {seconds} s")
    if done.returncode not in (0, 10, 20, 30):
        raise Failure(f"it has ended with the exit code {done.returncode}: {done.stderr}")
    output = json.loads(done.stdout)
    answers = [Answer(frozenset(witness["Value"]), tuple(witness.get("Costs", ())))
               for witness in output["Call"][0].get("Witnesses", []) if "Value" in witness]
    return Outcome(answers, done.returncode >= 20, output["Stats"])
