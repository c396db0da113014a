"""Programs for clingo-dl and clingcon, beside those solvers."""
import json
import os
import random
import re

from harness import BUILD, BVASP, EXAMPLES, LP2BV, PYTHON, SANITIZED, Case, answers, costs, run

# Solves each program of a JSON list with a peer, and prints the answers of each.
PEER = """
import json, sys, clingo, clingo.ast
if sys.argv[1] == "dl":
    from clingodl import ClingoDLTheory as Theory
else:
    from clingcon import ClingconTheory as Theory
results = []
for text in json.load(sys.stdin):
    theory, control = Theory(), clingo.Control(["0", "-Wnone"])
    theory.register(control)
    with clingo.ast.ProgramBuilder(control) as builder:
        clingo.ast.parse_string(text, lambda statement: theory.rewrite_ast(statement, builder.add))
    control.ground()
    theory.prepare(control)
    results.append([])
    def take(model):
        theory.on_model(model)
        results[-1].append(sorted(map(str, model.symbols(shown=True, theory=True))))
    control.solve(on_model=take)
print(json.dumps(results))
"""
RELATIONS = ("<=", "<", ">=", ">", "=", "!=")


def draw_program(dice, dialect):
    def atom():
        if dialect == "dl":
            one, other = dice.sample(["x", "y", "v(1+1)", "0"], 2)
            return f"&diff {{ {one} - {other} }} {dice.choice(RELATIONS)} {dice.randint(-4, 4)}"
        terms = [dice.choice(["x", "2*y", "-x", "1", "y : p(X)", "v(X) : p(X)", "y : p(1; 2)", "X : X = (1; 1)"])
                 for _ in range(dice.randint(1, 3))]
        return f"&sum {{ {'; '.join(terms)} }} {dice.choice(RELATIONS)} {dice.choice(['y', '2', 'x-1'])}"

    forms = ["%s.", "%s :- a.", "%s :- not b.", "c :- %s.", ":- b, not %s."]
    text = "{ a; b }. p(1..2). " + " ".join(dice.choice(forms) % atom() for _ in range(3))
    if dialect == "dl":
        return text
    return text + " &dom { 0..2 } = x. &dom { -1; 1 } = y. &dom { 0..1 } = v(X) :- p(X). " + dice.choice(
        ["", "&distinct { x; y; v(1) } :- a.", "&disjoint { x@2; v(X)@1 : p(X) } :- b.", "&show { v/1 }.",
         "&nsum { x*y; v(1) } = 1 :- a.", "&dom { 0..1 } = W :- W = -w."])


def witnesses(done):
    return sorted(sorted(one["Value"]) for one in json.loads(done.stdout)["Call"][-1].get("Witnesses", []))


class Integers(Case):
    def test_random_programs_agree_with_the_peers(self):
        for dialect in ("dl", "csp"):
            dice = random.Random(dialect)
            programs = [draw_program(dice, dialect) for _ in range(25)]
            theirs = json.loads(run(PYTHON, "-c", PEER, dialect, stdin=json.dumps(programs), check=True).stdout)
            for text, expected in zip(programs, theirs):
                self.assertEqual(witnesses(run(BVASP, "0", "--outf=2", stdin=text)), sorted(expected), text)

    def test_a_pool_in_a_condition_makes_several_elements(self):
        sums = {"C : cost((a;b),C)": 6, "3 : cost(a,3; b,3)": 6, "3 : cost((a;a),3)": 6, "3 : not cost((c;d),3)": 6,
                "1 : cost((a;b),3), cost((a;(b;c)),3); 1": 5, "1 : 1 = |1;-1|; 1 : |-2| = 2": 3, '1 : ";" != (1;2)': 2,
                "2 : cost(X,3; a,Y)": 6, "1 : cost(a,3; % or\n b,3 %* ; *%); 2 : 1 <= (1..2; 3)": 6, "1 : cost(_,3)": 1}
        programs = [f"cost(a,3). cost(b,3). #show. &dom {{ 0..9 }} = t. &sum {{ {one} }} = t." for one in sums]
        theirs = json.loads(run(PYTHON, "-c", PEER, "csp", stdin=json.dumps(programs), check=True).stdout)
        for text, total, expected in zip(programs, sums.values(), theirs):
            self.assertEqual(expected, [[f"__csp(t,{total})"]], text)
            self.assertEqual(witnesses(run(BVASP, "0", "--outf=2", stdin=text)), expected, text)
        in_python = ("from bvasp.clingo import Control; import sys; control = Control(); control.add(sys.argv[1]);"
                     "control.ground(); control.solve(on_model=lambda model: print(*model.assignment.values()))")
        if not SANITIZED:
            done = run(PYTHON, "-B", "-c", in_python, programs[0], env=os.environ | {"PYTHONPATH": BUILD / "python"})
            self.assertEqual(done.stdout, "6\n", done.stderr)

    def test_a_pool_counts_in_every_kind_of_atom(self):
        start = "p(1..2). &dom { 2..3 } = x. "
        self.assertEqual(costs(run(BVASP, "-q1", stdin=start + "&minimize { x : p(1;2) }.").stdout), [[4]])
        for atom in ("&distinct { x : p(1;2) }.", "&disjoint { x@1 : p(1;2) }."):
            self.assertEqual(run(BVASP, stdin=start + atom).returncode, 20)

    def test_a_pool_moves_no_line(self):
        self.assert_fails(run(BVASP, stdin="&sum { 1 : p(1;\n2;\n3) } = x.\na :- )."), "-:4:")

    def test_an_element_with_several_terms_is_not_merged_with_another(self):
        self.assertIn("t=6", run(BVASP, stdin="&sum { 3,1; 3 } = t.").stdout)

    def test_a_domain_without_a_value_is_named(self):
        wrapped = "capacity(20000000000). &dom { -200..C } = load(1) :- capacity(C). &show { other }."
        for text, code, words in ((wrapped, 20, "load(1) is empty"), ("&dom { } = x.", 20, "clingcon ignores an empty"),
                                  ("{ a }. &dom { 3..1 } = x :- a.", 10, "for x is empty"),
                                  ("&dom { 2000000000..2000000001 } = x.", 20, "x lies outside"),
                                  ("&dom { 1..0 } = x(N) :- N = 1..25.", 20, "15 more domains")):
            done = run(BVASP, stdin=text)
            self.assertEqual(done.returncode, code, text)
            self.assertIn(words, done.stderr)
        self.assertEqual(run(BVASP, stdin="&dom { 3..1; 5 } = x.").stderr, "")

    def test_the_schedule_is_shortest_with_every_engine(self):
        for options in ([], ["--engine=sat"], ["-t2"], ["--backend=z3"], ["--backend=z3", "--logic=idl"]):
            done = run(BVASP, "--minimize-variable=end", *options, EXAMPLES / "workshop.lp")
            self.assertEqual((done.returncode, costs(done.stdout)[-1]), (30, [130]), options)
            self.assertIn("dl(end,130)", answers(done.stdout)[-1])

    def test_a_horizon_grows_in_one_translation(self):
        text = """#include <incmode>. &dom { 0 } = x(0).
            #program step(t). &dom { 0..99 } = x(t). &sum { x(t); -x(t-1) } <= t.
            #program check(t). :- query(t), &sum { x(t) } < 21."""
        done = run(BVASP, "--stats", stdin=text)
        self.assertIn("x(0)=0 x(1)=1 x(2)=3 x(3)=6 x(4)=10 x(5)=15 x(6)=21", done.stdout)
        self.assertIn(" 1 translations", done.stdout)

    def test_differences_outgrow_the_ranges_of_earlier_steps(self):
        text = """#include <incmode>. #const imin=4. #const imax=4. &diff { 0 - x(0) } <= 0. &diff { 0 - end } <= 0.
            #program step(t). &diff { x(t-1) - x(t) } <= -(1000**t). &diff { x(t) - end } <= 0."""
        done = run(BVASP, "--minimize-variable=end", stdin=text)
        self.assertEqual((done.returncode, costs(done.stdout)[-1]), (30, [1001001000]))

    def test_valuations_are_listed_by_the_descent(self):
        text = "&dom { 1..9 } = d(I) :- I = 1..5. &distinct { d(I) : I = 1..5 }."
        for threads in ("-t1", "-t3"):
            done = run(BVASP, "0", "-q", "--stats", threads, stdin=text)
            self.assertRegex(done.stdout, r"Models +: 15120\n")
            self.assertIn("[enumeration]", done.stdout)

    def test_small_systems_over_wide_domains_take_few_conflicts(self):
        for text, code in (("&sum { 2*x } < y. &sum { y } < 2*x.", 20), ("&sum { x } = 2*y. &sum { x } = 2*z + 1.", 20),
                           ("&sum { x; y; z } = 10. &sum { x; y; z } = 11.", 20),
                           ("&sum { x; y; z } = 10. &sum { x } >= y + 3. &sum { 2*y; z } >= 8.", 20),
                           ("&sum { 3*x; 5*y; 7*z } = 1000001. &sum { x; y; z } = 7.", 10)):
            self.assertEqual(run(BVASP, "--solve-limit=100", stdin=text).returncode, code, text)

    def test_a_chain_of_differences_takes_little_memory(self):
        limit = [] if SANITIZED else ["--memory-limit=400"]
        for pair in ("x(I) - x(I+1)", "x(I+1) - x(I)"):
            text = "{ p(1..8000) }. &diff { %s } <= -1 :- p(I). &diff { %s } <= -2 :- not p(I), I = 1..8000."
            self.assertEqual(run(BVASP, "-q", *limit, stdin=text % (pair, pair)).returncode, 10)

    def test_a_maximised_variable_starts_high(self):
        text = "&dom { 0..1000 } = x(I) :- I = 1..100. &sum { x(I); x(I+1) } <= 1000 :- I = 1..99. "
        self.assertEqual(costs(run(BVASP, "1", stdin=text + "&maximize { x(I) : I = 1..100 }.").stdout), [[-50000]])

    def test_a_product_bounds_its_factors(self):
        self.assertEqual(witnesses(run(BVASP, "0", "--outf=2", stdin="&nsum { x*y } = -7. &show { x }.")),
                         [[f"__csp(x,{x})"] for x in (-1, -7, 1, 7)])

    def test_strings_are_numbers_as_in_clingo_dl(self):
        text = '&diff { x } = "1e3". &diff { y } = "+2". &diff { z } = "-0x10". &diff { "1e" } = "123456789012345671".'
        self.assertEqual(answers(run(BVASP, stdin=text).stdout),
                         [['dl("1e",123456789012345671)', "dl(x,1000)", "dl(y,2)", "dl(z,-16)"]])

    def test_consequences_come_with_values(self):
        self.assertIn("a dl(x,3)\n", run(BVASP, "-e", "brave", stdin="a. &diff { 0 - x } <= -3.").stdout)
        self.assertIn("a\nAssignment:\nx=3\n", run(BVASP, "-e", "cautious", stdin="a. &sum { x } = 3.").stdout)

    def test_an_atom_that_looks_like_a_value_stays_an_atom(self):
        self.assertIn("__csp(y,1)\nAssignment:\nx=3\n", run(BVASP, stdin="__csp(y,1). &sum { x } = 3.").stdout)

    def test_the_peers_options_are_passed_over(self):
        done = run(BVASP, "--translate-opt=max", "--sign-value=-,1", "--no-check-solution", "--sort-edges=no",
                   stdin="&sum { x } = 3.")
        self.assertIn("x=3", done.stdout)
        self.assertIn("only tune clingo-dl or clingcon: --translate-opt --sign-value", done.stderr)
        self.assertIn("only tune clasp: --trans-ext", run(BVASP, "--trans=all").stderr)

    def test_prints_as_clingcon_does(self):
        done = run(BVASP, "-q1", stdin="a. &dom { 1..10**9 } = x. &sum { x; -y } = 7. &maximize { y }.")
        self.assertIn("a\nAssignment:\nx=1000000000 y=999999993\nCost: -999999993\n", done.stdout)

    def test_exports_give_the_values_back(self):
        program = self.write("p.lp", "&sum { 3*x; -2*y } = 1000000007. &sum { x; y } = -1. &dom { -9..10**9 } = x.")
        symbols = self.folder / "symbols"
        for options, solver in ((["--get-model"], ["z3", "-in"]), ([], ["boolector", "--smt2", "-m"]),
                                (["--to=lia", "--get-model"], ["cvc5", "--lang=smt2"]), (["--to=dimacs"], ["cadical"])):
            reply = run(*solver, stdin=run(LP2BV, *options, f"--symbols={symbols}", program, check=True).stdout)
            self.assertIn("x=200000001 y=-200000002", run(LP2BV, f"--decode={symbols}", stdin=reply.stdout).stdout)
        self.assert_fails(run(LP2BV, "--to=idl", program), "use --to=lia")
        self.assert_fails(run(LP2BV, "--to=aspif", program), "integer constraints")
        self.assertIn("QF_IDL", run(LP2BV, "--to=idl", EXAMPLES / "workshop.lp").stdout)

    def test_a_program_with_its_own_theory_keeps_its_answers_unless_asked(self):
        text = "#theory t { n { - : 1, binary, left }; &diff/0 : n, {<=}, n, any }. &diff { x - x } <= 0-1."
        self.assertEqual(run(BVASP, stdin=text).returncode // 10 % 2, 1)
        self.assertEqual(run(BVASP, "--theory=dl", stdin=text).returncode, 20)

    def test_included_files_and_ground_programs(self):
        self.write("more.lp", "a :- &diff { x - 0 } >= 3.")
        main = self.write("main.lp", '&diff { 0 - x } <= -5. #include "more.lp".')
        self.assertEqual(answers(run(BVASP, "0", main).stdout), [["a", "dl(x,5)"]])
        ground = run(BVASP, "--mode=gringo", main).stdout
        self.assertEqual(answers(run(BVASP, "0", "--theory=dl", stdin=ground).stdout), [["a", "dl(x,5)"]])

    def test_what_is_left_out_is_named(self):
        for text, options, message in (
                ('&diff { x } <= "0.5".', [], "reals are not supported"),
                ("&nsum { x*y } <= 5.", [], "overflow"),
                ("&sum { x*y } = z.", [], "x*y is not linear"),
                ("{ a }. &diff { x : a } = 1.", [], "must be decided by grounding"),
                ("{ a }. &dom { 1 : a } = x.", [], "must be decided by grounding"),
                ("&sum { 2000000000*2000000000*x } = 1.", [], "overflow"),
                ("&sum { 2000000000*x; 2000000000*y+z } = 1.", [], "overflow"),
                ("&diff { x - y } <= 1.", ["--minimize-variable=x"], "no lower bound"),
                ("&diff { x - y } <= 1.", ["--minimize-variable=z"], "is in no constraint")):
            done = run(BVASP, *options, stdin=text)
            self.assertEqual(done.returncode, 65, text)
            self.assertRegex(done.stderr, re.escape(message))
