"""lp2bv --decode claims no more than a solver has shown: not after a gap, and not from a reply that is cut short."""
import re

from harness import EXAMPLES, LP2BV, PYTHON, ROOT, Case, costs, run

HIGHS = """import sys, highspy
solver = highspy.Highs()
solver.readModel(sys.argv[1])
solver.setOptionValue("mip_rel_gap", float(sys.argv[3]))
solver.run()
solver.writeSolution(sys.argv[2], 0)"""
# Its two levels make costs of about 200,000, so that HiGHS's default gap of 1e-4 is about 20.
COVER = r"""v(1..70). e(X, Y) :- v(X), v(Y), X < Y, (X * X * 7 + Y * Y * 13 + X * Y + (X * Y) \ 89) \ 97 < 12.
    { in(V) } :- v(V). :- e(X, Y), not in(X), not in(Y). :~ in(V). [1 + V \ 7@1, V]
    u(1..9). { m(U) } :- u(U). :- u(U), not m(U), not m(U \ 9 + 1), not in(U). :- 3 { not m(U) : u(U) }.
    :~ m(U). [100 + U@2, U] #show."""
SMALL = "2 { p(1..4) } 2. :- p(1). :~ p(X). [X]"


class Replies(Case):
    def export(self, text, *options):
        self.model, self.symbols = self.folder / "model.lp", self.folder / "symbols"
        run(LP2BV, f"--symbols={self.symbols}", "-o", self.model, *options, stdin=text, check=True)

    def by_highs(self, gap=1e-4):
        run(PYTHON, "-c", HIGHS, self.model, self.folder / "solution", gap, check=True)
        return (self.folder / "solution").read_text()

    def by_cbc(self, *options):
        run("cbc", self.model, *options, "solve", "solution", self.folder / "solution", check=True)
        return (self.folder / "solution").read_text()

    def decode(self, reply):
        return run(LP2BV, f"--decode={self.symbols}", stdin=reply)

    def test_a_mip_solver_that_stops_within_its_gap_has_proved_no_optimum(self):
        self.export(COVER, "--to=lp")
        stopped = self.by_highs()
        objective, bound = re.search(r"Objective (\S+)\nObjective_bound (\S+)", stopped).groups()
        self.assertGreater(float(objective), float(bound) + 1)
        of_older_highs = re.sub(r"(Objective_bound|MIP_rel_gap) .*\n", "", stopped)
        for reply in (stopped, stopped.replace("\n", "\r\n"), of_older_highs, self.by_cbc("ratio", "0.01")):
            done = self.decode(reply)
            self.assertEqual((done.returncode, done.stdout.split()[-1]), (10, "SATISFIABLE"), reply[:200])
        proved = self.by_highs(gap=0)
        for reply in (proved, proved.replace("\n", "\r\n"), proved.replace("\n", "\r"), self.by_cbc()):
            done = self.decode(reply)
            self.assertEqual((done.returncode, costs(done.stdout)), (30, [[728, 181]]))

    def test_an_older_highs_proves_an_optimum_that_its_default_gap_cannot_hide(self):
        self.export(SMALL, "--to=lp")
        done = self.decode(re.sub(r"(Objective_bound|MIP_rel_gap) .*\n", "", self.by_highs()))
        self.assertEqual((done.returncode, costs(done.stdout)), (30, [[5]]))

    def assert_no_cut_misleads(self, reply):
        """After each word and inside each number, a cut is an error or has lost nothing."""
        whole = self.decode(reply)
        self.assertIn(whole.returncode, (10, 30), whole.stderr)
        for end in sorted({found.end() for found in re.finditer(r"\d|\S\s", reply)})[:150]:
            done = self.decode(reply[:end])
            self.assertIn((done.returncode, done.stdout), [(65, ""), (whole.returncode, whole.stdout)], reply[:end])

    def test_a_solution_of_a_mip_solver_that_is_cut_short(self):
        self.export(SMALL, "--to=lp")
        self.assert_no_cut_misleads(self.by_cbc())
        self.assert_no_cut_misleads(self.by_highs())
        self.export((EXAMPLES / "queens.lp").read_text(), "--to=lp", "-c", "n=6")
        self.assert_fails(self.decode("".join(self.by_cbc().splitlines(keepends=True)[:2])), "cut short")

    def test_integer_values_that_are_cut_short(self):
        self.export("&sum { x } = 1234. &sum { y; -x } = 11.", "--to=lia", "--get-model")
        self.assert_no_cut_misleads(run("z3", "-in", stdin=self.model.read_text()).stdout)

    def test_an_optimum_whose_model_is_cut_off(self):
        self.symbols = self.write("symbols", 'bvasp-symbols 1\natoms 2\nshow 1 1 "a"\ncosts 0 1 1 1\nend\n')
        self.assert_fails(self.decode("o 1\nv 1 2 0\no 0\ns OPTIMUM FOUND\n"), "cut short")
        for reply in ("o 1\nv 1 2 0\no 0\ns OPTIMUM FOUND\nv -1 2 0\n", "v 11\no 1\nv 01\no 0\ns OPTIMUM FOUND\n",
                      "o 0\nv 01\no 0\ns OPTIMUM FOUND\n"):
            done = self.decode(reply)
            self.assertEqual((done.returncode, costs(done.stdout)), (30, [[0]]), reply)

    def test_the_files_of_release_1_1_0(self):
        release = ROOT / "tests/releases/1.1.0"
        self.symbols = release / "symbols"
        self.assertIn("late\nAssignment:\nrest=15 start(1)=9\n", self.decode((release / "reply").read_text()).stdout)
        # Its LP files have no columns that mark the ends of a solution.
        self.symbols = self.write("symbols", 'bvasp-symbols 1\natoms 2\nshow 1 1 "a"\nshow 1 2 "b"\nend\n')
        done = self.decode("Optimal - objective value 0.00000000\n  0 one  1  0\n  2 a2  1  0\n")
        self.assertEqual(done.stdout, "Answer: 1\nb\nSATISFIABLE\n")
