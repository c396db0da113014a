"""The Theory objects of clingcon and clingo-dl on our control, beside the same on clingo's."""
import clingo
from clingcon import ClingconTheory
from clingodl import ClingoDLTheory

import bvasp.clingo as ours
from scenarios import Comparison, atom


def add_bounds(made, name_of, lower, upper):
    """lower <= x <= upper."""
    with made.backend() as backend:
        variable = backend.add_theory_element([backend.add_theory_term_function("x", [])], [])
        for relation, bound in ((">=", lower), ("<=", upper)):
            right = backend.add_theory_term_number(bound)
            backend.add_rule([backend.add_theory_atom_with_guard(name_of(backend), [variable], relation, right)])


def with_program(module, theory, text):
    made = module.Control(["0"])
    theory.register(made)
    with clingo.ast.ProgramBuilder(made) as builder:
        clingo.ast.parse_string(text, lambda statement: theory.rewrite_ast(statement, builder.add))
    made.ground()
    theory.prepare(made)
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


class Warnings(Comparison):
    def test_an_empty_domain_reaches_the_logger(self):
        heard = []
        made = ours.Control(logger=lambda code, message: heard.append(message))
        made.add("&dom { 3..1 } = load.")
        made.ground()
        self.assertTrue(made.solve().unsatisfiable)
        self.assertIn("load is empty", "".join(heard))
