"""What the SPARQL functions and the shex storage cost."""
import json
import subprocess
from pathlib import Path
from statistics import median
from typing import Any

from measure import (Command, Result, Workload, duration, medians, print_table, require,
                     write_workload)

LARGE, SMALL = 100_000, 1_000  # people, of ten triples each
RUNS = 5
QUERY = ("PREFIX : <http://example.org/> PREFIX shex: <urn:x-shex:> "
         "SELECT ?person {{ ?person a :Person {} }}")


def compare_filter(build: Path, scratch: Path) -> None:
    workload = write_workload(scratch, "people", LARGE)

    def query(condition: str) -> Command:
        return ["-q", "-r", "tsv", "-D", workload.data, "-e", QUERY.format(condition)]

    def selected(result: Result) -> set[str]:
        return set(result.out.splitlines()[1:])

    plain, filtered = medians([["roqet", *query("")],
                               [build / "roqet-shex", "--schema", workload.schema,
                                *query("FILTER shex:conforms(?person, :Person)")]], RUNS)
    valid = workload.nodes("conformant")
    require(selected(plain) == valid | workload.nodes("nonconformant"), "roqet")
    require(selected(filtered) == valid, "roqet-shex")
    print_table([f"a query over {LARGE:,} people", "time", "ratio"],
                [["`roqet`, no FILTER", duration(plain.seconds), "1"],
                 ["`roqet-shex`, `FILTER shex:conforms`", duration(filtered.seconds),
                  f"{filtered.seconds / plain.seconds:.2f}"]])


def write_classes(scratch: Path, instances: int) -> Path:
    """A tree of classes with ten under each, and instances spread over them."""
    classes = instances // 9
    path = scratch / "classes.ttl"
    with path.open("w") as out:
        out.write("PREFIX : <http://example.org/>\n")
        out.writelines(f":c{i} :subClassOf :c{(i - 1) // 10} .\n" for i in range(1, classes))
        out.writelines(f":i{i} a :c{i % classes} .\n" for i in range(instances))
    return path


def compare_selectors(build: Path, scratch: Path) -> None:
    instances = 900_000
    data = write_classes(scratch, instances)
    schema = scratch / "any.shex"
    schema.write_text("start = {}")
    selections = {"one node": ("<http://example.org/i0>", 1),
                  "`?x a/:subClassOf* :c500`": (path_selector(":c500"), 111 * 9),
                  "`?x a/:subClassOf* :c0`": (path_selector(":c0"), instances)}
    results = medians([[build / "rdfshex", "validate", "-s", schema, "-f", "tsv", data,
                        "-M", f"{selector}@START"] for selector, _ in selections.values()], RUNS)
    rows = []
    for (title, (_, count)), result in zip(selections.items(), results):
        require(len(result.out.splitlines()) == count, title)
        rows.append([title, f"{count:,}", duration(result.seconds),
                     f"{result.seconds / results[0].seconds:.2f}"])
    print_table(["selected from 1,000,000 triples", "nodes", "time", "ratio"], rows)


def path_selector(root: str) -> str:
    return f"SPARQL 'SELECT ?x {{ ?x a/:subClassOf* {root} }}'"


def drive(build: Path, mode: str, workload: Workload, storage: str, options: str) -> dict[str, Any]:
    figures: dict[str, Any] = json.loads(subprocess.check_output(
        [build / "bench" / "storage-bench", mode, workload.folder, str(workload.size), storage,
         options]))
    return figures


def compare_storages(build: Path, scratch: Path) -> None:
    workload = write_workload(scratch, "people", LARGE)
    storages = {"shex": f"schema='{workload.schema}'", "trees": "", "hashes": "hash-type='memory'"}
    figures = [drive(build, "read", workload, *storage) for storage in storages.items()]
    titles = {"load": "parse and load", "bytes": "memory", "s": "find (s, ?, ?)",
              "sp": "find (s, p, ?)", "po": "find (?, p, o)"}

    def cell(column: dict[str, Any], key: str) -> str:
        value = f"{column[key] / 1e6:.0f} MB" if key == "bytes" else duration(column[key])
        ratio = column[key] / figures[0][key]
        return value if column is figures[0] else f"{value}, {ratio:,.1f} x"

    print_table([f"{LARGE * 10:,} triples in memory", *(f"`{name}`" for name in storages)],
                [[title, *(cell(column, key) for column in figures)]
                 for key, title in titles.items()])


def measure_commits(build: Path, workload: Workload) -> tuple[float, float]:
    """One commit, and a validation of everything. The workload has violations, so it reports."""
    options = f"schema='{workload.schema}',map='{workload.shape_map}',mode='report'"
    runs = [drive(build, "commit", workload, "shex", options) for _ in range(RUNS)]
    require(all(set(run["violations"]) == workload.nodes("nonconformant") for run in runs),
            "the store's violations")
    return median(run["commit"] for run in runs), median(run["everything"] for run in runs)


def compare_commits(build: Path, scratch: Path) -> None:
    in_small, _ = measure_commits(build, write_workload(scratch, "people", SMALL))
    in_large, everything = measure_commits(build, write_workload(scratch, "people", LARGE))
    print_table(["the `shex` storage", "time", "ratio"],
                [[f"commit one person to {SMALL * 10:,} triples", duration(in_small), "1"],
                 [f"commit one person to {LARGE * 10:,} triples", duration(in_large),
                  f"{in_large / in_small:.2f}"],
                 [f"validate {LARGE * 10:,} triples afresh", duration(everything),
                  f"{everything / in_large:,.0f} such commits"]])
