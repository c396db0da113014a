"""Where a solver falls far behind the peer, which is the first solver of a race.

A cliff is a row that the peer finishes in t seconds and the other solver does not in 3t + 1, or on which the peer has
an answer set within a third of the limit and the other ends with none.
"""
from .race import Race
from .report import listing, with_known_memory
from .runs import Result

Row = tuple[Result, Result]  # The peer's run and the other solver's, on one instance.


def first_answer_set(result: Result) -> float | None:
    """When the run had its first answer set, if that was within the limit."""
    if result.costs:
        return result.costs[0][0]
    return result.seconds if result.solved and result.verdict != "UNSAT" else None


def lacks_answer_set(peer: Result, other: Result) -> bool:
    """An answer set that is only reported as the run is stopped still counts for the other solver."""
    return first_answer_set(peer) is not None and not other.costs and other.verdict not in ("SAT", "OPTIMUM")


def is_cliff(peer: Result, other: Result) -> bool:
    """If 3t + 1 is past the limit, a run that was stopped at the limit may yet have finished in time."""
    allowed = 3 * peer.seconds + 1
    if peer.solved and (other.seconds > allowed if other.solved else allowed <= other.limit or gave_up(other)):
        return True
    found = first_answer_set(peer)
    return found is not None and found <= peer.limit / 3 and lacks_answer_set(peer, other)


def gave_up(result: Result) -> bool:
    return not result.solved and result.seconds < result.limit


def is_easy(peer: Result) -> bool:
    return peer.solved and peer.seconds < 1


def keeps_pace(peer: Result, other: Result) -> bool:
    return other.solved and other.seconds <= 1.5 * peer.seconds + 0.1


def is_lean(peer: Result, other: Result) -> bool:
    return other.megabytes <= 2 * peer.megabytes + 50


def timing(result: Result) -> str:
    if result.solved:
        return f"{result.seconds:.2f} s"
    found = first_answer_set(result)
    return "unsolved" if found is None else f"unsolved, an answer set at {found:.2f} s"


def cliffs(peer_name: str, name: str, rows: list[Row]) -> str:
    found = [row for row in rows if is_cliff(*row)]
    lacking = sum(lacks_answer_set(*row) for row in found)
    return listing(f"{name}: cliffs on {len(found)} of {len(rows)} rows; "
                   f"on {lacking} only {peer_name} has an answer set", ["cliff", peer_name, name, ""],
                   [[peer.instance, timing(peer), timing(other), "NO ANSWER SET" * lacks_answer_set(peer, other)]
                    for peer, other in found])


def pace(peer_name: str, name: str, rows: list[Row]) -> str:
    easy = [(peer, other) for peer, other in rows if is_easy(peer)]
    misses = [[peer.instance, timing(peer), timing(other)] for peer, other in easy if not keeps_pace(peer, other)]
    return listing(f"{name}: at most 1.5 times the time plus 0.1 s on {len(easy) - len(misses)} of {len(easy)} rows "
                   f"where {peer_name} needs under a second", ["slower", peer_name, name], misses)


def memory(peer_name: str, name: str, rows: list[Row]) -> str:
    rows = with_known_memory(rows)
    misses = [[peer.instance, f"{peer.megabytes:.0f} MB", f"{other.megabytes:.0f} MB"]
              for peer, other in rows if not is_lean(peer, other)]
    return listing(f"{name}: at most twice the memory plus 50 MB on {len(rows) - len(misses)} of {len(rows)} rows",
                   ["larger", peer_name, name], misses)


def against_peer(race: Race) -> list[str]:
    """For each solver but the first: its cliffs, its pace on easy rows, and its memory."""
    peer, *others = race.results
    return [section(peer, name, list(zip(race.of(peer), race.of(name))))
            for name in others for section in (cliffs, pace, memory)]
