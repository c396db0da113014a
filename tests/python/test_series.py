"""Long series of queries, and clauses that arrive in the middle of one."""
import unittest

import bvasp.clingo as ours
from scenarios import Comparison, atom, control, listed

COLOURS = "1 { a(I, 1..3) } 1 :- I = 1..20. :- a(I, C), a(I + 1, C)."


class Series(Comparison):
    def test_repeated_consequences(self):
        """Their clauses pile up, so the program is translated afresh several times on the way."""
        def scenario(module):
            made = control(module, COLOURS, "-e", "brave")
            atoms = sorted(one.symbol for one in made.symbolic_atoms)
            results = []
            for number in range(300):
                last = []
                made.solve([(atoms[number * 7 % 60], True), (atoms[number * 11 % 59], False)],
                           on_model=lambda model: last.__setitem__(slice(None), model.symbols(shown=True)))
                results.append(sorted(last))
            return results
        self.agree(scenario)

    def test_forbidding_each_answer_set_in_turn(self):
        """With a loop, so that the checker has derivations to keep from step to step."""
        def scenario(module):
            made = control(module, "{ arc(X, Y) : Y = 1..5, X != Y } = 1 :- X = 1..5. seen(1). "
                                   "seen(Y) :- seen(X), arc(X, Y). :- X = 1..5, not seen(X).")
            arcs = [(one.literal, one.symbol) for one in made.symbolic_atoms.by_signature("arc", 2)]
            found = []
            while made.solve(on_model=lambda model: found.append([one for one in arcs if model.is_true(one[0])])
                             ).satisfiable:
                with made.backend() as backend:
                    backend.add_rule([], [literal for literal, _ in found[-1]])
            return sorted(sorted(symbol for _, symbol in one) for one in found)
        self.agree(scenario)

    def test_constraints_and_definitions_in_one_backend_after_solving(self):
        def scenario(module, text):
            made = control(module, text, "0")
            results = [listed(made)]
            for step in range(1, 4):
                pick = made.symbolic_atoms[atom("a", step)].literal
                with made.backend() as backend:
                    backend.add_rule([], [pick, made.symbolic_atoms[atom("a", step + 1)].literal])
                    results.append(len(list(made.theory_atoms)) if step == 3 else None)
                    if step > 1:
                        backend.add_rule([backend.add_atom(atom("b", step))], [pick])
                results.append(listed(made))
                made.add(f"s{step}", [], f"c({step}) :- a({step}), not b({step}).")
                made.ground([(f"s{step}", [])])
                results.append(listed(made))
            return results
        for text in ("{ a(1..4) }.", "{ a(1..4) }. #external e."):
            self.agree(lambda module: scenario(module, text))


class ClausesWhileOptimising(unittest.TestCase):
    def test_the_empty_clause_ends_the_search_at_any_answer_set(self):
        for threads in ("-t1", "-t2", "-t4"):
            for last in (1, 2, 3) * 10:
                made = control(ours, "{ a(1..5) }. :- not a(3), not a(2). :- not a(5), not a(2). "
                                     "#minimize { 1, X : a(X); 3 : not a(1); 2 : not a(4) }.", threads)
                costs = []

                def take(model):
                    costs.append(model.cost[0])
                    if len(costs) == last:
                        model.context.add_clause([])
                result = made.solve(on_model=take)
                self.assertTrue(result.satisfiable and result.exhausted)
                self.assertEqual(costs, sorted(set(costs), reverse=True)[:last])

    def test_a_lower_bound_may_pass_the_answer_set_that_was_ruled_out(self):
        made = control(ours, "{ a(1..5) }. :- not a(3), not a(2). :- not a(5), not a(2). #minimize { 1, X : a(X) }.")
        costs = []

        def take(model):
            costs.append(model.cost[0])
            if len(costs) == 2:
                model.context.add_clause([])
        self.assertTrue(made.solve(on_model=take).satisfiable)
        self.assertEqual(costs, [2, 1])
