"""Find the instances of a benchmark folder and keep their ground programs."""
import csv
import subprocess
from dataclasses import dataclass
from pathlib import Path


class BenchError(Exception):
    """A fault in the benchmark folder or the command line, told to the user without a trace."""


@dataclass(frozen=True)
class Instance:
    family: str
    name: str
    kind: str
    in_suite: bool
    verdict: str | None = None
    cost: tuple[int, ...] | None = None
    options: str = ""

    @property
    def key(self) -> str:
        return f"{self.family}/{self.name}"


def read_suite(folder: Path) -> list[Instance]:
    path = folder / "suite.tsv"
    if not path.exists():
        return []
    with path.open(newline="") as rows:
        return [Instance(row["family"], row["instance"], row["kind"], True,
                         None if row["verdict"] == "?" else row["verdict"],
                         None if row["cost"] == "-" else tuple(map(int, row["cost"].split())),
                         "" if row.get("options", "-") == "-" else row["options"])
                for row in csv.DictReader(rows, delimiter="\t")]


def find_instances(folder: Path, rows: str) -> list[Instance]:
    """The rows of suite.tsv ("suite"), the other files ("others"), or both ("all").

    A folder with no suite.tsv has all its files in the suite.
    """
    suite = read_suite(folder)
    listed = {instance.key for instance in suite}
    kinds = {instance.family: instance.kind for instance in suite}
    files = [Instance(path.parent.parent.name, path.name, kinds.get(path.parent.parent.name, "-"), not suite)
             for path in sorted(folder.glob("*/instances/*"))]
    if not files:
        raise BenchError(f"{folder}: no FAMILY/instances/* files")
    found = suite + [instance for instance in files if instance.key not in listed]
    return [instance for instance in found if rows == "all" or instance.in_suite == (rows == "suite")]


def is_ground(path: Path) -> bool:
    with path.open("rb") as source:
        first = source.readline().split()
    return bool(first) and (first[0] == b"asp" or all(word.isdigit() for word in first))


def as_text(folder: Path, instance: Instance, cache: Path) -> Path:
    """The encoding and the instance in one file."""
    target = cache / instance.family / instance.name
    target.parent.mkdir(parents=True, exist_ok=True)
    parts = (folder / instance.family / "encoding.lp", folder / instance.family / "instances" / instance.name)
    target.write_bytes(b"\n#program base.\n".join(part.read_bytes() for part in parts if part.exists()))
    return target


def ground(folder: Path, instance: Instance, cache: Path) -> Path:
    """The instance's ground program, made once. A grounding that was cut short leaves no file."""
    source = folder / instance.family / "instances" / instance.name
    encoding = folder / instance.family / "encoding.lp"
    if not encoding.exists() and is_ground(source):
        return source
    target = cache / instance.family / f"{instance.name}.ground"
    if not target.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_suffix(".partial")
        files = [str(path) for path in (encoding, source) if path.exists()]
        with partial.open("wb") as output:
            done = subprocess.run(["gringo", "-Wnone", *files], stdout=output, stderr=subprocess.PIPE, text=True)
        if done.returncode != 0:
            partial.unlink()
            raise BenchError(f"gringo failed on {source}:\n{done.stderr}")
        partial.rename(target)
    return target
