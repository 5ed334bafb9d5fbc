#!/usr/bin/env python3
"""Check the layout of src/: includes run one way, and each type's name has one definition."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).parent.parent / "src"
PUBLIC = "redland-shex"

# A folder may include itself and those before it. One that is not listed counts as its parent.
ORDER = [
    PUBLIC, "core/base", "core/term", "core/xsd", "core/syntax", "core/graph", "core/schema",
    "core/constraint", "core/compile", "core/validate", "core/explain", "core/shapemap",
    "net", "read", "sparql", "report", "store", "redland",
]

# Each of these is a program or a module of its own, and uses the public API alone.
CLIENTS = ("tools/", "redland/modules/")

INCLUDE = re.compile(r'^#include ["<]([\w/-]+)/[\w-]+\.h[">]', re.MULTILINE)
TYPE = re.compile(r"^typedef (?:struct|enum|union) \{(?:[^\n]*|.*?\n)\} (\w+);"
                  r"|^typedef [A-Z]+\([^;]*\) (\w+);|^(?:typedef )?struct (\w+) \{",
                  re.MULTILINE | re.DOTALL)


def rank(folder: str) -> int:
    return ORDER.index(folder if folder in ORDER else folder.split("/")[0])


def may_include(folder: str, target: str) -> bool:
    if folder.startswith(CLIENTS) or target.startswith(CLIENTS):
        return target in (PUBLIC, folder)
    return rank(target) <= rank(folder)


def bad_includes(path: Path) -> Iterator[str]:
    for target in INCLUDE.findall(path.read_text()):
        folder = str(path.parent.relative_to(SOURCE))
        if (SOURCE / target).is_dir() and not may_include(folder, target):
            yield f"{path}: includes from {target}/"


def repeated_types(paths: list[Path]) -> Iterator[str]:
    first: dict[str, Path] = {}
    for path in paths:
        for found in TYPE.finditer(path.read_text()):
            name = found[1] or found[2] or found[3]
            if first.setdefault(name, path) != path:
                yield f"{path}: {name} is another type in {first[name]}"


if __name__ == "__main__":
    sources = sorted(SOURCE.rglob("*.[ch]"))
    problems = [problem for path in sources for problem in bad_includes(path)]
    sys.exit("\n".join(problems + list(repeated_types(sources))) or None)
