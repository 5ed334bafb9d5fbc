"""Times rdflib's parse of DATA, and then the validation of its graph, with every result read, and
of one node in that graph and in a graph of a thousand triples.

usage: rdflib_graph.py SCHEMA MAP DATA
"""
import importlib
import statistics
import sys
import time
import timeit
from pathlib import Path
from typing import Any

import redland_shex


def time_one_node(schema: redland_shex.Schema, graph: Any, node: Any, shape: Any) -> float:
    return statistics.median(timeit.repeat(
        lambda: schema.validate(graph, node=node, shape=shape).ok, number=1, repeat=21))


def first_triples(graph: Any, node: Any) -> Any:
    """A graph of about a thousand triples, with all that `node` reaches."""
    small = type(graph)()
    waiting = [*graph.subjects()][:1000] + [node]
    while waiting and len(small) < 1000:
        for triple in graph.triples((waiting.pop(), None, None)):
            waiting += [] if triple in small else [triple[2]]
            small.add(triple)
    return small


def main(schema: Path, shape_map: Path, data: Path) -> None:
    rdflib = importlib.import_module("rdflib")
    start = time.perf_counter()
    graph = rdflib.Graph().parse(str(data))
    parsed = time.perf_counter()
    loaded = redland_shex.Schema.from_file(schema)
    report = loaded.validate(graph, shape_map)
    lines = [f"<{result.node}>\t<{result.shape}>\t{result.status}" for result in report]
    validated = time.perf_counter()
    node, shape = report[0].node, report[0].shape
    print(rdflib.__version__, parsed - start, validated - parsed,
          time_one_node(loaded, graph, node, shape),
          time_one_node(loaded, first_triples(graph, node), node, shape), *lines, sep="\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
