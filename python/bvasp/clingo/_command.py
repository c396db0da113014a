"""python -m bvasp.clingo: runs a script or a module on our solver, or else acts as the clingo command."""
import os
import runpy
import sys

from clingo.application import Application, ApplicationOptions, Flag
from clingo.script import enable_python

from ._application import run_application
from ._substitute import install


class Command(Application):
    program_name = "bvasp.clingo"

    def register_options(self, options: ApplicationOptions) -> None:
        options.add_flag("Basic Options", "enable-python", "Run Python scripts, as is the default", Flag())


def run_script(path: str) -> None:
    try:
        with open(path, "rb") as file:
            code = compile(file.read(), path, "exec")
    except OSError as error:
        sys.exit(f"bvasp.clingo: cannot read {path}: {error.strerror}")
    sys.path[0] = os.path.dirname(os.path.realpath(path))
    names = vars(sys.modules["__main__"])
    names.update(__file__=os.path.abspath(path), __package__=None, __spec__=None, __cached__=None)
    exec(code, names)


def is_script(path: str) -> bool:
    if path.endswith(".py") or not os.path.isfile(path):
        return path.endswith(".py")
    with open(path, "rb") as file:
        line = file.readline(200)
    return line.startswith(b"#!") and b"python" in line


def run() -> None:
    install()
    words = sys.argv[1:]
    if words[:1] == ["-m"] and len(words) > 1:
        sys.argv = words[1:]
        # What `python -m` calls. The public run_module() would hide __main__ from clingo's scripts.
        getattr(runpy, "_run_module_as_main")(words[1])
    elif words and is_script(words[0]):
        sys.argv = words
        run_script(words[0])
    else:
        enable_python()
        after_banner = words[:1] == ["--after-banner"]  # The bvasp command has begun, and met a main function.
        sys.exit(run_application(Command(), words[after_banner:], banner=not after_banner))
