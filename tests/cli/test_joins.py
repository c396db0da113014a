"""Constraints that bvasp instantiates and rewrites in the place of the grounder. BVASP_JOIN_SEEDS=5000 makes a longer
run of the random programs."""
import json
import os
import re
from collections import Counter

import random_joins
from harness import BVASP, PYTHON, SANITIZED, Case, answers, costs, run

SEEDS = int(os.environ.get("BVASP_JOIN_SEEDS", "25" if SANITIZED else "100"))
REWRITE_ALL = "--tune=join_atoms=0,join_rules=0,join_gain=0"
# On tiny tables a projection is mostly the cheapest step, so the others are made free in turn.
PREFERENCES = [REWRITE_ALL, REWRITE_ALL + ",join_chain=0", REWRITE_ALL + ",join_window=0"]
TAKE_ALL = "--tune=join_atoms=0"


def listing(text, *options):
    """All answer sets with their costs, and how many statements were rewritten."""
    done = run(BVASP, "0", "--opt-mode=enum", "--outf=2", *options, stdin=text)
    assert done.returncode in (20, 30), done.stderr
    report = json.loads(done.stdout)
    told = report.get("Explanation", {})
    assert sum(share["Cost"] for share in told.get("Shares", [])) == sum(told.get("Costs", [])), told
    rewritten = sum("RulesAsWritten" in one for one in report.get("Profile", {}).get("Statements", []))
    return sorted((sorted(one["Value"]), one.get("Costs")) for one in report["Call"][0].get("Witnesses", [])), rewritten


def profile(text, *options):
    report = json.loads(run(BVASP, "--profile", "--outf=2", "-q", *options, stdin=text).stdout)
    return {one["Line"]: one for one in report["Profile"]["Statements"]}


class RandomPrograms(Case):
    def test_have_the_answer_sets_and_costs_of_plain_grounding(self):
        seen = Counter()
        for seed in range(SEEDS):
            text = random_joins.program(seed)
            grounder = f"--grounder={PYTHON} -m clingo" if seed % 8 == 0 else "--grounder=gringo"
            with self.subTest(seed=seed, program=text):
                expected, _ = listing(text, grounder, "--plain-grounding")
                found, rewritten = listing(text, grounder, PREFERENCES[seed % 3], "--profile")
                self.assertEqual(found, expected)
                other = TAKE_ALL if seed % 2 else PREFERENCES[(seed + 1) % 3]
                self.assertEqual(listing(text, grounder, other)[0], expected)
                if seed % 4 == 1:
                    self.assertEqual(listing(text, grounder, REWRITE_ALL, "--explain")[0], expected)
                seen.update(rewritten=rewritten > 0, satisfiable=len(expected) > 1)
        self.assertGreater(min(seen.values()), SEEDS // 3, seen)


class Arithmetic(Case):
    def test_wraps_around_as_in_the_grounder(self):
        rules = "{ p(2147483647; -2147483647; -2147483647-1; 65536; -2; 3) }. :- 3 { p(X) }.\n"
        for test in ("X+Y < 0", "X-Y < 0", "X*Y < 0", "-X < Y", "|X| < Y", "X/Y = X\\Y", "p(X+1)", "X-1 = Y"):
            text = f"{rules}:- p(X), p(Y), {test}."
            self.assertEqual(listing(text, TAKE_ALL), listing(text, "--plain-grounding"), test)


class Sizes(Case):
    def assert_rewritten(self, constraint, most_rules, values=40):
        text = f"n(1..{values}). k(1..40).\n1 {{ p(X,Y) : n(Y) }} 1 :- k(X).\n{constraint}"
        entry = profile(text, "--solve-limit=0")[3]
        self.assertLess(entry["Rules"], most_rules)
        self.assertGreater(entry["RulesAsWritten"], 5 * entry["Rules"])
        small = text.replace("40", "9").replace(str(values), "9")
        self.assertNotIn("RulesAsWritten", profile(small, "--solve-limit=0")[3])

    def test_pairwise_exclusions_become_a_count(self):
        self.assert_rewritten(":- p(A,Y), p(B,Y), A != B.", 100)

    def test_a_comparison_becomes_a_chain(self):
        self.assert_rewritten(":- p(X,A), p(X+1,B), A >= B.", 6000)

    def test_two_bounds_become_windows(self):
        self.assert_rewritten(":- p(X,A), p(X+1,B), A <= B, B < A+80.", 50000, 150)
        rules = "n(1..11). 1 { p(1,X) : n(X) } 2. 1 { p(2,X) : n(X) } 1.\n"
        for bounds in ("A <= B, B < A+5", "A-3 < B, A+4 >= B", "A < B, A*A\\7 <= B-3", "A >= B, 2*A > 20-B"):
            text = f"{rules}:- p(1,A), p(2,B), {bounds}."
            self.assertEqual(listing(text, PREFERENCES[2])[0], listing(text, "--plain-grounding")[0], bounds)

    def test_variables_are_projected_away(self):
        self.assert_rewritten(":~ p(X,A), p(Y,B), X < Y, A < B. [1,Y]", 20000)

    def test_an_explanation_has_the_variables_that_are_left(self):
        text = """n(1..60). s("a\\"";(f(-b),)).
                  1 { p(X,Y) : n(Y) } 1 :- n(X). { p(X,Y) } :- n(X), s(Y).
                  :- p(A,Y), p(B,Y), A < B.
                  :- X = 1..3, #count { Y : s(Y), p(X,Y) } = 0."""
        told = json.loads(run(BVASP, "--explain", "--outf=2", stdin=text).stdout)["Explanation"]
        self.assertEqual([(one["Line"], one["Variables"], one["Instances"]) for one in told["Clash"]],
                         [(3, ["Y"], [['"a\\""'], ["(f(-b),)"]]), (4, ["X"], [["1"], ["2"], ["3"]])])

    def test_helper_atoms_change_no_count_and_no_consequence(self):
        text = "n(1..5). 1 { p(X,Y) : n(Y) } 1 :- n(X). :- p(A,Y), p(B,Y), A < B. :- p(1,A), p(2,B), A > B."
        self.assertEqual(len(answers(run(BVASP, "0", "-t2", REWRITE_ALL, stdin=text).stdout)), 60)
        for mode in ("brave", "cautious"):
            self.assertEqual(answers(run(BVASP, "-e", mode, REWRITE_ALL, stdin=text).stdout)[-1],
                             answers(run(BVASP, "-e", mode, "--plain-grounding", stdin=text).stdout)[-1])


class Rules(Case):
    def test_a_lone_variable_is_projected_away(self):
        text = "n(1..%d). { p(X,Y) : n(Y) } 1 :- n(X).\nq(X) :- p(X,A), p(Y,Unused), X < Y.\n"
        self.assertLess(profile(text % 20)[2]["Rules"], 1500)
        self.assertEqual(profile(text % 20, "--plain-grounding")[2]["Rules"], 76000)
        for more in ("", "p(X,0) :- q(X), p(Y,B), q(Z), Y+1 = X, Z < X.", "r(X) :- p(X,A), q(Y), 1 { p(Y,A) }.",
                     ":- q(X), p(Y,A), X < Y, #count { Z : p(Z,1) } = 1."):
            self.assertEqual(listing(text % 3 + more), listing(text % 3 + more, "--plain-grounding"), more)

    def test_supported_models_get_the_rule_as_it_is(self):
        text = "{ p(1,1); q(1..2) }. p(2,2) :- p(X,A), q(Y), X > Y."
        self.assertEqual(listing(text, "--supp-models"), listing(text, "--supp-models", "--plain-grounding"))


class Tables(Case):
    def test_are_right_whatever_is_shown(self):
        text = "{ p(1..3,1..2); -p(1,1..2); p(7) }. p(4,1). :- p(X,A), p(Y,B), X < Y, A > B. :- -p(X,A), p(Y,A), X < Y."
        for shows in ("#show p/2.", "#show p/2. #show p/1.", "#show -p/2.", "#show p/2. #show p(9,2) : p(7).",
                      "#show."):
            self.assertEqual(listing(text + shows), listing(text + shows, "--plain-grounding"), shows)

    def test_in_steps_only_those_of_the_first_part_are_taken(self):
        text = """#include <incmode>. #const imax = 3. #const istop = "UNSAT". n(1..4). { p(X) } :- n(X).
                  :- p(X), p(Y), X < Y.
                  #program step(t). { q(t,1..2) }. :- q(t,X), p(Y), X < Y."""
        done = run(BVASP, "0", "--profile", REWRITE_ALL, stdin=text)
        self.assertEqual(re.findall(r":(\d): .*\(rewritten", done.stdout), ["2"])
        self.assertCountEqual(answers(done.stdout), answers(run(BVASP, "0", "--plain-grounding", stdin=text).stdout))


class TheGrounder(Case):
    RULES = "{ p(0..2,(1;a)) }.\n"

    def test_still_checks_the_statement(self):
        for statement in (":- p(X,A), p(Y,B), q(X,Y).", "a :- b.\n:~ p(X,A),\n p(Y,B). [1]",
                          ":- p(X,A), p(Y,B).\n:~ p(X,A), p(Y,B). [1]\n:~ not p(Z,1). [1]"):
            done = run(BVASP, stdin=self.RULES + statement)
            self.assertRegex(done.stderr, "unsafe|does not occur")
            self.assertEqual(done.stderr, run(BVASP, "--plain-grounding", stdin=self.RULES + statement).stderr)

    def test_gets_what_is_undefined_and_tells_each_message_once(self):
        text = self.RULES + "a :- b.\n:- p(X,A), p(Y,B), X < Y, A+1 > B.\n:~ p(X,A), p(Y,B), X < Y. [A,X]"
        done = run(BVASP, stdin=text)
        self.assertEqual(done.stderr.count("does not occur in any rule head"), 1)
        self.assertRegex(done.stderr, r":3:.*operation undefined")
        self.assertRegex(done.stderr, r":4:.*tuple ignored")
        self.assertEqual(listing(text), listing(text, "--plain-grounding"))

    def test_a_part_that_is_not_ground_has_no_instances(self):
        self.write("more.lp", ":- p(X,A), p(Y,B), X < Y.")
        text = f'{self.RULES}#program other. #include "{self.folder}/more.lp". #program other. :- p(X,A), p(Y,B).'
        self.assertEqual(len(answers(run(BVASP, "0", stdin=text).stdout)), 64)

    def test_a_tuple_counts_once_whoever_has_it(self):
        text = "p(1..2,1). { r }. q(X,Y) :- p(X,Y), not r. :- r.\n" \
               ":~ q(X,A), q(Y,B), X < Y. [5,X] :~ 1 { q(1,1) }. [5,1]"
        self.assertEqual(costs(run(BVASP, stdin=text).stdout), [[5]])

    def test_gets_a_constant_with_several_values(self):
        text = ("#script (python)\nfrom clingo import Number\ndef both(): return [Number(0), Number(1)]\n#end.\n"
                f"#const k = @both(). {self.RULES} :- p(X,A), p(Y,B), X < Y, X = k.")
        grounder = f"--grounder={PYTHON} -m clingo"
        self.assertEqual(listing(text, grounder), listing(text, grounder, "--plain-grounding"))

    def test_may_have_files_of_its_own(self):
        more = self.write("more.lp", ":~ p(0,1). [5,0]")
        text = self.RULES + ":- not p(0,1). :- not p(1,1). :~ p(X,A), p(Y,B), X < Y. [5,X]"
        self.assertEqual(costs(run(BVASP, "-q1", f"--grounder=gringo {more}", stdin=text).stdout), [[5]])

    def test_gets_all_for_a_printed_program(self):
        text = self.RULES + ":- p(X,A), p(Y,B), X < Y."
        self.assertEqual(run(BVASP, "--text", REWRITE_ALL, stdin=text).stdout,
                         run("gringo", "--text", stdin=text).stdout)
