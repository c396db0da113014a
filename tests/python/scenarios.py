"""What the tests of bvasp.clingo share. A scenario is a function of the module that it runs on, ours or clingo."""
import unittest

import clingo

import bvasp.clingo as ours


def control(module, text, *arguments):
    made = module.Control(["-Wnone", *arguments])
    made.add(text)
    made.ground()
    return made


def listed(made, **settings):
    found = []
    made.solve(on_model=lambda model: found.append(sorted(map(str, model.symbols(shown=True)))), **settings)
    return sorted(found)


def atom(name, *numbers):
    return clingo.Function(name, [clingo.Number(number) for number in numbers])


class Comparison(unittest.TestCase):
    def agree(self, scenario):
        expected = scenario(clingo)
        self.assertTrue(expected)
        self.assertEqual(scenario(ours), expected)
