"""The benchmark runner."""
import sys

from harness import BVASP, PYTHON, ROOT, Case, run


class Race(Case):
    def setUp(self):
        super().setUp()
        self.write("set/Pick/encoding.lp", "2 { p(1..N) } :- size(N). #minimize { X : p(X) }.")
        self.write("set/Pick/instances/one.lp", "size(1).")
        self.write("set/Pick/instances/three.lp", "size(3).")

    def race(self, *arguments):
        return run(sys.executable, ROOT / "bench/race.py", self.folder / "set", *arguments, "--memory=0",
                   "--work", self.folder / "work")

    def test_counts_and_resumes(self):
        solvers = ["clasp=clasp", f"bvasp={BVASP}"]
        first = self.race(*solvers)
        self.assertRegex(first.stdout, r"\| Pick +\| 2 +\| 2 +\| \S+ +\| 2 +\|")
        results = self.folder / "work/results.jsonl"
        results.write_text(results.read_text()[:-20])
        second = self.race(*solvers)
        self.assertEqual((len(first.stderr.splitlines()), len(second.stderr.splitlines())), (4, 1))
        self.assertEqual(second.returncode, 0)

    def test_clingo_from_pypi_is_a_peer(self):
        clingo = f"{PYTHON} -m clingo --mode=clasp"
        done = self.race(f"clingo={clingo} -q2,0", f"bvasp={BVASP}", f"broken={clingo} --no-such-option")
        self.assertRegex(done.stdout, r"\| Pick +\| 2 +\| 2 +\| \S+ +\| 2 +\| \S+ +\| 0 ")
        self.assertEqual(done.stdout.count("failed run"), 2)
        self.assertIn("broken exited with 0", done.stdout)

    def test_wrong_answers_are_caught(self):
        for lie in ("echo UNSATISFIABLE", "echo Optimization: 4; echo OPTIMUM FOUND"):
            done = self.race("clasp=clasp", f"liar={self.script('liar', lie)}", "--again=liar", "--match=three")
            self.assertIn("WRONG ANSWER: Pick/three.lp", done.stdout)
            self.assertEqual(done.returncode, 1)

    def test_every_technique_can_be_switched_off(self):
        done = run(sys.executable, ROOT / "bench/techniques.py", self.folder / "set", BVASP, "--memory=0",
                   "--work", self.folder / "work")
        solved = [line.split("|")[3].strip() for line in done.stdout.splitlines()[2:]]
        self.assertEqual((set(solved), done.returncode), ({"2"}, 0))

    def test_a_run_past_the_limit_counts_twice(self):
        done = self.race(f"slow={self.script('slow', 'sleep 100')}", "--time=0.2")
        self.assertRegex(done.stdout, r"\| Pick +\| 2 +\| 0 +\| 0\.4 ")
