"""Times rdflib's parse of DATA, and then the validation of its graph, with every result read.

usage: rdflib_graph.py SCHEMA MAP DATA
"""
import importlib
import sys
import time
from pathlib import Path

import redland_shex


def main(schema: Path, shape_map: Path, data: Path) -> None:
    rdflib = importlib.import_module("rdflib")
    start = time.perf_counter()
    graph = rdflib.Graph().parse(str(data))
    parsed = time.perf_counter()
    report = redland_shex.Schema.from_file(schema).validate(graph, shape_map)
    lines = [f"<{result.node}>\t<{result.shape}>\t{result.status}" for result in report]
    print(rdflib.__version__, parsed - start, time.perf_counter() - parsed, *lines, sep="\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
