#!/usr/bin/env python3
"""What the shex storage costs over SQLite and PostgreSQL, on the people workload.

Prints Markdown tables. No figure is printed unless the store has the right violations.
"""
import argparse
import os
import resource
import shutil
import sqlite3
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

from measure import (HERE, Command, Workload, duration, finish, medians, print_table, require,
                     write_workload)

sys.path.insert(0, str(HERE.parent / "tests" / "integration"))
import servers  # noqa: E402

EX = "http://example.org/"
PERSON_TRIPLES = 10
RUNS = 9
LOAD_RUNS = 5
COLUMNS = ["time", "ratio", "processor", "memory"]


@dataclass
class Store:
    storage: str
    options: str
    name: str
    workload: Workload

    @property
    def title(self) -> str:
        return f"{self.workload.size * PERSON_TRIPLES:,} triples"

    def rdfproc(self, *arguments: str | Path, mode: str = "enforce") -> Command:
        options = (f"schema='{self.workload.schema}',map='{self.workload.shape_map}',"
                   f"mode='{mode}',storage='{self.storage}',{self.options}")
        return ["rdfproc", "-q", "-s", "shex", "-t", options, *arguments]

    def rdfshex(self, build: Path, command: str, *arguments: str | Path, more: str = "") -> Command:
        return [build / ".libs" / "rdfshex", command, "-s", self.workload.schema, "-m",
                self.workload.shape_map, "-f", "tsv", "--storage", self.storage,
                "--storage-options", more + self.options, *["--into"] * (command != "validate"),
                self.name, *arguments]


@dataclass
class Cost:
    seconds: float
    processor_seconds: float  # without those of a server
    megabytes: float
    out: str = ""


def children_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def checked(command: Command) -> Cost:
    before = children_time()
    result = finish(command)
    require(result.status == 0 and "Error" not in result.err, result.err)
    return Cost(result.seconds, children_time() - before, result.megabytes, result.out)


def load(build: Path, store: Store) -> Cost:
    """The workload has violations, so the store reports them and refuses nothing."""
    workload = store.workload
    result = checked(store.rdfshex(build, "load", workload.data, more="mode='report',"))
    require({line.split()[0] for line in result.out.splitlines()}
            == workload.nodes("nonconformant"), "the violations after a load")
    return result


def parse(store: Store) -> Cost:
    name = f"{store.name}.parsed"
    result = checked(store.rdfproc("-n", "-T", name, "parse", store.workload.data, "turtle",
                                   mode="report"))
    with closing(sqlite3.connect(name)) as connection:
        count = connection.execute("SELECT count(*) FROM triples").fetchone()[0]
    require(count == store.workload.size * PERSON_TRIPLES, "the size after rdfproc -T")
    os.remove(name)
    return result


def cells(cost: Cost, reference: Cost) -> list[str]:
    return [duration(cost.seconds), f"{cost.seconds / reference.seconds:.2f}",
            duration(cost.processor_seconds), f"{cost.megabytes:.0f} MB"]


def load_afresh(build: Path, store: Store) -> Cost:
    Path(store.name).unlink(missing_ok=True)
    return load(build, store)


def median_cost(costs: Sequence[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in costs),
                median(cost.processor_seconds for cost in costs),
                max(cost.megabytes for cost in costs))


def compare_loads(build: Path, stores: list[Store], million: Store) -> None:
    """The loads take turns. Those into PostgreSQL are slow, and run once."""
    loads: dict[str, Callable[[], Cost]] = {
        f"`trees`, unchecked, {million.title}": lambda: checked(
            ["rdfproc", "-q", "-s", "trees", "-t", "", "unused", "parse", million.workload.data,
             "turtle"]),
        f"`rdfproc -T`, sqlite, {million.title}": partial(parse, million)}
    loads |= {f"`rdfshex load`, sqlite, {store.title}": partial(load_afresh, build, store)
              for store in stores if store.storage == "sqlite"}
    rounds = [[run() for run in loads.values()] for _ in range(LOAD_RUNS)]
    costs = dict(zip(loads, map(median_cost, zip(*rounds))))
    costs |= {f"`rdfshex load`, postgresql, {store.title}": load(build, store)
              for store in stores if store.storage == "postgresql"}
    trees = next(iter(costs.values()))
    print_table(["a load in one unit", *COLUMNS],
                [[title, *cells(cost, trees)] for title, cost in costs.items()])


def copy_without_indexes(store: Store) -> str:
    """The store as plain Redland would have made it."""
    name = shutil.copy(store.name, f"{store.name}.plain")
    with closing(sqlite3.connect(name, isolation_level=None)) as connection:
        ours = "SELECT name FROM sqlite_master WHERE name LIKE 'shex%'"
        for (index,) in connection.execute(ours).fetchall():
            connection.execute(f"DROP INDEX {index}")
    return str(name)


def compare_additions(stores: list[Store], million: Store) -> None:
    """Each run makes another valid person know someone, so both their rings are validated."""
    plain = ["rdfproc", "-q", "-s", "sqlite", "-t", ""]
    copy = shutil.copy(million.name, f"{million.name}.copy")
    writers: dict[str, tuple[Command, Store]] = {
        "plain `sqlite`, as Redland makes it": ([*plain, copy_without_indexes(million)], million),
        "plain `sqlite`, with our indexes": ([*plain, copy], million)}
    writers |= {f"`shex` over {store.storage}": (store.rdfproc(store.name), store)
                for store in stores if store.workload is million.workload}
    writers |= {f"`shex` over {store.storage}, {store.title}": (store.rdfproc(store.name), store)
                for store in stores if store.workload.size > million.workload.size}
    valid = {title: sorted(node.strip("<>") for node in store.workload.nodes("conformant"))
             for title, (_, store) in writers.items()}
    os.sync()  # or the first commit to a copy would write all of it
    rounds = [[checked([*command, "add", valid[title][run * 701], f"{EX}knows",
                        valid[title][-1 - run * 701]]) for title, (command, _) in writers.items()]
              for run in range(RUNS)]
    results = [median_cost(own) for own in zip(*rounds)]
    print_table([f"a new process adds one triple to {million.title}", *COLUMNS],
                [[title, *cells(result, results[0])] for title, result in zip(writers, results)])
    for store in stores:
        person = min(store.workload.nodes("conformant")).strip("<>")
        refused = finish(store.rdfproc(store.name, "add", person, f"{EX}knows", f"{EX}nobody"))
        require("refused a write" in refused.err, "a bad write was not refused")


def rename(person: str, name: str) -> str:
    return (f'DELETE {{ {person} :name ?n }} INSERT {{ {person} :name "{name}" }} '
            f"WHERE {{ {person} :name ?n }}")


def compare_updates(build: Path, stores: list[Store], scratch: Path) -> None:
    rows = []
    for store in stores:
        valid = sorted(store.workload.nodes("conformant"))
        loads, updates = [], []
        for run in range(RUNS):
            scratch.write_text(f"{valid[run * 307]} <{EX}knows> {valid[-1 - run * 307]} .")
            loads.append(checked(store.rdfshex(build, "load", scratch)))
            person = valid[len(valid) // 2 + run * 307]
            updates.append(checked(store.rdfshex(build, "update", "-e", rename(person, "Renamed"))))
        require(finish(store.rdfshex(build, "update", "-e", rename(valid[0], ""))).status == 1,
                "a bad update was not refused")
        rows.append([f"{store.storage}, {store.title}",
                     *cells(median_cost(updates), median_cost(loads))])
    print_table(["a new process updates one record; the ratio is to a load of one triple",
                 *COLUMNS], rows)


def compare_migration(build: Path, store: Store) -> None:
    validation, migration = medians([store.rdfshex(build, "validate"),
                                     store.rdfshex(build, "migrate", "--allow-violations")], 3)
    failing = [line for line in validation.out.splitlines() if line.endswith("nonconformant")]
    require(migration.status == 0 and sorted(migration.out.splitlines()) == sorted(failing),
            "the violations after a migration")
    results = {"`validate --storage`": validation, "`migrate`": migration}
    print_table([f"{store.storage}, {store.title}", "time", "ratio", "memory"],
                [[title, duration(own.seconds), f"{own.seconds / validation.seconds:.2f}",
                  f"{own.megabytes:.0f} MB"] for title, own in results.items()])


def use_build(build: Path) -> None:
    """Without libtool's wrapper scripts, whose time would count."""
    system = servers.output_of(["pkg-config", "--variable=libdir", "redland"]).strip()
    os.environ["LD_LIBRARY_PATH"] = str(build / ".libs")
    module = f"{build}/src/redland/modules/storage/.libs"
    os.environ["REDLAND_MODULE_PATH"] = f"{module}:{system}/redland"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("--people", type=int, default=100_000, help="of ten triples each")
    parser.add_argument("--large", action="store_true",
                        help="also ten times as many: 15 minutes and 6 GB of disk")
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    use_build(build)
    sizes = [arguments.people // 10, arguments.people] + [arguments.people * 10] * arguments.large
    with tempfile.TemporaryDirectory(prefix="shex-") as folder, servers.postgresql() as server:
        workloads = [write_workload(Path(folder), "people", size) for size in sizes]
        stores = [Store("sqlite", "", f"{folder}/{own.size}.db", own) for own in workloads]
        stores += [Store("postgresql", server.options, own.title, own) for own in workloads[1:]]
        compare_loads(build, stores, stores[1])
        compare_additions(stores, stores[1])
        compare_updates(build, stores[1:], Path(folder) / "one.ttl")
        for store in stores:
            if store.workload is workloads[1]:
                compare_migration(build, store)


if __name__ == "__main__":
    main()
