"""BVASP_OPTIONS reaches the controls of code that knows nothing of it."""
import os
import unittest
from unittest import mock

import clingo

import bvasp.clingo as ours
from scenarios import control, listed

COSTS = "1 { p(1..3) }. #minimize { X : p(X) }."


def variable(content):
    return mock.patch.dict(os.environ, BVASP_OPTIONS=content)


class Environment(unittest.TestCase):
    def test_our_options_and_their_abbreviations_arrive(self):
        for content in ("--best=3", "--bes 3", " '--best'=+3\n--eng=sat "):
            with variable(content):
                self.assertEqual(len(listed(control(ours, COSTS))), 3)

    def test_explicit_options_win(self):
        with variable("--best=3 -t2 --seed=5"):
            made = control(ours, COSTS, "--best", "2", "--parallel=3")
            self.assertEqual(len(listed(made)), 2)
            self.assertEqual((made.statistics["summary"]["concurrency"], made.configuration.solver.seed), (3, "5"))
        with variable("--models=3"):
            counts = [len(listed(control(ours, "{ a; b; c }.", *options)))
                      for options in ([], ["2"], ["-n", "4"], ["--seed", "7"])]
            self.assertEqual(counts, [3, 2, 4, 3])

    def test_an_error_names_the_variable(self):
        for content, message in (("--engine=none", "expected one of"), ("--engin", "needs a value"),
                                 ("a.lp", "no option"), ("--memory-limit=9", "cannot be used from Python"),
                                 ("--tune='", "unclosed quote")):
            with variable(content):
                self.assertRaisesRegex(RuntimeError, f"in BVASP_OPTIONS: .*{message}", ours.Control)

    def test_so_does_a_conflict_with_the_code(self):
        with variable("--best=3"):
            self.assertRaisesRegex(RuntimeError, "--best cannot.*BVASP_OPTIONS", control(ours, COSTS, "0").solve)
        with variable("--engine=sat"):
            made = control(ours, COSTS)
            made.register_propagator(clingo.Propagator())
            self.assertRaisesRegex(RuntimeError, "direct engine.*BVASP_OPTIONS is '--engine=sat'", made.solve)
