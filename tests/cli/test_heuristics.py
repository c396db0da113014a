"""Heuristics, minimal answer sets and sampling, from the command line."""
from harness import BVASP, Case, answers, ground, run

GUARDS = """
door(1, 2; 2, 3; 3, 4; 4, 5).
{ guard(1..5) }.
:- door(A, B), not guard(A), not guard(B).
"""
COVERS = [[f"guard({room})" for room in rooms] for rooms in ((1, 3, 4), (1, 3, 5), (2, 3, 5), (2, 4))]
WAYS = ([], ["--engine=sat"], ["--engine=direct"], ["-t3"], ["--no-simplify"])


class Heuristics(Case):
    def listed(self, text, *options):
        return answers(run(BVASP, *options, stdin=text).stdout)

    def test_false_makes_the_first_answer_set_minimal(self):
        text = "2 { c(1..3) }. p :- c(1). #heuristic p. [1,false] #show p/0."
        for way in WAYS:
            self.assertEqual(self.listed(text, "--heuristic=Domain", *way), [[]], way)

    def test_levels_order_the_answer_sets(self):
        text = "1 { pick(a; b; c) } 1. w(a, 1; b, 3; c, 2). #heuristic pick(X) : w(X, W). [W,true] #show pick/1."
        for way in WAYS:
            for listing in (["0"], ["0", "--project"]):
                self.assertEqual(self.listed(text, "--heuristic=domain,92", *listing, *way),
                                 [["pick(b)"], ["pick(c)"], ["pick(a)"]], way)

    def test_an_atom_with_a_negative_level_is_decided_last(self):
        text = "{ a; b; c }. :- not a, not b, not c. #heuristic a. [-1,level]"
        self.assertEqual(self.listed(text, "--heuristic=Domain"), [["a"]])

    def test_merged_atoms_keep_their_heuristics(self):
        text = "{ a }. b :- a. #heuristic a. [1,false] #heuristic b. [2,true]"
        self.assertEqual(self.listed(text, "--heuristic=Domain"), [["a", "b"]])

    def test_init_and_factor_move_an_atom_forward(self):
        text = "{ p(1..9) } = 8. #show. #show X : X = 1..9, not p(X). #heuristic p(6). [5,init]"
        self.assertEqual(self.listed(text + "#heuristic p(6). [2,factor]", "--heuristic=Domain"), [["6"]])

    def test_domrec_lists_the_minimal_covers(self):
        text = GUARDS + "#show guard/1."
        for way in WAYS:
            for program, options in ((text + "#heuristic guard(1..5). [1,false]", []), (text, ["--dom-mod=5,16"]),
                                     (text, ["--dom-mod=false,show"]), (text, ["--dom-mod=false"])):
                self.assertCountEqual(self.listed(program, "0", "--heuristic=Domain", "-e", "domRec", *options, *way),
                                      COVERS, (options, way))

    def test_domrec_without_heuristics_warns(self):
        done = run(BVASP, "0", "-e", "domRec", stdin="{ a }.")
        self.assertEqual((len(answers(done.stdout)), done.returncode), (2, 30))
        self.assertIn("domRec has no effect", done.stderr)

    def test_a_bad_default_heuristic_is_named(self):
        self.assert_fails(run(BVASP, "--dom-mod=false,shwo", stdin="a."), 'has "shwo"', code=1)

    def test_minimal_needs_no_directives(self):
        text = GUARDS + "#show guard/1."
        for way in (*WAYS, ["--backend=z3"]):
            self.assertCountEqual(self.listed(text, "0", "--minimal", *way), COVERS, way)
        self.assertCountEqual(self.listed(ground(text), "0", "--minimal=guard/1"), COVERS)
        self.assertEqual(self.listed(text, "0", "--maximal=guard"), [[f"guard({room})" for room in range(1, 6)]])
        self.assertIn(self.listed(text, "--minimal")[0], COVERS)

    def test_minimal_finds_hidden_atoms(self):
        text = GUARDS + "#show. #show N : N = #count { R : guard(R) }."
        for options in (["--minimal=guard"], ["--minimal=guard/1", "--out-hide-aux"]):
            self.assertCountEqual(self.listed(text, "0", *options), [["2"], ["3"], ["3"], ["3"]])
        self.assertIn("no atom of the predicate gaurd", run(BVASP, "--minimal=gaurd", stdin=text).stderr)

    def test_seeds_vary_the_first_answer_set_and_repeat(self):
        def first(seed, *way):
            return tuple(self.listed("{ on(1..6) }.", f"--seed={seed}", "--sign-def=rnd", "--rand-freq=1", *way)[0])

        for way in ([], ["--engine=sat"]):
            samples = [first(seed, *way) for seed in range(20)]
            self.assertGreaterEqual(len(set(samples)), 15)
            self.assertEqual(first(7, *way), samples[7])

    def test_random_decisions_alone_vary_a_choice(self):
        firsts = {self.listed("{ p(1..30) } = 1.", f"--seed={seed}", "--rand-freq=0.5")[0][0] for seed in range(10)}
        self.assertGreaterEqual(len(firsts), 6)

    def test_default_signs(self):
        self.assertEqual(self.listed("{ a; b }.", "--sign-def=pos"), [["a", "b"]])
        self.assertEqual(self.listed("{ a; b }.", "--sign-def=neg"), [[]])
