"""--profile, and the other things that a run tells of its grounding."""
import json
import os
import pty
import re
import signal
import subprocess
import unittest

from harness import BVASP, PATIENCE, PYTHON, SANITIZED, Case, answers, ground, run, start

GROUNDERS = ("gringo", f"{PYTHON} -m clingo")
ENDLESS = "a(1..9).\nn(0).\nn(X+1) :- n(X)."


def profile(text, *options):
    return json.loads(run(BVASP, "--profile", "--outf=2", *options, stdin=text).stdout)["Profile"]


def cut_short(text, *options):
    """The limit doubles until it leaves this machine time to reach the statement."""
    seconds = 1
    while True:
        told = profile(text, f"--time-limit={seconds}", *options)
        if seconds > PATIENCE or any(one["UnderWay"] and one["Seconds"] > seconds / 2 for one in told["Statements"]):
            return told
        seconds *= 2


class Counts(Case):
    def test_rules_by_line(self):
        text = """n(1..10). m(1). m(2).
{ p(X) } :- n(X).
:- p(X), p(Y), X < Y.
r(X) :- p(X). r(Y) :- r(X), n(Y), Y = X + 1.
:~ p(X), m(Y), r(X). [1, X, Y]
#heuristic p(X) : m(X). [1, true]
#edge (X, 0) : p(X), X < 4.
#show q(X) : p(X), r(X), X < 6."""
        for grounder in GROUNDERS:
            told = profile(text, f"--grounder={grounder}")
            self.assertEqual([(one["Line"], one["Rules"]) for one in told["Statements"]],
                             [(3, 45), (5, 20), (1, 10), (2, 10), (4, 10), (4, 9), (8, 5), (7, 3), (6, 2)])
            self.assertEqual((told["Facts"], told["Complete"]), (2, True))

    def test_auxiliary_rules_count_for_their_statement(self):
        text = "n(1..20).\n1 { p(X,Y) : n(Y) } 2 :- n(X).\n:- p(1,X), X > 18."
        told = profile(text)
        self.assertEqual([one["Line"] for one in told["Statements"]], [2, 1, 3])
        self.assertGreater(told["Statements"][0]["Literals"], 3 * 400)
        self.assertEqual(told["Statements"][2]["Rules"], 2)

    def test_steps_and_integers_solve_as_before(self):
        steps = """#include <incmode>. #program step(t). p(t,1..2). :~ p(t,X). [1,X]
                   #show q : p(t,1). #program check(t). :- query(t), not p(3,1)."""
        for text in (steps, "n(1..2). &dom { 1..X } = x(X) :- n(X). &sum { x(X) : n(X) } = 3. &show { x/1 }."):
            done, plain = run(BVASP, "--profile", stdin=text), run(BVASP, stdin=text)
            self.assertEqual((answers(done.stdout), done.returncode), (answers(plain.stdout), plain.returncode))
            self.assertEqual(done.stdout.count("Grounding profile: "), 1, done.stderr)

    def test_a_ground_program_has_none(self):
        self.assert_fails(run(BVASP, "--profile", stdin=ground("a.")), "a profile needs program text")


class CutShort(Case):
    def test_by_a_time_limit_also_where_nothing_comes(self):
        for text in (ENDLESS,
                     "n(1..999). { q(1) }.\nb :- q(1).\n:- n(A), n(B), n(C), n(D), A+B+C+D > 5000.\nc :- b.",
                     "n(1..999). { q(1) }.\nb :- q(1).\n:- #count { A : n(A), n(B), n(C), n(D), A+B+C+D > 5000 } > 1."):
            told = cut_short(text)
            self.assertEqual((told["Statements"][0]["Line"], told["Complete"]), (3, False))

    @unittest.skipIf(SANITIZED, "a sanitizer needs more address space than any limit gives")
    def test_by_the_memory_limit(self):
        done = run(BVASP, "--profile", "--memory-limit=200", stdin=ENDLESS)
        self.assertRegex(done.stdout, r"cut short.*\n.*\n.*stdin:3: n\(X\+1\)")
        self.assertEqual(done.returncode, 33)
        self.assertIn("--profile shows", run(BVASP, "--memory-limit=200", stdin=ENDLESS).stderr)

    def test_the_live_line_counts_rules_until_a_signal(self):
        terminal, other_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        with open(self.folder / "out", "w") as out:
            child = start(BVASP, "--profile", self.write("endless.lp", ENDLESS), stdout=out, stderr=other_end)
        self.addCleanup(child.kill)
        os.close(other_end)
        seen = b""
        while not re.search(rb"ground \d+s, [1-9]\d{4,} rules", seen):
            seen += os.read(terminal, 1000)
        child.send_signal(signal.SIGINT)
        child.communicate()
        self.assertRegex((self.folder / "out").read_text(), r"cut short.*\n.*\n.*endless.lp:3: ")


class Suggestions(Case):
    def test_profile_after_a_time_limit(self):
        self.assertIn("--profile shows", run(BVASP, "--time-limit=1", stdin=ENDLESS).stderr)
        self.assertNotIn("--profile", run(BVASP, stdin="a :- .. b.").stderr)

    def test_explain_only_on_a_terminal(self):
        def on_a_terminal(text):
            terminal, other_end = pty.openpty()
            subprocess.run([BVASP], input=text.encode(), stdout=subprocess.DEVNULL, stderr=other_end, timeout=PATIENCE)
            os.write(other_end, b"end")
            seen = b""
            while not seen.endswith(b"end"):
                seen += os.read(terminal, 1000)
            os.close(terminal)
            os.close(other_end)
            return seen.decode()
        self.assertIn("--explain shows", on_a_terminal("a. :- a."))
        self.assertNotIn("--explain", on_a_terminal(ground("a. :- a.")) + on_a_terminal("a."))
        self.assertEqual(run(BVASP, stdin="a. :- a.").stderr, "")

    def test_the_cpu_time_includes_the_grounder(self):
        spin = f"{PYTHON} -c 'import time\nwhile time.process_time() < 0.5: pass'"
        grounder = self.script("slow", f'{spin}\nexec gringo "$@"')
        report = json.loads(run(BVASP, "--outf=2", f"--grounder={grounder}", stdin="a.").stdout)
        self.assertGreaterEqual(report["Time"]["CPU"], 0.5)
