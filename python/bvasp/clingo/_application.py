"""clingo_main(): clingo parses the command line and makes the grounder, and the application gets our control."""
import itertools
import re
import sys
import traceback
from typing import Any, Sequence

from clingo import Application, ApplicationOptions, Function, Number, SymbolType
from clingo.application import clingo_main as main_of_clingo
from clingo.control import Control as ClingoControl

from ._control import Control
from ._copies import with_original_names
from ._environment import explained, with_environment
from ._grounder import Grounder
from ._integers import INTEGER_OPTIONS
from ._private import overrides
from ._report import IN_ORDER, Report
from ._settings import OWN_OPTIONS, split_options
from ._theory_options import mark_as_hosted

OUTPUT_OPTIONS = {"--outf": True, "--out-ifs": True, "--out-atomf": True, "--time-limit": True, "--quiet": False,
                  "-q": False, "--verbose": False, "-V": False, "--stats": False, "-s": False, "--out-hide-aux": False}
ONLY_GROUNDS = re.compile(r"(?:^| )(?:--text(?: |$)|--output[= ]|-o|--mode[= ]gringo)")
BAD_OPTION = 1


def run_incmode(control: Control) -> None:
    def constant(name: str, kind: SymbolType) -> Any:
        symbol = control.get_const(name)
        return symbol if symbol is not None and symbol.type == kind else None

    least, most = (symbol and symbol.number for symbol in
                   (constant("imin", SymbolType.Number), constant("imax", SymbolType.Number)))
    stop = str(constant("istop", SymbolType.String) or constant("istop", SymbolType.Function) or "SAT").strip('"')
    control.add("check", ["t"], "#external query(t).")
    for step in itertools.count() if most is None else range(most):
        if step > 0:
            control.release_external(Function("query", [Number(step - 1)]))
        control.ground([("check", [Number(step)]), ("step", [Number(step)]) if step > 0 else ("base", [])])
        control.assign_external(Function("query", [Number(step)]), True)
        if str(control.solve()) == stop and step + 1 >= (least or 0):
            return


def default_main(control: Control, files: Sequence[str]) -> None:
    for path in files or ["-"]:
        control.load(path)
    sources = control._grounder.sources
    main = getattr(sys.modules["__main__"], "main", None)
    if sources.has_python and callable(main):
        main(control)
    elif sources.has_incmode:
        run_incmode(control)
    else:
        control.ground()
        control.solve()


class Host:
    """The application as clingo sees it."""

    def __init__(self, application: Any, own: list[str], report: Report, banner: bool) -> None:
        self.code: int | None = None
        self._application = application
        self._own = own
        self._report = report
        self._banner = banner
        for name in ("program_name", "version", "message_limit", "validate_options"):
            if overrides(Application, application, name):
                setattr(self, name, getattr(application, name))
        if overrides(Application, application, "logger"):
            self.logger = with_original_names(application.logger)

    def register_options(self, options: ApplicationOptions) -> None:
        if overrides(Application, self._application, "register_options"):
            mark_as_hosted(options)
            self._application.register_options(options)

    def main(self, grounder: ClingoControl, files: Sequence[str]) -> None:
        report, failed = self._report, False
        report.begin(files, self._banner)
        try:
            control = Control.__new__(Control)
            for_integers, own = split_options(self._own, INTEGER_OPTIONS)
            logger = getattr(self, "logger", None)
            control._adopt(Grounder(grounder, logger, None, for_integers, own, renames_copies=logger is not None), own,
                           report)
            has_main = overrides(Application, self._application, "main")
            try:
                with report.watching(control.interrupt):
                    (self._application.main if has_main else default_main)(control, files)
            finally:
                if control._call is not None:  # The grounder is about to go.
                    control._call.search.stop()
        except (Exception, SystemExit) as error:
            if failed := report.ending == IN_ORDER:
                traceback.print_exc()
                print(f"*** ERROR: (bvasp): {error}", file=sys.stderr)
        self.code = report.end(failed)


def bad_option(fault: object) -> int:
    print(f"*** ERROR: (bvasp): {fault}", file=sys.stderr)
    return BAD_OPTION


def run_application(application: Any, arguments: Sequence[str], banner: bool) -> int:
    if ONLY_GROUNDS.search(" ".join(arguments)):
        return main_of_clingo(application, arguments)
    try:
        arguments = with_environment(arguments, OWN_OPTIONS | INTEGER_OPTIONS | OUTPUT_OPTIONS)
    except RuntimeError as error:
        return bad_option(error)
    own, rest = split_options(arguments, OWN_OPTIONS | INTEGER_OPTIONS)
    output, rest = split_options(rest, OUTPUT_OPTIONS)
    try:
        host = Host(application, own, Report(application, own + output), banner)
    except RuntimeError as error:
        return bad_option(explained(error))
    if re.search(r"(?:^| )--mode[= ]clasp", " ".join(rest)):
        return bad_option("--mode=clasp is not supported here: run the bvasp command")
    code = main_of_clingo(host, ["--outf=3", *rest])  # type: ignore[arg-type]
    return code if host.code is None else host.code


def clingo_main(application: Application, arguments: Sequence[str] | None = None) -> int:
    """As in clingo. The answers and the summary are printed as the bvasp command prints them."""
    return run_application(application, sys.argv[1:] if arguments is None else arguments, banner=True)
