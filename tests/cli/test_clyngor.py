"""The Python wrapper clyngor, with bvasp as its binary."""
import json

from harness import BVASP, PYTHON, Case, run

PRELUDE = """
import json, sys, clyngor
clyngor.set_default_solver(clyngor.Solver(backend="binary", binary_path=sys.argv[1]))
"""


class Clyngor(Case):
    def evaluate(self, statements):
        """What the statements leave in `result`."""
        done = run(PYTHON, "-c", f"{PRELUDE}{statements}\nprint(json.dumps(result, default=sorted))", BVASP)
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout)

    def test_solves_with_its_default_call(self):
        program = self.write("sides.lp", "1 { side(left; right) } 1.")
        found = self.evaluate(f"result = list(clyngor.solve({str(program)!r}))")
        self.assertEqual(sorted(found), [[["side", ["left"]]], [["side", ["right"]]]])

    def test_constants_and_limits(self):
        call = "clyngor.solve(inline='1 { p(1..n) } 1.', constants={'n': 5}, time_limit=100, nb_model=N)"
        self.assertEqual(self.evaluate(f"result = [len(list({call})) for N in (0, 3, None)]"), [5, 3, 1])

    def test_optimises(self):
        found = self.evaluate("found = clyngor.solve(inline='2 { p(1..4) }. #minimize { X : p(X) }.')\n"
                              "result = list(found.with_optimality)[-1]")
        self.assertEqual(found, [[["p", [1]], ["p", [2]]], [3], True])

    def test_reads_statistics(self):
        found = self.evaluate("found = clyngor.solve(inline='{ a; b }.'); list(found); result = found.statistics")
        self.assertEqual((found["Models"], found["Calls"]), ("4", "1"))
        self.assertLessEqual({"Time", "CPU Time", "Conflicts"}, set(found))

    def test_no_answer_set_and_syntax_errors(self):
        self.assertTrue(self.evaluate("found = clyngor.solve(inline=':- not a. a :- a.'); list(found)\n"
                                      "result = found.is_unsatisfiable"))
        self.assertEqual(self.evaluate("try: list(clyngor.solve(inline='a.\\nb c.'))\n"
                                       "except clyngor.ASPSyntaxError as error: result = error.lineno"), 2)

    def test_grounds_and_solves_apart(self):
        found = self.evaluate("result = list(clyngor.solve_from_grounded(clyngor.grounded_program(inline='{ a }.')))")
        self.assertEqual(sorted(found), [[], [["a", []]]])
