"""The Python package as a user meets it. The tests of its API are in tests/python."""
import json
import os
import signal

from harness import BUILD, BVASP, HARD, PYTHON, ROOT, Case, answers, read_until, run, start

WITH_PACKAGE = os.environ | {"PYTHONPATH": str(BUILD / "python"), "PYTHONDONTWRITEBYTECODE": "1",
                             "PATH": f"{PYTHON.parent}:{os.environ['PATH']}"}
MAIN = """
#script (python)
from clingo import Number
def main(control):
    for step in (1, 2):
        control.ground([("step", [Number(step)])])
        control.solve()
#end.
#program step(t). p(t).
"""


def python(*arguments, **settings):
    return run(PYTHON, *arguments, env=WITH_PACKAGE, **settings)


class Package(Case):
    def test_api(self):
        done = python("-m", "unittest", cwd=ROOT / "tests/python")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("Ran 0", done.stderr)

    def test_a_client_of_release_1_2_0_still_works(self):
        done = python(ROOT / "tests/releases/1.2.0/client.py")
        self.assertEqual(done.stdout, "as in 1.2.0\n", done.stderr)

    def test_runs_a_script_and_a_module_unedited(self):
        self.write("job.py", "import sys, clingo\nfrom clingo.control import Control\n"
                             "print(__name__, sys.argv[1:], Control is clingo.Control, Control.__module__)")
        for target in (["job.py"], ["-m", "job"]):
            done = python("-m", "bvasp.clingo", *target, "-x", cwd=self.folder)
            self.assertEqual(done.stdout, "__main__ ['-x'] True bvasp.clingo._control\n", done.stderr)

    def test_spawned_processes_get_our_solver_too(self):
        script = self.write("job.py", "import multiprocessing\nfrom clingo import Control\n"
                                      "def job(): print(Control.__module__)\n"
                                      "if __name__ == '__main__':\n"
                                      "    multiprocessing.get_context('spawn').Process(target=job).start()")
        self.assertEqual(python("-m", "bvasp.clingo", script).stdout, "bvasp.clingo._control\n")

    def test_the_peers_applications_run_with_their_options(self):
        def application(name, text, *options):
            return python("-m", "bvasp.clingo", "-m", name, *options, self.write("p.lp", text))

        done = application("clingcon", "&maximize { x }.", "--translate-opt=max", "--max-i=7", "--no-check-solution")
        self.assertIn("Assignment:\nx=7\nCost: -7\nOptimization: -7\nOPTIMUM FOUND", done.stdout)
        self.assertIn("x=2", application("clingodl", "&diff { x } >= 2.", "--propagate=full").stdout)
        self.assertIn("no reals", application("clingodl", "&diff { x } >= 2.", "--rdl").stderr)
        self.assertIn("invalid value", application("clingodl", "", "--propagate=much").stderr)

    def test_the_command_runs_a_main_function(self):
        for arguments, text in (([self.write("main.lp", MAIN)], ""), ([], MAIN)):
            done = run(BVASP, *arguments, stdin=text, env=WITH_PACKAGE)
            self.assertEqual(answers(done.stdout), [["p(1)"], ["p(1)", "p(2)"]], done.stderr)
            self.assertEqual(done.stdout.count("bvasp version"), 1)
            self.assertIn(done.returncode, (10, 30))
        report = json.loads(run(BVASP, "--outf=2", stdin=MAIN, env=WITH_PACKAGE).stdout)
        self.assertEqual(len(report["Call"]), 2)

    def test_the_variable_of_options_reaches_a_main_function(self):
        text = MAIN.replace(" p(t).", " { p(t) }.")
        environment = WITH_PACKAGE | {"BVASP_OPTIONS": "-n0 --engine=sat"}
        self.assertEqual(len(answers(run(BVASP, stdin=text, env=environment).stdout)), 2 + 4)
        self.assertEqual(len(answers(run(BVASP, "1", stdin=text, env=environment).stdout)), 2)
        done = run(BVASP, stdin=text, env=WITH_PACKAGE | {"BVASP_OPTIONS": "--memory-limit=900"})
        self.assert_fails(done, "in BVASP_OPTIONS: --memory-limit cannot be used from Python", code=1)

    def test_a_fault_in_main_is_an_error(self):
        done = run(BVASP, stdin=MAIN.replace("control.solve()", "control.solve(); 1 / 0"), env=WITH_PACKAGE)
        self.assert_fails(done, "ZeroDivisionError")

    def test_the_time_limit_ends_a_main_function(self):
        for body in ("control.ground(); control.solve()", "while True: pass"):
            text = f"#script (python)\ndef main(control):\n    {body}\n#end.\n{HARD}"
            done = run(BVASP, "--time-limit=1", stdin=text, env=WITH_PACKAGE)
            self.assertEqual((done.returncode, "TIME LIMIT" in done.stdout), (1, True), done.stderr)

    def test_ctrl_c_stops_a_search_and_leaves_the_control_usable(self):
        script = self.write("job.py", f"""
import bvasp.clingo as clingo
control = clingo.Control(["-c", "soft=1"])
control.add({HARD!r})
control.ground()
try:
    control.solve(on_model=lambda model: print("found", flush=True))
except KeyboardInterrupt:
    print("stopped", control.solve(on_model=lambda model: False))
""")
        with start(PYTHON, script, env=WITH_PACKAGE) as process:
            read_until(process.stdout, "found")
            process.send_signal(signal.SIGINT)
            self.assertIn("stopped SAT", process.communicate()[0])

    def test_clorm(self):
        script = self.write("job.py", """
from clorm import FactBase, Predicate
from clorm.clingo import Control
class Item(Predicate):
    weight: int
class Take(Predicate):
    weight: int
control = Control(unifier=[Take])
control.add("base", [], "{ take(W) } :- item(W). :- #sum { W : take(W) } > 11. #maximize { W : take(W) }.")
control.add_facts(FactBase([Item(4), Item(7), Item(9)]))
control.ground([("base", [])])
with control.solve(yield_=True) as handle:
    best = [model.facts(atoms=True) for model in handle][-1]
print(type(control.control_).__module__, sorted(best.query(Take).select(Take.weight).all()))
""")
        done = python("-m", "bvasp.clingo", script)
        self.assertEqual(done.stdout, "bvasp.clingo._control [4, 7]\n", done.stderr)

    def test_telingo(self):
        program = "#program initial. a. #program dynamic. b :- 'a. c :- 'b. #program final. :- not c."
        done = python("-m", "bvasp.clingo", "-m", "telingo", self.write("chain.lp", program))
        self.assertRegex(done.stdout,
                         r"(?s)^bvasp version.* State 0:\n  a\n State 1:\n  b\n State 2:\n  c\nSATISFIABLE")
