"""Counts, shares, samples, answer sets far apart and starts."""
import unittest

import bvasp.clingo as ours
from scenarios import atom, control, listed


class Surveys(unittest.TestCase):
    def test_counts_follow_assumptions_externals_and_steps(self):
        made = control(ours, "#external e. { p(1..15000) }. :- e, p(1). #program more. { q }.")
        self.assertEqual(made.count(), 2 ** 15000)
        self.assertEqual(made.count([(atom("p", 2), True)]), 2 ** 14999)
        made.assign_external(atom("e"), True)
        made.ground([("more", [])])
        self.assertEqual(made.count([(atom("p", 2), True)]), 2 ** 14999)
        self.assertEqual(made.count([(atom("p", 1), True)]), 0)

    def test_shares_are_by_symbol(self):
        self.assertEqual(control(ours, "{ a; b }. c :- a, b. d.").shares(),
                         {atom("a"): 2, atom("b"): 2, atom("c"): 1, atom("d"): 4})

    def test_samples_and_diverse_answer_sets_come_as_models(self):
        made = control(ours, "{ p(1..30) }.")
        self.assertEqual(len({tuple(one) for one in listed(made, sample=5)}), 5)
        one, other = listed(made, diverse=2)
        self.assertEqual(len(set(one) ^ set(other)), 30)
        self.assertEqual(len(listed(made)), 1)

    def test_a_start_is_kept_as_far_as_it_fits(self):
        made = control(ours, "{ p(1..4) } 2. &dom { 0..99 } = x.")
        earlier = [atom("p", n) for n in (4, 2, 1)]
        with made.solve(yield_=True, start_from=earlier, start_values={atom("x"): 42}) as call:
            model = call.model()
            self.assertEqual((model.contains(atom("p", 4)), model.contains(atom("p", 2)), dict(model.assignment)),
                             (True, True, {atom("x"): 42}))
