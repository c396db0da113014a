"""Programs of several steps, and <incmode>, beside the real clingo."""
import re
import sys

from harness import BVASP, LP2BV, PYTHON, ROOT, Case, answers, needs_scripts, run, start

COUNTER = """
#include <incmode>.
at(0, 0).
#program step(t).
{ add(1..2, t) } = 1.
at(N + D, t) :- at(N, t - 1), add(D, t).
#program check(t).
:- query(t), not at(5, t).
#show add/2.
"""


def outline(done):
    """The answer sets of each step, the summary without times, and the exit code."""
    steps = [sorted(answers(step)) for step in done.stdout.split("Solving...")[1:]]
    return steps, re.findall(r"^(?:\w*SATISFIABLE|OPTIMUM FOUND|Models.*|Calls.*)$", done.stdout, re.M), done.returncode


class Incmode(Case):
    def test_it_prints_as_clingo_does(self):
        for text, options in ((COUNTER, []), (COUNTER, ["-c", "imin=6"]), (COUNTER, ["-c", "imax=2"]),
                              (COUNTER, ["-c", 'istop="UNSAT"', "-c", "imin=4"]),
                              (COUNTER, ["-c", 'istop="UNKNOWN"', "-c", "imax=5"]),
                              ('#const istop = "UNKNOWN". #const imax = 5.' + COUNTER, []),
                              ("#const imin = 5." + COUNTER, [])):
            path = self.write("counter.lp", text)
            self.assertEqual(outline(run(BVASP, "0", path, *options)), outline(run("clingo", "0", path, *options)))

    def test_each_way_of_solving_finds_the_plans(self):
        expected = outline(run("clingo", "0", stdin=COUNTER))
        for option in ("--engine=sat", "-t2", "--normalize", "--backend=z3", f"--grounder={PYTHON} -m clingo"):
            self.assertEqual(outline(run(BVASP, "0", option, stdin=COUNTER)), expected, option)

    def test_all_steps_share_one_translation(self):
        self.assertIn(" 1 translations", run(BVASP, "--stats", stdin=COUNTER).stdout)

    def test_the_time_limit_ends_an_endless_loop(self):
        done = run(BVASP, "-q", "--time-limit=1", stdin="#include <incmode>. #program check(t). :- query(t).")
        self.assertIn("TIME LIMIT", done.stdout)
        self.assertIn("\nUNKNOWN\n", done.stdout)
        self.assertEqual(done.returncode, 1)

    def test_a_time_limit_while_grounding_is_no_verdict(self):
        text = "#include <incmode>. #show. #program step(t). p(1..30000, t). #program check(t). :- query(t), t < 30000."
        done = run(BVASP, "-q", "--time-limit=1", stdin=text)
        self.assertIn("\nUNKNOWN\n", done.stdout)
        self.assertEqual(done.returncode, 1)

    @needs_scripts("Python")
    def test_a_step_that_is_never_reached_cannot_fail(self):
        script = ("#script (python)\nfrom clingo import Number\n"
                  "def inverse(t): return Number(1 // (4 - t.number))\n#end.\n")
        self.assertEqual(run(BVASP, stdin=script + COUNTER + "#program step(t). x(@inverse(t)).").returncode, 10)

    def test_lp2bv_refuses_it(self):
        self.assert_fails(run(LP2BV, stdin=COUNTER), "<incmode>")

    def test_the_incremental_families_race_from_text(self):
        run(sys.executable, ROOT / "bench/generate.py", self.folder, "--families=Restacking,Pancakes", "--levels=1")
        done = run(sys.executable, ROOT / "bench/race.py", self.folder, "clingo=clingo -q", f"bvasp={BVASP} -q",
                   "--from-text", "--memory=0", "--time=100", "--work", self.folder / "work")
        self.assertRegex(done.stdout, r"\*\*all\*\* +\| 2 +\| 2 +\| \S+ +\| 2 ")


class GroundSteps(Case):
    def test_a_signal_between_steps_claims_no_complete_search(self):
        first_steps = (("1 0 0 0 0\n", "UNKNOWN", 1), ("1 0 1 1 0 0\n2 0 1 1 1\n", "SATISFIABLE", 11))
        for rules, verdict, code in first_steps:
            with start(BVASP, "0") as solver:
                solver.stdin.write(f"asp 1 0 0 incremental\n{rules}0\n" + "10 filler\n" * 100000)
                solver.stdin.flush()  # The pipe is smaller, so the first step has been solved by now.
                solver.terminate()
                self.assertIn(f"\n{verdict}\n", solver.stdout.read())
            self.assertEqual(solver.returncode, code)

    def test_a_loop_across_steps_is_unfounded(self):
        text = "asp 1 0 0 incremental\n5 1 1\n1 0 1 2 0 1 1\n4 1 a 1 1\n4 1 b 1 2\n0\n1 0 1 1 0 1 2\n0\n"
        self.assertEqual(outline(run(BVASP, "0", stdin=text))[0], [[["a", "b"]], [[]]])

    def test_a_redefinition_is_named(self):
        text = "asp 1 0 0 incremental\n1 1 1 1 0 0\n4 4 p(1) 1 1\n0\n1 0 1 1 0 0\n0\n"
        self.assert_fails(run(BVASP, stdin=text), "atom 1 (p(1)) belongs to an earlier step")

    def test_externals_that_settle_everything_exhaust_the_search(self):
        text = "asp 1 0 0 incremental\n5 1 2\n1 1 1 2 0 1 1\n0\n5 1 {}\n0\n"
        for option in ("--engine=auto", "--engine=sat", "-t2"):
            self.assertEqual([run(BVASP, option, stdin=text.format(value)).returncode for value in (2, 1)], [30, 10])
