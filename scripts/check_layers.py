#!/usr/bin/env python3
"""Check that each folder of src/ includes only the folders above it in the table of docs/architecture.md."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def violations(root: Path) -> list[str]:
    layers = re.findall(r"^\| `src/(\w+)/` \|", (root / "docs/architecture.md").read_text(), re.MULTILINE)
    folders = sorted(path.name for path in (root / "src").iterdir() if path.is_dir())
    if sorted(layers) != folders:
        return [f"docs/architecture.md: its table and src/ differ in {sorted(set(layers) ^ set(folders))}"]
    found = []
    for place, folder in enumerate(layers):
        for path in sorted((root / "src" / folder).rglob("*.?pp")):
            for number, line in enumerate(path.read_text().splitlines(), 1):
                included = re.match(r'#include "(\w+)/', line)
                if included and included[1] not in ("bvasp", *layers[:place + 1]):
                    found.append(f"{path.relative_to(root)}:{number}: {folder}/ may not include {included[1]}/")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(violations(ROOT)) or None)
