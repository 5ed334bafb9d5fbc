#!/usr/bin/env python3
"""Shows that the cost of validating a store or an endpoint follows the nodes asked about.

usage: remote.py RDFSHEX [PEOPLE]

Loads the people workload, at PEOPLE (10,000) and at a tenth of that, into SQLite, PostgreSQL and
Virtuoso, and prints Markdown tables. No figure is printed unless its verdicts are right.
"""
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "tests" / "integration"))
import servers  # noqa: E402

FEW_NODES = 100
RUNS = 7


@dataclass
class Question:
    schema: Path
    shape_map: Path
    expected: list[str]


@dataclass
class Cost:
    seconds: float
    megabytes: float


def ask(rdfshex: str, question: Question, source: list[str]) -> Cost:
    """GNU time gives the peak memory: a child of Python would count Python's own."""
    start = time.perf_counter()
    done = subprocess.run([servers.find_program("time", "time"), "-f", "%M", rdfshex, "validate",
                           "-f", "tsv", "-s", str(question.schema), "-m", str(question.shape_map),
                           *source], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if sorted(done.stdout.splitlines()) != sorted(question.expected):
        raise SystemExit(f"wrong verdicts from {source}: {done.stderr}")
    return Cost(seconds, int(done.stderr.split()[-1]) / 1024)


def write_case(folder: Path, people: int) -> tuple[Question, Question]:
    """The questions about a few people, spread evenly, and about all."""
    servers.output_of([sys.executable, str(HERE / "workloads.py"), "people", str(people),
                       str(folder)])
    expected = (folder / "expected.tsv").read_text().splitlines()
    few = expected[::people // FEW_NODES][:FEW_NODES]
    (folder / "few.smap").write_text(",\n".join("@".join(row.split("\t")[:2]) for row in few))
    return (Question(folder / "schema.shex", folder / "few.smap", few),
            Question(folder / "schema.shex", folder / "map.smap", expected))


def compare_sizes(rdfshex: str, questions: list[Question], sources: list[list[str]]) -> str:
    """The best of several runs. The sizes take turns, so that both meet the same load."""
    runs = [[ask(rdfshex, *each) for each in zip(questions, sources)] for _ in range(RUNS)]
    small, large = (Cost(min(cost.seconds for cost in costs),
                         max(cost.megabytes for cost in costs)) for costs in zip(*runs))
    return (f"{small.seconds * 1000:.0f} ms, {small.megabytes:.1f} MB | "
            f"{large.seconds * 1000:.0f} ms, {large.megabytes:.1f} MB | "
            f"{large.seconds / small.seconds:.2f} x | {large.megabytes / small.megabytes:.2f} x")


def report(rdfshex: str, people: int, folder: Path, database: servers.Postgresql,
           endpoint: servers.Virtuoso) -> None:
    cases = [folder / "small", folder / "large"]
    (few_of_small, _), (few_of_large, everyone) = map(write_case, cases, (people // 10, people))
    loaders: dict[str, Callable[[str, Path], list[str]]] = {
        "SQLite": lambda name, data: servers.load_sqlite(folder / f"{name}.db", data),
        "PostgreSQL, indexed by subject": database.load,
        "Virtuoso": lambda name, data: ["--endpoint", endpoint.url, *endpoint.load(name, data)]}
    print(f"| {FEW_NODES} nodes from | {people // 10:,} people | {people:,} people | time | memory "
          f"| all {people:,} |\n|---|---|---|---|---|---|")
    for title, load in loaders.items():
        sources = [load(case.name, case / "data.ttl") for case in cases]
        print(f"| {title} | {compare_sizes(rdfshex, [few_of_small, few_of_large], sources)} | "
              f"{ask(rdfshex, everyone, sources[1]).seconds:.2f} s |", flush=True)
    with servers.relay(endpoint.url) as relay:
        ask(rdfshex, everyone, ["--endpoint", relay.url, *endpoint.flags("large")])
    print(f"\nAll {people:,} people take {relay.requests} requests to the endpoint.")


def main() -> None:
    if len(sys.argv) not in (2, 3):
        raise SystemExit(__doc__)
    os.environ["no_proxy"] = servers.LOOPBACK
    people = int(sys.argv[2]) if len(sys.argv) == 3 else 10000
    with (tempfile.TemporaryDirectory(prefix="shex-") as folder, servers.postgresql() as database,
          servers.virtuoso() as endpoint):
        report(sys.argv[1], people, Path(folder), database, endpoint)


if __name__ == "__main__":
    main()
