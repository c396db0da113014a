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
        ["", "&distinct { x; y; v(1) } :- a.", "&disjoint { x@2; v(X)@1 : p(X) } :- b.", "&show { v/1 }."])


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
                ("&nsum { x*y } = z.", [], "products of variables"),
                ("&sum { x*y } = z.", [], "x*y is not linear"),
                ("{ a }. &sum { x : a } = 1.", [], "must be decided by grounding"),
                ("&sum { 2000000000*2000000000*x } = 1.", [], "overflow"),
                ("&sum { 2000000000*x; 2000000000*y+z } = 1.", [], "overflow"),
                ("&diff { x - y } <= 1.", ["--minimize-variable=x"], "no lower bound"),
                ("&diff { x - y } <= 1.", ["--minimize-variable=z"], "is in no constraint"),
                ("#include <incmode>. #const imin=2. #program check(t). &diff { x } <= t.", [], "more than one step")):
            done = run(BVASP, *options, stdin=text)
            self.assertEqual(done.returncode, 65, text)
            self.assertRegex(done.stderr, re.escape(message))
