"""Large constraints are rewritten or held back in Python too, and nothing else changes."""
import subprocess
import sys
import tempfile
from pathlib import Path

import clingo

import bvasp.clingo as ours
from scenarios import Comparison, atom, control, listed

sys.path.append(str(Path(__file__).parents[1] / "cli"))
import random_joins  # noqa: E402

FORCED = ["--tune=join_atoms=0,join_gain=0,join_held=0", "--tune=join_atoms=0,join_gain=0,join_rules=0"]
TRIANGLES = "n(1..k). { e(X,Y) } :- n(X), n(Y), X < Y.\n:- e(X,Y), e(Y,Z), e(X,Z).\n"


def forced(module, way=0):
    return [FORCED[way]] if module is ours else []


def rules(made):
    made.solve()
    return made.statistics["problem"]["lp"]["rules"]


class Joins(Comparison):
    def test_random_programs_have_the_same_answer_sets(self):
        fewer_rules = 0
        for seed in range(139):  # clingo 5.8.0 hangs on the next one, as it infers the bounds of variables.
            text = random_joins.program(seed, share_of_constraints=0.85)
            if seed % 3 > 0:  # An external suggests steps, and then the grounder keeps the small constraints.
                text = "\n".join(line for line in text.split("\n") if not line.startswith("#external"))
            with self.subTest(seed=seed, program=text):
                plain = control(clingo, text, "0", "--opt-mode=ignore")
                own = control(ours, text, "0", "--opt-mode=ignore", FORCED[seed % 2])
                self.assertEqual(*({one.symbol: one.is_fact for one in made.symbolic_atoms} for made in (own, plain)))
                self.assertEqual(listed(own), listed(plain))
                fewer_rules += rules(own) < rules(control(ours, text, "--opt-mode=ignore", "--plain-grounding"))
        self.assertGreater(fewer_rules, 30)

    def test_by_default_a_large_constraint_has_no_rules(self):
        self.assertLess(rules(control(ours, TRIANGLES, "-c", "k=220")), 25000)
        self.assertGreater(rules(control(ours, TRIANGLES, "-c", "k=20")), 1140)

    def test_a_constraint_holds_in_later_steps_and_gets_no_later_atoms(self):
        def scenario(module):
            made = control(module, TRIANGLES + "#program more. { e(4,5); e(3,5) }. :- not e(3,4).", "0", "-c", "k=4",
                           *forced(module))
            first = listed(made)
            made.ground([("more", [])])
            second = listed(made, assumptions=[(atom("e", 1, 2), True)])
            made.add("base", [], "{ f(1..3) }. :- f(X), e(X,Y), f(Y).")
            made.add("extra", [], "{ g }.")
            made.ground([("extra", [])])
            return first, second, listed(made)
        self.agree(scenario)

    def test_grounding_the_base_again_instantiates_its_constraints_again(self):
        def scenario(module, solves_between):
            made = control(module, "#external p(1..2). [free] :- p(X), p(Y), X < Y, Y > k.", "0", "-c", "k=0",
                           *forced(module))
            first = listed(made) if solves_between else []
            made.add("{ p(3..4) }.")
            made.ground()
            return first, listed(made)
        self.agree(lambda module: scenario(module, True))
        self.agree(lambda module: scenario(module, False))

    def test_a_constraint_in_another_part_waits_for_that(self):
        def scenario(module):
            made = control(module, "{ p(1..3) }. #program late. :- p(X), p(Y), X < Y.", "0", *forced(module))
            first = listed(made)
            made.ground([("late", [])])
            return first, listed(made)
        self.agree(scenario)

    def test_an_observer_gets_the_program_as_it_is_written(self):
        class Counter:
            constraints = 0

            def rule(self, choice, head, body):
                self.constraints += not head

        made = ours.Control(["-c", "k=5", FORCED[0]])
        made.add(TRIANGLES)
        made.register_observer(counter := Counter())
        made.ground()
        self.assertEqual(counter.constraints, 10)

    def test_an_export_has_all_instances(self):
        exported = control(ours, TRIANGLES, "-c", "k=5", FORCED[0]).export("--to=text")
        self.assertEqual(sum(line.startswith(":-") for line in exported.splitlines()), 10)

    def test_messages_are_the_same(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "join.lp"
            path.write_text("{ p(0;1;a) }. q(X) :- p(X), X = 7.\n:- p(X), p(Y), typo(X,Y).\n:- p(X), q(Y), X < Y.\n"
                            ":- p(X), p(Y), X+1 = Y.\n")

            def scenario(module):
                script = f"import {module.__name__} as c; made = c.Control(); made.load({str(path)!r}); made.ground()"
                done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
                return sorted(set(done.stderr.split("\n\n")))
            self.agree(scenario)

    def test_a_message_that_is_no_text_is_an_ordinary_error(self):
        script = "import bvasp.clingo as c\ntry: c.Control().add('ä.')\nexcept RuntimeError: print('refused')"
        self.assertEqual(subprocess.run([sys.executable, "-c", script], capture_output=True).stdout, b"refused\n")
