#!/usr/bin/env python3
"""Checks that real databases and a real endpoint give the verdicts that a file gives.

usage: run.py BUILD_DIR [WORD]     runs the checks whose names contain WORD
"""
import os
import re
import signal
import subprocess
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import servers

HERE = Path(__file__).resolve().parent
EX = "http://example.org/"
AWKWARD_MAP = "{FOCUS a :Order}@:Order, {FOCUS a :Values}@:Values"
SAMPLES = 12


@dataclass
class Outcome:
    status: int
    verdicts: Counter[str]  # with the prefix and the labels of blank nodes left out
    output: str


def plain(lines: str) -> Counter[str]:
    return Counter(re.sub(rf"<{EX}|>|(?<=_:)\S+", "", lines).replace("\t", " ").splitlines())


@dataclass
class World:
    build: Path
    folder: Path
    postgresql: servers.Postgresql
    virtuoso: servers.Virtuoso

    def rdfshex(self, *arguments: str | Path) -> Outcome:
        done = subprocess.run([self.build / "rdfshex", *arguments], capture_output=True, text=True)
        return Outcome(done.returncode, plain(done.stdout), done.stdout + done.stderr)

    def validate(self, schema: Path, shape_map: str, *source: str | Path) -> Outcome:
        return self.rdfshex("validate", "-f", "tsv", "-s", schema, "-M", shape_map, *source)

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.write_text(f"@prefix : <{EX}> .\n" * name.endswith(".ttl")
                        + f"PREFIX : <{EX}>\n" * name.endswith(".shex") + text)
        return path


CHECKS: list[Callable[[World], None]] = []


def check(function: Callable[[World], None]) -> Callable[[World], None]:
    CHECKS.append(function)
    return function


def expect(outcome: Outcome, verdicts: Counter[str], source: object = "") -> None:
    assert outcome.verdicts == verdicts, (
        f"{source}: lacks {list(verdicts - outcome.verdicts)[:5]}\n{outcome.output[-2000:]}")


def expect_everywhere(world: World, name: str, schema: Path, shape_map: str, data: Path,
                      verdicts: Counter[str]) -> None:
    graph = world.virtuoso.load(name, data)
    with servers.relay(world.virtuoso.url, servers.relabel) as relabelling:
        for source in ([str(data)], servers.load_sqlite(world.folder / f"{name}.db", data),
                       world.postgresql.load(name, data),
                       ["--endpoint", world.virtuoso.url, *graph],
                       ["--endpoint", relabelling.url, *graph]):
            slice_path = world.folder / "slice.nt"
            expect(world.validate(schema, shape_map, "--save-slice", slice_path, *source),
                   verdicts, source)
            expect(world.validate(schema, shape_map, slice_path), verdicts, ["slice of", source])


def expect_workload(world: World, name: str, size: int) -> None:
    case = world.folder / name
    servers.output_of([sys.executable, str(HERE.parents[1] / "bench" / "workloads.py"), name,
                       str(size), str(case)])
    expect_everywhere(world, name, case / "schema.shex", (case / "map.smap").read_text(),
                      case / "data.ttl", plain((case / "expected.tsv").read_text()))


@check
def people_agree_everywhere(world: World) -> None:
    expect_workload(world, "people", 300)


@check
def figures_agree_everywhere(world: World) -> None:
    expect_workload(world, "figures", 200)


@check
def blank_nodes_and_awkward_terms_agree_everywhere(world: World) -> None:
    expect_everywhere(
        world, "awkward", HERE / "awkward.shex", AWKWARD_MAP, HERE / "awkward.ttl",
        Counter(["good Order conformant", "badItem Order nonconformant", "_: Order nonconformant",
                 "badTag Order nonconformant", "values Values conformant"]))


@check
def inverse_constraints_agree_everywhere(world: World) -> None:
    schema = world.write("inverse.shex", """
        :Owner { :has { ^:has . } ; :name { ^:name . {2} } } :Part { ^:in BNODE {2} }""")
    data = world.write("inverse.ttl", """
        :a :has [] ; :name "x"@en-GB . :b :has _:both ; :name "x"@en-GB .
        :c :has _:both ; :name "x" . :d :has [] ; :name 1 . :e :name 1 . :f :name 1.0 .
        [] :in :a . [] :in :a, :b .""")
    expect_everywhere(
        world, "inverse", schema, "{FOCUS :has _}@:Owner, :a@:Part, :b@:Part", data,
        Counter(["a Owner conformant", "b Owner nonconformant", "c Owner nonconformant",
                 "d Owner conformant", "a Part conformant", "b Part nonconformant"]))


@check
def random_samples_agree_everywhere(world: World) -> None:
    printer = world.build / "tests" / "integration" / "print-sample"
    compared, seed = 0, 0
    while compared < int(os.environ.get("SHEX_SAMPLES", SAMPLES)):
        seed += 1
        shexc, turtle = (subprocess.run([printer, str(seed), part], capture_output=True, text=True)
                         for part in ("shexc", "turtle"))
        if shexc.returncode != 0 or "_:b" not in turtle.stdout:
            continue
        compared += 1
        name = f"sample{seed}"
        schema = world.write(f"{name}.shex", shexc.stdout)
        data = world.write(f"{name}.ttl", turtle.stdout)
        expected = world.rdfshex("typing", "-f", "tsv", "-s", schema, data).verdicts
        graph = world.virtuoso.load(name, data)
        with servers.relay(world.virtuoso.url, servers.relabel) as relabelling:
            for source in (world.postgresql.load(name, data),
                           ["--endpoint", world.virtuoso.url, *graph],
                           ["--endpoint", relabelling.url, *graph]):
                outcome = world.rdfshex("typing", "-f", "tsv", "-s", schema, *source)
                outcome.verdicts = Counter(set(outcome.verdicts))  # a blank node may come twice
                expect(outcome, expected, [seed, source])


@check
def a_row_limit_below_a_degree_changes_no_verdict(world: World) -> None:
    schema = world.write("hub.shex", """
        :Hub { :p IRI {120}; :p BNODE { :q [1] } {3} } :Leaf { ^:p . {2} }""")
    leaves = ", ".join(f":v{index}" for index in range(120))
    blanks = ", ".join(["[ :q 1 ]"] * 3)
    graph = world.virtuoso.load("hub", world.write(
        "hub.ttl", f":hub :p {leaves}, {blanks} . :over :p {leaves}, {blanks}, :z ."))
    expected = Counter(["hub Hub conformant", "over Hub nonconformant", "z Leaf nonconformant"]
                       + [f"v{index} Leaf conformant" for index in range(120)])
    shape_map = ":hub@:Hub, :over@:Hub, SPARQL 'SELECT ?v { :over :p ?v FILTER isIRI(?v) }'@:Leaf"
    for rewrite in (servers.unchanged, servers.relabel):
        with world.virtuoso.row_limit(25), servers.relay(world.virtuoso.url, rewrite) as relay:
            expect(world.validate(schema, shape_map, "--endpoint", relay.url, *graph), expected)
            selected = world.validate(schema, "{:hub :p FOCUS}@:Leaf", "--endpoint", relay.url,
                                      *graph)
            assert selected.verdicts.total() == 123, selected.output
            assert relay.rows == 25, f"the largest reply had {relay.rows} rows"


@check
def blank_nodes_out_of_reach_are_undecided(world: World) -> None:
    cells = " ".join(['"a"'] * 20)
    graph = world.virtuoso.load("list", world.write("list.ttl", f":long :tags ({cells}) ."))
    schema = world.write("list.shex", (HERE / "awkward.shex").read_text() + ":S { :tags @:List }")
    expect(world.validate(schema, ":long@:S", "--endpoint", world.virtuoso.url, *graph),
           Counter(["long S conformant"]))
    with servers.relay(world.virtuoso.url, servers.relabel) as relay:
        outcome = world.rdfshex("validate", "-s", schema, "-M", ":long@:S", "--endpoint", relay.url,
                                *graph)
    assert outcome.status == 3 and "blank node" in outcome.output, outcome.output


@check
def selectors_run_on_the_endpoint(world: World) -> None:
    world.virtuoso.load("selected", world.write("selected.ttl", ":a :p 1, 2 . :b :p 3 . :c :q 4 ."))
    schema = world.write("selected.shex", ":S { :p . }")
    dataset = "FROM <urn:x-test:selected>"
    for query, verdicts in [
            (f"SELECT * {dataset} {{ ?s :p 3 }}", ["b S conformant"]),
            (f"SELECT ?o ?s {dataset} {{ ?o :p ?s }} ORDER BY ?s LIMIT 2", ["a S nonconformant"]),
            (f"SELECT (MAX(?s) AS ?last) {dataset} {{ ?s ?p ?o }}", ["c S nonconformant"])]:
        expect(world.validate(schema, f"SPARQL '{query}'@:S", "--endpoint", world.virtuoso.url),
               Counter(verdicts), query)
    outcome = world.validate(schema, "SPARQL 'SELECT ?s { ?s }'@:S", "--endpoint",
                             world.virtuoso.url)
    assert outcome.status == 2 and "HTTP status 400" in outcome.output, outcome.output


@check
def digest_credentials_come_from_the_environment(world: World) -> None:
    graph = world.virtuoso.load("guarded", world.write("guarded.ttl", ":a :p 1 ."))
    schema = world.write("guarded.shex", ":S { :p . }")
    source = ["--endpoint", world.virtuoso.url + "-auth", *graph]
    refused = world.validate(schema, ":a@:S", *source)
    assert refused.status == 2 and "HTTP status 401" in refused.output, refused.output
    with mock.patch.dict(os.environ, SHEX_ENDPOINT_USER=servers.VIRTUOSO_USER,
                         SHEX_ENDPOINT_PASSWORD=servers.VIRTUOSO_PASSWORD):
        expect(world.validate(schema, ":a@:S", *source), Counter(["a S conformant"]))


@check
def postgresql_is_never_changed_and_its_errors_are_errors(world: World) -> None:
    database = world.postgresql
    schema = world.write("one.shex", ":S { :p . }")
    database.load("kept", world.write("one.ttl", ":a :p 1 ."))
    flags = ["--storage", "postgresql", "--storage-options", database.options + ",new='yes'"]
    expect(world.validate(schema, ":a@:S", *flags, "kept"), Counter(["a S conformant"]))
    assert database.sql(f"SELECT count(*) FROM {database.table('kept')}") == "1"
    absent = world.validate(schema, ":a@:S", *flags, "absent")
    assert absent.status == 2 and "no store of this name" in absent.output, absent.output
    assert database.table("absent") == "Statements"
    database.sql(f"DROP TABLE {database.table('kept')}")
    broken = world.validate(schema, ":a@:S", *flags, "kept")
    assert broken.status == 2 and not broken.verdicts, broken.output


@check
def the_shex_storage_guards_a_postgresql_store(world: World) -> None:
    database = world.postgresql
    schema = world.write("guard.shex", ":Person { :name LITERAL; :knows @:Person * }")
    targets = world.write("guard.smap", "{FOCUS a :Person}@:Person")
    options = f"schema='{schema}',map='{targets}',storage='postgresql',{database.options}"

    def rdfproc(*arguments: str) -> str:
        done = subprocess.run([world.build / "with-storage", "rdfproc", "-q", "-s", "shex", "-t",
                               options, *arguments], capture_output=True, text=True)
        return done.stdout + done.stderr

    def write(turtle: str, *flags: str) -> tuple[str, int]:
        data = world.write("unit.ttl", turtle)
        output = rdfproc("-T", *flags, "guarded", "parse", str(data), "turtle")
        return output, int(database.sql(f"SELECT count(*) FROM {database.table('guarded')}"))

    assert (got := write(":a a :Person; :name 'A'; :knows :a .", "-n")) == ("", 3), got
    assert (got := write(":b a :Person; :name ''; :knows :a .")) == ("", 6), got
    assert (got := write(":c a :Person; :name \"C's\"@en-GB; :knows :b .")) == ("", 9), got
    for refused in (":d a :Person; :knows :a .", ":b :name 'B' ."):
        output, size = write(refused)
        assert "refused a transaction" in output and size == 9, (output, size)
    assert len(rdfproc("guarded", "find", f"{EX}b", "-", "-").split("Matched triple")) == 4
    assert "refused" in rdfproc("guarded", "remove", f"{EX}b", f"{EX}name", "")
    assert rdfproc("guarded", "add", f"{EX}a", f"{EX}knows", f"{EX}c", f"{EX}context") == ""
    assert rdfproc("guarded", "remove", f"{EX}a", f"{EX}knows", f"{EX}a") == ""
    assert f"<{EX}c> with context <{EX}context>" in rdfproc("guarded", "find", f"{EX}a", "-", "-")
    # Redland's own module finds the nodes under the keys that it would have given them.
    stock = ["rdfproc", "-q", "-s", "postgresql", "-t", database.options, "guarded", "find", "-"]
    assert f"<{EX}a>" in servers.output_of([*stock, "-", "A"])
    assert servers.output_of([*stock, f"{EX}knows", f"{EX}a"]).count("Matched triple") == 1
    database.sql(f"ALTER TABLE {database.table('guarded')} ADD CHECK (false) NOT VALID")
    output, size = write(":e a :Person; :name 'lost' .")
    assert "violates check constraint" in output and size == 9, (output, size)
    assert database.sql("SELECT count(*) FROM Literals WHERE Value = 'lost'") == "0"
    expect(world.validate(schema, targets.read_text(), "--storage", "shex", "--storage-options",
                          options, "guarded"), Counter(f"{n} Person conformant" for n in "abc"))


def main() -> int:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that the servers are stopped
    os.environ["no_proxy"] = servers.LOOPBACK
    os.environ["NETRC"] = os.devnull
    chosen = [each for each in CHECKS if "".join(sys.argv[2:]) in each.__name__]
    failed = 0
    with ExitStack() as stack:
        world = World(Path(sys.argv[1]).resolve(),
                      Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="shex-"))),
                      stack.enter_context(servers.postgresql()),
                      stack.enter_context(servers.virtuoso()))
        for each in chosen:
            try:
                each(world)
                print("PASS:", each.__name__, flush=True)
            except (AssertionError, RuntimeError):
                failed += 1
                print("FAIL:", each.__name__, traceback.format_exc(), sep="\n", flush=True)
    print(f"{len(chosen) - failed} passed, {failed} failed")
    return 1 if failed or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
