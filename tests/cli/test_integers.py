"""Programs for clingo-dl and clingcon, beside those solvers."""
import json
import random
import re

from harness import BVASP, EXAMPLES, LP2BV, PYTHON, Case, answers, costs, run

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
        terms = [dice.choice(["x", "2*y", "-x", "1", "y : p(X)", "v(X) : p(X)"]) for _ in range(dice.randint(1, 3))]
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
