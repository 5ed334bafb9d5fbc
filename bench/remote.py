#!/usr/bin/env python3
"""Shows that the cost of validating a store or an endpoint follows the nodes asked about.

usage: remote.py RDFSHEX [PEOPLE]

Loads the people workload, at PEOPLE (10,000) and at a tenth of that, into SQLite, PostgreSQL and
Virtuoso, and prints Markdown tables. No figure is printed unless its verdicts are right.
"""
import os
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from measure import (HERE, Command, Result, Workload, duration, finish, medians, print_table,
                     require, write_workload)

sys.path.insert(0, str(HERE.parent / "tests" / "integration"))
import servers  # noqa: E402

FEW_NODES = 100
RUNS = 7


@dataclass
class Question:
    schema: Path
    shape_map: Path
    expected: list[str]

    def command(self, rdfshex: str, source: list[str]) -> Command:
        return [rdfshex, "validate", "-f", "tsv", "-s", self.schema, "-m", self.shape_map, *source]

    def checked(self, result: Result) -> Result:
        require(sorted(result.out.splitlines()) == sorted(self.expected), result.err)
        return result


def about_all(workload: Workload) -> Question:
    return Question(workload.schema, workload.shape_map, workload.expected.read_text().splitlines())


def about_few(workload: Workload) -> Question:
    """About people who are spread evenly."""
    few = about_all(workload).expected[::workload.size // FEW_NODES][:FEW_NODES]
    shape_map = workload.folder / "few.smap"
    shape_map.write_text(",\n".join("@".join(row.split("\t")[:2]) for row in few))
    return Question(workload.schema, shape_map, few)


def compare_sizes(rdfshex: str, questions: list[Question], sources: list[list[str]]) -> list[str]:
    commands = [question.command(rdfshex, own) for question, own in zip(questions, sources)]
    small, large = map(Question.checked, questions, medians(commands, RUNS))
    return [*(f"{duration(own.seconds)}, {own.megabytes:.0f} MB" for own in (small, large)),
            f"{large.seconds / small.seconds:.2f} x", f"{large.megabytes / small.megabytes:.2f} x"]


def report(rdfshex: str, people: int, folder: Path, database: servers.Postgresql,
           endpoint: servers.Virtuoso) -> None:
    workloads = {"small": write_workload(folder, "people", people // 10),
                 "large": write_workload(folder, "people", people)}
    few, everyone = [about_few(own) for own in workloads.values()], about_all(workloads["large"])
    loaders: dict[str, Callable[[str, Path], list[str]]] = {
        "SQLite": lambda name, data: servers.load_sqlite(folder / f"{name}.db", data),
        "PostgreSQL, indexed by subject": database.load,
        "Virtuoso": lambda name, data: ["--endpoint", endpoint.url, *endpoint.load(name, data)]}
    rows = []
    for title, load in loaders.items():
        sources = [load(name, workload.data) for name, workload in workloads.items()]
        whole = everyone.checked(finish(everyone.command(rdfshex, sources[1])))
        rows.append([title, *compare_sizes(rdfshex, few, sources), duration(whole.seconds)])
    print_table([f"{FEW_NODES} nodes from", f"{people // 10:,} people", f"{people:,} people",
                 "time", "memory", f"all {people:,}"], rows)
    with servers.relay(endpoint.url) as relay:
        source = ["--endpoint", relay.url, *endpoint.flags("large")]
        everyone.checked(finish(everyone.command(rdfshex, source)))
    print(f"All {people:,} people take {relay.requests} requests to the endpoint.")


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
