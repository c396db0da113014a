"""Evidence that a technique has taken part in a run.

--stats lists a technique as soon as it stands ready, which proves nothing. So where it gives no count, the run is
repeated with the technique switched off. A run on one thread repeats exactly, and so a technique has taken part if the
engines' counts then differ.
"""
from typing import Any, Callable

Statistics = dict[str, Any]
ENGINES = ("(direct)", "(sat)", "(linear)")

# Only the delays before the techniques start are shorter than by default.
EARLY = ("opening=100,blasting_delay=0,direct_lemmas=50,exclusions=20,lp_opening=50,early_proof=300,"
         "local_opening=20,local_delay=0,shortest_turn=30,thread_delay=0,split_delay=300")


def count(statistics: Statistics, phase: str, name: str) -> int:
    return int(statistics["Phases"].get(phase, {}).get(name, 0))


COUNTED: dict[str, Callable[[Statistics], bool]] = {
    "direct engine": lambda statistics: count(statistics, "(direct)", "conflicts") >= 100,
    "CaDiCaL": lambda statistics: count(statistics, "(sat)", "conflicts") >= 100,
    "branch and cut": lambda statistics: ("(linear root)" in statistics["Phases"]
                                          and count(statistics, "(linear)", "decisions") > 0),
    "cores": lambda statistics: count(statistics, "[cores]", "cores") > 0,
    "branch and bound": lambda statistics: count(statistics, "[branch and bound]", "answer sets") > 0,
    "neighbourhoods": lambda statistics: any(count(statistics, name, "answer sets") for name in statistics["Phases"]
                                             if name.startswith("[neighbourhoods")),
    "local search": lambda statistics: count(statistics, "[local search]", "answer sets") > 0,
    "symmetry breaking": lambda statistics: count(statistics, "solve", "symmetries") > 0,
}

# The setting that switches it off, what --stats must list, and the families that are meant to need it.
SWITCHED: dict[str, tuple[str, str, set[str]]] = {
    "counting lemmas": ("counting=0", "(counting)", {"pigeons"}),
    "support lemmas": ("supports=0", "(supports)", {"equations"}),
    "exclusions in states": ("exclusions=0", "(exclusions)", {"planning"}),
    "deferred sums": ("defer_sums=1000000", "(sums)", {"cover", "tour", "pigeons"}),
    "totalizers for busy counts": ("decompose=0", "(direct)", {"cover", "pigeons", "feedback"}),
    "acyclicity propagator": ("acyclicity=0", "(direct)", {"feedback"}),
    "generalised unfounded sets": ("generalise=0", "(loops)", {"saturation"}),
    "cuts": ("lp_cuts=0", "(linear root)", {"knapsack", "cover"}),
}
TECHNIQUES = [*COUNTED, *SWITCHED]


def search_counts(statistics: Statistics) -> list[int]:
    return [count(statistics, engine, name) for engine in ENGINES for name in ("conflicts", "decisions")]


def took_part(technique: str, family: str, statistics: Statistics, repeat: Callable[[str], Statistics]) -> bool:
    """`repeat` runs it again with one more setting."""
    if technique in COUNTED:
        return COUNTED[technique](statistics)
    switch, phase, families = SWITCHED[technique]
    if family not in families or phase not in statistics["Phases"]:
        return False
    return search_counts(repeat(switch)) != search_counts(statistics)
