"""The statistics, with every key that clingo has. A counter that our solver does not keep is 0."""
import time
from typing import Any, Mapping, Sequence

from .. import _native
from ._user_statistics import UserMap

PROGRAM_KEYS = """atoms atoms_aux disjunctions disjunctions_non_hcf bodies bodies_tr sum_bodies sum_bodies_tr
    count_bodies count_bodies_tr sccs sccs_non_hcf gammas ufs_nodes rules rules_normal rules_choice rules_minimize
    rules_acyc rules_heuristic rules_tr rules_tr_normal rules_tr_choice rules_tr_minimize rules_tr_acyc
    rules_tr_heuristic eqs eqs_atom eqs_body eqs_other""".split()
GENERATOR_KEYS = """vars vars_eliminated vars_frozen constraints constraints_binary constraints_ternary acyc_edges
    complexity""".split()
SOLVER_KEYS = "choices conflicts conflicts_analyzed restarts restarts_last restarts_blocked".split()
EXTRA_KEYS = """domain_choices models models_level hcc_tests hcc_partial lemmas_deleted distributed distributed_sum_lbd
    integrated lemmas lits_learnt lemmas_binary lemmas_ternary cpu_time integrated_imps integrated_jumps
    guiding_paths_lits guiding_paths splits lemmas_conflict lemmas_loop lemmas_other lits_conflict lits_loop
    lits_other""".split()
JUMP_KEYS = "jumps jumps_bounded levels levels_bounded max max_executed max_bounded".split()


def filled(keys: list[str], **values: float) -> dict[str, Any]:
    return {key: float(values.get(key, 0)) for key in keys}


def program_tree(sizes: Mapping[str, int]) -> dict[str, Any]:
    """We do not translate extended rules into others, so each count after that translation is the one before it."""
    translated = {name.replace("rules", "rules_tr").replace("bodies", "bodies_tr"): size
                  for name, size in sizes.items()}
    return filled(PROGRAM_KEYS, **{**sizes, **translated})


def solver_tree(counts: Sequence[int] = (0, 0, 0), **extra: float) -> dict[str, Any]:
    conflicts, choices, restarts = counts
    return {**filled(SOLVER_KEYS, choices=choices, conflicts=conflicts, restarts=restarts),
            "extra": {**filled(EXTRA_KEYS, **extra), "jumps": filled(JUMP_KEYS)}}


def solving_tree(threads: int, counts: Sequence[int], **extra: float) -> dict[str, Any]:
    """The threads share their counters, so the first stands for all."""
    return {"solvers": solver_tree(counts, **extra),
            "solver": [solver_tree(counts, **extra), *(solver_tree() for _ in range(1, threads))],
            "hccs": solver_tree(), "hcc": []}


def models_tree(models: tuple[int, int]) -> dict[str, float]:
    return {"enumerated": float(models[0]), "optimal": float(models[1])}


class Statistics:
    """Of the last solve call, and summed over all. Only the reader pays for the tree."""

    def __init__(self, core: _native.Core) -> None:
        self.user_step = UserMap()
        self.user_accu = UserMap()
        self._core = core
        self._calls = 0
        self._step_began = (time.perf_counter(), time.process_time())
        self._began = 0.0
        self._counts_before = (0, 0, 0)
        self._threads = 1
        self._times = dict.fromkeys(("total", "cpu", "solve", "unsat", "sat"), 0.0)
        self._all_times = dict(self._times)
        self._models = self._all_models = (0, 0)
        self._summary: dict[str, Any] = {"result": 0.0, "exhausted": 0.0, "signal": 0.0, "costs": []}
        self._statements: dict[str, int] = {}  # At the start of the last call,
        self._statements_before: dict[str, int] = {}  # and of the one before it.
        self._tree: dict[str, Any] | None = None

    def begin_call(self, threads: int) -> None:
        self._calls += 1
        self._threads = threads
        self._began = time.perf_counter()
        self._counts_before = self._core.counts()
        self._statements_before, self._statements = self._statements, self._core.statement_counts()
        self.user_step = UserMap()
        self._tree = None

    def end_call(self, result: _native.Result, search: _native.Search, last: _native.Snapshot | None,
                 signal: int) -> None:
        now, cpu = time.perf_counter(), time.process_time()
        first_model, last_model = search.model_times()
        self._times = {"total": now - self._step_began[0], "cpu": cpu - self._step_began[1], "solve": now - self._began,
                       "unsat": now - self._began - last_model if result.exhausted else 0.0, "sat": first_model}
        self._all_times = {name: seconds + self._times[name] for name, seconds in self._all_times.items()}
        self._step_began = (now, cpu)
        self._models = search.models()
        if result.optimum and self._models[1] == 0:
            self._models = (self._models[0], 1)
        self._all_models = (self._all_models[0] + self._models[0], self._all_models[1] + self._models[1])
        self._summary = {"result": float(result.verdict), "exhausted": float(result.exhausted), "signal": float(signal),
                         "costs": [float(cost) for cost in last.costs] if last else []}
        if result.optimum:
            self._summary["lower"] = self._summary["costs"]
        self._tree = None

    def tree(self) -> dict[str, Any]:
        if self._tree is not None:
            return self._tree
        progress, counts = self._core.progress(), self._core.counts()
        of_call = [now - then for now, then in zip(counts, self._counts_before)]
        # A level that the search has not reached is bounded only by its negative weights.
        lower = progress.lower + self._core.least_costs()[len(progress.lower):len(self._summary["costs"])]
        self._tree = {
            "problem": self._problem({name: size for phase in progress.phases for name, size in phase.sizes}),
            "solving": solving_tree(self._threads, of_call, models=self._models[0], cpu_time=self._times["cpu"]),
            "summary": {"call": float(max(self._calls - 1, 0)), "concurrency": float(self._threads), "winner": 0.0,
                        "lower": [float(cost) for cost in lower], **self._summary,
                        "times": self._times, "models": models_tree(self._models)},
            "accu": {"times": self._all_times, "models": models_tree(self._all_models),
                     "solving": solving_tree(self._threads, counts, models=self._all_models[0],
                                             cpu_time=self._all_times["cpu"])},
            "user_step": self.user_step,
            "user_accu": self.user_accu,
        }
        return self._tree

    def _problem(self, sizes: dict[str, int]) -> dict[str, Any]:
        of_step = {name: count - self._statements_before.get(name, 0) for name, count in self._statements.items()}
        return {"lp": program_tree(self._statements | {"sccs": sizes.get("components", 0)}),
                "lpStep": program_tree(of_step),
                "generator": filled(GENERATOR_KEYS, vars=sizes.get("variables", 0), constraints=sizes.get("clauses", 0),
                                    acyc_edges=self._statements.get("rules_acyc", 0)),
                "hccs": filled(GENERATOR_KEYS), "hcc": []}
