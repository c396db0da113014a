#!/usr/bin/env python3
"""Write a benchmark folder with seeded instances of the problems in bench/problems.

The encodings and the instances are this project's own, model-written. suite.tsv lists the instances of this call.
Any that an earlier call left in the folder are then outside the suite.
"""
import argparse
import shutil
from pathlib import Path

import families
from families.family import Family


def write_folder(folder: Path, chosen: list[Family], levels: int, seed: int) -> None:
    """One instance of each family at each level of size."""
    suite = ["family\tkind\tinstance\tverdict\tcost\n"]
    for family in chosen:
        instances = folder / family.name / "instances"
        instances.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(family.encoding, folder / family.name / "encoding.lp")
        for level in range(1, levels + 1):
            name = f"level{level}-seed{seed}.lp"
            (instances / name).write_text(family.instance(level, seed))
            suite.append(f"{family.name}\t{family.kind}\t{name}\t?\t-\n")
    (folder / "suite.tsv").write_text("".join(suite))


def named_families(text: str) -> list[Family]:
    known = {family.name: [family] for family in families.ALL + families.INCREMENTAL + families.JOINS}
    known |= {"paper": families.PAPER, "incremental": families.INCREMENTAL, "joins": families.JOINS,
              "all": families.ALL}
    names = text.split(",")
    for name in names:
        if name not in known:
            raise argparse.ArgumentTypeError(f"no family {name!r}; choose from {', '.join(known)}")
    return list(dict.fromkeys(family for name in names for family in known[name]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--families", type=named_families, default="all", metavar="NAMES",
                        help="such as Queens,Knapsack; 'paper' for the twelve of bench/experiment.py; 'incremental' "
                             "for those of bench/incremental; 'joins' for those that are to be raced from text "
                             "(default: the rest of bench/problems)")
    parser.add_argument("--levels", type=int, default=3, help="instances a family, each larger (default 3)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    write_folder(options.folder, options.families, options.levels, options.seed)


if __name__ == "__main__":
    main()
