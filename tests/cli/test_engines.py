"""The choice of engine, what the statistics say of each, and the limit on conflicts."""
import json
import unittest

from harness import BVASP, answers, run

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
