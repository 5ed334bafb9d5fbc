#!/usr/bin/env python3
"""Print Markdown tables of redland-shex beside serdi, Redland and other validators.

No figure is printed unless its verdicts are right.
"""
import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import (HERE, Command, Result, Workload, duration, finish, measure, medians,
                     print_table, require, write_workload)
from peers import Peer, find_jena, find_shexjs
from plugins import compare_commits, compare_filter, compare_selectors, compare_storages
from reports import compare_python, compare_reports

RUNS = 7
PEER_SECONDS = 90
SIZES = {"people": 100_000, "figures": 100_000, "chain": 500_000, "tangle": 50_000,
         "bag": 30_000, "split": 30_000, "diamonds": 30}
# Sizes that some peer finishes, so that a ratio can be measured.
PEER_SIZES = {"people": 100_000, "figures": 10_000, "chain": 300, "tangle": 200, "bag": 20,
              "split": 10, "diamonds": 5}
SCHEMA_SIZES = {"wide": 5000, "deep": 2000}
ONE_FHIR_FILE = "account-example.ttl"


def validation(programs: Path, workload: Workload) -> Command:
    return [programs / "rdfshex", "validate", "-s", workload.schema, "-m", workload.shape_map,
            "-f", "tsv", workload.data]


def beside(theirs: Result, ours: Result) -> str:
    ratio = float(f"{theirs.seconds / ours.seconds:.2g}")
    return f"{duration(theirs.seconds)}, {ratio:,g} x"


def try_peer(peer: Peer, workload: Workload) -> Result | str:
    """Its fastest run with right verdicts, or what went wrong."""
    tries: list[list[str]] = [[], [peer.cautious_flag]] if peer.cautious_flag else [[]]
    for flags in tries:
        theirs = measure([*peer.command, workload.schema, workload.expected, workload.data, *flags],
                         PEER_SECONDS)
        if not theirs:
            return f"over {PEER_SECONDS} s"
        if theirs.status:
            overflow = "StackOverflow" in theirs.err or "call stack" in theirs.err
            return "stack overflow" if overflow else "fails"
        if workload.is_answered_by(theirs.out):
            return theirs
    return "wrong verdicts"


def run_peer(peer: Peer, workload: Workload, ours: Result) -> str:
    if "EXTENDS" in workload.schema.read_text() and not peer.has_extends:
        return "no EXTENDS"
    theirs = try_peer(peer, workload)
    return theirs if isinstance(theirs, str) else beside(theirs, ours)


def compare_peers(programs: Path, scratch: Path, peers: list[Peer]) -> None:
    rows = []
    for name, size in PEER_SIZES.items():
        workload = write_workload(scratch, name, size)
        ours = medians([validation(programs, workload)], RUNS)[0]
        require(workload.is_answered_by(ours.out), workload.title)
        rows.append([workload.title, duration(ours.seconds),
                     *(run_peer(peer, workload, ours) for peer in peers)])
    print_table(["workload", "rdfshex", *(peer.name for peer in peers)], rows)


def compare_workloads(programs: Path, scratch: Path) -> None:
    rows = []
    for name, size in SIZES.items():
        workload = write_workload(scratch, name, size)
        yardstick: Command = ["serdi", "-b", workload.data]
        ours, serdi = medians([validation(programs, workload), yardstick], RUNS)
        require(workload.is_answered_by(ours.out), workload.title)
        rows.append([workload.title, duration(ours.seconds), f"{ours.megabytes:.0f} MB",
                     duration(serdi.seconds), f"{ours.seconds / serdi.seconds:.2f}"])
    print_table(["workload", "rdfshex", "peak memory", "serdi -b", "rdfshex / serdi"], rows)


def compare_sizes(programs: Path, scratch: Path) -> None:
    rows = []
    for name, size in (SIZES | SCHEMA_SIZES).items():
        workloads = [write_workload(scratch, name, own) for own in (size // 10, size)]
        small, large = medians([validation(programs, own) for own in workloads], RUNS)
        require(workloads[0].is_answered_by(small.out), workloads[0].title)
        require(workloads[1].is_answered_by(large.out), workloads[1].title)
        rows.append([workloads[1].title, f"{large.seconds / small.seconds:.1f} x",
                     f"{large.megabytes / small.megabytes:.1f} x"])
    print_table(["against a tenth of the size", "time", "memory"], rows)


def compare_models(build: Path, scratch: Path) -> None:
    workload = write_workload(scratch, "people", SIZES["people"])
    node, label, status = workload.expected.read_text().split("\n", 1)[0].split("\t")
    rows = []
    for storage, options in (("trees", ""), ("hashes", "hash-type='memory'")):
        *figures, one, tsv = finish([build / "bench" / "model-bench", storage, options,
                                     workload.schema, workload.shape_map, workload.data,
                                     node[1:-1], label]).out.split("\n", 5)
        require(one == status and workload.is_answered_by(tsv), storage)
        load, bare, everyone, single = map(float, figures)
        rows.append([f"`{storage}`", duration(load), duration(everyone), f"{everyone / load:.2f}",
                     f"{bare / load:.2f}", duration(single)])
    print_table([f"C API, {workload.title}", "Redland's load", "all targets", "targets / load",
                 "librdf's own pass / load", "one node, new validator"], rows)


def fhir_verdicts(folder: Path) -> dict[str, str]:
    rows = (folder / "expected.tsv").read_text().splitlines()
    return {name: verdict for name, verdict in map(str.split, rows)}


def check_fhir(tsv: str, files: list[Path], expected: dict[str, str]) -> None:
    found = {file.name: "bad-turtle" for file in files}
    for row in tsv.splitlines():
        status, file = row.split("\t")[2:]
        if found[Path(file).name] in ("bad-turtle", "conformant"):
            found[Path(file).name] = status
    for name, status in found.items():
        require(expected[name] == status, name)


def run_peer_on_fhir(peer: Peer, schema: Path, files: list[Path], ours: Result) -> str:
    command: Command = [*peer.command, schema, "--roots", *files]
    theirs = finish(command)
    require(len(theirs.out.splitlines()) == len(files), peer.name)
    return beside(theirs, ours)


def compare_fhir(programs: Path, shexjs: Peer | None) -> None:
    shared = Path(os.environ.get("SHEX_SHARED", HERE.parent.parent / "shared"))
    folder = shared.resolve() / "suites" / "fhir"
    if not folder.exists():
        print(f"FHIR is left out: there is no {folder}\n")
        return
    schema, expected = folder / "fhir.shex", fhir_verdicts(folder)
    command: Command = [programs / "rdfshex", "validate", "-s", schema, "-m", folder / "map.smap",
                        "--each"]
    rows = []
    examples = folder / "examples"
    corpus = sorted(examples.glob("*.ttl"))
    for files in (corpus, corpus[::10], [examples / ONE_FHIR_FILE]):
        ours, explained = medians([[*command, "-f", own, *files] for own in ("tsv", "text")], RUNS)
        check_fhir(ours.out, files, expected)
        rows.append([f"{len(files):,}", duration(ours.seconds),
                     f"{explained.seconds / ours.seconds:.2f} x"])
        if shexjs:
            rows[-1].append("not run" if files is corpus
                            else run_peer_on_fhir(shexjs, schema, files, ours))
    print_table(["FHIR files", "rdfshex", "with reasons", *([shexjs.name] if shexjs else [])], rows)


def run_parts(build: Path, scratch: Path, wanted: list[str], with_peers: bool) -> None:
    # Not through libtool's wrapper, which takes longer than a small run.
    programs = build / ".libs"
    os.environ["LD_LIBRARY_PATH"] = str(programs)
    jena, shexjs = (find_jena(scratch), find_shexjs()) if with_peers else (None, None)
    parts: dict[str, Callable[[], None]] = {
        "files": lambda: compare_workloads(programs, scratch),
        "peers": lambda: compare_peers(programs, scratch, [p for p in (jena, shexjs) if p]),
        "sizes": lambda: compare_sizes(programs, scratch),
        "fhir": lambda: compare_fhir(programs, shexjs),
        "reports": lambda: compare_reports(programs, scratch),
        "python": lambda: compare_python(programs, scratch),
        "models": lambda: compare_models(build, scratch),
        "sparql": lambda: compare_filter(build, scratch),
        "selectors": lambda: compare_selectors(build, scratch),
        "storages": lambda: compare_storages(build, scratch),
        "commits": lambda: compare_commits(build, scratch)}
    if not set(wanted) <= set(parts):
        sys.exit(f"the parts are: {', '.join(parts)}")
    for name in wanted or parts:
        parts[name]()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("parts", nargs="*", help="the tables to print; default: all")
    parser.add_argument("--no-peers", action="store_true",
                        help="leave out the other validators, which take most of the time")
    arguments = parser.parse_intermixed_args()
    if not shutil.which("serdi"):
        sys.exit("the benchmark needs serdi: run scripts/install-packages.sh bench")
    with tempfile.TemporaryDirectory() as scratch:
        run_parts(arguments.build.resolve(), Path(scratch), arguments.parts, not arguments.no_peers)


if __name__ == "__main__":
    main()
