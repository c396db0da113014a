"""--supp-models, beside clingo on random programs."""
import random

import clingo

import bvasp.clingo as ours
from scenarios import Comparison, atom, control, listed

LOOP = "{ c }. a :- c. a :- b. b :- a."


def add_random_rules(backend, dice, heads, known):
    def literals(count):
        return [one if dice.random() < 0.8 else -one for one in dice.sample(known, count)]

    for _ in range(dice.randrange(4, 10)):
        head = dice.sample(heads, dice.choice([1, 1, 1, 1, 2, 3]))
        is_choice = dice.random() < 0.2
        if dice.random() < 0.05:
            backend.add_rule([], literals(3))
        elif dice.random() < 0.2:  # clasp's models of a sum that has its own head depend on its preprocessing.
            body = [(one, dice.randrange(1, 4)) for one in literals(4) if abs(one) not in head]
            backend.add_weight_rule(head, dice.randrange(1, 5), body, is_choice)
        else:
            backend.add_rule(head, literals(dice.choice([1, 1, 1, 2, 3])), is_choice)


def random_steps(module, seed, *options):
    dice = random.Random(seed)
    made = module.Control(["0", "--opt-mode=enum,99", "-Wnone", *options])
    known, results = [], []
    for step in range(1 + seed % 2):
        with made.backend() as backend:
            heads = [backend.add_atom(atom("a", step, number)) for number in range(5)]
            free = backend.add_atom(atom("free", step))
            backend.add_external(free, clingo.TruthValue.Free)
            known += [*heads, free]
            add_random_rules(backend, dice, heads, known)
            backend.add_minimize(0, [(one, dice.randrange(-3, 4)) for one in heads])
        for assumptions in ([], [free]):
            with made.solve(assumptions, yield_=True) as handle:
                results.append(sorted((sorted(model.symbols(atoms=True)), model.cost) for model in handle))
    return results


class SupportedModels(Comparison):
    def test_random_programs(self):
        with_more_models = 0
        for seed in range(300):
            expected = random_steps(clingo, seed, "--supp-models")
            with_more_models += expected != random_steps(clingo, seed)
            setting = ["--engine=auto", "--engine=sat", "--no-simplify", "--normalize", "-t2"][seed % 5]
            self.assertEqual(random_steps(ours, seed, "--supp-models", setting), expected, seed)
        self.assertGreater(with_more_models, 50)

    def test_with_the_options_of_dumbo_asp(self):
        options = ["0", "--supp-models", "--no-ufs-check", "--sat-prepro=no", "--eq=0", "--no-backprop"]
        self.agree(lambda module: listed(control(module, LOOP, *options)))

    def test_edges_must_still_be_acyclic(self):
        self.agree(lambda module: listed(control(module, LOOP + "#edge (1, 2) : a. #edge (2, 1) : not c.", "0",
                                                 "--supp-models")))

    def test_the_configuration_switches_them_on_and_off(self):
        made, counts = control(ours, LOOP, "0"), []
        for value in "010":
            made.configuration.asp.supp_models = value
            counts.append(len(listed(made)))
        self.assertEqual(counts, [2, 3, 2])

    def test_an_export_has_them_as_its_answer_sets(self):
        text = control(ours, LOOP, "--supp-models").export("--to=text")
        self.assertEqual(listed(control(clingo, text, "0")), [[], ["a", "b"], ["a", "b", "c"]])
