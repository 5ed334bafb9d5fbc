#!/usr/bin/env python3
"""Time a build beside that of an earlier release. Both must print the same.

The runs take turns, and the quickest of each counts, since noise only ever adds time.
"""
import argparse
import os
import tempfile
from collections.abc import Callable, Iterator
from operator import attrgetter
from pathlib import Path

from formats import as_ntriples, derive, jsonld_lines, trig_lines
from measure import HERE, Command, Result, duration, finish, print_table, require, write_workload
from run import SCHEMA_SIZES, SIZES

Case = tuple[str, Command]


def files(work: Path) -> Iterator[Case]:
    for name, size in (SIZES | SCHEMA_SIZES).items():
        case = write_workload(work, name, size)
        yield case.title, ["validate", "-s", case.schema, "-m", case.shape_map, "-f", "tsv",
                           case.data]


def syntaxes(work: Path) -> Iterator[Case]:
    case = write_workload(work, "people", SIZES["people"])
    for data in (as_ntriples(case), derive(case, "data.trig", lambda: trig_lines(case)),
                 derive(case, "data.jsonld", lambda: jsonld_lines(case))):
        yield data.name, ["validate", "-s", case.schema, "-m", case.shape_map, "-f", "tsv", data]


def formats(work: Path) -> Iterator[Case]:
    case = write_workload(work, "people", SIZES["people"])
    for name in ("text", "json", "causes"):
        yield f"-f {name}", ["validate", "-s", case.schema, "-m", case.shape_map, "-f", name,
                             case.data]


def fhir(_: Path) -> Iterator[Case]:
    folder = Path(os.environ.get("SHEX_SHARED", HERE.parent.parent / "shared")) / "suites" / "fhir"
    schema = folder / "fhir.shex"
    yield "FHIR, check", ["check", schema]
    yield "FHIR, to ShExJ", ["convert", schema, "--to", "shexj"]
    for name in ("tsv", "causes"):
        yield f"FHIR, -f {name}", ["validate", "-s", schema, "-m", folder / "map.smap", "-f", name,
                                   "--each", folder / "examples"]


PARTS: dict[str, Callable[[Path], Iterator[Case]]] = {
    "files": files, "syntaxes": syntaxes, "formats": formats, "fhir": fhir}


def run_in(build: Path, arguments: Command) -> Result:
    os.environ["LD_LIBRARY_PATH"] = str(build / ".libs")
    return finish([build / ".libs" / "rdfshex", *arguments])


def compare(builds: list[Path], case: Case, runs: int) -> list[str]:
    title, arguments = case
    rounds = [[run_in(build, arguments) for build in builds] for _ in range(runs)]
    new, old = (min(own, key=attrgetter("seconds")) for own in zip(*rounds))
    require((new.status, new.out) == (old.status, old.out), title)
    return [title, duration(new.seconds), duration(old.seconds), f"{new.seconds / old.seconds:.2f}",
            f"{new.megabytes / old.megabytes:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", type=Path, nargs=2, help="the new build folder, and the old")
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    parser.add_argument("--runs", type=int, default=15)
    parser.add_argument("--work", type=Path, help="a folder that keeps the data between runs")
    arguments = parser.parse_intermixed_args()
    builds = [build.resolve() for build in arguments.builds]
    with tempfile.TemporaryDirectory() as scratch:
        print_table(["case", "new", "old", "time, new / old", "memory, new / old"],
                    [compare(builds, case, arguments.runs) for part in arguments.parts
                     for case in PARTS[part](arguments.work or Path(scratch))])


if __name__ == "__main__":
    main()
