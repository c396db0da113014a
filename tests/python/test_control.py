"""bvasp.clingo beside clingo itself: each scenario runs on both, and must give the same."""
import itertools
import os
import random
import tempfile
import threading
import unittest
from pathlib import Path
from unittest import mock

import clingo
from clingcon import ClingconTheory
from clingodl import ClingoDLTheory

import bvasp.clingo as ours
from scenarios import Comparison, atom, control, listed


class AtMostOne(clingo.Propagator):
    def init(self, init):
        self.literals = [init.solver_literal(one.literal) for one in init.symbolic_atoms.by_signature("p", 1)]
        for literal in self.literals:
            init.add_watch(literal)

    def propagate(self, control, changes):
        for one, other in itertools.product(changes, self.literals):
            if one != other and not (control.add_nogood([one, other]) and control.propagate()):
                return


class SameAsClingo(Comparison):
    def test_random_steps(self):
        def scenario(module, seed):
            dice = random.Random(seed)
            made = module.Control(["0", "-Wnone"])
            known, externals, results = [], [], []
            for step in range(4):
                new = [f"a({step},{number})" for number in range(3)]
                externals.append(atom("e", step))
                known += [*new, f"e({step})", f"free({step})"]
                rules = [f"{dice.choice(['{%s}', '%s']) % dice.choice(new)} :- "
                         + ", ".join(dice.choice(["", "not "]) + dice.choice(known) for _ in range(dice.randrange(3)))
                         for _ in range(4)]
                made.add(f"s{step}", [], f"#external e({step}). {{ free({step}) }}. " + ". ".join(rules) + ".")
                made.ground([(f"s{step}", [])])
                for _ in range(2):
                    made.assign_external(dice.choice(externals), dice.choice([True, False, None]))
                    assumed = [(atom("free", dice.randrange(step + 1)), dice.random() < 0.5)] * dice.randrange(2)
                    results.append(listed(made, assumptions=assumed))
                if dice.random() < 0.4:
                    made.release_external(externals.pop(dice.randrange(len(externals))))
            return results

        for seed in range(20):
            with self.subTest(seed):
                self.agree(lambda module: scenario(module, seed))

    def test_cleanup_keeps_later_steps_small(self):
        def scenario(module):
            made = control(module, "#external e. a :- e. #program next. b :- a.")
            made.solve()
            made.release_external(atom("e"))
            made.solve()
            made.cleanup()
            made.ground([("next", [])])
            return [atom("b") in made.symbolic_atoms]
        self.agree(scenario)

    def test_a_later_show_hides_earlier_atoms(self):
        def scenario(module):
            made = control(module, "a. {b}.", "0")
            before = listed(made)
            made.add("more", [], "c. #show c/0. #show b/0.")
            made.ground([("more", [])])
            return before, listed(made)
        self.agree(scenario)

    def test_costs_can_be_replaced(self):
        def scenario(module):
            made = control(module, "1 { a; b } 1. :~ a. [1, t]", "--opt-mode=enum", "0")
            made.solve()
            made.remove_minimize()
            made.add("more", [], ":~ b. [1, t]")
            made.ground([("more", [])])
            with made.solve(yield_=True) as handle:
                return sorted((str(model), model.cost) for model in handle)
        self.agree(scenario)

    def test_backend_and_ast(self):
        def scenario(module):
            made = module.Control(["0"])
            with clingo.ast.ProgramBuilder(made) as builder:
                clingo.ast.parse_string("{ a }.", builder.add)
            made.ground()
            with made.backend() as backend:
                backend.add_weight_rule([backend.add_atom(atom("b"))], 2, [(backend.add_atom(atom("a")), 3)])
            return listed(made)
        self.agree(scenario)

    def test_cores(self):
        def scenario(module):
            made, cores = control(module, "{ a; b; c }. :- a, c."), []
            made.solve([(atom(name), True) for name in "ac"], on_core=cores.append)
            return [sorted(core) for core in cores]
        self.agree(scenario)

    def test_a_core_starts_with_the_externals(self):
        def scenario(module):
            made, cores = control(module, "#external e. { a; b }. :- a, b, not e."), []
            made.solve([(atom("b"), True), (atom("a"), True), (atom("b"), True), (atom("e"), False)],
                       on_core=cores.append)
            return cores
        self.agree(scenario)

    def test_configuration_changes_between_calls(self):
        def scenario(module):
            made = control(module, "1 { a; b; c }. d. #heuristic a. [1, false] #heuristic b. [1, false]", "0")
            results = [listed(made)]
            made.configuration.solve.enum_mode = "cautious"
            made.solve(on_last=lambda model: results.append(str(model)))
            made.configuration.solve.enum_mode = "domRec"
            made.configuration.solver.heuristic = "Domain"
            return results, listed(made)
        self.agree(scenario)

    def test_propagator(self):
        def scenario(module):
            made = control(module, "{ p(1..4); q }.", "0")
            made.register_propagator(AtMostOne())
            return listed(made), listed(made)
        self.agree(scenario)

    def test_weight_constraints_of_a_propagator(self):
        class Adder(clingo.Propagator):
            def __init__(self, *kind):
                self.kind = kind

            def init(self, init):
                a, b, c = (init.solver_literal(init.symbolic_atoms[atom(name)].literal) for name in "abc")
                init.add_weight_constraint(a, [(b, 2), (c, -1)], 1, *self.kind)

        def scenario(module, kind):
            made = control(module, "{ a; b; c }.", "0")
            made.register_propagator(Adder(*kind))
            return listed(made)

        for kind in itertools.product((-1, 0, 1), (False, True)):
            self.agree(lambda module: scenario(module, kind))

    def test_a_conflict_shows_after_grounding(self):
        self.agree(lambda module: [control(module, text).is_conflicting for text in ("a.", "a. :- a.")])

    def test_each_way_to_solve_lists_all(self):
        for yields, is_async, calls_back in itertools.product((False, True), repeat=3):
            made, seen = control(ours, "{ p(1..5) }.", "0"), []
            result = made.solve(on_model=seen.append if calls_back else None, yield_=yields, async_=is_async)
            if yields or is_async:
                with result as handle:
                    self.assertEqual(len(list(handle)) if yields else 32, 32)
                    result = handle.get()
            self.assertEqual((result.exhausted, len(seen)), (True, 32 * calls_back))
            self.assertEqual(made.statistics["summary"]["models"]["enumerated"], 32)


class Limits(unittest.TestCase):
    def test_an_exception_reaches_the_caller_and_the_control_lives_on(self):
        class Faulty(clingo.Propagator):
            fails = True

            def check(self, control):
                if self.fails:
                    raise KeyError("check")

        made, faulty = control(ours, "{ a }.", "0"), Faulty()
        self.assertRaises(ZeroDivisionError, made.solve, on_model=lambda model: 1 / 0)
        made.register_propagator(faulty)
        self.assertRaises(KeyError, made.solve)
        faulty.fails = False
        self.assertEqual(listed(made), [[], ["a"]])

    def test_other_threads_run_during_a_search(self):
        made = control(ours, "{ p(1..60) }.", "0")
        threading.Timer(0.05, made.interrupt).start()
        self.assertTrue(made.solve().interrupted)

    def test_what_is_not_supported_is_named(self):
        self.assertRaisesRegex(RuntimeError, "no-ufs-check", control(ours, "a :- a.", "--no-ufs-check").solve)
        made = control(ours, "{ a }.")
        with made.solve(yield_=True) as handle:
            handle.model()
            self.assertRaisesRegex(RuntimeError, "while it solves", made.ground)
        made.add("again", [], "a :- not b. {b}.")
        self.assertRaisesRegex(RuntimeError, "redefinition of atom", made.ground, [("again", [])])

    def test_what_clingo_lacks(self):
        made, costs = control(ours, "1 { p(1..3) }. #minimize { X : p(X) }."), []
        made.solve(best=4, on_model=lambda model: costs.append(model.cost))
        self.assertEqual(costs, [[1], [2], [3], [3]])
        made = control(ours, "1 { a; b }.", "0")
        self.assertEqual(listed(made, minimal=[atom("a"), atom("b")]), [["a"], ["b"]])
        self.assertEqual(listed(made, minimal=map(atom, "ab")), [["a"], ["b"]])
        self.assertRaisesRegex(TypeError, "minimal takes symbols or literals, not 'a'", made.solve, minimal=["a"])
        self.assertRegex(made.export("--to=dimacs"), "(?m)^p cnf")
        self.assertEqual(listed(control(ours, "a :- not b. b :- not a.", "0", "--backend=z3")), [["a"], ["b"]])


class Integers(unittest.TestCase):
    def test_text_with_constraints_just_runs(self):
        made, found = control(ours, "&diff { 0 - x } <= -3. &diff { x - y } <= -2.", "--minimize-variable=y"), []
        made.solve(on_last=lambda model: found.append((model.assignment, str(model.symbols(theory=True)))))
        self.assertEqual(found, [({atom("x"): 3, atom("y"): 5}, "[dl(x,3), dl(y,5)]")])

    def test_includes_are_found_as_the_grounder_finds_them(self):
        with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, CLINGOPATH=f"{folder}/library"):
            Path(folder, "library").mkdir()
            Path(folder, "library/near.lp").write_text("&diff { 0 - x } <= -3.")
            Path(folder, "far.lp").write_text("&diff { 0 - x } <= -9.")
            Path(folder, "main.lp").write_text('%* %* *% #include "far.lp". *% #include "near.lp" .')
            made, found = ours.Control(), []
            made.load(f"{folder}/main.lp")
            made.ground()
            made.solve(on_model=lambda model: found.append(model.assignment))
        self.assertEqual(found, [{atom("x"): 3}])

    def test_a_theory_that_comes_later_is_the_users_own(self):
        made = ours.Control()
        made.add("&diff { x } <= 1.")
        made.add("#theory t { n { }; &diff/0 : n, {<=}, n, any }.")
        made.ground()
        self.assertEqual([str(one) for one in made.theory_atoms], ["&diff{x}<=1"])

    def test_the_theory_objects_of_the_peers(self):
        def scenario(module, theory):
            made = module.Control(["0"])
            theory.register(made)
            with clingo.ast.ProgramBuilder(made) as builder:
                clingo.ast.parse_string("{ a }. &diff { x - 0 } <= 4. &diff { 0 - x } <= -4.",
                                        lambda statement: theory.rewrite_ast(statement, builder.add))
            made.ground()
            theory.prepare(made)
            with made.solve(yield_=True, on_model=theory.on_model) as handle:
                found = [(str(model), list(theory.assignment(model.thread_id))) for model in handle]
            return sorted(found)

        for kind in (ClingoDLTheory, ClingconTheory):
            self.assertEqual(scenario(ours, kind()), scenario(clingo, kind()))
