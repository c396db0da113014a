"""The values of options, BVASP_OPTIONS, and --supp-models."""
import os

from harness import BVASP, LP2BV, Case, answers, costs, ground, run

EIGHT = "{ a; b; c }."
LOOP = "{ c }. a :- c. a :- b. b :- a."


def with_variable(content, *arguments, stdin=EIGHT, program=BVASP):
    return run(program, *arguments, stdin=stdin, env=os.environ | {"BVASP_OPTIONS": content})


class Values(Case):
    def test_a_passed_over_option_does_not_swallow_a_file(self):
        encoding, instance = self.write("encoding.lp", "#show p/1.\n:- p(1)."), self.write("instance.lp", "p(1).")
        for option, name in [("--counter", "counter-restarts"), ("--config", "configuration"), ("-r", "restarts"),
                             ("--tester", "tester"), ("--opt-s", "opt-s"), ("--heu", "heuristic"), ("--eq", "eq")]:
            self.assert_fails(run(BVASP, option, encoding, instance), f"--{name}={encoding}: expected", code=1)

    def test_the_message_names_the_item_and_what_it_could_be(self):
        self.assert_fails(run(BVASP, "--deletion=basic,50,ldb", stdin="a."),
                          "expected a number, activity, lbd or mixed, found 'ldb'", code=1)

    def test_a_file_of_configurations_passes(self):
        portfolio = self.write("portfolio.txt", "# Two solvers.\n[first]: --eq=0\n[second]: --restarts=L,60\n")
        done = run(BVASP, "--configuration", portfolio, "--tester=--sat-prepro=2 --eq=0", stdin="a.")
        self.assertEqual(answers(done.stdout), [["a"]], done.stderr)

    def test_numbers_as_clingo_reads_them(self):
        for options in (["+3"], ["-n+3"], ["--models=0x3"], ["-n", "+3", "--time-limit=+90", "--quiet=+0,+0"],
                        ["3", "--outf=+0", "--seed=umax", "-t+1", "--verbose=+1", "--project=+1", "--solve-limit=+99"]):
            done = run(BVASP, *options, stdin=EIGHT)
            self.assertEqual(len(answers(done.stdout)), 3, done.stderr)
        for bound in ("+1", "[1]"):
            done = run(BVASP, "0", f"--opt-mode=enum,{bound}", stdin="{ a; b }. :~ a. [1, a] :~ b. [1, b]")
            self.assertEqual(sorted(costs(done.stdout)), [[0], [1], [1]], done.stderr)
        for value in ("+", "+-3", "++3", "0x", "0x-3"):
            self.assert_fails(run(BVASP, f"--opt-stop={value}", stdin=EIGHT), "whole number", code=1)


class Variable(Case):
    def test_it_adds_options(self):
        for content, count in [("-n3", 3), ("--mod 3", 0), ("--models 3\n--eng='sat'", 3), ("", 1), (" ", 1)]:
            self.assertEqual(len(answers(with_variable(content).stdout)), count, content)

    def test_the_command_line_wins(self):
        for arguments in (["2"], ["-n2"], ["--number=2"], ["--model", "2"]):
            done = with_variable("--models=5 --out-atomf='%s!'", *arguments, stdin="a. { b; c }.")
            self.assertEqual(["a!" in answer for answer in answers(done.stdout)], [True, True], done.stderr)

    def test_bad_content_is_an_error_that_names_it(self):
        for content, message in [("--modles=2", "unknown option --modles"), ("-n x", "--models=x: expected"),
                                 ("a.lp", "'a.lp' is no option"), ("-c n=1", "--const can be given only"),
                                 ("--seed", "--seed needs a value"), ("-t1 -t2", "--parallel-mode is given twice")]:
            self.assert_fails(with_variable(content, "-n2"), f"in BVASP_OPTIONS: {message}", code=1)
        self.assert_fails(with_variable("--best=2", "-n2"), "(BVASP_OPTIONS adds --best=2)", code=1)

    def test_lp2bv_does_not_read_it(self):
        self.assertEqual(with_variable("--engine=sat", program=LP2BV).returncode, 0)


class SupportedModels(Case):
    def test_they_are_clasps_in_each_mode(self):
        program = ground(LOOP + "d; e :- b. f :- not c, d. :~ not f. [1]")
        for mode in (["--opt-mode=ignore"], ["--opt-mode=optN", "-q1"], ["--opt-mode=ignore", "-e", "brave", "-q1"]):
            expected = sorted(answers(run("clasp", "0", "--supp-models", *mode, stdin=program).stdout))
            self.assertTrue(any("f" in answer for answer in expected))
            for options in ([], ["-t2"], ["--backend=z3"], ["--no-ufs-check"]):
                done = run(BVASP, "0", "--supp", *mode, *options, stdin=program)
                self.assertEqual(sorted(answers(done.stdout)), expected, done.stderr)

    def test_no_ufs_check_alone_is_refused(self):
        self.assert_fails(run(BVASP, "--no-ufs-check", stdin=LOOP), "without --supp-models", code=1)
