"""--explain and --why-not. Random programs are in tests/python/test_explain.py."""
import gzip
import json
import signal

from harness import BVASP, EXAMPLES, HARD, PYTHON, Case, answers, costs, ground, read_until, run, \
    run_to_a_time_limit, start

GROUNDERS = ("gringo", f"{PYTHON} -m clingo")


def explanation(text, *options):
    done = run(BVASP, "--outf=2", *(options or ["--explain"]), stdin=text)
    return json.loads(done.stdout)["Explanation"]


def named(entries):
    return [(entry["Line"], entry["Kind"], entry["Instances"]) for entry in entries]


class Clashes(Case):
    def test_the_example_of_the_manual(self):
        manual = (EXAMPLES.parent / "docs/explain.md").read_text()
        for options in (["--explain", "-c", "away=3"], ["--explain", "-q"], ["--why-not=on(bob,2)"]):
            done = run(BVASP, "roster.lp", "-V0", *options, cwd=EXAMPLES)
            self.assertIn(done.stdout, manual)

    def test_each_kind_of_statement(self):
        for text, expected in {
            "{ a }.\n:- a.\n:- not a.\n:- a, a.": ([2, 4], [(3, "constraint", [[]])]),
            "n(1..2).\n3 { p(X,Y) : n(Y) } :- n(X), X > 1.": ([], [(2, "bounds", [["2"]])]),
            "&dom { 1..5 } = x.\n&sum { x } >= N :- N = (3;6).": ([1], [(2, "theory atom", [["6"]])]),
            "#edge (a,b).\n#edge (X,a) : X = (b;c).": ([1], [(2, "edge", [["b"]])]),
            "p(1..2).\n-p(2..3).": ([], [(2, "classical negation", [["2"]])]),
            "n(1..3).\np(X) :- n(X), not q(X), X > 2.\nq(X) :- p(X).": ([], [(2, "odd loop", [["3"]])]),
            "a.\nnot a.": ([], [(2, "constraint", [[]])]),
            "a.\nb(X) : c(X) :- a.": ([], [(2, "constraint", [[]])]),
        }.items():
            for grounder in GROUNDERS:
                with self.subTest(text=text, grounder=grounder):
                    told = explanation(text, "--explain", f"--grounder={grounder}")
                    others, last = expected
                    self.assertEqual([one for one in named(told["Clash"]) if one[0] not in others], last)
                    self.assertEqual(len(told["Clash"]), 1 + bool(others))
                    self.assertTrue(told["Minimal"] and told["NearestMiss"]["Fewest"])

    def test_a_domain_without_which_a_sum_overflows_counts_as_given(self):
        told = explanation("&dom { 0..1 } = x.\n&sum { 2000000000*1000*x } <= -1.")
        self.assertEqual((named(told["Clash"]), [note["Line"] for note in told["Notes"]]),
                         ([(2, "theory atom", [[]])], [1]))

    def test_a_loop_that_grounding_resolves_is_no_odd_loop(self):
        told = explanation("n(0..3). even(0).\neven(X+1) :- n(X), not even(X).\n:- even(2).")
        self.assertEqual(named(told["Clash"]), [(3, "constraint", [[]])])

    def test_pigeons_that_only_counting_refutes(self):
        text = "p(1..13). h(1..12).\n1 { in(P,H) : h(H) } :- p(P).\n:- in(P,H), in(Q,H), P < Q.\n:- in(1,1), in(2,2)."
        told = explanation(text)
        self.assertEqual([(entry["Line"], entry["Count"]) for entry in told["Clash"]], [(2, 13), (3, 12 * 78)])
        self.assertTrue(told["Minimal"])
        self.assertIn("936 instances among P = 1..12, H = 1..12, Q = 2..13", run(BVASP, "--explain", stdin=text).stdout)

    def test_a_predicate_that_nothing_derives(self):
        told = explanation("edge(1,2). start(1).\nreach(X) :- start(X).\nreach(Y) :- reach(X), egde(X,Y).\n"
                           ":- not reach(2).\nb :- c.")
        self.assertEqual([(note["Line"], note["Note"]) for note in told["Notes"]],
                         [(3, "nothing derives egde/2; did you mean edge/2?"),
                          (2, "reach(2) is not derived here, since start(2) never holds"),
                          (3, "reach(2) is not derived here, since egde(1,2) never holds")])

    def test_a_missing_atom_is_traced_to_the_data(self):
        told = explanation("exam(art). teaches(kim,arts). day(1).\n:- exam(E), not covered(E).\n"
                           "covered(E) :- staffed(E,1).\n{ staffed(E,D) : teaches(T,E) } :- day(D), D < 2.")
        self.assertEqual([(note["Line"], note["Note"]) for note in told["Notes"]],
                         [(3, "covered(art) is not derived here, since staffed(art,1) never holds"),
                          (4, "staffed(art,1) is not derived here, since teaches(T,art) never holds")])
        told = explanation("a. c.\nb :- a, not c.", "--why-not=b")
        self.assertEqual([note["Note"] for note in told["Notes"]], ["b is not derived here, since not c never holds"])

    def test_an_atom_with_any_argument_is_traced_too(self):
        text = "a(1..2). b(3).\nc(X,Y;X) :- a(X), b(X), a(Y).\n"
        for options, constraint, note in [
            (["--why-not=c(1,_)"], "", "c(1,_) is not derived here, since b(1) never holds"),
            ([], ":- not c(_,3).", "c(_,3) is not derived here, since a(3) never holds"),
            (["--why-not=c(_)"], "", "c(_) is not derived here, since b(1) never holds, and likewise for other values"),
        ]:
            told = explanation(text + constraint, *options)
            self.assertEqual([(one["Line"], one["Note"]) for one in told["Notes"]], [(2, note)])

    def test_included_and_zipped_files_keep_their_names(self):
        self.write("rules.lp.gz", gzip.compress(b"\n\n:- a."))
        done = run(BVASP, "--explain", self.write("main.lp", 'a. #include "rules.lp.gz".'))
        self.assertIn("rules.lp.gz:3: :- a.", done.stdout)
        self.assertEqual(done.returncode, 20)

    def test_no_string_steers_the_terminal(self):
        self.assertIn('X = "\\x1b[2J"', run(BVASP, "--explain", stdin='p("\x1b[2J"). :- p(X).').stdout)

    def test_a_bound_on_the_costs_is_named_as_the_cause(self):
        told = explanation("a. :~ a. [3]", "--explain", "--opt-mode=opt,2")
        self.assertEqual((told["Clash"], len(told["Notes"])), ([], 1))

    def test_prints_early_and_at_a_signal(self):
        child = start(BVASP, "--explain", self.write("hard.lp", HARD + "\n:- #true."))
        self.addCleanup(child.kill)
        self.assertIn(":- #true.", read_until(child.stdout, "The nearest miss"))
        child.send_signal(signal.SIGINT)
        self.assertIn("UNSATISFIABLE", child.communicate()[0])
        self.assertEqual(child.returncode, 21)

    def test_refusals(self):
        self.assert_fails(run(BVASP, "--explain", stdin=ground("a.")), "is already ground")
        self.assert_fails(run(BVASP, "--explain", stdin="#include <incmode>."), "only a program of one step")
        self.assert_fails(run(BVASP, "--explain", "--text", stdin="a."), "cannot be combined", 1)
        self.assert_fails(run(BVASP, "--why-not=p(", stdin="a."), "expected one atom", 1)
        done = run(BVASP, "--explain", stdin="a.\n1 { p(X) } 2.")
        self.assert_fails(done, "unsafe")
        self.assertNotIn("__bvasp", done.stderr)

    def test_earlier_abbreviations_keep_their_meaning(self):
        self.assertEqual(run(BVASP, "--w=none", stdin="a :- b.").stderr, "")


class Costs(Case):
    TEXT = """{ p(1..3) }. :- not p(1). :- not p(2).
:~ p(X). [X@2, X]
:~ p(X). [X@2, 2]
#maximize { 5, X : p(X), X < 3;
            1@1 : p(1) }.
&dom { 4..9 } = x. &minimize { x }.
"""

    def test_shares_add_up_and_a_common_tuple_counts_once(self):
        told = explanation(self.TEXT)
        self.assertEqual(told["Costs"], [4, 4, -1, -10])
        self.assertEqual([(one["Line"], one["Priority"], one["Cost"], one["Tuples"]) for one in told["Shares"]],
                         [(6, 2**31 - 1, 4, 1), (2, 2, 3, 2), (3, 2, 1, 1), (5, 1, -1, 1), (4, 0, -10, 2)])

    def test_the_answer_sets_stay_the_same(self):
        text = "1 { p(1..4) } 2. -q :- p(1). q :- p(2). :~ p(X). [X\\2, X]\n#show r(X) : p(X)."
        for options in (["0", "--opt-mode=enum"], ["0", "--opt-mode=optN", "-q1"], ["--minimal=p/1", "0"]):
            plain = run(BVASP, *options, stdin=text)
            for flags in (["--explain"], ["--profile"], ["--explain", "--profile"]):
                done = run(BVASP, *options, *flags, stdin=text)
                self.assertEqual(sorted(zip(answers(done.stdout), costs(done.stdout))),
                                 sorted(zip(answers(plain.stdout), costs(plain.stdout))))
                self.assertEqual(done.returncode, 30)

    def test_at_a_time_limit(self):
        done = run_to_a_time_limit(BVASP, self.write("hard.lp", HARD), "-c", "soft=1", "--explain")
        self.assertIn(f"The best answer set found so far costs {costs(done.stdout)[-1][0]}:", done.stdout)


class WhyNot(Case):
    TEXT = "{ a; b }.\nc(1) :- a, b.\n:- a, not d.\ne :- b.\n:~ b. [2]"

    def test_a_clash_with_the_atom(self):
        told = explanation(self.TEXT, "--why-not=c(_)")
        self.assertEqual(named(told["Clash"]), [(3, "constraint", [[]])])
        self.assertEqual([note["Note"] for note in told["Notes"]], ["nothing derives d/0"])

    def test_an_atom_that_no_rule_yields(self):
        told = explanation(self.TEXT, "--why-not=c(2)")
        self.assertEqual((told["Clash"], told["Minimal"], [note["Line"] for note in told["Notes"]]), ([], True, [2]))

    def test_what_the_atom_costs(self):
        done = run(BVASP, "--why-not=e", "-q1", stdin=self.TEXT)
        self.assertEqual((answers(done.stdout), costs(done.stdout)), ([["b", "e"]], [[2]]))
        self.assertIn("Without that atom, the best costs 0.", done.stdout)
