"""The reasoning modes. Each asks clingo, and returns a question for bvasp with a check of its answers."""
from dataclasses import dataclass
from random import Random
from typing import Any, Callable, Iterable

from .programs import Program
from .solvers import Answer, Failure, Outcome, TooHard, check_with_clingo, run_clingo

MOST_ANSWERS = 300
MINIMIZE = "\n:~ cost(W, P, T). [W@P, T]\n"


@dataclass(frozen=True)
class Question:
    text: str
    options: list[str]
    check: Callable[[Outcome], None]


class Instance:
    """A program, and its variants."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.with_costs = f"{program.rules}\n{program.costs}{MINIMIZE}"
        self.keys = f"\n{program.keys}\n#show key/1. #project key/1.\n"
        answers = run_clingo(self.with_costs, "0").answers
        self.optimum = answers[-1].costs if answers else None

    def bounded(self, slack: int) -> str:
        """Without an objective, but with a constraint on the costs of each priority level."""
        text = f"{self.program.rules}\n{self.program.costs}\n"
        for priority, cost in enumerate(reversed(self.optimum or ()), 1):
            text += f":- #sum {{ W, T : cost(W, {priority}, T) }} > {cost + slack}.\n"
        return text

    def decision(self, dice: Random) -> str:
        if self.program.hard_without_costs and dice.random() < 0.7:
            return self.program.rules
        return self.bounded(self.program.slack)


def expect(what: str, ours: Any, theirs: Any) -> None:
    if ours == theirs:
        return
    if isinstance(ours, (set, frozenset)):
        raise Failure(f"{what}: {len(ours - theirs)} too many, {len(theirs - ours)} missing, "
                      f"such as {next(iter(ours ^ theirs))}")
    raise Failure(f"{what}: {ours}, but clingo has {theirs}")


def distinct(what: str, items: list[Any]) -> set[Any]:
    if len(set(items)) < len(items):
        raise Failure(f"{what}: some are listed twice")
    return set(items)


def check_sample(text: str, answers: list[Answer]) -> None:
    if answers:
        check_with_clingo(text, answers[::-max(1, len(answers) // 5)])


def keys_of(answers: Iterable[Answer]) -> list[frozenset[str]]:
    return [frozenset(atom for atom in answer.atoms if atom.startswith("key(")) for answer in answers]


def listing(text: str, limit: int, *options: str) -> Question:
    """The same answer sets as clingo if there are fewer than the limit, and else as many."""
    theirs = run_clingo(text, str(limit), *options).answers

    def check(ours: Outcome) -> None:
        answers = distinct("answer sets", ours.answers)
        if len(theirs) < limit:
            expect("answer sets", answers, set(theirs))
            expect("the search is complete", ours.exhausted, True)
        else:
            expect("the number of answer sets", len(answers), limit)
            check_sample(text, ours.answers)
        if "--opt-mode=optN" in options:
            expect("costs", {answer.costs for answer in answers}, {answer.costs for answer in theirs})

    return Question(text, [str(limit), *options, *["--quiet=1"] * ("--opt-mode=optN" in options)], check)


def one(instance: Instance, dice: Random) -> Question:
    return listing(instance.program.rules if instance.program.hard_without_costs else instance.bounded(0), 1)


def none(instance: Instance, dice: Random) -> Question:
    return listing(instance.bounded(-1), 1)


def many(instance: Instance, dice: Random) -> Question:
    return listing(instance.decision(dice), dice.choice([2, 20, MOST_ANSWERS]))


def every(instance: Instance, dice: Random) -> Question:
    """Most often there are few enough to list them all."""
    if instance.optimum and dice.random() < 0.3:
        bound = ",".join(str(cost + instance.program.slack) for cost in instance.optimum)
        return listing(instance.with_costs, MOST_ANSWERS, f"--opt-mode=enum,{bound}")
    return listing(instance.bounded(instance.program.slack), MOST_ANSWERS)


def project(instance: Instance, dice: Random) -> Question:
    text = instance.decision(dice) + instance.keys
    theirs = run_clingo(text, "0", "--project=project").answers

    def check(ours: Outcome) -> None:
        expect("classes", distinct("classes", keys_of(ours.answers)), set(keys_of(theirs)))
        check_sample(text, ours.answers)

    return Question(text, ["0", "--project=project"], check)


def consequences(text: str, mode: str) -> Question:
    theirs = run_clingo(text, "0", f"--enum-mode={mode}", "--opt-mode=optN").answers

    def check(ours: Outcome) -> None:
        expect("there is an answer set", bool(ours.answers), bool(theirs))
        expect("the search is complete", ours.exhausted, True)
        if theirs:
            expect("consequences", ours.answers[-1].atoms, theirs[-1].atoms)

    return Question(text, ["0", f"--enum-mode={mode}", "--quiet=1"], check)


def brave(instance: Instance, dice: Random) -> Question:
    return consequences(instance.with_costs if dice.random() < 0.25 else instance.decision(dice), "brave")


def cautious(instance: Instance, dice: Random) -> Question:
    text = instance.with_costs if dice.random() < 0.25 else instance.decision(dice)
    return consequences(text + instance.keys, "cautious")


def opt(instance: Instance, dice: Random) -> Question:
    def check(ours: Outcome) -> None:
        costs = [answer.costs for answer in ours.answers]
        expect("the optimum", costs[-1] if costs else None, instance.optimum)
        expect("the search is complete", ours.exhausted, True)
        expect("the order of the costs", costs, sorted(set(costs), reverse=True))
        check_sample(instance.with_costs, ours.answers)

    return Question(instance.with_costs, [], check)


def optn(instance: Instance, dice: Random) -> Question:
    return listing(instance.with_costs, MOST_ANSWERS, "--opt-mode=optN")


def best(instance: Instance, dice: Random) -> Question:
    """clingo lists all that are near the optimum, and the best of those are the best of all."""
    first, *others = instance.optimum or (0,)
    bound = ",".join(map(str, [first + instance.program.slack, *others]))
    near = run_clingo(instance.with_costs, str(10 * MOST_ANSWERS), f"--opt-mode=enum,{bound}")
    if not near.exhausted:
        raise TooHard
    count = max(1, min(len(near.answers), dice.choice([2, 10, 40])))

    def check(ours: Outcome) -> None:
        expect("costs", [answer.costs for answer in ours.answers], sorted(one.costs for one in near.answers)[:count])
        expect("answer sets beyond the bound", distinct("answer sets", ours.answers) - set(near.answers), set())

    return Question(instance.with_costs, [f"--best={count}"], check)


def minimal(instance: Instance, dice: Random) -> Question:
    """The extreme sets of keys among all that clingo finds by projection."""
    text = instance.decision(dice) + instance.keys
    classes = keys_of(run_clingo(text, "0", "--project=project").answers)
    option, beats = dice.choice([("--minimal", frozenset.__lt__), ("--maximal", frozenset.__gt__)])
    theirs = {keys for keys in classes if not any(beats(other, keys) for other in classes)}

    def check(ours: Outcome) -> None:
        expect("sets of keys", distinct("sets of keys", keys_of(ours.answers)), theirs)
        check_sample(text, ours.answers)

    return Question(text, ["0", f"{option}=key/1"], check)


MODES: dict[str, Callable[[Instance, Random], Question]] = {
    mode.__name__: mode for mode in (one, none, many, every, project, brave, cautious, opt, optn, best, minimal)}
