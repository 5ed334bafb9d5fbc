"""Checks of what is hard with real endpoints: limits, odd terms, graphs and many requests."""
import os
from collections import Counter
from pathlib import Path
from unittest import mock

import servers
from world import EX, HERE, World, check, expect, plain

XSD = "http://www.w3.org/2001/XMLSchema#"


def both_endpoints(world: World, name: str, data: Path) -> list[list[str]]:
    return [["--endpoint", server.url, *server.load(name, data)]
            for server in (world.virtuoso, world.oxigraph)]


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
def iris_that_a_query_cannot_name_are_read(world: World) -> None:
    odd = [f"<{EX}{end}>" for end in ("a%zz", "a#b#c", "a[1]", r"a\u007Cb", r"a\u0020b")]
    schema = world.write("odd.shex", """
        :Hub { :link @:Leaf + } :Leaf { :v [1]; ^:link . ; <http://example.org/p%zz> [2] }""")
    leaves = "".join(f"{iri} :v 1; <{EX}p%zz> 2 . " for iri in [*odd, ":plain"])
    data = world.write("odd.ttl", f"""{leaves} :good :link {", ".join(odd)}, :plain .
        :bad :link <{EX}b%zz> . <{EX}b%zz> :v 7; <{EX}p%zz> 2 .""")
    for source in both_endpoints(world, "odd", data):
        expect(world.validate(schema, "{FOCUS :link _}@:Hub", *source),
               Counter(["good Hub conformant", "bad Hub nonconformant"]), source)


@check
def times_and_old_years_are_found_again(world: World) -> None:
    values = {"-0044": "gYear", "-0044-03-15": "date", "PT90M": "duration", "P2M": "duration",
              "10:20:30": "time"}
    shapes = " OR ".join(f"<{XSD}{datatype}>" for datatype in set(values.values()))
    schema = world.write("times.shex", f":S {{ :at ({shapes}) AND {{ ^:at . {{2}} }} }}")
    data = world.write("times.ttl", "".join(
        f':{twin}{index} :at "{text}"^^<{XSD}{datatype}> . '
        for index, (text, datatype) in enumerate(values.items()) for twin in "ab")
        + f':lone :at "PT1M"^^<{XSD}duration> .')
    expected = world.validate(schema, "{FOCUS :at _}@:S", data).verdicts
    assert expected.total() == 11 and expected["lone S nonconformant"], expected
    for source in both_endpoints(world, "times", data):
        expect(world.validate(schema, "{FOCUS :at _}@:S", *source), expected, source)
        expect(world.validate(schema, f'{{FOCUS :at "10:20:30"^^<{XSD}time>}}@:S', *source),
               Counter(["a4 S conformant", "b4 S conformant"]), source)


@check
def texts_that_virtuoso_spoils_in_xml_are_read_whole(world: World) -> None:
    texts = [r'"a\rb"', '"t"^^<http://example.org/é>',
             '"<b>x</b>"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>']
    graph = world.virtuoso.load("texts", world.write(
        "texts.ttl", "".join(f":n{index} :p{index} {text} . " for index, text in enumerate(texts))))
    for index, text in enumerate(texts):
        schema = world.write("texts.shex", f":S {{ :p{index} [{text}] }}")
        expect(world.validate(schema, f"{{FOCUS :p{index} _}}@:S", "--endpoint", world.virtuoso.url,
                              *graph), Counter([f"n{index} S conformant"]), text)


@check
def oxigraph_gives_rdf_12_terms_and_its_own_integers(world: World) -> None:
    schema = world.write("new.shex", f"""
        PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
        :Text {{ :says rdf:dirLangString AND {{ ^:says . {{2}} }} }} :Any {{ :says . }}
        :Node {{ :says NONLITERAL OR LITERAL }} :Once {{ :says {{ ^:says . }} }}
        :Int {{ :says <{XSD}int> }}""")
    source = ["--endpoint", world.oxigraph.url, *world.oxigraph.load("new", world.write(
        "new.ttl", f""":a :says "x"@ar--rtl . :b :says "x"@ar--rtl . :c :says "x"@ar .
        :t :says <<( :a :p 1 )>> . :i :says "1"^^<{XSD}int> ."""))]
    expect(world.validate(schema, ":a@:Text, :c@:Text, :t@:Any, :t@:Node, :t@:Once", *source),
           Counter(["a Text conformant", "c Text nonconformant", "t Any conformant",
                    "t Node nonconformant", "t Once undecided"]))
    outcome = world.rdfshex("validate", "-s", schema, "-M", ":i@:Int", *source)
    assert "Oxigraph returns every integer type" in outcome.output, outcome.output


@check
def a_selector_has_its_own_first_column_and_errors(world: World) -> None:
    schema = world.write("first.shex", ":S { :p . }")
    source = ["--endpoint", world.oxigraph.url,
              *world.oxigraph.load("first", world.write("first.ttl", ":a :p :b ."))]
    expect(world.validate(schema, "SPARQL 'SELECT * { ?z :p ?a }'@:S", *source),
           Counter(["a S conformant"]))
    outcome = world.validate(schema, "SPARQL 'SELECT ?s { ?s }'@:S", *source)
    assert outcome.status == 2 and '"message": "error at' in outcome.output, outcome.output


@check
def graphs_are_told_apart_everywhere(world: World) -> None:
    schema = world.write("graphs.shex", ":S { :p . }")
    data = world.write("graphs.trig", ":a :p 0 . :g { :a :p 1 } :h { :a :p 2, 3 } :i { :b :p 4 }")
    servers.output_of([str(world.build / "rdfshex"), "load", "-s", str(schema), "-M", ":z@:S",
                       "--storage", "postgresql", "--storage-options", world.postgresql.options,
                       "--into", "graphs", str(data)])
    with servers.oxigraph() as oxigraph:
        oxigraph.load(None, data)
        for flags in (["--each-graph"], ["--graph", f"{EX}g"], ["--graph", "default"],
                      ["--graph", f"{EX}g", "--graph", f"{EX}i"],
                      ["--each-graph", "--graph", f"{EX}h", "--graph", f"{EX}i"]):
            expected = world.validate(schema, "{FOCUS :p _}@:S", *flags, data)
            assert expected.verdicts, expected.output
            for source in (["--endpoint", oxigraph.url], world.postgresql.flags("graphs")):
                expect(world.validate(schema, "{FOCUS :p _}@:S", *flags, *source),
                       expected.verdicts, [flags, source])
        for source in (["--endpoint", oxigraph.url], world.postgresql.flags("graphs")):
            misspelt = world.validate(schema, ":a@:S", "--graph", f"{EX}g", "--graph", f"{EX}typo",
                                      *source)
            assert f"no graph named {EX}typo" in misspelt.output, misspelt.output
    for name, triples in {"one": ":a :p 1 .", "two": ":a :p 2 ."}.items():
        world.virtuoso.load(name, world.write(f"{name}.ttl", triples))
    source = ["--endpoint", world.virtuoso.url, "--graph", "urn:x-test:one"]
    expect(world.validate(schema, ":a@:S", *source), Counter(["a S conformant"]))
    expect(world.validate(schema, ":a@:S", *source, "--graph", "urn:x-test:two"),
           Counter(["a S nonconformant"]))


@check
def requests_overlap_only_when_jobs_are_given(world: World) -> None:
    case = world.workload("people", 1200)
    graph = world.virtuoso.load("many", case / "data.ttl")
    for flags, most in (([], [1]), (["--jobs", "3"], [2, 3])):
        with servers.relay(world.virtuoso.url) as relay:
            expect(world.validate(case / "schema.shex", (case / "map.smap").read_text(), *flags,
                                  "--endpoint", relay.url, *graph),
                   plain((case / "expected.tsv").read_text()), flags)
        assert relay.most_at_once in most, (flags, relay)
    with world.virtuoso.row_limit(1000):
        expect(world.validate(case / "schema.shex", (case / "map.smap").read_text(), "--jobs", "3",
                              "--endpoint", world.virtuoso.url, *graph),
               plain((case / "expected.tsv").read_text()))
