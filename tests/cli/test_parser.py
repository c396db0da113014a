"""Our parser beside clingo's, and what it leaves to the grounder."""
from harness import BUILD, BVASP, PYTHON, ROOT, Case, answers, run

LANGUAGE = r"""
#! a comment
a. -b(1). c(). d(1;2,3;). e((),(,),(1,),(1,2),(1;2,)). f(0x1F, 0o17, 0b11, "a\"\\\n.%", #inf, #supremum, _a', -x).
p(1..2^3?4&5+6-7*8/9\10**11**-12, ~1+-2**3, |1;-2|, @f, @g(1;2), 1-2-3, 1..2..3). %* a %* nested *% % *%
comment *% not a :- not not b, #true; not #false, X < Y <= Z, X == 1, X <> 2, not 1 > 2.
a | b ; c, d : e, f ; not g : ; h :- .
a : b.
:- . :- a : ; b : c, d; e.
1 { a; b : c, not d; 1 < 2 } 2 :- 1 <= { a } < 3, not not #sum+ { 1,X : a; : b; 2 } != 2, X = #min { }, #max { a : } 1.
#count { 1 : a : b; : c } = 2. {}. 1 < #sum { 1,2 : not a }. -a(1) { b } -1.
:~ a, b. [1] :~ . [1@2, a, b] :~ a : b. [-X@Y+1]
#minimize { }. #maximise { 1@2,a : b, not c; 2 : ; 3 }.
#show. #show a/1. #show -a / 2 . #show a. #show a/1 : b. #show (a/1). #show X : p(X); q : r.
#defined -a/1. #project a/1. #project -a(X) : b(X). #project a.
#edge (a,b). #edge (a,b; c,X) : p(X). #edge (1,2) : .
#heuristic a. [1, true] #heuristic -a(X) : b(X). [X@2, level]
#external a. #external a(X) : b(X). [true] #external b : . [free]
#const n = 1+2. #const default = override. [default] #const m = f(1,(2,)). [override]
#program step(t, u). #program base. #program other().
#theory t { term { - : 1, unary; .. : 0, binary, left; not : 2, binary, right; ;; : 3, unary }; empty { };
            &a/0 : term, any; &b/1 : term, {<=, =}, term, head }.
&a. &a { }. &b(1;2) { x, -y**2 : p(X), X < 1; : q; f(g([1, {2}]), (a,), ()) ; not 1 .. 2 } <= - - 3
  :- not &a { X }, &a {}.
#script (python)
def f(): return "%* . #show"
#end.
asp :- not'(1), _'x.
"""


class Parser(Case):
    def test_agrees_with_clingo(self):
        done = run(PYTHON, ROOT / "scripts/compare_parser.py", BUILD / "reprint", self.write("language.lp", LANGUAGE),
                   ROOT / "bench", ROOT / "examples", ROOT / "tests/edge")
        self.assertRegex(done.stdout, r"^\d\d+ files, 0 refused by clingo, \d{3,} statements, 0 files differ",
                         done.stderr)

    def test_goes_on_after_what_it_cannot_read(self):
        done = run(BUILD / "reprint", stdin='a :- $. :~ ). [1] b("\n. c.')
        self.assertEqual([line.split()[3] for line in done.stdout.splitlines()], ["?", "?", "?", "c"])

    def test_what_is_too_deep_for_it_still_reaches_the_grounder(self):
        text = "p(" + "(" * 5000 + "1" + ")" * 5000 + "). q(" + "+".join("1" * 5000) + ").\n"
        for flags in ([], ["--profile"], ["--explain"]):
            self.assertEqual(answers(run(BVASP, *flags, stdin=text).stdout), [["p(1)", "q(5000)"]])
        self.assertIn("was not understood", run(BVASP, "--explain", stdin=text + ":- p(1).").stdout)

    def test_absurd_nesting_is_refused(self):
        text = "a.\n  p(" + "f(" * 200_000 + "1" + ")" * 200_001 + "."
        self.assert_fails(run(BVASP, stdin=text), "stdin:2:3: this statement is nested more than 50000 deep")

    def test_messages_about_theory_atoms_name_their_place(self):
        before = "#const k = 2. n(1..2).\n&sum { x(X); y } <= k :- n(X).\n"
        for text, message in {
            "&sum { x(X)*y } <= k :- n(X).": "stdin:3: in &sum{x(1)*y} <= 2",
            "{ a }. &dom { X : a, n(X) } = z.": "stdin:3: in &dom{1; 2} = z: the condition",
            "&dom { k..1 } = z.\n&dom { 1..2 } = y.": "stdin:3: warning: a &dom atom can never hold",
            "\n&sum { 2000000000*2000000*z } <= 1.": "stdin:4: in &sum",
            "&sum { 2000000000*2000000*z } <= 1.\n&sum { 2000000000*2000000*X } <= 1 :- X = z.": "stdin:3 or stdin:4: ",
        }.items():
            self.assertIn(message, run(BVASP, stdin=before + text).stderr)
        self.assertIn("stdin:2: warning: the program has theory atoms",
                      run(BVASP, stdin="#theory t { t { }; &a/0 : t, any }.\n&a { }.").stderr)
