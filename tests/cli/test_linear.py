"""The linear relaxation in the solver, and integer programs for MIP solvers."""
import re

from harness import BVASP, EXAMPLES, HARD, LP2BV, PYTHON, Case, costs, run

KNAPSACK = """item(I, 20 + I * I * 41 \\ 79, 20 + I * I * 41 \\ 79 + I * 29 \\ 31) :- I = 1..70.
    { take(I) } :- item(I, _, _). :- #sum { W, I : take(I), item(I, W, _) } > 1999."""
HIGHS = ("import sys, highspy; solver = highspy.Highs(); solver.readModel(sys.argv[1]); solver.run();"
         "solver.writeSolution(sys.argv[2], 0)")


def best_value():
    best = [0] * 2000
    for item in range(1, 71):
        weight = 20 + item * item * 41 % 79
        best = [max(value, best[room - weight] + weight + item * 29 % 31) if room >= weight else value
                for room, value in enumerate(best)]
    return best[-1]


class Linear(Case):
    def solve_by_relaxation(self, text, conflicts):
        """The relaxation must take part, and without it as many conflicts must not be enough."""
        options = ["-q1", f"--solve-limit={conflicts}"]
        self.assertIn(run(BVASP, *options, "--tune=lp_literals=0", stdin=text).returncode, (0, 10))
        done = run(BVASP, *options, "--stats", stdin=text)
        self.assertIn("(linear root)", done.stdout)
        return done

    def test_proves_a_knapsack(self):
        done = self.solve_by_relaxation(KNAPSACK + "#maximize { V, I : take(I), item(I, _, V) }.", 40000)
        self.assertEqual((done.returncode, costs(done.stdout)[-1]), (30, [-best_value()]))

    def test_refutes_a_decision_problem(self):
        too_much = f":- #sum {{ V, I : take(I), item(I, _, V) }} < {best_value() + 40}."
        self.assertEqual(self.solve_by_relaxation(KNAPSACK + too_much, 60000).returncode, 20)

    def test_cuts_refute_a_roster_with_too_few_people(self):
        roster = r"""7 { on(S, 1..26) } 7 :- S = 1..6. :- on(S, P), on(T, P), S < T, T <= S + 2.
            :- S = 1..6, M = 2..5, not on(S, P) : P = 1..26, P \ M = S \ M. :- #count { P : on(_, P) } > 20."""
        self.assertEqual(self.solve_by_relaxation(roster, 120000).returncode, 20)

    def test_a_huge_limit_on_settled_costs_does_not_overflow(self):
        program = """asp 1 0 0
            1 1 6 1 2 3 4 5 6 0 0
            1 0 0 0 7 1 2 3 4 5 6 -1
            1 0 0 1 69 4 -2 4 -3 27 -4 22 -5 16
            1 0 0 1 277777777777777497 4 1 55555555555555498 2 55555555555555500 3 166666666666666500
                5 55555555555555498
            1 0 0 1 78 5 2 33 3 4 4 27 5 17 6 17
            2 2 5 1 166666666666666498 2 55555555555555500 3 166666666666666502 4 166666666666666500
                6 -55555555555555500
            2 1 1 5 166666666666666498
            6 1 6
            0
        """.replace("\n" + 16 * " ", " ")
        tuning = "--tune=audit=1,shortest_turn=1,lp_opening=0,lp_share=98,lp_leading_share=98,lp_nonsense=100"
        done = run(BVASP, "--best=6", "--stats", tuning, stdin=program)
        self.assertEqual(costs(done.stdout)[4], [111111111111111000, 0])
        self.assertIn("(linear root)", done.stdout)

    def test_the_summary_shows_the_gap(self):
        text = HARD + "{ a }. :~ a. [5] :~ not a. [4]"
        done = run(BVASP, "-q", "-c", "soft=1", "--solve-limit=3000", stdin=text)
        lower, upper, gap = re.search(r"Bounds +: \[(\d+);(\d+)\]\nGap +: ([\d.]+)%", done.stdout).groups()
        self.assertAlmostEqual(float(gap), 100 - 100 * int(lower) / int(upper), delta=0.1)

    def test_the_gap_of_negative_costs(self):
        def bounds_and_gap(offset):
            text = HARD + f"{{ a }}. :~ a. [-500] :~ . [{offset}, offset]"
            done = run(BVASP, "-q", "-c", "soft=1", "--solve-limit=3000", stdin=text)
            lower, upper, gap = re.search(r"Bounds +: \[(-?\d+);(-?\d+)\]\nGap +: (.*)", done.stdout).groups()
            return int(lower), int(upper), gap

        lower, upper, gap = bounds_and_gap(0)
        self.assertEqual((lower, gap), (-500, f"{100 * (upper - lower) / 500:.3g}%"))
        lower, upper, gap = bounds_and_gap(499)
        self.assertEqual((lower, gap), (-1, f"{upper + 1} (absolute)"))

    def solutions(self, text, *options):
        model, solution, symbols = (self.folder / name for name in ("model.lp", "solution", "symbols"))
        run(LP2BV, "--to=lp", f"--symbols={symbols}", "-o", model, *options, stdin=text, check=True)
        for solver in (["cbc", model, "solve", "solution", solution], [PYTHON, "-c", HIGHS, model, solution]):
            run(*solver, check=True)
            yield run(LP2BV, f"--decode={symbols}", solution)

    def test_mip_solvers_find_the_optimum_with_each_kind_of_loop(self):
        text = """arc(1,2,4; 2,3,1; 3,2,1; 1,3,6; 3,4,2; 4,3,1). { go(A, B) } :- arc(A, B, _). at(1).
            at(B) :- at(A), go(A, B). :- not at(4). :~ go(A, B), arc(A, B, W). [W@2, A, B] :~ at(2). [-3@1]
            #show go/2."""
        for options in ([], ["-l", "-g"], ["--loops=eliminate"], ["--simplify"]):
            for done in self.solutions(text, *options):
                self.assertEqual((done.returncode, costs(done.stdout)), (30, [[7, -3]]), done.stderr)

    def test_the_objective_of_one_level_is_the_cost(self):
        model = self.folder / "model.lp"
        run(LP2BV, "--to=lp", "-o", model, stdin="{ a; b; c } 2. #maximize { 5 : a; 3 : b; 1 : not c }.", check=True)
        self.assertRegex(run("cbc", model, "solve").stdout, r"Objective value: +-9\.0")

    def test_mip_solvers_refute_and_give_integers_back(self):
        for done in self.solutions("a :- b. b :- a. { c }. a :- c, not c. :- not a."):
            self.assertEqual(done.returncode, 20, done.stderr)
        for done in self.solutions((EXAMPLES / "workshop.lp").read_text(), "--minimize-variable=end"):
            self.assertIn("end=130", done.stdout)

    def test_reads_the_format_of_gurobi(self):
        symbols = self.folder / "symbols"
        run(LP2BV, "--to=lp", f"--symbols={symbols}", stdin="a. #show a/0.", check=True)
        done = run(LP2BV, f"--decode={symbols}", stdin="# Objective value = 0\none 1\na1 0.9999999\n")
        self.assertEqual((done.returncode, done.stdout), (10, "Answer: 1\na\nSATISFIABLE\n"))
        self.assert_fails(run(LP2BV, f"--decode={symbols}", stdin="# Objective value = 0\none 1\n"), "cut short")
