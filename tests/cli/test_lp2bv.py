"""lp2bv as a Unix filter."""
import shlex

from harness import EXAMPLES, LP2BV, PYTHON, ROOT, Case, answers, costs, run

HEAD_CYCLE = "a | b. a :- b. b :- a."
COSTS = "1 { a; b }. #minimize { 2@1 : a; -1@1 : b; 5 : b }."


class Filter(Case):
    def pipeline(self, options, solver, stdin):
        lp2bv, symbols = shlex.quote(str(LP2BV)), shlex.quote(str(self.folder / "symbols"))
        (self.folder / "symbols").unlink(missing_ok=True)
        line = f"{lp2bv} {options} --symbols={symbols} | {solver} | {lp2bv} --decode={symbols}"
        return run("sh", "-c", line, stdin=stdin)

    def test_one_file_suits_all_three_solvers(self):
        for extra, verdict in [("", "sat\n"), (":- next(1, _).", "unsat\n")]:
            text = run(LP2BV, "-l", "-g", stdin=(EXAMPLES / "cycles.lp").read_text() + extra, check=True).stdout
            for header in ("smt-lib-version", "source", "category", "status"):
                self.assertIn(f"(set-info :{header} ", text)
            for solver in (["z3", "-in"], ["cvc5"], ["boolector"]):
                self.assertEqual(run(*solver, stdin=text).stdout, verdict, solver)

    def test_through_each_solver_and_back(self):
        text = (EXAMPLES / "cycles.lp").read_text()
        cycles = answers(run("clingo", "0", stdin=text).stdout)
        for options, solver in [("--get-model", "z3 -in"), ("--get-model --to=idl --normalize", "cvc5"),
                                ("--to=smt1 --simplify", "boolector -m"), ("--to=dimacs --loops=eliminate", "cadical")]:
            done = self.pipeline(options, solver, text)
            self.assertIn(answers(done.stdout)[0], cycles, done.stderr)
            self.assertEqual(done.returncode, 10)
            self.assertEqual(self.pipeline(options, solver, "a :- not a.").returncode, 20)

    def test_costs_through_a_maxsat_solver(self):
        done = self.pipeline("--to=wcnf", "clasp -q1", COSTS)
        self.assertEqual((answers(done.stdout), costs(done.stdout), done.returncode), ([["b"]], [[-1, 5]], 30))

    def test_both_wcnf_formats_through_rc2(self):
        tour = (EXAMPLES / "tour.lp").read_text()
        formula = shlex.quote(str(self.folder / "formula.wcnf"))
        rc2 = f"{shlex.quote(str(PYTHON))} -m pysat.examples.rc2 -vv"
        for target, values in [("wcnf", ""), ("wcnf2022", ""), ("wcnf2022", "--vnew")]:
            solver = f"{{ cat >{formula}; {rc2} {values} {formula}; }}"
            for text in (COSTS, tour, "a :- not a. :~ a. [1]", ":- 1 = 1."):
                with self.subTest(target=target, values=values, text=text):
                    done, expected = self.pipeline(f"--to={target}", solver, text), run("clingo", "-q1", stdin=text)
                    self.assertEqual((costs(done.stdout), done.returncode),
                                     (costs(expected.stdout), expected.returncode), done.stderr)

    def test_wcnf_of_2022_has_no_header_and_marks_hard_clauses(self):
        header, *old = run(LP2BV, "--to=wcnf", stdin=COSTS).stdout.splitlines()
        hard = header.split()[-1] + " "
        self.assertEqual(run(LP2BV, "--to=wcnf2022", stdin=COSTS).stdout.splitlines(),
                         ["h " + line.removeprefix(hard) if line.startswith(hard) else line for line in old])

    def test_the_last_of_several_models_is_decoded(self):
        text, reply = (EXAMPLES / "tour.lp").read_text(), self.folder / "reply"
        done = self.pipeline("--to=wcnf", f"clasp | tee {shlex.quote(str(reply))}", text)
        self.assertGreater(reply.read_text().count("\no "), 1)
        self.assertEqual((costs(done.stdout), done.returncode), (costs(run("clingo", "-q1", stdin=text).stdout), 30))

    def test_shapes_of_replies_with_several_models(self):
        symbols = self.write("symbols", 'bvasp-symbols 1\natoms 2\nshow 1 1 "a"\nshow 1 2 "b"\ncosts 0 1 1 1\nend\n')
        for reply, code in [("o 1\nv 100\no 0\nv 011\ns OPTIMUM FOUND\n", 30), ("s SATISFIABLE\nv 11\nv 01\n", 10),
                            ("s SATISFIABLE\nv 1 -2\nv -1 2\ns OPTIMUM FOUND\n", 30),
                            ("v 1\nv -2 0\nv 2\nv -1 0\ns SATISFIABLE\n", 10), ("SAT\n1 2 0\nSAT\n-1 2 0\n", 10),
                            ("s SATISFIABLE\nv 1 2 0\ns SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\n", 10),
                            ("sat\n((a1 true) (a2 false))\nsat\n((a2 true) (a1 false))\n", 10),
                            ("sat\n((a1 true) (a2 false))\n((a1 false) (a2 true))\n", 10)]:
            done = run(LP2BV, f"--decode={symbols}", stdin=reply)
            self.assertEqual((answers(done.stdout), done.returncode), ([["b"]], code), (reply, done.stderr))
        for cut_short in ("v 1 2 0\nv -1", "v 11\no 0\nv 1", "v 11\no 0\nv 0", "v 1 2\nv -1"):
            self.assert_fails(run(LP2BV, f"--decode={symbols}", stdin="s SATISFIABLE\n" + cut_short), "no value")

    def test_a_symbol_file_of_release_1_0_0(self):
        release = ROOT / "tests/releases/1.0.0"
        done = run(LP2BV, f"--decode={release}/symbols", release / "reply")
        self.assertEqual((done.stdout, done.returncode), ((release / "decoded").read_text(), 30), done.stderr)

    def test_atom_text_stays_text(self):
        name = 'a|b\\"\n0\n(assert false)\np cnf 0 1'
        program = f"asp 1 0 0\n1 0 1 1 0 0\n4 {len(name)} {name} 1 1\n0\n"
        for options, solver in [("--get-model", "z3 -in"), ("--to=dimacs", "cadical")]:
            self.assertEqual(self.pipeline(options, solver, program).stdout, f"Answer: 1\n{name}\nSATISFIABLE\n")
        self.assertEqual(run(LP2BV, "--to=aspif", stdin=program).stdout, program)
        for target in ("text", "smodels"):
            self.assert_fails(run(LP2BV, f"--to={target}", stdin=program), "use --to=aspif")

    def test_a_model_that_was_not_asked_for(self):
        self.assert_fails(self.pipeline("", "z3 -in", "{ a }."), "--get-model")

    def test_refusals_give_the_reason_and_the_way_out(self):
        for options, text, message in [([], COSTS, "use --to=wcnf, --to=lp or --ignore-costs"),
                                       (["--to=wcnf"], HEAD_CYCLE, "head cycle"),
                                       (["--to=smodels"], COSTS, "negative costs; use --to=aspif")]:
            done = run(LP2BV, *options, stdin=text)
            self.assert_fails(done, message)
            self.assertEqual(done.stdout, "")
        self.assertEqual(run("z3", "-in", stdin=run(LP2BV, "--ignore-costs", stdin=COSTS).stdout).stdout, "sat\n")

    def test_options_that_do_not_go_together(self):
        for options, message in [(["--to=dimacs", "--get-model"], "only the formats smt2, idl and lia"),
                                 (["-l", "--loops=eliminate"], "only to --loops=rank"),
                                 (["--symbols=-"], "name of a file"),
                                 (["-o", "same", "--symbols=./same"], "same file")]:
            self.assert_fails(run(LP2BV, *options, stdin="a.", cwd=self.folder), message, code=1)
        self.assertEqual(run(LP2BV, "--to=text", "-o", "-", stdin="a.", cwd=self.folder).stdout,
                         run(LP2BV, "--to=text", stdin="a.").stdout)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_rewriting_keeps_disjunctions(self):
        text = HEAD_CYCLE + "c | d | e :- a. :- 2 { c; a; e }."
        for target in ("aspif", "smodels"):
            rewritten = run(LP2BV, f"--to={target}", "--simplify", "--normalize", stdin=text).stdout
            self.assertEqual(answers(run("clasp", "0", stdin=rewritten).stdout), [["a", "b", "d"]])

    def test_disjunctions_without_head_cycles(self):
        done = self.pipeline("--get-model -l", "z3 -in", "p(X) : X = 1..12. q :- p(7). r :- q. q :- r. :- not r.")
        self.assertEqual(answers(done.stdout), [["p(7)", "q", "r"]])
