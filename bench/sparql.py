#!/usr/bin/env python3
"""The queries of queries.py: beside Oxigraph, on more data, in every order, and on a store.

usage: sparql.py BUILD [--oxigraph PYTHON] [peer] [growth] [orders] [store] [postgresql]

PYTHON has pyoxigraph, as after: micromamba create -p DIR -c conda-forge pyoxigraph
"""
import argparse
import itertools
import math
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from measure import HERE, Command, duration, finish, medians, print_table, require
from oxigraph_queries import TIME_LIMIT
from queries import COUNTED, PREFIX, QUERIES, statements

sys.path.insert(0, str(HERE.parent / "tests" / "integration"))
import servers  # noqa: E402

SIZE = 20_000
ROUNDS = 4
TRIPLES_PER_PERSON = 14


@dataclass
class Timing:
    first: float
    best: float
    answer: list[str]


def write_data(folder: Path, size: int) -> Path:
    path = folder / f"people-{size}.trig"
    if not path.exists():
        path.write_text("".join(statements(size)))
    return path


def time_all(driver: Command, data: Path, texts: Iterable[str]) -> list[Timing]:
    """The load, and then each query."""
    lines = "".join(f"{PREFIX.strip()} {text}\n" for text in texts)
    out = subprocess.run([*driver, data], input=lines, text=True, check=True,
                         stdout=subprocess.PIPE).stdout
    return [Timing(float(first), float(best), answer)
            for first, best, *answer in map(str.split, out.splitlines())]


def best_times(driver: Command, files: list[Path], texts: list[str]) -> list[list[float]]:
    """For each file, each query's best time in several processes, which take turns."""
    rounds = [[time_all(driver, data, texts)[1:] for data in files] for _ in range(ROUNDS)]
    return [[min(timing.best for timing in timings) for timings in zip(*runs)]
            for runs in zip(*rounds)]


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1e3:.2f}" if math.isfinite(seconds) else f"over {TIME_LIMIT * 1000}"


def compare_with_peer(driver: Command, python: str, folder: Path) -> None:
    data = write_data(folder, SIZE)
    ours = time_all(driver, data, QUERIES.values())
    theirs = time_all([python, "-B", HERE / "oxigraph_queries.py"], data, QUERIES.values())
    rows = []
    for name, own, other in zip(["(the load)", *QUERIES], ours, theirs):
        checked = 1 if name in ("distinct", "first-ten", "sum") else 2
        require(math.isinf(other.best) or own.answer[:checked] == other.answer[:checked], name)
        rows.append([name, milliseconds(own.first), milliseconds(own.best),
                     milliseconds(other.best), f"{own.best / other.best:.3f}"])
    print_table(["query", "first run, ms", "best run", "Oxigraph's best", "ratio"], rows)


def compare_sizes(driver: Command, folder: Path) -> None:
    small, large = best_times(driver, [write_data(folder, size) for size in (SIZE, 10 * SIZE)],
                              list(QUERIES.values()))
    print_table(["query", f"{SIZE:,} people, ms", "ten times as many", "ratio"],
                [[name, milliseconds(a), milliseconds(b), f"{b / a:.1f}"]
                 for name, a, b in zip(QUERIES, small, large)])


def orders_of(where: str) -> list[str]:
    """Every order of the triple patterns that a pattern starts with."""
    start = re.split(r" (?=FILTER|OPTIONAL|MINUS|BIND|\{)|^SELECT", where)[0]
    patterns = [f"{statement.split()[0]} {part}" for statement in start.split(" . ") if statement
                for part in statement.split(" ", 1)[1].split(" ; ")]
    return [f"SELECT (COUNT(*) AS ?count) {{ {' . '.join(order)} {where[len(start):]} }}"
            for order in itertools.permutations(patterns)]


def compare_orders(driver: Command, folder: Path) -> None:
    rows = []
    for name, where in COUNTED.items():
        texts = orders_of(where)
        if len(texts) > 1:
            timings = time_all(driver, write_data(folder, SIZE), texts)[1:]
            require(all(timing.answer == timings[0].answer for timing in timings), name)
            [times] = best_times(driver, [write_data(folder, SIZE)], texts)
            rows.append([name, str(len(texts)), milliseconds(min(times)), milliseconds(max(times)),
                         f"{max(times) / min(times):.2f}"])
    print_table(["query", "orders", "best, ms", "worst", "ratio"], rows)


def compare_stores(rdfshex: Path, folder: Path, storage: str, options: str = "") -> None:
    kind = ["--storage", storage, "--storage-options", options]
    (folder / "any.shex").write_text("<x:Any> .")
    (folder / "any.smap").write_text("<x:a>@<x:Any>")
    stores = {triples: folder / f"{triples}.db" for triples in (10_000, 1_000_000)}
    for triples, store in stores.items():
        data = write_data(folder, triples // TRIPLES_PER_PERSON + 1)
        require(finish([rdfshex, "load", "-s", folder / "any.shex", "-m", folder / "any.smap",
                        *kind, "--into", store, data]).status == 0, "the load")
    texts = {"by-iri": "SELECT * { :p77 ?p ?o }",
             "by-key": 'SELECT * { ?s a :Person ; :status :active ; :email "u77@example.org" ; '
                       '?p ?o }',
             "with-orders": 'SELECT * { ?o a :Order ; :total ?t ; :by ?p . ?p :id 77 }'}
    texts |= {name: QUERIES[name] for name in ("key-by-filter", "few-of-subquery", "first-ten")}
    rows = []
    for name, text in texts.items():
        small, large = medians([[rdfshex, "query", *kind, store, "-r", "tsv", "-e", PREFIX + text]
                                for store in stores.values()], 9)
        require(small.status == large.status == 0, name)
        require(name == "first-ten" or sorted(small.out.split()) == sorted(large.out.split()), name)
        rows.append([name, duration(small.seconds), duration(large.seconds),
                     f"{large.seconds / small.seconds:.2f}"])
    print_table([f"a new process on {storage}", "10,000 triples", "1,000,000", "ratio"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--oxigraph")
    parser.add_argument("parts", nargs="*")
    arguments = parser.parse_intermixed_args()
    driver = [arguments.build / "bench/.libs/query-bench"]
    parts = arguments.parts or ["peer", "growth", "orders", "store"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if "peer" in parts and arguments.oxigraph:
            compare_with_peer(driver, arguments.oxigraph, folder)
        if "growth" in parts:
            compare_sizes(driver, folder)
        if "orders" in parts:
            compare_orders(driver, folder)
        if "store" in parts:
            compare_stores(arguments.build / ".libs/rdfshex", folder, "sqlite")
        if "postgresql" in parts:
            with servers.postgresql() as server:
                compare_stores(arguments.build / ".libs/rdfshex", folder, "postgresql",
                               server.options)


if __name__ == "__main__":
    main()
