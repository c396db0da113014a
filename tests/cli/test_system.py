"""What rests on src/system/platform.hpp. The tests run once with Linux's calls, and once with their portable twins."""
import os
import shutil
import signal

from harness import BVASP, HARD, LP2BV, Case, answers, read_until, run, start

# Like a threaded BLAS, it starts a thread before main(), and blocks no signal there.
EARLY_THREAD = """
#include <pthread.h>
#include <unistd.h>
static void* idle(void*) { for (;;) pause(); }
static pthread_t thread;
static int const started = pthread_create(&thread, nullptr, idle, nullptr);
"""
MAIN = "#script (python)\ndef main(control): pass\n#end.\n"


class System(Case):
    def test_a_signal_gives_the_best_answer_though_a_library_has_a_thread(self):
        library = self.folder / "early.so"
        run("c++", "-shared", "-fPIC", "-pthread", "-o", library, "-x", "c++", "-", stdin=EARLY_THREAD, check=True)
        environment = os.environ | {"LD_PRELOAD": str(library), "ASAN_OPTIONS": "verify_asan_link_order=0"}
        ground = self.write("hard", run("gringo", "-c", "soft=1", stdin=HARD, check=True).stdout)
        for number in (signal.SIGINT, signal.SIGTERM):
            with start(BVASP, "-q1,0", ground, env=environment) as solver:
                read_until(solver.stdout, "Optimization:")
                solver.send_signal(number)
                output = solver.stdout.read()
            self.assertEqual((solver.returncode, len(answers(output))), (11, 1), output)

    def test_a_child_has_the_usual_signals(self):
        grounder = self.script("grounder", "kill -TERM $$")
        self.assert_fails(run(BVASP, f"--grounder={grounder}", stdin="a."), "killed by signal 15")

    def test_an_output_file_replaces_the_old_one_and_leaves_no_draft(self):
        target = self.write("theory", "old")
        run(LP2BV, "-o", target, stdin="{ a }.", check=True)
        self.assertIn("(check-sat)", target.read_text())
        self.assertEqual(list(self.folder.iterdir()), [target])

    def test_the_python_beside_the_command_gets_the_standard_input(self):
        self.write("venv/pyvenv.cfg", "")
        python = self.script("venv/bin/python3", '[ "$1" = -c ] || { echo "my python got: $(cat)"; exit 30; }')
        command = shutil.copy(BVASP, python.parent)
        (self.folder / "links").mkdir()
        (self.folder / "links/bvasp").symlink_to(command)
        environment = os.environ | {"PATH": f"{self.folder / 'links'}:{os.environ['PATH']}"}
        for name in (command, "venv/bin/bvasp", "bvasp"):
            done = run(name, stdin=MAIN, env=environment, cwd=self.folder)
            self.assertIn("my python got: " + MAIN, done.stdout, done.stderr)
            self.assertEqual(done.returncode, 30)
