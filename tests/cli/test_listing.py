"""The modes beyond one answer set, on programs where a search that does not learn would never end."""
import itertools
import re
from collections import Counter
from pathlib import Path

from harness import BVASP, EXAMPLES, Case, answers, costs, ground, run

PROGRAMS = Path(__file__).parent / "programs"
THREADS = ("-t1", "-t3")

# Of each of 140 pairs, one must be paid for. Cores show that at once, and a bound on the sum alone never.
PAIRS = """
{ a(1..40); b(1..40) }. :- not a(I), not b(I), I = 1..40. :- b(I), I = 4..40, not a(I).
{ c(1..200) }. :- not c(2 * I - 1), not c(2 * I), I = 1..100. :- 1 { c(2 * I) : I = 1..100 }, not a(1), not b(1).
#minimize { 1, I, a : a(I); 1, I, b : b(I); 1, I, c : c(I) }.
#show a/1. #show b/1.
"""


def knapsack_profits():
    """How many ways to pack optn-knapsack.lp have each profit, by dynamic programming."""
    ways = Counter({(0, 0): 1})
    for item in range(1, 61):
        weight = 20 + (item * item * 37 + item * 11) % 80
        extra = (item * item * 53 + item * 7) % 21
        ways.update({(used + weight, more + extra): count for (used, more), count in ways.items()
                     if used + weight <= 1500})
    profits = Counter()
    for (used, more), count in ways.items():
        profits[used + more] += count
    return profits


class Learning(Case):
    def test_a_unique_answer_set(self):
        for options in (["2"], ["0", "--project"], ["0", "--minimal"], ["0", "--heuristic=Domain", "--dom-mod=neg"]):
            for threads in THREADS:
                done = run(BVASP, *options, threads, "-c", "n=60", PROGRAMS / "unique.lp")
                self.assertEqual((answers(done.stdout), done.returncode), ([[]], 30), options)

    def test_classes_between_hard_branches(self):
        for threads in THREADS:
            done = run(BVASP, "0", "--project", threads, PROGRAMS / "projection-stalls.lp")
            listed = answers(done.stdout)
            self.assertEqual((len(listed), len(set(map(tuple, listed))), done.returncode), (4, 4, 30))

    def test_each_way_to_the_next_answer_set_lists_the_same(self):
        program = ground("", "-c", "n=9", EXAMPLES / "queens.lp")
        expected = sorted(answers(run("clasp", "0", stdin=program).stdout))
        self.assertEqual(len(expected), 352)
        for tuning in ("descent=1", "walk_trial=1", "descent=1,branch_work=0", "descent=2,restart=1,reduce=0"):
            for threads in THREADS:
                done = run(BVASP, "0", threads, f"--tune={tuning}", stdin=program)
                self.assertEqual(sorted(answers(done.stdout)), expected, (tuning, threads))


class Optima(Case):
    def test_the_relaxation_helps_to_list_them(self):
        program = PROGRAMS / "optn-knapsack.lp"
        profits = knapsack_profits()
        best = sorted(profits, reverse=True)
        for threads in THREADS:
            optima = answers(run(BVASP, "--opt-mode=optN", "-q1", threads, program).stdout)
            self.assertEqual(len(set(map(tuple, optima))), profits[best[0]])
            done = run(BVASP, f"--best={profits[best[0]] + 2}", threads, program)
            self.assertEqual(costs(done.stdout), profits[best[0]] * [[-best[0]]] + 2 * [[-best[1]]])
        union = sorted(set(itertools.chain(*optima)))
        self.assertEqual(answers(run(BVASP, "-e", "brave", program).stdout)[-1], union)
        self.assertCountEqual(answers(run(BVASP, "0", "--minimal", program).stdout), optima)

    def test_cores_help_to_list_them(self):
        for threads in THREADS:
            done = run(BVASP, "--opt-mode=optN", "--project", "-q", threads, stdin=PAIRS)
            self.assertRegex(done.stdout, r"Optimal +: 8\nOptimization : 140\n")


class Sampling(Case):
    PROGRAM = "{ pick(Part, 1..4) } = 1 :- Part = 1..40. :- pick(Part, Kind), pick(Part + 1, Kind)."

    def test_random_decisions_give_answer_sets_that_are_far_apart(self):
        done = run(BVASP, "10", "--sign-def=rnd", "--rand-freq=1", "--restart-on-model", "-e", "record",
                   stdin=self.PROGRAM)
        distances = [len(set(one) ^ set(other)) for one, other in itertools.combinations(answers(done.stdout), 2)]
        self.assertEqual(len(distances), 45)
        self.assertGreater(min(distances), 30)

    def test_a_sample_of_all_has_each_once(self):
        for tuning in ("sample_literals=100000", "sample_literals=50"):
            done = run(BVASP, "0", "--sign-def=rnd", f"--tune={tuning}", stdin="{ a(1..8) }.")
            listed = answers(done.stdout)
            self.assertEqual((len(listed), len(set(map(tuple, listed)))), (256, 256))


class HeadCycles(Case):
    def test_conditional_literals_weaken_no_loop_formula(self):
        """With weak ones, it takes over 10,000 candidates."""
        done = run(BVASP, "-e", "brave", "--stats", PROGRAMS / "saturation.lp")
        theirs = run("clasp", "-e", "brave", stdin=ground("", PROGRAMS / "saturation.lp"))
        self.assertEqual(answers(done.stdout)[-1], answers(theirs.stdout)[-1])
        self.assertLess(int(re.search(r"Rounds +: (\d+)", done.stdout)[1]), 1000)
