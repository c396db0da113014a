"""bvasp's command line and output, beside those of the real clasp and clingo."""
import json
import os
import pty
import re
import signal

from harness import (BVASP, EXAMPLES, HARD, PYTHON, Case, answers, costs, ground, needs_scripts, read_until, run,
                     run_to_a_time_limit, start)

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
CLINGO = [PYTHON, "-m", "clingo"]  # 5.8, whose exit code is always 0.


def untimed(text):
    """JSON with its keys in order, but without the solver's name and the times."""
    return json.loads(re.sub(r'"\w+ version [\d.]+"', "0", text), object_pairs_hook=list, parse_float=lambda _: 0)


def comparable(output):
    """Without the solver's name and the times. clasp 3.4 has more of those, some on a line of their own."""
    output = re.sub(r"^Answer: .*\n(?=Optimization:)| \(Time: [\d.]+s\)", "", output, flags=re.M)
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
                ours, theirs = (untimed(run(*solver, "--mode=clasp", *options, stdin=ground(text)).stdout)
                                for solver in ([BVASP], CLINGO))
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

    def test_json_times_each_step_and_answer(self):
        ours, theirs = (run(*solver, "--mode=clasp", "--outf=2", stdin=STEPS).stdout for solver in ([BVASP], CLINGO))
        self.assertEqual(*([list(call) for call in json.loads(text)["Call"]] for text in (ours, theirs)))
        times = [float(time) for time in re.findall(r'"(?:Start|Time|Stop|Total)": ([\d.]+)', ours)]
        self.assertEqual((len(times), times), (9, sorted(times)))

    def test_smodels_costs_last_for_one_step(self):
        def step(rules, names="", false=""):
            return f"90 0\n{rules}0\n{names}0\nB+\n0\nB-\n{false}0\n1\n"
        first = step("3 1 2 0 0\n6 0 1 0 2 1\n", "2 a\n")
        for second, last in [(step("3 1 3 0 0\n6 0 1 1 3 1\n1 1 2 1 2 3\n", "3 b\n", "1\n"), [[0]]), (step(""), [])]:
            for solver in (BVASP, "clasp"):
                self.assertEqual(costs(run(solver, "-q1", stdin=first + second).stdout), [[0], *last], solver)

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

    def test_the_last_bounds_on_consequences_are_exact(self):
        seats = "1 { seat(1..3) } 1. busy :- seat(_). left :- seat(1..2). never :- seat(1), seat(2)."
        for mode, count in [("cautious", 1), ("brave", 5)]:
            for options in ([], ["-V0"], ["-q1"], ["-q0,1"], ["-q1,0"], ["-q2,0"], ["--outf=1"], ["--outf=1", "-q0"]):
                output = run(BVASP, "-e", mode, *options, stdin=seats).stdout
                bounds = [tuple(map(int, pair)) for pair in re.findall(r"Consequences: \[(\d+);(\d+)\]", output)]
                self.assertEqual(bounds[-1], (count, count), options)
                self.assertTrue(all(sure <= count <= possible for sure, possible in bounds))
            for options in ([], ["-q1"], ["-q2,0"]):
                [call] = json.loads(run(BVASP, "-e", mode, "--outf=2", *options, stdin=seats).stdout)["Call"]
                self.assertEqual(call["Witnesses"][-1]["Consequences"], {"True": count, "Open": 0})
            self.assertRegex(run(BVASP, "-e", mode, stdin=seats).stdout,
                             r"Solving...\n(Answer: \d\n.+\nConsequences: .+\n)+SATISFIABLE")
        self.assertIn("Consequences: [0;", run(BVASP, "1", "-e", "cautious", stdin=seats).stdout)

    def test_an_estimate_is_printed_at_once_and_stays_open_after_a_signal(self):
        program = self.write("hard.lp", HARD + "odd :- wrong(_). #show odd/0. #project odd/0.")
        with start(BVASP, "-e", "cautious", "--opt-mode=ignore", "-c", "soft=1", program) as solver:
            read_until(solver.stdout, "odd")
            solver.send_signal(signal.SIGINT)
            self.assertRegex(solver.stdout.read(), r"^Consequences: \[0;1\]\nSATISFIABLE")

    def test_opt_stop(self):
        text = "{ a(1..9) }. :~ not a(X), X = 1..9. [1@1, X] :~ a(X). [1, X]"
        for bound in ([9], [3], [3, 1], [0], [0, 9, -5]):
            for mode in ("opt", "optN"):
                done = run(BVASP, f"--opt-stop={','.join(map(str, bound))}", f"--opt-mode={mode}", stdin=text)
                reached = [found[:len(bound)] <= bound for found in costs(done.stdout)]
                self.assertEqual((reached.index(True), done.returncode), (len(reached) - 1, 10), (bound, mode))
        for option in ("--opt-stop=-1", "--opt-stop=0,8", "--opt-stop=no", "--opt-st=usc"):
            done = run(BVASP, option, stdin=text)
            self.assertEqual((costs(done.stdout)[-1], done.returncode), ([0, 9], 30))
        options = ["0", "--opt-mode=enum,1,9", "--opt-stop=9"]
        self.assertEqual(*(len(answers(run(*solver, *options, stdin=text).stdout)) for solver in ([BVASP], CLINGO)))

    def test_out_hide_aux(self):
        text = "a. _b. { _c }. -_d. #show _e : _c."
        self.assertEqual(answers(run(BVASP, "0", "--out-hide-aux", stdin=text).stdout), [["-_d", "a"]] * 2)
        for solver in (BVASP, "clingo"):
            self.assertIn("Consequences : 2\n", run(solver, "-e", "brave", "--out-hide-aux", stdin=text).stdout)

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
        self.assertEqual(report["Call"][0]["Witnesses"][0]["Value"], [name.decode(errors="replace")])
        self.assertLessEqual({"read", "rewrite", "translate", "solve"}, set(report["Stats"]["Phases"]))
        self.assertEqual(json.loads(run(BVASP, "--outf=2", stdin="asp 1 0 0\n1").stdout)["Result"], "UNKNOWN")


class Options(Case):
    def test_tuning_of_clasp_is_passed_over_with_one_note(self):
        done = run(BVASP, "--configuration=trendy", "--opt-strategy=5", "--trans-ext", "all", "--sat-prepro",
                   "--loops=common", stdin="a.")
        self.assertEqual((done.returncode, len(done.stderr.splitlines())), (30, 1))
        self.assertIn("--configuration --opt-strategy --trans-ext --sat-prepro", done.stderr)

    def test_usage_errors(self):
        for options, message in [(["--parse-ext"], "not supported"), (["--modles=2"], "did you mean --models?"),
                                 (["--opt"], "ambiguous"), (["1", "-n2"], "given twice"), (["-t"], "needs a value"),
                                 (["--outf=1", "--outf=2"], "given twice"), (["-e", "user"], "expected one of"),
                                 (["--time-limit=-1"], "whole number"), (["--mode=lparse"], "expected one of"),
                                 (["--number=1", "-n1"], "given twice"), (["--opt-stop=x"], "whole number"),
                                 (["--opt-stop=1", "-e", "brave"], "--opt-stop cannot")]:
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

    def test_an_option_and_its_value_in_one_argument(self):
        for options, count in [(["-n 0"], 4), (["-n  3", "-t 2"], 3), (["--models= 2"], 2), ([" 0", "-c n=3"], 8),
                               (["-n 0", "-q 1", "-W none", "-e bt"], 1), (["--number=3"], 3), (["-n -1"], 1)]:
            done = run(BVASP, *options, stdin="#const n = 2. { p(1..n) }.")
            self.assertEqual((len(answers(done.stdout)), done.stderr), (count, ""), options)

    def test_solve_limit_takes_the_values_that_clasp_takes(self):
        for value in ("900", "umax", "-1", "no", "900,umax", "umax,9", "imax", "1,2,3", "x", "5,", "-2", "4294967296"):
            ours, theirs = (run(solver, f"--solve-limit={value}", stdin=ground("{ a }."), may_refuse=True)
                            for solver in (BVASP, "clasp"))
            self.assertEqual(ours.returncode, theirs.returncode, value)

    def test_a_limit_that_may_hide_the_result_is_warned_of(self):
        text = "{ a; b }. :~ a. [1]"
        self.assertIn("may not be optimal", run(BVASP, "1", stdin=text).stderr)
        self.assertIn("may not give the consequences", run(BVASP, "1", "-e", "brave", stdin="{ a; b }.").stderr)
        for options in ([], ["0"], ["1", "--opt-mode=optN"], ["--best=1"]):
            self.assertEqual(run(BVASP, *options, stdin=text).stderr, "")

    @needs_scripts("Lua")
    def test_a_main_function_in_lua_is_refused(self):
        text = "a.\n#script (lua)\nfunction main(prg) end\n#end."
        self.assert_fails(run(BVASP, stdin=text), "stdin:2: a main function in Lua is not supported")
        text = '% #include <incmode>.\n#script (lua)\nfunction domain() return 3 end\n#end.\np(@domain(), "#script").'
        self.assertEqual(answers(run(BVASP, stdin=text).stdout), [['p(3,"#script")']])

    def test_help_is_short_and_leads_with_examples(self):
        lines = run(BVASP, "--help").stdout.splitlines()
        self.assertTrue(lines[2].startswith("  bvasp encoding.lp instance.lp"))
        self.assertLess(len(lines), 30)
        self.assertIn("--backend", run(BVASP, "--help=2").stdout)

    def test_consequences_of_a_program_with_costs_come_with_a_note(self):
        text, note = "1 { a; b } 1. :~ a. [1]", "consequences of its optimal answer sets"
        for mode in ("brave", "cautious"):
            done = run(BVASP, "-e", mode, stdin=text)
            self.assertEqual((answers(done.stdout)[-1], done.stderr.count(note)), (["b"], 1))
        for options, program in ((["--opt-mode=ignore"], text), (["--opt-mode=optN"], text), ([], "{ a }.")):
            self.assertEqual(run(BVASP, "-e", "brave", *options, stdin=program).stderr, "")

    def test_the_live_line_appears_only_on_a_terminal(self):
        program = self.write("hard.lp", HARD)
        screen, terminal = pty.openpty()
        with start(BVASP, "-q", "-c", "soft=1", program, stdout=terminal, stderr=terminal) as solver:
            seen = b""
            while not re.search(rb"\rsolve \d+s, cost \[\S+;\d+\], (gap \S+%, )?\d+ models", seen):
                seen += os.read(screen, 4096)
            solver.send_signal(signal.SIGINT)
        os.close(screen)
        os.close(terminal)
        piped = run_to_a_time_limit(BVASP, "-c", "soft=1", program)
        self.assertNotIn("\r", piped.stdout + piped.stderr)
        self.assertRegex(piped.stdout, r"TIME LIMIT   : 1\n(.*\n)*Bounds       : \[0;\d+\]")
        self.assertEqual(piped.returncode, 11)
