"""Running the built programs as a user does. BVASP_BUILD names the build folder, and BVASP_PYTHON a Python that has
the packages of tests/requirements.txt."""
import functools
import os
import re
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("BVASP_BUILD", ROOT / "build")).resolve()
BVASP, LP2BV = BUILD / "bvasp", BUILD / "lp2bv"
PYTHON = Path(os.environ.get("BVASP_PYTHON", ROOT / "build/venv/bin/python"))
EXAMPLES = ROOT / "examples"
SANITIZED = bool(os.environ.get("BVASP_SANITIZED"))
PATIENCE = 120  # Seconds until a run counts as hanging.
ATOM = re.compile(r'(?:"(?:\\.|[^"\\])*"|\S)+')

# A shell starts background jobs with SIGINT ignored, and bvasp would respect that.
signal.signal(signal.SIGINT, signal.default_int_handler)

# Parity on a random graph: neither resolution nor counting refutes it soon. With `soft`, it has answer sets.
HARD = """
#const soft = 0.
vertex(0..149).
edge(V, (V * M + 1) \\ 150) :- vertex(V), M = (1; 7; 41).
{ on(A, B) } :- edge(A, B), A != B.
odd(V) :- vertex(V), N = #count { A, B : on(A, B), V = (A; B) }, N \\ 2 = 1.
wrong(V) :- odd(V), V > 0.
wrong(0) :- not odd(0).
:- wrong(V), soft = 0.
:~ wrong(V), soft = 1. [1, V]
#show wrong/1.
"""


def has_crashed(done):
    """Any program by a fault, or a peer by an error. Two empty outputs must never pass as agreement."""
    if -done.returncode in (signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS, signal.SIGFPE, signal.SIGILL):
        return True
    if done.args[:3] == [str(PYTHON), "-m", "clingo"]:  # Its exit code is always 0.
        return "*** ERROR" in done.stderr or "Traceback" in done.stderr
    return done.args[0] in ("clasp", "clingo", "gringo") and done.returncode not in (0, 10, 20, 30)


def run(*command, stdin="", may_refuse=False, **settings):
    data = stdin.encode() if isinstance(stdin, str) else stdin
    settings = {"stdout": subprocess.PIPE, "timeout": PATIENCE} | settings
    done = subprocess.run(list(map(str, command)), input=data, stderr=subprocess.PIPE, **settings)
    done.stdout = (done.stdout or b"").decode(errors="surrogateescape")
    done.stderr = done.stderr.decode(errors="replace")
    assert (may_refuse and done.returncode == 1) or not has_crashed(done), \
        f"{done.args} has crashed with {done.returncode}: {done.stderr}"
    return done


def run_to_a_time_limit(*command):
    """Runs an optimisation that never ends. The limit doubles until it leaves this machine time for an answer set."""
    seconds = 1
    while "Optimization" not in (done := run(*command, f"--time-limit={seconds}")).stdout and 2 * seconds < PATIENCE:
        seconds *= 2
    return done


def start(*command, **settings):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(list(map(str, command)), text=True, **(pipes | settings))


def ground(text, *options):
    return run("gringo", *options, stdin=text, check=True).stdout


@functools.cache
def can_test_scripts(language):
    """conda-forge's gringo has no Lua, and Debian 13's no Python. In CI, the tests run and fail all the same."""
    return bool(os.environ.get("CI")) or f"without {language}" not in run("gringo", "--version").stdout


def needs_scripts(*languages):
    return unittest.skipUnless(all(map(can_test_scripts, languages)), f"needs a gringo with {' and '.join(languages)}")


def answers(output):
    return [sorted(ATOM.findall(line)) for line in re.findall(r"^Answer:.*\n(.*)", output, re.M)]


def costs(output):
    return [list(map(int, line.split())) for line in re.findall(r"^Optimization: (.*)", output, re.M)]


def read_until(stream, start_of_line):
    text = ""
    while line := stream.readline():
        text += line
        if line.startswith(start_of_line):
            return text
    raise AssertionError(f"no line starts with {start_of_line!r} in:\n{text}")


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return value


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="bvasp-test-")))

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def script(self, name, body):
        path = self.write(name, "#!/bin/sh\n" + body)
        path.chmod(0o755)
        return path

    def assert_fails(self, done, message, code=65):
        self.assertIn(message, done.stderr)
        self.assertEqual(done.returncode, code, done.stderr)
        self.assertNotRegex(done.stdout, "SATISFIABLE|OPTIMUM")
