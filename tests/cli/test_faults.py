"""Signals, full disks, missing memory, and back ends that misbehave."""
import os
import resource
import select
import signal
import subprocess
import unittest

from harness import (BVASP, EXAMPLES, HARD, LP2BV, PATIENCE, SANITIZED, Case, answers, ground, is_running, read_until,
                     run, start, wait_for)


class Signals(Case):
    def interrupt(self, solver, number=signal.SIGTERM):
        solver.send_signal(number)
        solver.wait(PATIENCE)
        output = solver.stdout.read()
        self.assertIn("INTERRUPTED  : 1", output)
        return output

    def test_while_waiting_for_input(self):
        with start(BVASP) as solver:
            read_until(solver.stdout, "Reading")
            self.assertIn("UNKNOWN", self.interrupt(solver))
        self.assertEqual(solver.returncode, 1)

    def test_while_grounding_or_in_a_back_end_leaves_no_process(self):
        pid_file = self.folder / "pid"
        hanging = self.script("hang", f"sleep 1000 & echo $$ $! > {pid_file}.new; mv {pid_file}.new {pid_file}; wait")
        for option in (f"--grounder={hanging}", f"--backend=smt2:{hanging}", f"--backend=smt2-incremental:{hanging}"):
            with start(BVASP, option, EXAMPLES / "queens.lp") as solver:
                wait_for(pid_file.exists)
                self.assertIn("UNKNOWN", self.interrupt(solver, signal.SIGINT))
            wait_for(lambda: not any(map(is_running, pid_file.read_text().split())))
            pid_file.unlink()

    def test_a_child_does_not_outlive_a_kill(self):
        pid_file = self.folder / "pid"
        hanging = self.script("hang", f"echo $$ > {pid_file}.new; mv {pid_file}.new {pid_file}; exec sleep 1000")
        with start(BVASP, f"--backend=dimacs:{hanging}", EXAMPLES / "queens.lp") as solver:
            wait_for(pid_file.exists)
            solver.kill()
        wait_for(lambda: not is_running(int(pid_file.read_text())))

    def test_while_translating(self):
        dense = "{ e(1..1000) }. r(X) :- r((X * (3..40)) \\ 1000 + 1), e(X). r(1) :- e(2)."
        with start(BVASP, "--loops=eliminate", self.write("dense.lp", dense)) as solver:
            read_until(solver.stdout, "Solving")
            self.assertIn("UNKNOWN", self.interrupt(solver))

    def test_while_searching(self):
        for number, options in [(signal.SIGINT, []), (signal.SIGTERM, ["-t3"]), (signal.SIGUSR1, ["--loops=rank"])]:
            with start(BVASP, *options, self.write("hard.lp", HARD)) as solver:
                read_until(solver.stdout, "Solving")
                self.assertIn("UNKNOWN", self.interrupt(solver, number))
            self.assertEqual(solver.returncode, 1)

    def test_while_optimising_prints_the_best_that_was_held_back(self):
        with start(BVASP, "-q1,0", "-c", "soft=1", self.write("hard.lp", HARD)) as solver:
            read_until(solver.stdout, "Optimization:")
            output = self.interrupt(solver)
        [best] = answers(output)
        self.assertIn(f"Optimization : {len(best)}\n", output)
        self.assertEqual(solver.returncode, 11)

    def test_while_enumerating(self):
        with start(BVASP, "0", "-t2", self.write("many.lp", "{ p(1..60) }.")) as solver:
            read_until(solver.stdout, "Answer: 50")
            solver.send_signal(signal.SIGINT)
            self.assertRegex(solver.stdout.read()[-400:], r"\nSATISFIABLE\n\n(.*\n)*Models       : \d+\+")
        self.assertEqual(solver.returncode, 11)

    def fill_a_pipe(self, *options, shares_it=False):
        """Returns bvasp, once its output has filled a pipe that nobody reads."""
        reading, writing = os.pipe()
        self.addCleanup(os.close, writing)
        self.addCleanup(os.close, reading)
        program = self.write("many.lp", "{ p(1..60) }. q(1..100000). #show p/1.")
        solver = self.enterContext(start(BVASP, *options, program, stdout=writing,
                                         **({"stderr": writing} if shares_it else {})))
        self.addCleanup(solver.kill)
        wait_for(lambda: not select.select([], [writing], [], 0)[1])
        return solver

    def test_while_nobody_reads_the_output(self):
        cases = ((["0"], False, 11), (["0", "-t2", "--outf=2"], True, 11), (["--mode=gringo"], True, 1))
        solvers = [self.fill_a_pipe(*options, shares_it=shares_it) for options, shares_it, _ in cases]
        for solver in solvers:
            solver.terminate()
        self.assertEqual([solver.wait(PATIENCE) for solver in solvers], [code for *_, code in cases])
        self.assertIn("nobody reads the output", solvers[0].stderr.read())

    def test_the_time_limit_waits_for_a_slow_reader(self):
        reading, writing = os.pipe()
        pipe = self.enterContext(open(reading))
        # The pipe is full before the run starts. On a slow machine, the time may be up before the run could fill it.
        while select.select([], [writing], [], 0)[1]:
            os.write(writing, b"\n" * select.PIPE_BUF)
        program = self.write("many.lp", "{ p(1..60) }.")
        solver = self.enterContext(start(BVASP, "0", "--time-limit=1", program, stdout=writing))
        self.addCleanup(solver.kill)
        os.close(writing)
        self.assertRaises(subprocess.TimeoutExpired, solver.wait, 4)
        output = pipe.read()
        self.assertRegex(output, r"TIME LIMIT   : 1\n(.*\n)*CPU Time ")
        self.assertEqual(solver.wait(PATIENCE), 11 if "Answer" in output else 1)


class Resources(Case):
    @unittest.skipIf(SANITIZED, "the sanitizers cannot run under a memory limit")
    def test_out_of_memory(self):
        program = self.write("big", ground("{ p(1..1000) }. :- p(X), p(Y), X < Y."))
        self.assert_fails(run(BVASP, "--memory-limit=20", program), "out of memory", code=33)
        self.assert_fails(run(BVASP, "--memory-limit=100", stdin="p(1..30000000)."), "out of memory", code=33)
        self.assert_fails(run(BVASP, "--memory-limit=20", "-t16", stdin=HARD), "out of memory", code=33)
        for command in ([BVASP], [LP2BV, "--to=dimacs"]):
            done = run(*command, program, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (20 << 20,) * 2))
            self.assert_fails(done, "out of memory", code=33)

    @unittest.skipIf(SANITIZED, "the sanitizers cannot run under a memory limit")
    def test_an_answer_set_stands_when_memory_runs_out_later(self):
        program = self.write("hard", ground(HARD + "{ p(1..20000) }. :~ p(X). [X]", "-c", "soft=1"))
        for options in (["--memory-limit=24"], ["--memory-limit=40", "-t2"]):
            done = run(BVASP, "-q1", *options, program)
            self.assertEqual((done.returncode, len(answers(done.stdout))), (33, 1), done.stderr)
            self.assertIn("\nSATISFIABLE\n", done.stdout)
            self.assertIn("out of memory", done.stderr)

    @unittest.skipIf(SANITIZED, "the sanitizers cannot run under a memory limit")
    def test_no_library_ends_the_run_when_memory_is_short(self):
        ramsey = self.write("ramsey", ground("""v(1..20). { r(X, Y) } :- v(X), v(Y), X < Y. #show.
            :- r(A, B), r(A, C), r(A, D), r(B, C), r(B, D), r(C, D).
            :- v(A), v(B), v(C), v(D), A < B, B < C, C < D,
               not r(A, B), not r(A, C), not r(A, D), not r(B, C), not r(B, D), not r(C, D)."""))
        for megabytes in range(12, 20):
            done = run(BVASP, f"--memory-limit={megabytes}", "--solve-limit=20000", ramsey)
            self.assertIn((done.returncode, done.stderr),
                          [(33, "*** ERROR: (bvasp): out of memory\n"), (0, ""), (20, "")])

    def test_full_disk(self):
        with open("/dev/full", "w") as full:
            for program in (BVASP, LP2BV):
                self.assert_fails(run(program, EXAMPLES / "queens.lp", stdout=full), "No space left on device")

    def test_no_partial_file_is_left_and_an_old_one_stays(self):
        def small_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (600, 600))
        old = self.write("old", "as it was")
        queens = [EXAMPLES / "queens.lp", "-c", "n=7"]
        for command in ([LP2BV, "-o", old, *queens], [LP2BV, f"--symbols={self.folder}/new", *queens],
                        [BVASP, f"--proof={self.folder}/new", *queens, self.write("no.lp", ":- queen(1..4, 1..4).")]):
            self.assert_fails(run(*command, preexec_fn=small_files), "cannot write")
        self.assertEqual(sorted(os.listdir(self.folder)), ["no.lp", "old"])
        self.assertEqual(old.read_text(), "as it was")

    def test_closed_pipe(self):
        many = self.write("many.lp", "{ p(1..9000) }.")
        for ignored in (False, True):
            for command in ([BVASP, "0"], [LP2BV]):
                with start(*command, many, restore_signals=not ignored) as process:
                    process.stdout.readline()
                    process.stdout.close()
                self.assertEqual(process.returncode, 65 if ignored else -signal.SIGPIPE)


class Backends(Case):
    def test_a_fault_is_a_message_and_never_a_verdict(self):
        for body, message in [("kill -SEGV $$", "killed by signal 11"), ("echo unknown", 'answered "unknown"'),
                              ("echo oops >&2; exit 2", "exited with status 2: oops"), ("true", "without an answer"),
                              ("echo '(error \"no\")'; echo unsat", '(error "no")'), ("echo sat", "fake"),
                              ("echo hello", "expected a verdict")]:
            for protocol in ("smt2", "smt2-incremental", "dimacs"):
                with self.subTest(body=body, protocol=protocol):
                    done = run(BVASP, f"--backend={protocol}:{self.script('fake', body)}", stdin="{ a }.")
                    self.assert_fails(done, message)
        self.assert_fails(run(BVASP, "--backend=dimacs:no-such-solver", stdin="{ a }."), "cannot run no-such-solver")

    def test_the_checker_catches_a_false_model(self):
        liar = self.script("liar", "echo s SATISFIABLE; echo v 1 2 0")
        done = run(BVASP, f"--backend=dimacs:{liar}", stdin="{ a; b }. :- a, b.")
        self.assert_fails(done, "internal error: the solver's model is no answer set")
        self.assertEqual(answers(done.stdout), [])

    def test_a_back_end_that_repeats_itself_is_caught(self):
        parrot = self.script("parrot", "echo s SATISFIABLE; echo v 1 2 0")
        for text in ["{ a; b }.", "{ a; b }. #minimize { 1 : a }."]:
            done = run(BVASP, "0", f"--backend=dimacs:{parrot}", stdin=text)
            self.assert_fails(done, "does not satisfy the formula")
            self.assertEqual(answers(done.stdout), [["a", "b"]])

    def test_a_back_end_that_ignores_the_bound_is_caught(self):
        turn = self.folder / "turn"
        fickle = self.script("fickle", f"echo s SATISFIABLE; rmdir {turn} && echo v 1 2 0 && exit; mkdir {turn}; "
                                       "echo v 1 -2 0")
        done = run(BVASP, f"--backend=dimacs:{fickle}", stdin="{ a; b }. #minimize { 1 : a }.")
        self.assert_fails(done, "does not satisfy the formula")
        self.assertEqual(answers(done.stdout), [["a"]])

    def test_the_time_limit_ends_one_that_hangs(self):
        done = run(BVASP, "--time-limit=1", "--backend=smt2:sleep 1000", stdin="{ a }.")
        self.assertIn("TIME LIMIT   : 1", done.stdout)
        self.assertEqual(done.returncode, 1)
