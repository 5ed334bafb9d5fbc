#!/usr/bin/env python3
"""Time the readers: one workload in each syntax, many small graphs, and a large dump.

usage: formats.py RDFSHEX [--size N] [--runs N] [--pipe N] [--work DIR] [SECTION...]

It needs serdi and zstd. For the comparison with npm's jsonld, set NODE_PATH to where that is.
"""
import argparse
import json
import os
import re
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from measure import (Command, Result, Workload, duration, finish, medians, print_table, require,
                     write_workload)
from workloads import EX

GRAPH = f"<{EX}graph>"
CONVERT = """const text = require("fs").readFileSync(process.argv[1], "utf8");
require("jsonld").toRDF(JSON.parse(text)).then((quads) => console.log(quads.length));"""


@dataclass
class Setup:
    rdfshex: str
    work: Path
    size: int
    runs: int
    pipe: int

    def validate(self, case: Workload, *more: str | Path) -> Command:
        return [self.rdfshex, "validate", "-s", case.schema, "-m", case.shape_map, "-f", "tsv",
                *more]


def derive(case: Workload, name: str, lines: Callable[[], Iterator[str]]) -> Path:
    path = case.folder / name
    if not path.exists():
        with path.open("w") as out:
            out.writelines(lines())
    return path


def as_ntriples(case: Workload) -> Path:
    path = case.folder / "data.nt"
    if not path.exists():
        with path.open("w") as out:
            subprocess.run(["serdi", "-b", case.data], stdout=out, check=True)
    return path


def trig_lines(case: Workload) -> Iterator[str]:
    lines = case.data.read_text().splitlines(keepends=True)
    yield from (line for line in lines if line.startswith("@prefix"))
    yield GRAPH + " {\n"
    yield from (line for line in lines if not line.startswith("@prefix"))
    yield "}\n"


def jsonld_lines(case: Workload) -> Iterator[str]:
    """People as a web API gives them: one object each, with the address inside it."""
    nodes: dict[str, dict[str, object]] = {}
    for line in as_ntriples(case).read_text().splitlines():
        subject, predicate, value = line.removesuffix(" .").split(" ", 2)
        key = "@type" if predicate.endswith("#type>") else predicate[1:-1].removeprefix(EX)
        text = value.split('"')[1] if value[0] == '"' else value[1:-1].removeprefix(EX)
        name = subject[1:-1].removeprefix(EX)
        nodes.setdefault(name, {"@id": name})[key] = int(text) if "^^" in value else text
    context = {"@base": EX, "@vocab": EX, "knows": {"@type": "@id"}, "status": {"@type": "@vocab"}}
    everyone = [json.dumps({**node, "address": nodes[str(node["address"])]})
                for node in nodes.values() if "address" in node]
    yield f'{{"@context": {json.dumps(context)}, "@graph": [\n' + ",\n".join(everyone) + "]}\n"


def row(title: str, result: Result, other: str, against: Result) -> list[str]:
    return [title, duration(result.seconds), f"{result.megabytes:.0f} MB", other,
            f"{result.seconds / against.seconds:.2f}"]


HEADER = ["data", "time", "memory", "against", "ratio"]


def syntaxes(setup: Setup) -> None:
    case = write_workload(setup.work, "people", setup.size)
    plain = as_ntriples(case)
    files = [case.data, derive(case, "data.trig", lambda: trig_lines(case)), plain,
             derive(case, "data.nq", lambda: (f"{line[:-2]}{GRAPH} .\n" for line in plain.open())),
             derive(case, "data.jsonld", lambda: jsonld_lines(case))]
    results = medians([setup.validate(case, file) for file in files], setup.runs)
    require(all(case.is_answered_by(result.out) for result in results), case.title)
    turtle, trig, ntriples, nquads, jsonld = results
    rows = [row("TriG", trig, "Turtle", turtle), row("N-Quads", nquads, "N-Triples", ntriples),
            row("JSON-LD", jsonld, "Turtle", turtle), row("Turtle", turtle, "itself", turtle)]
    if "NODE_PATH" in os.environ:
        peer, jsonld = medians([["node", "--max-old-space-size=8192", "-e", CONVERT, files[-1]],
                                setup.validate(case, files[-1])], setup.runs)
        require(peer.out.strip() == str(setup.size * 10), "npm's jsonld")
        rows.append(row("JSON-LD, converted by npm's jsonld", peer, "validating it", jsonld))
    print_table([case.title, *HEADER[1:]], rows)


def graphs(setup: Setup) -> None:
    """Each person's address in a graph of its own."""
    results = []
    for size in (setup.size // 10, setup.size):
        case = write_workload(setup.work, "people", size)
        quads = derive(case, "graphs.nq", lambda: (
            f"{line[:-2]}{line.split()[0]} .\n" for line in as_ntriples(case).open()
            if re.match(f"<{EX}a", line)))
        results += medians([[setup.rdfshex, "validate", "-s", case.schema, "-l", ":Address", "-f",
                             "tsv", "--each-graph", quads]], setup.runs)
        require(results[-1].out.count("\tconformant") == size, "a graph for each address")
    print_table(HEADER, [row(f"{setup.size} graphs", results[1], "a tenth of them", results[0])])


def dump(setup: Setup) -> None:
    case = write_workload(setup.work, "dump", setup.size)
    plain = as_ntriples(case)
    ours, serdi = medians([setup.validate(case, plain),
                           ["sh", "-c", 'serdi -b -i ntriples "$0" >/dev/null', plain]], setup.runs)
    require(case.is_answered_by(ours.out), case.title)
    rows = [row(f"{case.title} as N-Triples", ours, "`serdi -b`", serdi)]
    piped = [through_pipe(setup, case, copies) for copies in (1, setup.pipe) if setup.pipe]
    if piped:
        rows.append(row(f"{setup.pipe} of them, from zstd", piped[1], "one of them", piped[0]))
    print_table(HEADER, rows)


def through_pipe(setup: Setup, case: Workload, copies: int) -> Result:
    """Each copy of the dump has entities and birth dates of its own."""
    archive = case.folder / f"{copies}.nt.zst"
    if not archive.exists():
        data = as_ntriples(case).read_bytes()
        with subprocess.Popen(["zstd", "-1", "-q", "-o", archive], stdin=subprocess.PIPE) as packer:
            assert packer.stdin
            for copy in range(copies):
                renamed = data.replace(b"org/E", b"org/%dE" % copy)
                packer.stdin.write(renamed.replace(b"T00:00", b"T00:%02d" % (copy % 60)))
    result = finish(["sh", "-c", 'cat "$0" | "$@"', archive, *setup.validate(case, "-")])
    require(result.out.count("\tconformant") == copies * len(case.nodes("conformant")), "the pipe")
    return result


def main() -> None:
    sections = {section.__name__: section for section in (syntaxes, graphs, dump)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rdfshex")
    parser.add_argument("sections", nargs="*", default=list(sections))
    parser.add_argument("--size", type=int, default=100000)
    parser.add_argument("--runs", type=int, default=11)
    parser.add_argument("--pipe", type=int, default=0, help="copies of the dump; 20 is 100 million")
    parser.add_argument("--work", type=Path, help="a folder that keeps the data between runs")
    arguments = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        setup = Setup(arguments.rdfshex, arguments.work or Path(folder), arguments.size,
                      arguments.runs, arguments.pipe)
        for name in arguments.sections:
            sections[name](setup)


if __name__ == "__main__":
    main()
