"""Cross-check a race and print its tables."""
from statistics import geometric_mean, median

from .instances import Instance
from .race import Race
from .runs import Result

SLACK_SECONDS = 0.1  # Added to both times of a ratio, so that tiny rows do not decide a mean.


def markdown(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    ruled = [rows[0], ["-" * width for width in widths], *rows[1:]]
    return "\n".join("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in ruled)


def listing(headline: str, titles: list[str], rows: list[list[str]]) -> str:
    return f"{headline}\n\n{markdown([titles, *rows])}" if rows else headline


def contradiction(race: Race, instance: Instance) -> str | None:
    """Claims conflict if some find a model and some none, or if a cost undercuts a claimed optimum."""
    results = {name: runs[instance.key] for name, runs in race.results.items()}
    # clasp 3.3.5 prints UNSATISFIABLE if it is stopped while it preprocesses.
    claims = {name: (result.verdict if result.seconds <= result.limit else "UNKNOWN", result.cost)
              for name, result in results.items()}
    if instance.verdict:
        claims["suite.tsv"] = (instance.verdict, instance.cost)
    verdicts = {verdict for verdict, _ in claims.values()}
    costs = [cost for _, cost in claims.values() if cost]
    optima = [cost for verdict, cost in claims.values() if cost and verdict == "OPTIMUM"]
    if ("UNSAT" in verdicts and verdicts & {"SAT", "OPTIMUM"}) or (optima and min(costs) < max(optima)):
        told = ", ".join(f"{name} {verdict} {cost or ''}".strip() for name, (verdict, cost) in claims.items())
        return f"{instance.key}: {told}"
    return None


def contradictions(race: Race) -> list[str]:
    return [found for instance in race.instances if (found := contradiction(race, instance))]


def print_faults(race: Race) -> int:
    """Print the runs that failed and the answers that conflict. Returns the exit status: 1 for a conflict."""
    for name in race.results:
        for result in race.of(name):
            if result.crashed:
                print(f"failed run: {result.instance}: {name} exited with {result.exit_code}")
    conflicts = contradictions(race)
    for conflict in conflicts:
        print(f"WRONG ANSWER: {conflict}")
    return int(bool(conflicts))


def summary(race: Race) -> str:
    """Solved counts and mean PAR2 (an unsolved run counts twice the limit) by family, by kind and in all."""
    kinds = race.grouped("kind")
    groups = race.grouped("family") | {f"**{kind}**": kinds[kind] for kind in kinds if len(kinds) > 1}
    rows = [["family", "of", *(title for name in race.results for title in (name, "PAR2"))]]
    for title, instances in (groups | {"**all**": race.instances}).items():
        rows.append([title, str(len(instances))])
        for name in race.results:
            results = race.of(name, instances)
            rows[-1] += [str(sum(r.solved for r in results)), f"{sum(r.par2 for r in results) / len(results):.1f}"]
    return markdown(rows)


def with_known_memory(rows: list[tuple[Result, Result]]) -> list[tuple[Result, Result]]:
    return [(first, other) for first, other in rows if first.megabytes and other.megabytes]


def speed_up(race: Race, peer: str, name: str, least: float) -> str:
    """The geometric mean of the peer's time over the solver's. It covers the rows that either solves, on which the
    slower one takes at least `least` seconds. An unsolved run counts as its limit."""
    def seconds(result: Result) -> float:
        return max(result.seconds, 0.001) if result.solved else result.limit

    rows = list(zip(race.of(peer), race.of(name)))
    times = [(seconds(first), seconds(other)) for first, other in rows if first.solved or other.solved]
    ratios = [first / other for first, other in times if max(first, other) >= least]
    sizes = [other.megabytes / first.megabytes for first, other in with_known_memory(rows)]
    speed = f"{geometric_mean(ratios):.2f} times the speed of {peer} on {len(ratios)} rows" if ratios else "no row"
    memory = f"; the median row takes {median(sizes):.2f} times the memory of {peer}" if sizes else ""
    return f"{name}: {speed}{memory}"


def costs_beside(race: Race, peer: str, name: str) -> str:
    """How the last costs compare where neither proves an optimum. Empty if there is no such row."""
    rows = [(first, other) for first, other in zip(race.of(peer), race.of(name))
            if not first.solved and not other.solved and (first.cost or other.cost)]
    worse = [[first.instance, *(" ".join(map(str, result.cost or "-")) for result in (first, other))]
             for first, other in rows if first.cost and (not other.cost or other.cost > first.cost)]
    headline = f"{name}: a cost as good as that of {peer} on {len(rows) - len(worse)} of {len(rows)} unproved rows"
    return listing(headline, ["costlier", peer, name], worse) if rows else ""


def details(race: Race) -> str:
    """A row an instance: the time, or for an unsolved run its last cost, and the peak memory."""
    rows = [["instance", *(title for name in race.results for title in (name, "MB"))]]
    for instance in race.instances:
        rows.append([instance.key])
        for results in race.results.values():
            result = results[instance.key]
            unsolved = " ".join(map(str, ("cost", *result.cost))) if result.cost else "-"
            rows[-1] += [f"{result.seconds:.2f} {result.verdict}" if result.solved else unsolved,
                         f"{result.megabytes:.0f}"]
    return markdown(rows)
