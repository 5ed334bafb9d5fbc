#!/usr/bin/env python3
"""Read clang-tidy's output, and fail on the warnings of its unix.Malloc check that are true.

The check does not know the cleanup attribute, so it takes what g_autofree frees for leaked.
"""
import re
import sys
from pathlib import Path

WARNING = re.compile(r"(.+?):\d+:\d+: warning: (.*) \[clang-analyzer-unix\.Malloc\]")
LEAK = re.compile(r"Potential leak of memory pointed to by '(\w+)'")


def is_freed_by_cleanup(path: str, message: str) -> bool:
    leak = LEAK.fullmatch(message)
    if not leak:
        return False
    declaration = rf"\bg_auto(free|ptr)?\b[^;=]*\b{leak[1]} ="
    return re.search(declaration, Path(path).read_text()) is not None


if __name__ == "__main__":
    warnings = filter(None, map(WARNING.match, sys.stdin))
    sys.exit("\n".join(w[0] for w in warnings if not is_freed_by_cleanup(w[1], w[2])) or None)
