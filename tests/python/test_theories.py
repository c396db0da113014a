"""The Theory objects of clingcon and clingo-dl on our control, beside the same on clingo's."""
import clingo
from clingcon import ClingconTheory
from clingodl import ClingoDLTheory

import bvasp.clingo as ours
from scenarios import Comparison, atom, control


def add_bounds(made, name_of, lower, upper):
    """lower <= x <= upper."""
    with made.backend() as backend:
        variable = backend.add_theory_element([backend.add_theory_term_function("x", [])], [])
        for relation, bound in ((">=", lower), ("<=", upper)):
            right = backend.add_theory_term_number(bound)
            backend.add_rule([backend.add_theory_atom_with_guard(name_of(backend), [variable], relation, right)])


def add_step(made, theory, text, part="base"):
    with clingo.ast.ProgramBuilder(made) as builder:
        clingo.ast.parse_string(f"#program {part}. {text}", lambda one: theory.rewrite_ast(one, builder.add))
    made.ground([(part, [])])
    theory.prepare(made)


def with_program(module, theory, text):
    made = module.Control(["0"])
    theory.register(made)
    add_step(made, theory, text)
    return made


class Backend(Comparison):
    def test_a_name_may_be_written_in_any_way(self):
        def scenario(module, name_of, grounds, upper):
            made, theory, found = module.Control(["0"]), ClingconTheory(), []
            theory.register(made)
            if grounds:
                made.ground()
            add_bounds(made, name_of, 3, upper)
            theory.prepare(made)
            result = made.solve(on_model=lambda model: found.extend(theory.assignment(model.thread_id)))
            return str(result), sorted(found)

        for name_of in (lambda backend: backend.add_theory_term_string("__sum_h"),
                        lambda backend: backend.add_theory_term_function("__sum_h", []),
                        lambda backend: backend.add_theory_term_symbol(atom("__sum_h"))):
            for grounds in (False, True):
                self.assertEqual(scenario(ours, name_of, grounds, 1), ("UNSAT", []))
                self.agree(lambda module: scenario(module, name_of, grounds, 4))

    def test_an_atom_that_cannot_be_read_is_an_error(self):
        made = ours.Control()
        ClingconTheory().register(made)
        add_bounds(made, lambda backend: backend.add_theory_term_symbol(atom("__sum_h", 1)), 3, 1)
        self.assertRaisesRegex(RuntimeError, r"in &sum\{x\(\)\} >= 3: its name __sum_h\(1\) may have no", made.solve)

    def test_atoms_that_came_before_the_theory_are_an_error(self):
        made = ours.Control()
        add_bounds(made, lambda backend: backend.add_theory_term_string("__sum_h"), 3, 1)
        self.assertRaisesRegex(RuntimeError, "before its atoms are added", ClingconTheory().register, made)


class Values(Comparison):
    def test_they_need_no_call_of_on_model(self):
        def scenario(module, theory, text):
            made, found = with_program(module, theory, text), []
            with made.solve(yield_=True) as handle:
                for model in handle:
                    index = theory.lookup_symbol(atom("x"))
                    found.append((str(model), sorted(theory.assignment(model.thread_id)),
                                  theory.has_value(model.thread_id, index), theory.get_value(model.thread_id, index)))
            return sorted(found)

        for kind, text in ((ClingconTheory, "&dom { 3..5 } = x."),
                           (ClingconTheory, "&dom { 3..4 } = x. &dom { 0..1 } = y. &show { y }."),
                           (ClingoDLTheory, "{ a }. &diff { 0 - x } <= -2. &diff { 0 - x } <= -4 :- a.")):
            self.agree(lambda module: scenario(module, kind(), text))


class Steps(Comparison):
    def test_each_step_adds_constraints(self):
        def scenario(module, theory, steps):
            made, found = with_program(module, theory, steps[0]), []
            for number, text in enumerate([*steps[1:], ""]):
                for assumptions in ([], [(atom("a"), False)]):
                    with made.solve(assumptions, yield_=True) as handle:
                        found.append(sorted((str(one), sorted(theory.assignment(one.thread_id))) for one in handle))
                add_step(made, theory, text, f"step{number}")
            return found

        for kind, steps in (
                (ClingconTheory, ["{ a }. &dom { 0..4 } = y.", "&sum { y } >= 2 :- a. &sum { x; y } = 5.",
                                  "&distinct { x; y; 3 }. &show { x }.", "b :- &sum { x } < y. :- not b."]),
                (ClingoDLTheory, ["{ a }. &diff { 0 - x } <= -2 :- a.", "&diff { x - y } <= -5000.",
                                  "&diff { y - 0 } <= 5001.", "&diff { y - z } <= -900000."])):
            self.agree(lambda module: scenario(module, kind(), steps))

    def test_objectives_add_up_until_they_are_removed(self):
        made = ours.Control(multi_shot=True)
        found = []
        for number, text in enumerate(("{ a }. &dom { 1..5 } = x. &sum { x } >= 4 :- a. &minimize { x@0 }.",
                                       "#minimize { 7@0 : not a }.", "&maximize { 2*x@0 }.",
                                       "#minimize { 3@0,b : a }.")):
            if number == 3:
                made.remove_minimize()
            made.add(f"step{number}", [], text)
            made.ground([(f"step{number}", [])])
            made.solve(on_last=lambda model: found.append(model.cost))
        self.assertEqual(found, [[1], [4], [-5], [0]])

    def test_a_step_that_is_refused_adds_no_constraint_silently(self):
        made = control(ours, "&dom { 1..2 } = x.")
        self.assertTrue(made.solve().satisfiable)
        made.add("next", [], "&sum { x } >= 3. &sum { 2000000000*y; 2000000000*z } = 2*x.")
        made.ground([("next", [])])
        for _ in range(2):
            self.assertRaisesRegex(RuntimeError, "overflow", made.solve)


class Warnings(Comparison):
    def test_an_empty_domain_reaches_the_logger(self):
        heard = []
        made = ours.Control(logger=lambda code, message: heard.append(message))
        made.add("&dom { 3..1 } = load.")
        made.ground()
        self.assertTrue(made.solve().unsatisfiable)
        self.assertIn("load is empty", "".join(heard))
