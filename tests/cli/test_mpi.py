"""bvasp-mpi under the real mpirun, on this machine."""
import os
import signal
import tempfile
from pathlib import Path

from harness import (BUILD, BVASP, EXAMPLES, HARD, PATIENCE, Case, answers, costs, ground, read_until, run,
                     run_to_a_time_limit, start)

IS_OPEN_MPI_4 = ") 4." in run("mpirun", "--version").stdout

# Stands between bvasp-mpi and MPI. It tells how MPI is ended, and brings about the fault that FAULT names.
PROBE = r"""
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <mpi.h>
#include <unistd.h>

static bool has(std::string_view fault) { return fault == std::getenv("FAULT"); }
static bool on_rank_0() { return *std::getenv("OMPI_COMM_WORLD_RANK") == '0'; }

// A minute passes in two seconds for the thread that looks for lost ranks.
std::chrono::steady_clock::time_point std::chrono::steady_clock::now() noexcept {
    timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    int const speed = on_rank_0() && gettid() == getpid() && !has("stall") ? 30 : 1;
    return time_point(speed * (seconds(time.tv_sec) + nanoseconds(time.tv_nsec)));
}

int MPI_Init_thread(int* argc, char*** argv, int required, int* provided) {
    int const status = PMPI_Init_thread(argc, argv, required, provided);
    if (has("no threads")) *provided = MPI_THREAD_SINGLE;
    return status;
}

int MPI_Recv(void* data, int count, MPI_Datatype type, int source, int tag, MPI_Comm all, MPI_Status* status) {
    if (!on_rank_0() && has("slow network") && count > 100000) sleep(3);
    while (!on_rank_0() && (has("silence") || has("stall"))) pause();
    return PMPI_Recv(data, count, type, source, tag, all, status);
}

int MPI_Finalize() { return std::fputs("MPI_Finalize\n", stderr), PMPI_Finalize(); }
int MPI_Abort(MPI_Comm all, int code) { return std::fputs("MPI_Abort\n", stderr), PMPI_Abort(all, code); }
"""


def mpirun(ranks, transport="self,vader", *options):
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    # Open MPI 5 refuses both. On one machine its launcher has no other to talk to.
    before_5 = ["--quiet", "--mca", "oob_tcp_if_include", "lo"] if IS_OPEN_MPI_4 else []
    return ["mpirun", *as_root, *before_5, "--oversubscribe", "--bind-to", "none", "-n", ranks,
            "--mca", "pml", "ob1", "--mca", "btl", transport, "--mca", "btl_tcp_if_include", "lo",
            "--mca", "odls_base_sigkill_timeout", "0", *options, BUILD / "bvasp-mpi"]


def ranks_of(launcher):
    """The process ids, by rank."""
    pids = {}
    for children in Path(f"/proc/{launcher.pid}/task").glob("*/children"):
        for pid in children.read_text().split():
            entries = Path(f"/proc/{pid}/environ").read_text().split("\0")
            pids[next(int(e.split("=")[1]) for e in entries if e.startswith("OMPI_COMM_WORLD_RANK="))] = int(pid)
    return pids


class Cluster(Case):
    def test_integers_reach_every_rank(self):
        tasks = self.write("p.lp", "&dom { 1..9 } = s(T) :- T = 1..5. &cumulative { s(T)@1@2 : T = 1..5 } <= 3.")
        self.assertRegex(run(*mpirun(3), "0", "-q", tasks).stdout, r"Models +: 15120\n")
        self.assertEqual(costs(run(*mpirun(2), EXAMPLES / "project.lp").stdout)[-1], [12, 0])

    def test_each_answer_set_is_printed_once(self):
        arguments = ["0", "-c", "n=9", EXAMPLES / "cycles.lp"]
        expected = sorted(answers(run(BVASP, *arguments).stdout))
        for ranks in (1, 2, 3, 4):
            done = run(*mpirun(ranks, "self,tcp" if ranks == 3 else "self,vader"), *arguments)
            self.assertEqual(sorted(answers(done.stdout)), expected, done.stderr)
            self.assertEqual(done.returncode, 30)

    def test_modes_agree_with_one_process(self):
        tour = EXAMPLES / "tour.lp"
        for options in (["--opt-mode=optN", "-q1"], ["-q1", "-e", "brave", "--opt-mode=enum,40"],
                        ["--best=4", "-t2"], ["-q1", "--opt-mode=opt,3"]):
            ours, single = run(*mpirun(3), *options, tour), run(BVASP, *options, tour)
            self.assertEqual(ours.returncode, single.returncode, ours.stderr)
            if "brave" not in options:
                self.assertEqual(costs(ours.stdout), costs(single.stdout))
            if "--best=4" not in options:
                self.assertEqual(sorted(answers(ours.stdout)), sorted(answers(single.stdout)))

    def test_every_rank_knows_the_constraints_that_are_held_back(self):
        queens = self.write("queens.lp", "n(1..10). 1 { q(X,Y) : n(Y) } 1 :- n(X). :- q(X,Y), q(U,V), X < U, Y = V."
                                         ":- q(X,Y), q(U,V), X < U, U-X = |Y-V|.")
        done = run(*mpirun(3), "0", "-q", "--stats", "--tune=join_gain=0,join_held=0", queens)
        self.assertRegex(done.stdout, r"(?s)Models +: 724\n.*2 constraints held back")

    def test_bad_input_ends_all_ranks(self):
        self.assert_fails(run(*mpirun(2), stdin="a :- .. ."), "syntax error")

    def test_the_time_limit_keeps_the_best(self):
        done = run_to_a_time_limit(*mpirun(2), "-q1", "-c", "soft=1", self.write("hard.lp", HARD))
        self.assertEqual((len(answers(done.stdout)), done.returncode), (1, 11))

    def test_a_signal_to_any_rank_keeps_the_best(self):
        for rank in (0, 2):
            with start(*mpirun(3), "-q1,0", "-c", "soft=1", self.write("hard.lp", HARD)) as launcher:
                read_until(launcher.stdout, "Optimization:")
                os.kill(ranks_of(launcher)[rank], signal.SIGTERM)
                output = launcher.stdout.read()
            self.assertEqual((len(answers(output)), launcher.returncode), (1, 11))

    def test_a_lost_rank_is_an_error(self):
        with start(*mpirun(3), self.write("hard.lp", HARD)) as launcher:
            read_until(launcher.stdout, "Solving")
            os.kill(ranks_of(launcher)[1], signal.SIGKILL)
            launcher.wait(PATIENCE)
            self.assertNotRegex(launcher.stdout.read(), "SATISFIABLE|OPTIMUM")
        self.assertNotIn(launcher.returncode, (0, 10, 20, 30))


class Faults(Case):
    @classmethod
    def setUpClass(cls):
        cls.probe = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="bvasp-test-"))) / "probe.so"
        run("mpicxx", "-DOMPI_SKIP_MPICXX", "-shared", "-fPIC", "-o", cls.probe, "-x", "c++", "-", stdin=PROBE,
            check=True)

    def solve(self, fault, text, *options):
        command = mpirun(2, "self,vader", "-x", f"LD_PRELOAD={self.probe}", "-x", f"FAULT={fault}")
        return run(*command, *options, self.write("ground", ground(text)))

    def test_a_rank_is_not_lost_while_it_loads_a_large_program(self):
        done = self.solve("slow network", "{ p(1..20000) }.", "-q", "--no-simplify")
        self.assertEqual((done.returncode, done.stderr.count("MPI_Finalize")), (10, 2), done.stderr)

    def test_a_rank_that_never_answers_is_lost(self):
        done = self.solve("silence", "{ a }.")
        self.assert_fails(done, "rank 1 is lost")
        self.assertIn("MPI_Abort", done.stderr)

    def test_a_run_that_does_not_stop_in_time_still_ends_mpi(self):
        done = self.solve("stall", "{ a }.", "--time-limit=1")
        self.assertIn("MPI_Abort", done.stderr)
        self.assertEqual(("TIME LIMIT" in done.stdout, done.returncode & 1), (True, 1))

    def test_running_out_of_memory_ends_mpi(self):
        done = self.solve("", "{ p(1..200000) }.", "--memory-limit=1")
        self.assert_fails(done, "out of memory", code=33)
        self.assertIn("MPI_Abort", done.stderr)

    def test_mpi_without_threads_is_refused(self):
        done = self.solve("no threads", "{ a }.")
        self.assert_fails(done, "MPI_THREAD_SERIALIZED")
        self.assertIn("MPI_Finalize", done.stderr)
