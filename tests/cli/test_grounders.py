"""Finding a grounder, handing it options, and keeping what scripts print out of its output."""
import os
import shutil
import signal

from harness import (BVASP, LP2BV, PATIENCE, PYTHON, Case, answers, can_test_scripts, ground, is_running, needs_scripts,
                     run, start, wait_for)

MODULE = f"{PYTHON} -m clingo"
GROUNDERS = ["gringo", "clingo --mode=gringo", MODULE]
WITH_PYTHON = GROUNDERS if can_test_scripts("Python") else [MODULE]
CONSTRAINT = "1 0 0 0 0"  # In aspif, it leaves no answer set.


class WithoutGringo(Case):
    def setUp(self):
        super().setUp()
        self.env = os.environ | {"PATH": f"{self.folder}/first:{self.folder}/second"}

    def install_python(self, *options):
        self.script("second/python3", f'exec {PYTHON} {" ".join(options)} "$@"')

    def assert_solves(self, program=BVASP, **settings):
        done = run(program, "0", "-c", "n=2", stdin="1 { p(1..n) } 1.", env=self.env, **settings)
        self.assertEqual((sorted(answers(done.stdout)), done.returncode, done.stderr), ([["p(1)"], ["p(2)"]], 30, ""))

    def test_a_clingo_program(self):
        self.script("second/clingo", f'exec {shutil.which("clingo")} "$@"')
        self.assert_solves()

    def test_a_clingo_program_that_runs_the_module(self):
        self.script("second/clingo", f'exec {MODULE} "$@"')
        self.assert_solves()
        self.assert_fails(run(BVASP, stdin="p(X).", env=self.env), "unsafe variables")
        self.assert_fails(run(BVASP, "--text", stdin="p(X).", env=self.env), "unsafe variables")

    def test_the_python_module(self):
        self.install_python()
        self.write("clingo.py", "raise SystemExit('this is not the module')")
        self.assert_solves(cwd=self.folder)
        self.assertIn("(check-sat)", run(LP2BV, stdin="{ a }.", env=self.env).stdout)
        done = run(BVASP, stdin="p(X).", env=self.env)
        self.assert_fails(done, "-:1:1-6: error: unsafe variables")
        self.assertIn("grounding failed", done.stderr)
        self.assertNotIn("Traceback", done.stderr)

    def test_bvasp_under_the_name_of_clingo_is_passed_by(self):
        self.install_python()
        clingo = self.script("first/clingo", f'exec {BVASP} "$@"')
        self.assert_solves(clingo)
        clingo.unlink()
        clingo.symlink_to(BVASP)
        self.assert_solves(clingo)
        (self.folder / "second/python3").unlink()
        self.script("second/clingo", f'exec {shutil.which("clingo")} "$@"')
        self.assert_solves(clingo)

    def test_none_at_all(self):
        self.assert_fails(run(BVASP, stdin="a.", env=self.env), "needs a grounder: install gringo or clingo")
        self.install_python("-S")
        self.assert_fails(run(BVASP, stdin="a.", env=self.env), "python3 cannot import clingo. Program text needs")


class Scripts(Case):
    PYTHON_PRINTS = ["print(LINE)", "print(LINE, flush=True)", "print(LINE, file=sys.__stdout__, flush=True)",
                     "sys.stdout.buffer.write(LINE.encode()); sys.stdout.flush()", "os.write(1, LINE.encode())",
                     "subprocess.run(['echo', LINE])", "os.system('echo ' + LINE)",
                     "open('/dev/stdout', 'w').write(LINE)", "ctypes.CDLL(None).puts(LINE.encode())"]
    LUA_PRINTS = ["print(LINE)", "io.write(LINE)", "io.stdout:write(LINE):flush()", "io.output():write(LINE)",
                  "os.execute('echo ' .. LINE)", "io.popen('cat', 'w'):write(LINE):close()",
                  "io.open('/dev/stdout', 'w'):write(LINE):close()"]

    def assert_kept_apart(self, grounder, text, prints):
        done = run(BVASP, f"--grounder={grounder}", stdin=text + "\n#end.\np(@f(1)).")
        self.assertEqual((answers(done.stdout), done.returncode), ([["p(1)"]], 30), done.stderr)
        self.assertEqual(done.stderr.count(CONSTRAINT), 2 * len(prints), done.stderr)

    def test_every_way_to_print_in_python(self):
        body = "".join(f"    {line}\n" for line in self.PYTHON_PRINTS)
        text = (f"#script (python)\nimport ctypes, os, subprocess, sys\nLINE = '{CONSTRAINT}'\n"
                f"def f(x):\n{body}    return x\nf(0)")
        for grounder in WITH_PYTHON:
            with self.subTest(grounder):
                self.assert_kept_apart(grounder, text, self.PYTHON_PRINTS)

    @needs_scripts("Lua")
    def test_every_way_to_print_in_lua(self):
        text = f"#script (lua)\nLINE = '{CONSTRAINT}'\nfunction f(x) {'; '.join(self.LUA_PRINTS)} return x end f(0)"
        for grounder in GROUNDERS[:2]:  # The module from PyPI has no Lua.
            with self.subTest(grounder):
                self.assert_kept_apart(grounder, text, self.LUA_PRINTS)

    def test_a_language_that_the_grounder_lacks(self):
        done = run(BVASP, f"--grounder={MODULE}", self.write("moon.lp", "#script (lua) x = 1 #end."))
        self.assert_fails(done, "lua support not available")
        self.assertIn("moon.lp", done.stderr)

    @needs_scripts("Lua", "Python")
    def test_more_than_a_buffer_holds_from_files_in_any_order(self):
        self.write("note.lp", "#script (python)\nprint(7)\ndef note(x):\n    print('seen', x)\n    return x\n#end.")
        files = [self.write("main.lp", '#include "note.lp".\nval(@note(1..1000)). val(@same(0)).'),
                 self.write("lua.lp", "#script (lua) io.write(8, '\\n') function same(x) return x end #end.")]
        for order in (files, files[::-1]):
            done = run(BVASP, *order)
            self.assertEqual(answers(done.stdout), [sorted(f"val({i})" for i in range(1001))])
            self.assertCountEqual(done.stderr.splitlines(), ["7", "8", *(f"seen {i + 1}" for i in range(1000))])

    def test_the_printed_ground_program_is_whole_and_clean(self):
        text = "#script (python)\ndef f(x):\n    print('no.')\n    return x\n#end.\np(@f(1..2))."
        for grounder in WITH_PYTHON:
            done = run(BVASP, "--text", f"--grounder={grounder}", stdin=text)
            self.assertEqual((done.stdout, done.stderr), ("p(1).\np(2).\n", "no.\nno.\n"), grounder)

    @needs_scripts("Lua")
    def test_includes_honour_clingopath(self):
        self.write("library/wide.lp", '#include "loud.lp".\nwide.'.encode("utf-16"))
        self.write("other/loud.lp", f"#script (lua) print('{CONSTRAINT}') #end. loud.")
        self.write("other/near.lp", "far.")
        self.write("home/near.lp", "near.")
        main = self.write("home/main.lp", '#include "wide.lp". #include "near.lp".')
        env = os.environ | {"CLINGOPATH": f"{self.folder}/absent:{self.folder}/library:{self.folder}/other"}
        self.assertEqual(answers(run(BVASP, main, env=env).stdout), [["loud", "near", "wide"]])


class OnlyGrounding(Case):
    TEXT = "#const n = 1. a. { b(1..n) }. c :- a, b(1)."

    def test_the_output_is_that_of_clingo(self):
        for options in (["--text"], ["--mode=gringo"], ["--output=smodels"], ["-o", "reify", "--reify-steps"],
                        ["--mode=gringo", "--output=intermediate"], ["--text", "-c", "n=2", "0", "--stats"]):
            ours, theirs = (run(program, *options, stdin=self.TEXT) for program in (BVASP, "clingo"))
            self.assertEqual((ours.stdout, ours.returncode), (theirs.stdout, 0), options)
            self.assertNotEqual(ours.stdout, "")

    @needs_scripts("Lua")
    def test_a_main_function_may_drive_the_grounder(self):
        text = '#script (lua) function main(prg) prg:ground({{"p", {3}}}) end #end. #program p(n). a(n).'
        self.assertEqual(run(BVASP, "--text", stdin=text).stdout, "a(3).\n")

    def test_faults(self):
        for grounder in GROUNDERS:
            self.assert_fails(run(BVASP, "--text", f"--grounder={grounder}", stdin="p(X)."), "unsafe variables")
        self.assert_fails(run(BVASP, "--text", stdin=ground("a.")), "stdin is already ground; lp2bv")
        for options, message in [(["--text", "-o", "smodels"], "cannot be combined"), (["-o", "pdf"], "one of"),
                                 (["--text", "--mode=clasp"], "only with --mode=gringo")]:
            self.assert_fails(run(BVASP, *options, stdin="a."), message, code=1)

    def test_a_signal_or_the_time_limit_ends_the_grounder(self):
        pid_file = self.folder / "pid"
        hanging = self.script("hang", f"sleep 1000 & echo $$ $! > {pid_file}.new; mv {pid_file}.new {pid_file}; wait")
        with start(BVASP, "--text", f"--grounder={hanging}", self.write("a.lp", "a.")) as solver:
            wait_for(pid_file.exists)
            solver.send_signal(signal.SIGINT)
            self.assertEqual(solver.wait(PATIENCE), 1)
        wait_for(lambda: not any(map(is_running, pid_file.read_text().split())))
        self.assert_fails(run(BVASP, "--text", "--time-limit=1", f"--grounder={hanging}", stdin="a."), "TIME LIMIT", 1)

    def test_preserve_facts(self):
        for value in ("none", "body", "symtab", "all"):
            options = ["--mode=gringo", f"--preserve-facts={value}"]
            ours, theirs = (run(*program, *options, stdin=self.TEXT).stdout.splitlines()
                            for program in ([BVASP, f"--grounder={MODULE}"], MODULE.split()))
            self.assertEqual((ours[0], ours[1:]), ("asp 1 0 0", theirs[1:]))
            done = run(BVASP, "0", options[1], stdin=self.TEXT)
            self.assertEqual(sorted(answers(done.stdout)), [["a"], ["a", "b(1)", "c"]])
        # The order within a body is the grounder's own affair.
        self.assertRegex(run(BVASP, "--text", "--preserve-facts=all", stdin=self.TEXT).stdout,
                         r"c:-(a,b\(1\)|b\(1\),a)\.")

    def test_show_preds_with_any_grounder(self):
        text, option = "a. -b(1). b(2). c. d. #show d/0. #show 5.", "--show-preds=a/0,-b/1"
        self.assertEqual(answers(run(PYTHON, "-m", "clingo", option, stdin=text).stdout), [["-b(1)", "5", "a", "d"]])
        for grounder in GROUNDERS:
            done = run(BVASP, option, f"--grounder={grounder}", stdin=text)
            self.assertEqual(answers(done.stdout), [["-b(1)", "5", "a", "d"]])
        for value in ("a", "a/", "/0", "A/0", "a/0 b/0", "a/0,", "a/0. b"):
            self.assert_fails(run(BVASP, f"--show-preds={value}", stdin=text), "expected signatures", code=1)
