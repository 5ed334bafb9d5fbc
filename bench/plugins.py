#!/usr/bin/env python3
"""Print Markdown tables of what the SPARQL functions and the shex storage cost.

usage: plugins.py BUILD_DIR

Every figure is taken only after the verdicts, or the triples found, were checked. Times are
processor time.
"""
import json
import resource
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

LARGE, SMALL = 100_000, 1_000  # people, of ten triples each
RUNS = 5
QUERY = ("PREFIX : <http://example.org/> PREFIX shex: <urn:x-shex:> "
         "SELECT ?person {{ ?person a :Person {} }}")


@dataclass
class Workload:
    folder: Path
    people: int

    def nodes(self, status: str) -> set[str]:
        lines = (self.folder / "expected.tsv").read_text().splitlines()
        rows = (line.split("\t") for line in lines)
        return {row[0] for row in rows if row[2] == status}

    def shex_options(self) -> str:
        return f"schema='{self.folder / 'schema.shex'}'"


def write_workload(folder: Path, people: int) -> Workload:
    generator = Path(__file__).with_name("workloads.py")
    subprocess.run([sys.executable, generator, "people", str(people), folder], check=True)
    return Workload(folder, people)


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(row) + " |")
    print()


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.2f} s"
    return f"{seconds * 1e3:.0f} ms" if seconds >= 0.01 else f"{seconds * 1e6:.1f} µs"


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def time_query(command: list[str], workload: Workload, condition: str, nodes: set[str]) -> float:
    arguments = ["-q", "-r", "tsv", "-D", str(workload.folder / "data.ttl"), "-e"]
    start = children_seconds()
    output = subprocess.run([*command, *arguments, QUERY.format(condition)],
                            check=True, stdout=subprocess.PIPE).stdout
    seconds = children_seconds() - start
    if set(output.decode().splitlines()[1:]) != nodes:
        sys.exit(f"{command[0]} selected the wrong people")
    return seconds


def compare_filter(build: Path, workload: Workload) -> None:
    valid = workload.nodes("conformant")
    everyone = valid | workload.nodes("nonconformant")
    launcher = [str(build / "roqet-shex"), "--schema", str(workload.folder / "schema.shex")]
    pairs = [(time_query(["roqet"], workload, "", everyone),
              time_query(launcher, workload, "FILTER shex:conforms(?person, :Person)", valid))
             for _ in range(RUNS)]
    plain, filtered = (median(times) for times in zip(*pairs))
    print_table([f"query over {workload.people:,} people", "time", "ratio"],
                [["`roqet`, no FILTER", duration(plain), "1"],
                 ["`roqet-shex`, `FILTER shex:conforms`", duration(filtered),
                  f"{filtered / plain:.2f}"]])


def drive(build: Path, mode: str, workload: Workload, storage: str, options: str) -> dict[str, Any]:
    command = [str(build / "bench" / "storage-bench"), mode, str(workload.folder)]
    output = subprocess.check_output([*command, str(workload.people), storage, options])
    figures: dict[str, Any] = json.loads(output)
    return figures


def compare_storages(build: Path, workload: Workload) -> None:
    storages = {"shex": workload.shex_options(), "trees": "", "hashes": "hash-type='memory'"}
    figures = [drive(build, "read", workload, *storage) for storage in storages.items()]
    titles = {"load": "parse and load", "bytes": "memory", "s": "find (s, ?, ?)",
              "sp": "find (s, p, ?)", "po": "find (?, p, o)"}

    def cell(column: dict[str, Any], key: str) -> str:
        value = f"{column[key] / 1e6:.0f} MB" if key == "bytes" else duration(column[key])
        return value if column is figures[0] else f"{value} ({column[key] / figures[0][key]:,.1f}×)"

    print_table([f"{workload.people * 10:,} triples in memory", *(f"`{s}`" for s in storages)],
                [[title, *(cell(column, key) for column in figures)]
                 for key, title in titles.items()])


def measure_commits(build: Path, workload: Workload) -> tuple[float, float]:
    """One commit, and a validation of everything. The workload has violations, so it reports."""
    options = f"{workload.shex_options()},map='{workload.folder / 'map.smap'}',mode='report'"
    runs = [drive(build, "commit", workload, "shex", options) for _ in range(RUNS)]
    if any(set(run["violations"]) != workload.nodes("nonconformant") for run in runs):
        sys.exit("the store has the wrong violations")
    return median(run["commit"] for run in runs), median(run["everything"] for run in runs)


def compare_commits(build: Path, small: Workload, large: Workload) -> None:
    in_small, _ = measure_commits(build, small)
    in_large, everything = measure_commits(build, large)
    print_table(["built-in memory", "time", "ratio"],
                [[f"commit one person to {small.people * 10:,} triples", duration(in_small), "1"],
                 [f"commit one person to {large.people * 10:,} triples", duration(in_large),
                  f"{in_large / in_small:.2f}"],
                 [f"validate {large.people * 10:,} triples afresh", duration(everything),
                  f"{everything / in_large:,.0f} such commits"]])


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as folder:
        small = write_workload(Path(folder, "small"), SMALL)
        large = write_workload(Path(folder, "large"), LARGE)
        compare_filter(build, large)
        compare_storages(build, large)
        compare_commits(build, small, large)


if __name__ == "__main__":
    main()
