"""What bvasp has beyond clingo-dl and clingcon: resources, open conditions and priorities."""
import sys

from harness import BVASP, EXAMPLES, LP2BV, ROOT, Case, costs, run

sys.path.insert(0, str(ROOT / "bench"))
import schedules  # noqa: E402

PROJECT = EXAMPLES / "project.lp"


def count(text, *options):
    return run(BVASP, "0", *options, stdin=text).stdout.count("Answer:")


class Schedules(Case):
    def test_the_project_is_shortest_and_cheapest_with_every_engine(self):
        smaller_crew = PROJECT.read_text().replace("<= 5", "<= 4")
        for options in ([], ["--engine=sat"], ["-t2"], ["--backend=z3", "--logic=idl"]):
            self.assertEqual(costs(run(BVASP, *options, PROJECT).stdout)[-1], [12, 0], options)
            self.assertEqual(costs(run(BVASP, *options, stdin=smaller_crew).stdout)[-1], [15, 900], options)

    def test_weights_and_integers_of_one_priority_add_up(self):
        done = run(BVASP, "-q1", stdin="{ a }. &dom { 0..9 } = x. &sum { x } >= 7 :- not a. &sum { x } >= 2. "
                                       "&dom { 1..3 } = y. &minimize { 2*x@1; y }. #minimize { 9@1 : a; 1@0 : a }.")
        self.assertIn("a\nAssignment:\nx=2 y=1\nCost: 1\nOptimization: 1 13 1\n", done.stdout)

    def test_an_element_counts_while_its_condition_holds(self):
        start = "{ p(1..2) }. &dom { 0..2 } = x. "
        for atom, expected in (("&sum { x : p(N) } = 2.", 3), ("&sum { x : p(1..2) } = 2.", 3),
                               ("&sum { N : p(N); 4 : p(1), not p(2) } = x.", 2), ("&distinct { x; N : p(N) }.", 8),
                               ("&disjoint { x@2; 1@1 : p(1) }.", 8), ("&cumulative { x@1@3 : p(N) } <= 5.", 9)):
            self.assertEqual(count(start + atom), expected, atom)

    def test_work_beyond_the_capacity_is_refuted_without_a_search(self):
        for atom in ("&cumulative { s(T)@5@2 : T = 1..31 } <= 6.", "&disjoint { s(T)@5 : T = 1..11 }."):
            done = run(BVASP, "--solve-limit=1", stdin="&dom { 0..45 } = s(T) :- T = 1..31. " + atom)
            self.assertEqual(done.returncode, 20, atom)

    def test_many_tasks_need_no_pairs(self):
        done = run(BVASP, "-q", stdin="&dom { 0..10**8 } = s(T) :- T = 1..400. &disjoint { s(T)@T : T = 1..400 }.")
        self.assertEqual(done.returncode, 10)

    def test_generated_instances_have_the_optimum_that_cpsat_proves(self):
        for family, size, optimum in (("job shop", (10, 10), 849), ("project", (30, 4), 65)):
            done = run(BVASP, "-q2,1", stdin=schedules.as_program(schedules.generate(family, size, 1)))
            self.assertEqual((done.returncode, costs(done.stdout)), (30, [[optimum]]), family)

    def test_exports_keep_to_the_capacity(self):
        text = "{ a }. :- not a. &dom { 0..%d } = s(T) :- T = 1..3. &cumulative { s(T)@2@T : T = 1..3, a } <= 3."
        for target, solver, refutation in (("smt2", ["z3", "-in"], "unsat"), ("idl", ["z3", "-in"], "unsat"),
                                           ("dimacs", ["cadical"], "UNSATISFIABLE"), ("lp", None, "infeasible")):
            for latest in (1, 2):
                theory = run(LP2BV, f"--to={target}", stdin=text % latest, check=True).stdout
                reply = run(*solver, stdin=theory) if solver else run("cbc", self.write("p.lp", theory), "solve")
                self.assertEqual(refutation in reply.stdout, latest == 1, (target, reply.stdout))

    def test_a_malformed_atom_is_named(self):
        for text, message in (("&cumulative { x@1 } <= 2.", "expected START@LENGTH@USE"),
                              ("&cumulative { x@1@1 }.", "expected <= CAPACITY"),
                              ("&cumulative { x@1@(0-1) } <= 2.", "negative use"),
                              ("&cumulative { x@1@1 } <= y.", "y is no constant"),
                              ("&minimize { x@y }.", "y is no constant"),
                              ("&minimize { x@2**40 }.", "does not fit")):
            done = run(BVASP, stdin="a.\n" + text)
            self.assert_fails(done, message)
            self.assertIn("-:2", done.stderr.replace("stdin", "-"))
