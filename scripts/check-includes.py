#!/usr/bin/env python3
"""Check that includes run one way: a folder of src/ includes only the folders before it."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ORDER = [
    "redland-shex", "base", "term", "syntax", "net", "jsonld", "html", "graph", "remote", "schema",
    "constraint", "query", "compile", "validate", "explain", "shapemap", "sparql",
    "storage",
]
COMMAND = "rdfshex"


def allowed(folder: str) -> list[str]:
    """The command uses the public API alone."""
    return [ORDER[0], COMMAND] if folder == COMMAND else ORDER[: ORDER.index(folder) + 1]


def violations(source: Path) -> Iterator[str]:
    for path in sorted(source.glob("*/*.[ch]")):
        for target in re.findall(r'^#include ["<]([\w-]+)/', path.read_text(), re.MULTILINE):
            if (source / target).is_dir() and target not in allowed(path.parent.name):
                yield f"{path}: includes from {target}/"


if __name__ == "__main__":
    sys.exit("\n".join(violations(Path(__file__).parent.parent / "src")) or None)
