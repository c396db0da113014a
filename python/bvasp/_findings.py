"""What --explain, --why-not and --profile print."""
import json
import os
import shlex
import sys
import tempfile
from typing import Any, Sequence

Path = str | os.PathLike[str]
PROGRAM = "<program>"  # The file's name for text that is in no file.


class Findings(dict[str, Any]):
    """The members of "Explanation" or "Profile" in the command's JSON output. str() gives the command's text."""

    def __init__(self, members: dict[str, Any], text: str) -> None:
        super().__init__(members)
        self._text = text

    def __str__(self) -> str:
        return self._text


def explain(*files: Path, program: str = "", why_not: object = None, options: Sequence[str] = (),
            time_limit: float | None = None) -> Findings:
    """Solves the files and the `program` text together, and says why there is no answer set, or what makes the costs.

    With `why_not`, an atom as text or as a symbol, only answer sets that have it count. The `options` are the
    command's, such as ["-c", "n=8", "-t4"]. After `time_limit` seconds it returns what it has.
    """
    return _inquire("--explain" if why_not is None else f"--why-not={why_not}", files, program, options, time_limit)


def profile(*files: Path, program: str = "", options: Sequence[str] = (), time_limit: float | None = None) -> Findings:
    """Grounds the files and the `program` text together, and counts the ground rules of each statement."""
    return _inquire("--profile", files, program, options, time_limit)


def _inquire(flag: str, files: Sequence[Path], program: str, options: Sequence[str],
             time_limit: float | None) -> Findings:
    if not files and not program:
        raise ValueError("there are neither files nor program text")
    words = [flag, *options, *(f"--file={os.fspath(path)}" for path in files)]
    if not any(word.startswith("--grounder") for word in options):
        words.append(f"--grounder={shlex.quote(sys.executable)} -m clingo")
    if not program:
        members, text = _run(words, time_limit)
        return Findings(json.loads(members), text)
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", prefix="bvasp-", suffix=".lp") as copy:
        copy.write(program)
        copy.flush()
        try:
            members, text = _run([*words, f"--file={copy.name}"], time_limit)
        except RuntimeError as error:
            raise RuntimeError(str(error).replace(copy.name, PROGRAM)) from None
    return Findings(json.loads(members.replace(json.dumps(copy.name, ensure_ascii=False), json.dumps(PROGRAM))),
                    text.replace(copy.name, PROGRAM))


def _run(words: list[str], time_limit: float | None) -> tuple[str, str]:
    """The work has a thread of its own, so that this one can take Ctrl-C."""
    from concurrent.futures import ThreadPoolExecutor, wait  # It is slow to import, and bvasp.clingo does not need it.

    import clingo  # noqa: F401  The native module finds clingo's functions in this one.

    from . import _native
    inquiry = _native.Inquiry([os.fsencode(word) for word in words])
    with ThreadPoolExecutor(1) as pool:
        work = pool.submit(inquiry.run)
        try:
            wait([work], time_limit)
        finally:
            inquiry.cancel()
    work.result()
    members, text = inquiry.findings()
    return members, text.decode(errors="replace")
