"""bvasp's command line and output, beside the real clasp's."""
import json
import os
import pty
import re
import signal

from harness import BVASP, EXAMPLES, HARD, Case, answers, costs, ground, run, start

ONE_OPTIMUM = "a. {b}. :- not b. #minimize { 2@1 : a; 3 : b }."
STEPS = """asp 1 0 0 incremental
5 1 2
1 1 1 2 0 1 1
4 1 e 1 1
4 1 a 1 2
0
5 1 1
6 1 2
0
5 1 3
1 0 0 0 1 -2
0
"""


def comparable(output):
    """Without the solver's name and the times."""
    return re.sub(r"(clasp|bvasp) version [\d.]+|\d+\.\d+", "", output)


class LikeClasp(Case):
    def assert_like_clasp(self, program, *options):
        ours, theirs = (run(solver, *options, stdin=program) for solver in (BVASP, "clasp"))
        with self.subTest(program=program, options=options):
            self.assertEqual(comparable(ours.stdout), comparable(theirs.stdout))
            self.assertEqual(ours.returncode, theirs.returncode)

    def test_every_layout_where_the_search_has_no_say(self):
        for text in ["a. b :- a.", "a :- not a.", ONE_OPTIMUM, "#show."]:
            for options in [[], ["0"], ["-q"], ["-q1"], ["-q2,0"], ["-V0"], ["--outf=1"], ["--outf=3"], ["--outf=2"],
                            ["--outf=2", "-V0", "-q"]]:
                if "--outf=2" not in options:
                    self.assert_like_clasp(ground(text), *options)
                    continue
                ours, theirs = (json.loads(run(solver, *options, stdin=ground(text)).stdout)
                                for solver in (BVASP, "clasp"))
                for key in ("Solver", "Time"):
                    self.assertEqual(ours.pop(key, None) is None, theirs.pop(key, None) is None)
                self.assertEqual(ours, theirs, (text, options))

    def test_summaries(self):
        self.assert_like_clasp(ground("a. b :- a."), "--out-ifs=\\n", "--out-atomf=%s.")
        self.assert_like_clasp(ground("{a; b}."), "-q")
        self.assert_like_clasp(ground("{a; b}."), "-q", "0")
        self.assert_like_clasp(ground("{a; b}."), "-q", "3")
        self.assert_like_clasp(ground("{a; b}. #minimize { 1 : a }."), "-q", "0", "--opt-mode=enum,0")
        self.assert_like_clasp(ground("{a; b}. #minimize { 1 : a }."), "--opt-mode=opt,-1")
        self.assert_like_clasp(ground("{a; b}. #minimize { 1 : a }."), "-q", "0", "--opt-m=ignore")
        self.assert_like_clasp(ground("a. b :- a."), "-e", "brave")
        self.assert_like_clasp(ground("a. b :- a."), "-e", "cautious")

    def test_steps(self):
        self.assert_like_clasp(STEPS, "0")
        self.assert_fails(run(BVASP, stdin="asp 1 0 0 incremental\n1 0 1 1 0 0\n0\n1 0 1 1 0 0\n0\n"),
                          "stdin:4: atom 1 belongs to an earlier step")

    def test_smodels_format(self):
        text = (EXAMPLES / "tour.lp").read_text()
        self.assertEqual(costs(run(BVASP, "-q1", stdin=ground(text, "-o", "smodels")).stdout),
                         costs(run("clasp", "-q1", stdin=ground(text)).stdout))


class Modes(Case):
    def test_all_optima_are_numbered_from_one(self):
        done = run(BVASP, "--opt-mode=optN", "-q1", EXAMPLES / "tour.lp")
        theirs = run("clingo", "--opt-mode=optN", "-q1", EXAMPLES / "tour.lp")
        self.assertEqual(sorted(answers(done.stdout)), sorted(answers(theirs.stdout)))
        self.assertEqual(re.findall(r"Answer: \d+|  Optimal .*", done.stdout),
                         re.findall(r"Answer: \d+|  Optimal .*", theirs.stdout))
        self.assertEqual(done.returncode, 30)

    def test_best_lists_in_cost_order(self):
        everything = costs(run("clingo", "0", "--opt-mode=enum", EXAMPLES / "tour.lp").stdout)
        done = run(BVASP, "--best=25", EXAMPLES / "tour.lp")
        self.assertEqual(costs(done.stdout), sorted(everything)[:25])
        self.assertEqual(len(set(map(tuple, answers(done.stdout)))), 25)
        self.assertIn(f"Optimization : {min(everything)[0]}\n", done.stdout)

    def test_consequences(self):
        for mode, last in [("brave", "a b c\nConsequences: [3;3]"), ("cautious", "c\nConsequences: [1;1]")]:
            done = run(BVASP, "-e", mode, "-q1", stdin="1 { a; b } 1. c :- a. c :- b. { d }. :- d.")
            self.assertEqual(answers(done.stdout), [last.split("\n")[0].split()])
            self.assertIn(last.split("\n")[1], done.stdout)

    def test_a_seed_gives_the_same_output_again(self):
        program = (EXAMPLES / "tour.lp").read_text() + "place(X, X * 7 \\ 11, X * 5 \\ 13) :- X = 1..4."
        first, second = (run(BVASP, "-V0", "--seed=5", stdin=program).stdout for _ in range(2))
        self.assertEqual(first, second)
        self.assertGreater(len(costs(first)), 1)

    def test_a_sign_heuristic_steers_the_search(self):
        done = run(BVASP, "--heuristic=Domain", stdin="{ a; b; c }. :- a, b. :- b, c. #heuristic b. [1, true]")
        self.assertEqual(answers(done.stdout), [["b"]])
        unconstrained = run(BVASP, stdin="{ a; b; c }. #heuristic a. [1, true] #heuristic c. [1, sign]")
        self.assertEqual(answers(unconstrained.stdout), [["a", "c"]])

    def test_theory_atoms_are_free_with_a_warning(self):
        text = "#theory t { e {}; &d/0 : e, any }. a :- &d { 1 }."
        done = run(BVASP, "0", stdin=text)
        self.assertEqual(sorted(answers(done.stdout)), sorted(answers(run("clasp", "0", stdin=ground(text)).stdout)))
        self.assertIn("no theory is interpreted", done.stderr)

    def test_json_holds_any_text_and_statistics(self):
        name = b'q"\\\n\x01\xc3\xa9\xff'
        done = run(BVASP, "--outf=2", "--stats", stdin=b"asp 1 0 0\n4 8 " + name + b" 0\n0\n")
        report = json.loads(done.stdout)
        self.assertEqual(report["Call"][0]["Witnesses"], [{"Value": [name.decode(errors="replace")]}])
        self.assertLessEqual({"read", "rewrite", "translate", "solve"}, set(report["Stats"]["Phases"]))
        self.assertEqual(json.loads(run(BVASP, "--outf=2", stdin="asp 1 0 0\n1").stdout)["Result"], "UNKNOWN")


class Options(Case):
    def test_tuning_of_clasp_is_passed_over_with_one_note(self):
        done = run(BVASP, "--configuration=trendy", "--opt-strategy=5", "--trans-ext", "all", "--sat-prepro",
                   "--loops=common", stdin="a.")
        self.assertEqual((done.returncode, len(done.stderr.splitlines())), (30, 1))
        self.assertIn("--configuration --opt-strategy --trans-ext --sat-prepro", done.stderr)

    def test_usage_errors(self):
        for options, message in [(["--supp-models"], "not supported"), (["--modles=2"], "did you mean --models?"),
                                 (["--opt"], "ambiguous"), (["1", "-n2"], "given twice"), (["-t"], "needs a value"),
                                 (["--outf=1", "--outf=2"], "given twice"), (["-e", "domRec"], "expected one of"),
                                 (["--time-limit=-1"], "whole number"), (["--mode=gringo"], "run gringo")]:
            self.assert_fails(run(BVASP, *options, stdin="a."), message, code=1)

    def test_contradictory_requests(self):
        for options, message in [(["-l", "--loops=lazy"], "only to --loops=rank"), (["--logic=idl"], "SMT back end"),
                                 (["--best=2", "-e", "brave"], "--best cannot"), (["-t", "99"], "1 to 64"),
                                 (["--tune=nothing=1"], "nothing to tune"), (["--backend=mine"], "smt2:mine"),
                                 (["--best=2", "--outf=1"], "--best cannot"), (["--proof=-"], "name of a file")]:
            self.assert_fails(run(BVASP, *options, stdin="a."), message, code=1)

    def test_values_as_clasp_takes_them(self):
        for options in (["-n", "-1"], ["--seed=-1"], ["--opt-mode=OPTN", "-q1"]):
            ours, theirs = (run(solver, *options, stdin=ground("{ a; b }. :~ a. [1] :~ not b. [2]"))
                            for solver in (BVASP, "clasp"))
            self.assertEqual((ours.returncode, answers(ours.stdout)[-1]), (theirs.returncode, ["b"]))

    def test_a_limit_that_may_hide_the_result_is_warned_of(self):
        text = "{ a; b }. :~ a. [1]"
        self.assertIn("may not be optimal", run(BVASP, "1", stdin=text).stderr)
        self.assertIn("may not give the consequences", run(BVASP, "1", "-e", "brave", stdin="{ a; b }.").stderr)
        for options in ([], ["0"], ["1", "--opt-mode=optN"], ["--best=1"]):
            self.assertEqual(run(BVASP, *options, stdin=text).stderr, "")

    def test_multi_shot_programs_are_refused(self):
        for text in ["a.\n#script (python)\ndef main(prg):\n    pass\n#end.", "%\n#include <incmode>."]:
            self.assert_fails(run(BVASP, stdin=text), "stdin:2: programs that drive clingo's multi-shot API")
        text = '% #include <incmode>.\n#script (lua)\nfunction domain() return 3 end\n#end.\np(@domain(), "#script").'
        self.assertEqual(answers(run(BVASP, stdin=text).stdout), [['p(3,"#script")']])

    def test_help_is_short_and_leads_with_examples(self):
        lines = run(BVASP, "--help").stdout.splitlines()
        self.assertTrue(lines[2].startswith("  bvasp encoding.lp instance.lp"))
        self.assertLess(len(lines), 30)
        self.assertIn("--backend", run(BVASP, "--help=2").stdout)

    def test_the_live_line_appears_only_on_a_terminal(self):
        program = self.write("hard.lp", HARD)
        screen, terminal = pty.openpty()
        with start(BVASP, "-q", "-c", "soft=1", program, stdout=terminal, stderr=terminal) as solver:
            seen = b""
            while not re.search(rb"\rsolve \d+s, cost \[\S+;\d+\], \d+ models", seen):
                seen += os.read(screen, 4096)
            solver.send_signal(signal.SIGINT)
        os.close(screen)
        os.close(terminal)
        piped = run(BVASP, "--time-limit=2", "-c", "soft=1", program)
        self.assertNotIn("\r", piped.stdout + piped.stderr)
        self.assertRegex(piped.stdout, r"TIME LIMIT   : 1\n(.*\n)*Bounds       : \[0;\d+\]")
        self.assertEqual(piped.returncode, 11)
