#!/usr/bin/env python3
"""Checks the product against real databases and real endpoints.

usage: run.py BUILD_DIR [WORD]     runs the checks whose names contain WORD
"""
import importlib
import os
import signal
import sys
import tempfile
import traceback
from contextlib import ExitStack
from pathlib import Path

import servers
from world import CHECKS, World

MODULES = ["agreement", "endpoints", "stores"]  # importing one adds its checks to the list


def main() -> int:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that the servers are stopped
    os.environ["no_proxy"] = servers.LOOPBACK
    os.environ["NETRC"] = os.devnull
    for module in MODULES:
        importlib.import_module(module)
    chosen = [each for each in CHECKS if "".join(sys.argv[2:]) in each.__name__]
    failed = 0
    with ExitStack() as stack:
        world = World(Path(sys.argv[1]).resolve(),
                      Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="shex-"))),
                      stack.enter_context(servers.postgresql()),
                      stack.enter_context(servers.virtuoso()),
                      stack.enter_context(servers.oxigraph()))
        for each in chosen:
            try:
                each(world)
                print("PASS:", each.__name__, flush=True)
            except (AssertionError, RuntimeError):
                failed += 1
                print("FAIL:", each.__name__, traceback.format_exc(), sep="\n", flush=True)
    print(f"{len(chosen) - failed} passed, {failed} failed")
    return 1 if failed or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
