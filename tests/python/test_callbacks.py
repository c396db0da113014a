"""What observers, propagators and the callbacks of solve() are told, and when."""
import random
import tempfile
from pathlib import Path

import clingo

import bvasp.clingo as ours
from scenarios import Comparison, atom, control, listed


class Diary(clingo.Observer):
    def __init__(self):
        self.events = []

    def begin_step(self):
        self.events.append("begin")

    def assume(self, literals):
        self.events.append(list(literals))

    def end_step(self):
        self.events.append("end")


class Observers(Comparison):
    def test_assumptions_and_the_end_of_the_step_come_before_the_models(self):
        class Reader(clingo.Propagator):
            def init(self, init):
                theory_atoms.append(len(list(init.theory_atoms)))

        # Before 5.8.3, clingo itself passes over the assumption of an atom that it does not know.
        unknown = [(atom("unknown"), True)] if clingo.version() >= (5, 8, 3) else []

        def scenario(module, text, propagates):
            made, diary = module.Control(["0"]), Diary()
            made.register_observer(diary)
            if propagates:
                made.register_propagator(Reader())
            made.add(text)
            made.ground()
            for assumptions in ([(atom("lamp"), False)], [], [1, -2], unknown, []):
                made.solve(assumptions, on_model=lambda model: diary.events.append("model"),
                           on_finish=lambda result: diary.events.append(str(result)))
            return diary.events, theory_atoms

        for text in ("{ horn; lamp }.", "{ horn; lamp }. #theory t { n { }; &a/0 : n, directive }. &a { 1 }."):
            for propagates in (False, True):
                results = []
                for module in (clingo, ours):
                    theory_atoms = []
                    results.append(scenario(module, text, propagates))
                self.assertEqual(results[1], results[0])

    def test_a_backend_writes_the_assumptions(self):
        def scenario(module):
            with tempfile.TemporaryDirectory() as folder:
                made = module.Control(["0"])
                made.register_backend(clingo.BackendType.Aspif, f"{folder}/out")
                made.add("{ a; b }.")
                made.ground()
                found = listed(made, assumptions=[(atom("b"), False)]), listed(made)
                del made
                return found, Path(folder, "out").read_text()
        self.agree(scenario)


class Interrupts(Comparison):
    def test_one_that_comes_early_ends_only_the_next_call(self):
        def scenario(module, text, settings):
            made = control(module, text)
            made.interrupt()
            result = made.solve(**settings)
            if settings:
                with result as handle:
                    result = handle.get()
            return str(result), result.interrupted, made.statistics["summary"]["signal"], made.solve().interrupted

        for text in ("{ a(1..20) }.", "a.", "{ a }. :~ a. [1]"):
            for settings in ({}, {"yield_": True}, {"async_": True}, {"async_": True, "on_model": print}):
                self.agree(lambda module: scenario(module, text, settings))

    def test_one_that_comes_early_lets_init_add_its_clauses(self):
        class Once(clingo.Propagator):
            results = None

            def init(self, init):
                if self.results is None:
                    a, b = (init.solver_literal(init.symbolic_atoms[atom(name)].literal) for name in "ab")
                    self.results = [init.add_clause([a]), init.propagate(), init.add_clause([-b])]

        def scenario(module):
            made, once = control(module, "{ a; b; c }.", "0"), Once()
            made.register_propagator(once)
            made.interrupt()
            return made.solve().interrupted, once.results, listed(made)
        self.agree(scenario)


class Initialization(Comparison):
    def test_a_conflict_shows_at_once(self):
        class Adder(clingo.Propagator):
            def __init__(self, add):
                self.add = add

            def init(self, init):
                literals = (init.solver_literal(init.symbolic_atoms[atom(name)].literal) for name in "abcd")
                self.seen = self.add(init, *literals), init.assignment.has_conflict

        def scenario(module, add):
            made, adder = control(module, "{ a; b; c }. :- a, not b. d.", "0"), Adder(add)
            made.register_propagator(adder)
            return listed(made), adder.seen

        for number, add in enumerate([
            lambda init, a, b, c, d: [init.add_clause([-d]), init.add_clause([c]), init.propagate()],
            lambda init, a, b, c, d: [init.add_clause([a]), init.assignment.is_true(a), init.add_clause([-a])],
            lambda init, a, b, c, d: [init.add_clause([-a]), init.add_clause([a, c]), init.add_clause([-c, -d])],
            lambda init, a, b, c, d: [init.add_clause([a]), init.propagate(), init.add_clause([-b])],
            lambda init, a, b, c, d: [init.add_clause([a, -a]), init.add_clause([c, c]), init.assignment.level(c)],
            lambda init, a, b, c, d: [init.add_clause([new := init.add_literal()]), init.add_clause([-new])],
            lambda init, a, b, c, d: [init.add_weight_constraint(d, [(a, 1), (c, 1)], 3)],
            lambda init, a, b, c, d: [init.add_weight_constraint(d, [(a, 1), (c, 1)], 2), init.add_clause([-c])],
            lambda init, a, b, c, d: [init.add_weight_constraint(-d, [(a, 2), (c, 1)], 2), init.add_clause([c])],
            lambda init, a, b, c, d: [init.add_clause([-a]), init.add_weight_constraint(d, [(a, 1), (c, 1)], 2)],
        ]):
            with self.subTest(number):
                self.agree(lambda module: scenario(module, add))


def vertex_cover(vertices, edges):
    dice = random.Random(2)
    roads = "".join("road(%d, %d)." % tuple(dice.sample(range(vertices), 2)) for _ in range(edges))
    return roads + (f"{{ camera(0..{vertices - 1}) }}. :- road(A, B), not camera(A), not camera(B)."
                    "#minimize { 1, N : camera(N) }.")


class LowerBounds(Comparison):
    def test_each_is_told_while_the_search_waits(self):
        for options in ([], ["-t2"]):
            made, heard = control(ours, vertex_cover(260, 1500), *options), []

            def on_unsat(lower):
                heard.append((lower[0], made._core.progress().lower[0]))
                if lower[0] >= 120:
                    made.interrupt()

            self.assertTrue(made.solve(on_unsat=on_unsat).interrupted)
            told, proved = zip(*heard)
            self.assertEqual(told[:-1], proved[:-1])
            self.assertEqual(list(told), sorted(set(told)))
            self.assertEqual(told[-1], made.statistics["summary"]["lower"][0])

    def test_the_last_is_the_optimum_in_each_way_to_solve(self):
        text, costs = vertex_cover(40, 120), []
        control(clingo, text).solve(on_last=lambda model: costs.append(model.cost))
        for settings in ({"yield_": True}, {"async_": True}, {"yield_": True, "async_": True}):
            heard = []
            with control(ours, text).solve(on_unsat=heard.append, **settings) as handle:
                for _ in handle if "yield_" in settings else ():
                    pass
                self.assertTrue(handle.get().exhausted)
            self.assertGreater(len(heard), 1)
            self.assertEqual(heard[-1], costs[0])

    def test_an_exception_ends_the_search(self):
        made = control(ours, vertex_cover(260, 1500))
        self.assertRaises(ZeroDivisionError, made.solve, on_unsat=lambda lower: 1 / 0)
        self.assertTrue(made.solve(on_model=lambda model: False).satisfiable)
