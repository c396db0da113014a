"""bvasp.explain() and bvasp.profile(). BVASP_EXPLAIN_SEEDS=2000 makes a longer run of the random programs."""
import itertools
import os
import unittest
from collections import Counter

import clingo
from random_clashes import RandomProgram

import bvasp

SEEDS = int(os.environ.get("BVASP_EXPLAIN_SEEDS", "200"))


class RandomPrograms(unittest.TestCase):
    def confirm_clash(self, program, told, more):
        clash = program.named(told["Clash"])
        self.assertTrue(told["Minimal"])
        self.assertFalse(program.is_satisfiable(clash, more))
        for dropped in range(len(clash)):
            self.assertTrue(program.is_satisfiable(clash[:dropped] + clash[dropped + 1:], more), clash[dropped])
        self.assertEqual("NearestMiss" in told, bool(clash))
        if not clash:
            return
        every, broken = set(program.all_instances()), program.named(told["NearestMiss"]["Broken"])
        self.assertTrue(told["NearestMiss"]["Fewest"])
        self.assertTrue(program.is_satisfiable(every - set(broken), more))
        if len(broken) == 2 or (len(broken) == 3 and len(every) <= 12):
            for fewer in itertools.combinations(sorted(every), len(broken) - 1):
                if set(fewer) & set(clash):
                    self.assertFalse(program.is_satisfiable(every - set(fewer), more), fewer)

    def confirm_costs(self, program, told, more):
        self.assertTrue(program.is_satisfiable(program.all_instances(), more))
        levels = sorted({share["Priority"] for share in told["Shares"]}, reverse=True)
        self.assertEqual([sum(share["Cost"] for share in told["Shares"] if share["Priority"] == level)
                          for level in levels], told["Costs"])

    def test_clingo_confirms_each_explanation(self):
        kinds = Counter()
        for seed in range(SEEDS):
            program = RandomProgram(seed)
            wanted = [None, None, "c(2)", "r(3)"][seed % 4]
            grounder = [] if seed % 10 == 0 else ["--grounder=gringo"]
            with self.subTest(seed=seed, program=program.text):
                told = bvasp.explain(program=program.text, why_not=wanted, options=program.options + grounder)
                confirm = self.confirm_clash if "Clash" in told else self.confirm_costs
                confirm(program, told, f":- not {wanted}." if wanted else "")
                kinds.update(entry["Kind"] for entry in told.get("Clash", []))
                kinds["costs"] += bool(told.get("Shares"))
        self.assertEqual(set(+kinds), {"constraint", "bounds", "theory atom", "edge", "classical negation", "odd loop",
                                       "costs"})


class Interface(unittest.TestCase):
    def test_text_stays_text(self):
        rule = ':- p(X),  % "é\n   X = "a,\\"(é".'
        told = bvasp.explain(program=f'p("a,\\"(é").\n  {rule}')
        self.assertEqual(told["Clash"], [{"File": "<program>", "Line": 2, "Column": 3, "Text": rule,
                                          "Kind": "constraint", "Count": 1, "Variables": ["X"],
                                          "Instances": [['"a,\\"(é"']]}])
        self.assertIn('<program>:2: :- p(X), X = "a,\\"(é".', str(told))

    def test_why_not_takes_a_symbol_and_options(self):
        told = bvasp.explain(program="{ p(1..n) }. :~ p(X). [X]", why_not=clingo.Function("p", [clingo.Number(4)]),
                             options=["-c", "n=4"])
        self.assertEqual((told["Value"], told["Costs"], told["UnrestrictedOptimum"]), (["p(4)"], [4], [0]))

    def test_a_time_limit_ends_the_grounding_of_a_profile(self):
        for seconds in (1, 2, 4, 8, 16, 32):
            told = bvasp.profile(program="n(0).\nn(X+1) :- n(X).", time_limit=seconds)
            self.assertFalse(told["Complete"])
            if told["Statements"] and told["Statements"][0]["Rules"]:
                break
        self.assertEqual((told["Statements"][0]["Line"], told["Statements"][0]["UnderWay"]), (2, True))

    def test_errors_name_the_users_text(self):
        with self.assertRaisesRegex(RuntimeError, "<program>:2:.*unsafe") as caught:
            bvasp.explain(program="a.\n:- not p(X).")
        self.assertNotIn("__bvasp", str(caught.exception))
        with self.assertRaisesRegex(RuntimeError, "expected one atom"):
            bvasp.explain(program="a.", why_not="a :- b")
        with self.assertRaisesRegex(RuntimeError, "--time-limit works only with"):
            bvasp.explain(program="a.", options=["--time-limit=1"])
        with self.assertRaisesRegex(ValueError, "neither files nor program"):
            bvasp.profile()
