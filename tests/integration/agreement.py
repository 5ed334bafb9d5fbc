"""Checks that every database and endpoint gives the verdicts that a file gives."""
import os
import subprocess
from collections import Counter
from pathlib import Path

import servers
from world import HERE, World, check, expect, plain

AWKWARD_MAP = "{FOCUS a :Order}@:Order, {FOCUS a :Values}@:Values"
SAMPLES = 12


def expect_everywhere(world: World, name: str, schema: Path, shape_map: str, data: Path,
                      verdicts: Counter[str]) -> None:
    graph = world.virtuoso.load(name, data)
    with servers.relay(world.virtuoso.url, servers.relabel) as relabelling:
        for source in ([str(data)], servers.load_sqlite(world.folder / f"{name}.db", data),
                       world.postgresql.load(name, data),
                       ["--endpoint", world.virtuoso.url, *graph],
                       ["--endpoint", relabelling.url, *graph],
                       ["--endpoint", world.oxigraph.url, *world.oxigraph.load(name, data)]):
            slice_path = world.folder / "slice.nt"
            expect(world.validate(schema, shape_map, "--save-slice", slice_path, *source),
                   verdicts, source)
            expect(world.validate(schema, shape_map, slice_path), verdicts, ["slice of", source])


def expect_workload(world: World, name: str, size: int) -> None:
    case = world.workload(name, size)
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
                           ["--endpoint", relabelling.url, *graph],
                           ["--endpoint", world.oxigraph.url, *world.oxigraph.load(name, data)]):
                outcome = world.rdfshex("typing", "-f", "tsv", "-s", schema, *source)
                outcome.verdicts = Counter(set(outcome.verdicts))  # a blank node may come twice
                expect(outcome, expected, [seed, source])
