"""Constraints that are never instantiated, and that the search propagates by joins. BVASP_JOIN_SEEDS=5000 makes a
longer run of the random programs."""
import json
import os
from collections import Counter

import random_joins
from harness import BVASP, PYTHON, SANITIZED, Case, run

SEEDS = int(os.environ.get("BVASP_JOIN_SEEDS", "20" if SANITIZED else "120"))
AS_WRITTEN = "join_atoms=0,join_gain=0,join_held=0"
HOLD_ALL = f"--tune={AS_WRITTEN}"
# The last budget runs out within the rewriting, whose chains are then taken back.
HOLDINGS = [AS_WRITTEN, AS_WRITTEN + ",join_rules=0", "join_atoms=0,join_gain=0,join_rules=0,join_chain=0,join_held=3"]
ALL = ["0", "--opt-mode=enum"]
# Options, and what they tune beside the joins.
WAYS = [(ALL, ""), (ALL + ["--engine=sat"], ",descent=0"), (ALL + ["-t3"], ",thread_delay=0,opening=0"),
        (["0", "--opt-mode=optN"], ",lp_opening=0,lp_share=50"), (["0", "--opt-mode=ignore", "-e", "brave"], ""),
        (["0", "--opt-mode=ignore", "-e", "cautious", "--engine=sat"], ""), (ALL + ["--no-simplify"], ""),
        (ALL + ["--explain"], "")]


def solve(text, *options):
    """What does not depend on the course of the search, and the whole report."""
    done = run(BVASP, "--outf=2", *options, stdin=text)
    assert done.returncode in (10, 20, 30), done.stderr
    report = json.loads(done.stdout)
    found = [(sorted(one["Value"]), one.get("Costs")) for one in report["Call"][0].get("Witnesses", [])]
    if "-e" in options:
        found = found[-1:]
    elif "--opt-mode=optN" in options and "Optimal" in report["Models"]:
        found = found[-report["Models"]["Optimal"]:]
    return sorted(found), report


def held_back(report):
    return [one["Line"] for one in report["Profile"]["Statements"] if one.get("HeldBack")]


class RandomPrograms(Case):
    def test_agree_with_plain_grounding_in_every_mode(self):
        seen = Counter()
        for seed in range(SEEDS):
            text = random_joins.program(seed, share_of_constraints=0.85)
            way, tuning = WAYS[seed % len(WAYS)]
            way = way + ([f"--grounder={PYTHON} -m clingo"] if seed % 11 == 0 else [])
            with self.subTest(seed=seed, way=way, program=text):
                expected, _ = solve(text, *way, "--plain-grounding")
                found, report = solve(text, *way, f"--tune={HOLDINGS[seed % 3]}{tuning},audit=1", "--profile")
                self.assertEqual(found, expected)
                seen.update(held=bool(held_back(report)), satisfiable=bool(expected))
        self.assertGreater(min(seen.values()), SEEDS // 3, seen)


class Puzzles(Case):
    """They take conflicts, so the search backtracks through the propagator."""
    COUNTS = {
        "n(1..7). 1 { q(X,Y) : n(Y) } 1 :- n(X). :- q(X,Y), q(U,Y), X < U. :- q(X,Y), q(U,V), X < U, U-X = |Y-V|.": 40,
        "n(1..13). 1 { in(X,1..3) } 1 :- n(X). :- in(X,P), in(Y,P), in(X+Y,P).": 18,
        "n(1..14). 1 { in(X,1..3) } 1 :- n(X). :- in(X,P), in(Y,P), in(Z,P), Z-Y = X.": 0,
        "n(0..11). 5 { m(X) : n(X) }. :- m(A), m(B), m(C), m(D), A < B, A < C, C < D, A+D = B+C.": 4,
        "{ p(1..6) }. :- p(X), p(Y), X+1 = Y+3.": 25,
        "n(a;b;c;1;2). { lt(X,Y) } :- n(X), n(Y), X != Y. :- lt(X,Y), lt(Y,Z), not lt(X,Z)."
        ":- n(X), n(Y), X < Y, not lt(X,Y), not lt(Y,X).": 120,
        "n(1..5). 1 { c(X,Y,r); c(X,Y,b) } 1 :- n(X), n(Y), X < Y. :- c(X,Y,C), c(Y,Z,C), c(X,Z,C).": 12,
    }

    def test_have_their_known_numbers_of_answer_sets(self):
        for text, count in self.COUNTS.items():
            for way, tuning in WAYS[:3]:
                with self.subTest(program=text, way=way):
                    found, report = solve(text, *way, HOLD_ALL + tuning, "--profile")
                    self.assertEqual((len(found), held_back(report)[0]), (count, 1))

    def test_no_symmetry_is_broken_that_only_the_other_rules_have(self):
        text = "{ p(1..6) } = 1. q(1..6). :- p(X), q(Y), X != K, k(K). k(%d)."
        for kept in (1, 6):
            options = ["--engine=sat", HOLD_ALL + ",symmetry_delay=0,symmetry_literals=1000000"]
            self.assertIn(f"p({kept})", solve(text % kept, *options)[0][0][0])


class ByDefault(Case):
    TRIANGLES = """n(1..%d). 1 { e(X,Y) : n(Y), Y != X } :- n(X).
                   :- e(X,Y), e(Y,Z), e(Z,X).
                   #show."""

    def test_only_a_large_join_is_held_back(self):
        self.assertEqual(held_back(solve(self.TRIANGLES % 30, "--profile")[1]), [])
        done = run(BVASP, "--profile", stdin=self.TRIANGLES % 130)
        self.assertEqual(done.returncode, 10)
        self.assertRegex(done.stdout, r"stdin:2: :- e\(X,Y\).*\(held back, in the place of about 2\d{6} rules\)")

    def test_an_explanation_names_its_line(self):
        _, report = solve(self.TRIANGLES % 130 + "\n:- not e(1,2). :- not e(2,3).\n:- not e(3,1).", "--explain")
        told = report["Explanation"]
        self.assertEqual([(one["Line"], one["Count"]) for one in told["Clash"]], [(2, 1), (4, 1), (4, 1), (5, 1)])
        self.assertTrue(told["Minimal"] and told["Clash"][0]["Rewritten"])

    def test_a_back_end_gets_the_whole_program(self):
        _, report = solve(self.TRIANGLES % 4, HOLD_ALL, "--backend=z3", "--profile")
        self.assertEqual((report["Result"], held_back(report)), ("SATISFIABLE", []))
