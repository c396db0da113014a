"""The choice of engine, the subsolvers, what the statistics say of each, and the limit on conflicts."""
import json
import os
import unittest

from harness import BUILD, BVASP, HARD, answers, run

PORTABLE = "BVASP_PORTABLE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()
QUEENS = """1 { q(R,1..6) } 1 :- R = 1..6.  :- q(R,C), q(S,D), R < S, (C-D) * (|C-D| - (S-R)) = 0."""
PIGEONS = """1 { in(P,1..8) } :- P = 1..9.  :- in(P,H), in(Q,H), P < Q."""


def bvasp(*options, text):
    return run(BVASP, *options, stdin=text)


def phases(*options, text):
    return json.loads(bvasp("--outf=2", "--stats", *options, text=text).stdout)["Stats"]["Phases"]


class Engines(unittest.TestCase):
    def test_each_gives_the_same_answer_sets(self):
        listings = [sorted(map(sorted, answers(bvasp("0", f"--engine={engine}", text=QUEENS).stdout)))
                    for engine in ("auto", "direct", "sat")]
        self.assertEqual(len(listings[0]), 4)
        self.assertEqual(listings, [listings[0]] * 3)

    def test_an_easy_program_is_never_blasted(self):
        used = phases(text=QUEENS)
        self.assertIn("(direct)", used)
        self.assertNotIn("(sat)", used)

    def test_a_hard_program_gets_both_on_one_thread_and_on_two(self):
        for threads in ("-t1", "-t2"):
            seen = phases(threads, "--tune=opening=100,counting=0,symmetry=0", text=PIGEONS)
            self.assertLessEqual({"(direct)", "(sat)"}, set(seen), threads)

    def test_symmetry_refutes_what_search_cannot(self):
        ramsey = """n(1..14).  { r(A,B) } :- n(A), n(B), A < B.  :- r(A,B), r(B,C), r(A,C).
                    :- n(A), n(B), n(C), n(D), n(E), A < B, B < C, C < D, D < E, not r(A,B), not r(A,C), not r(A,D),
                       not r(A,E), not r(B,C), not r(B,D), not r(B,E), not r(C,D), not r(C,E), not r(D,E)."""
        self.assertEqual(bvasp("--engine=sat", "--solve-limit=30000", text=ramsey).returncode, 20)
        self.assertEqual(bvasp("--engine=sat", "--solve-limit=30000", "--tune=symmetry=0", text=ramsey).returncode, 0)

    def test_threads_list_each_of_many_answer_sets_once_and_keep_to_the_limit(self):
        for limit, count in (("0", 4096), ("3001", 3001)):
            listed = [frozenset(answer) for answer in answers(bvasp(limit, "-t3", text="{ a(1..12) }.").stdout)]
            self.assertEqual((len(listed), len(set(listed))), (count, count))

    def test_a_chosen_engine_works_alone(self):
        self.assertNotIn("(sat)", phases("--engine=direct", "--tune=opening=0,counting=0", text=PIGEONS))
        self.assertNotIn("(direct)", phases("--engine=sat", text=PIGEONS))

    def test_the_direct_engine_takes_no_translation_of_loops(self):
        for option in ("--loops=rank", "--backend=z3"):
            done = bvasp("--engine=direct", option, text=QUEENS)
            self.assertEqual(done.returncode, 1)
            self.assertIn("neither --loops nor --backend", done.stderr)

    def test_the_limit_on_conflicts_leaves_the_program_undecided(self):
        for engine in ("auto", "direct", "sat"):
            done = bvasp("--solve-limit=20", "--stats", "--outf=2", "--tune=counting=0", f"--engine={engine}",
                         text=PIGEONS)
            report = json.loads(done.stdout)
            self.assertEqual((done.returncode, report["Result"]), (0, "UNKNOWN"), engine)
            self.assertIn(report["Stats"]["Conflicts"], range(20, 200), engine)

    def test_a_limit_that_is_not_reached_changes_nothing(self):
        self.assertEqual(bvasp("0", "--solve-limit=100000", text=QUEENS).returncode, 30)


class Subsolvers(unittest.TestCase):
    def test_each_has_a_line_with_what_it_has_found(self):
        used = phases("-c", "soft=1", "--solve-limit=10000", text=HARD)
        self.assertEqual(used["[direct search]"]["answer sets"], 1)
        self.assertLessEqual({"[cores]", "[branch and bound]", "[neighbourhoods: random atoms]"}, set(used))
        used = phases(text="{ a(1..6) }. :- #count { X : a(X) } < 3. :~ a(X). [1, X]")
        self.assertGreater(used["[cores]"]["cores"], 0)
        self.assertGreater(used["[cores]"]["lower bounds"], 0)
        self.assertRegex(bvasp("--stats", text=PIGEONS).stdout, r"\n  \[[^]]+\] *: [\d.]+s, \d+ turns, 1 refutations")

    def test_one_thread_repeats_exactly(self):
        def counts():
            used = phases("-c", "soft=1", "--solve-limit=20000", "--tune=opening=500,early_proof=1000", text=HARD)
            return {name: {**entry, "seconds": 0} for name, entry in used.items()}
        first = counts()
        self.assertIn("[cores in CaDiCaL]", first)
        self.assertEqual(first, counts())

    def test_threads_add_kinds_of_search_and_share_clauses(self):
        used = phases("-t8", "--solve-limit=15000", "--tune=opening=0,blasting_delay=0,shortest_turn=50", text=HARD)
        self.assertLessEqual({"[direct search]", "[direct search, second profile]", "[CaDiCaL]",
                              "[CaDiCaL, second profile]", "[CaDiCaL, third profile]"}, set(used))
        self.assertGreater(used["(direct)"]["clauses from other engines"], 0)
        self.assertEqual(used["rewrite"]["translations"], 1)

    def test_threads_split_a_hard_refutation_into_cubes(self):
        done = bvasp("-t4", "--engine=direct", "--outf=2", "--stats", "--tune=counting=0,symmetry=0,split_delay=0",
                     text=PIGEONS)
        self.assertEqual(done.returncode, 20)
        self.assertGreater(json.loads(done.stdout)["Stats"]["Phases"]["(direct)"]["refuted cubes"], 0)

    def test_an_easy_program_starts_no_further_engine(self):
        self.assertEqual([name for name in phases("-t8", text=QUEENS) if name.startswith("[")], ["[direct search]"])

    def test_consequences_and_minimal_answer_sets_use_the_threads(self):
        # Whether x can hold, or must, depends on whether the pigeons fit.
        for mode, switch in (("--enum-mode=brave", "x"), ("--minimal", "not x")):
            text = "{ x }. #show x/0." + PIGEONS.replace("P = 1..9.", f"P = 1..9, {switch}.")
            used = phases("0", "-t3", mode, "--tune=counting=0,thread_delay=0,opening=0,blasting_delay=0", text=text)
            self.assertLessEqual({"[direct search, second profile]", "[CaDiCaL]"}, set(used), mode)
            self.assertTrue(any("refutations" in entry for entry in used.values()), mode)

    def test_auto_takes_the_cores_that_the_process_may_use(self):
        def threads(**settings):
            return json.loads(run(BVASP, "-t", "auto", "--outf=2", stdin="a.", **settings).stdout).get("Threads", 1)
        cores = os.sched_getaffinity(0)
        self.assertIn(threads(), range(1, os.cpu_count() + 1))
        if not PORTABLE:
            self.assertEqual(threads(preexec_fn=lambda: os.sched_setaffinity(0, [min(cores)])), 1)

    def test_a_tunable_out_of_its_range_is_refused(self):
        done = bvasp("--tune=decay=10", text="a.")
        self.assertEqual(done.returncode, 1)
        self.assertIn("decay in the tuning must be 50 to 100", done.stderr)
