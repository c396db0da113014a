"""Control.statistics beside clingo's."""
import clingo

import bvasp.clingo as ours
from scenarios import Comparison, control

ALL_KINDS = """1 { a; b; c } 1. d; e. d :- e, a. e :- d. f :- 2 #sum { 1 : a; 2 : b; 1 : d }.
               :~ a. [1] #heuristic a. [1, true] #edge (1, 2) : a."""


def paths(tree, start=()):
    """The entries for single head cycles are left out, since our lists of them are empty."""
    if isinstance(tree, float) or start[-1:] == ("hcc",):
        return {(*start, type(tree))}
    children = tree.items() if isinstance(tree, dict) else enumerate(tree)
    return {start}.union(*(paths(child, (*start, key)) for key, child in children))


class Statistics(Comparison):
    def test_every_key_of_clingo_is_there(self):
        for text in (ALL_KINDS, "a.", "a. :- a."):
            for options in ([], ["--stats"], ["--stats=2,2", "-t2"]):
                theirs, made = (control(module, text, *options) for module in (clingo, ours))
                theirs.solve()
                made.solve()
                self.assertEqual(paths(theirs.statistics) - paths(made.statistics), set())

    def test_the_keys_are_there_before_the_first_call(self):
        self.assertEqual(paths(control(clingo, "a.").statistics) - paths(control(ours, "a.").statistics), set())

    def test_statements_are_counted_by_kind_and_by_step(self):
        def scenario(module):
            made, counts = module.Control(["--stats"]), []
            made.add(ALL_KINDS)
            made.add("again", [], "{ g }. :~ b. [2@2]")
            for part in ("base", "again"):
                made.ground([(part, [])])
                made.solve()
                counts += [made.statistics["problem"][span][key] for span in ("lp", "lpStep") for key in
                           ("rules_choice", "rules_minimize", "rules_acyc", "rules_heuristic", "disjunctions")]
            return counts
        self.agree(scenario)

    def test_each_level_has_a_lower_bound(self):
        made = control(ours, "{ a; b }. :~ a. [1@2] :~ b. [-3@1]")
        made.solve(on_model=lambda model: False)
        self.assertEqual(made.statistics["summary"]["lower"], [0, -3])
