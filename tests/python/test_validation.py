"""Schemas, data in each form, and results."""
import json
import os
import signal
import threading
import unittest
from pathlib import Path

import RDF
import rdflib
import redland_shex as shex
from rdflib import XSD, BNode, Literal, URIRef

EXAMPLES = Path(os.environ["SHEX_SRCDIR"], "examples")
EX = rdflib.Namespace("http://example.org/")
PREFIX = "@prefix : <http://example.org/> .\n"
SCHEMA = shex.Schema.from_string(
    "PREFIX : <http://example.org/>\nstart = @:S :S { :p IRI }\n:T EXTENDS @:S { :p LITERAL }")
DATA = PREFIX + ":good :p :x .\n:bad :p 1 .\n"
ALL = "{FOCUS :p _}@:S"


def statuses(report):
    return {str(result.node).rpartition("/")[2]: result.status for result in report}


def model_of(text):
    model = RDF.Model(RDF.HashStorage("m", options="hash-type='memory'"))
    RDF.TurtleParser().parse_string_into_model(model, text, str(EX))
    return model


class Validation(unittest.TestCase):
    def test_files(self):
        schema = shex.Schema.from_file(EXAMPLES / "figures.shex")
        self.assertTrue(schema.validate(EXAMPLES / "figures.ttl", EXAMPLES / "figures.smap").ok)
        report = schema.validate([str(EXAMPLES / "figures.ttl"), EXAMPLES / "faulty.ttl"],
                                 "{FOCUS :coord _}@:Figure")
        self.assertFalse(report.ok)
        self.assertEqual([result.node for result in report.failures], [str(EX.f3)])
        self.assertEqual((report[0].descendant, report[0].reason), (str(EX.ColouredCircle), ""))
        self.assertIn(str(EX.Circle), schema.labels)

    def test_each_kind_of_data_gets_its_own_terms_back(self):
        graph = rdflib.Graph().parse(data=DATA, format="turtle")
        for data, kind in ((DATA, shex.IRI), (DATA.encode(), shex.IRI), (shex.Text(DATA), shex.IRI),
                           (graph, URIRef), (shex.Graph(graph), URIRef),
                           (model_of(DATA), RDF.Node)):
            report = SCHEMA.validate(data, ALL)
            self.assertEqual(statuses(report), {"good": "conformant", "bad": "nonconformant"})
            self.assertEqual({type(term) for r in report for term in (r.node, r.shape)}, {kind})

    def test_odd_rdflib_terms_come_back_equal(self):
        values = [Literal("01", datatype=XSD.integer, normalize=False), Literal("a\0é"),
                  Literal("s", datatype=XSD.string), Literal("x", lang="en-GB"), Literal(""),
                  BNode("not a label"), URIRef("relative"), URIRef("x:a|b")]
        graph = rdflib.Graph()
        for value in values:
            graph.add((EX.n, EX.p, value))
        self.assertCountEqual([r.node for r in SCHEMA.validate(graph, "{_ :p FOCUS}@:S")], values)
        self.assertEqual(SCHEMA.validate(graph, node=values[0], shape=EX.S)[0].node, values[0])

    def test_a_prefix_that_rdflib_binds_unasked_hides_none_of_the_schema(self):
        schema = shex.Schema.from_string("PREFIX xsd: <x:> xsd:S { }")
        graph = rdflib.Graph().add((URIRef("x:n"), URIRef("x:p"), Literal("v")))
        self.assertEqual(len(schema.validate(graph, "{FOCUS xsd:p _}@xsd:S")), 1)

    def test_a_dataset_merges_or_gives_chosen_graphs(self):
        dataset = rdflib.Dataset()
        dataset.graph(rdflib.graph.DATASET_DEFAULT_GRAPH_ID).add((EX.n, EX.p, EX.x))
        dataset.graph(EX.g).add((EX.n, EX.p, EX.y))
        self.assertFalse(SCHEMA.validate(dataset, ALL).ok)
        for name in "default", EX.g:
            self.assertTrue(SCHEMA.validate(shex.Graph(dataset, graphs=[name]), ALL).ok)

    def test_selections(self):
        both = PREFIX + ":n :p :x, 1 ."
        self.assertEqual(SCHEMA.validate(both)[0].shape, shex.START)
        self.assertTrue(SCHEMA.validate(both, [(EX.n, EX.S), (":n", shex.START)]).ok)
        self.assertFalse(SCHEMA.validate(both, node=":n", shape=":S", exact=True).ok)
        self.assertTrue(SCHEMA.validate(model_of(both), node=RDF.Node(RDF.Uri(str(EX.n)))).ok)
        self.assertRaises(shex.UnsupportedError, SCHEMA.validate, both, "{FOCUS :q _}@:S")
        self.assertEqual(len(SCHEMA.validate(both, "{FOCUS :q _}@:S", allow_empty=True)), 0)
        self.assertEqual([r.shape for r in SCHEMA.typing(both)], [str(EX.S), str(EX.T)])
        self.assertEqual([r.shape for r in SCHEMA.typing(both, exact=True)], [str(EX.T)])

    def test_reasons_and_causes(self):
        report = SCHEMA.validate(DATA, ALL + ", :none@:S", exact=True)
        wrong, missing = (result.violations[0] for result in report.failures)
        self.assertEqual((wrong.kind, wrong.value, wrong.location.line, wrong.data_location.line),
                         ("node-kind", shex.Literal("1", str(XSD.integer)), 2, 3))
        self.assertEqual((missing.found, missing.expected), (0, (1, 1)))
        self.assertIn("is a literal, expected an IRI", report[1].reason)
        self.assertEqual([(cause.kind, cause.targets, cause.examples[0].node)
                          for cause in report.causes],
                         [("node-kind", 1, f"<{EX.bad}>"), ("missing", 1, f"<{EX.none}>")])
        self.assertEqual(len(json.loads(report.format("json", failures_only=True))), 2)
        self.assertIn("<html", report.format("html"))
        self.assertRaises(TypeError, bool, report)

    def test_witnesses_and_extracts(self):
        report = SCHEMA.validate(PREFIX + ":n :p :x, 'v' ; :q 1 .", ":n@:S")
        self.assertEqual([(match.fate, match.constraint, match.ancestor)
                          for match in report[0].witness[0].matches],
                         [("taken", ":p IRI", str(EX.S)), ("taken", ":p LITERAL", None),
                          ("unmentioned", None, None)])
        self.assertCountEqual([triple[2] for triple in report.extract()],
                              [str(EX.x), shex.Literal("v")])

    def test_a_result_outlives_all_that_made_it(self):
        result = shex.Schema.from_string("<x:S> { <x:p> . }").validate(DATA, ":bad@<x:S>")[0]
        self.assertIn("missing", result.reason)

    def test_queries(self):
        graph = rdflib.Graph().parse(data=DATA, format="turtle")
        prefixes = f"PREFIX shex: <urn:x-shex:> PREFIX : <{EX}> "
        answer = SCHEMA.query(graph,
                              prefixes + "SELECT ?n ?u { ?n :p ?v FILTER shex:conforms(?n) }")
        self.assertEqual((answer.variables, answer.rows), (("n", "u"), [(EX.good, None)]))
        self.assertFalse(SCHEMA.query(graph, prefixes + "ASK { :bad shex:conformsTo :S }"))
        self.assertEqual(list(SCHEMA.query(graph, prefixes + "CONSTRUCT WHERE { :bad :p ?v }")),
                         [(EX.bad, EX.p, Literal(1))])

    def test_conversion(self):
        shexj = shex.convert("<x:S> { <x:p> IRI }", "shexj")
        self.assertEqual(json.loads(shexj)["type"], "Schema")
        self.assertIn("<x:p> IRI", shex.convert(shexj, "shexc"))

    def test_errors_are_data(self):
        with self.assertRaises(shex.SchemaError) as caught:
            shex.Schema.from_string("<Person> { <p> @<Persn> }\n<Person> {}", base="http://e/")
        twice, undefined = caught.exception.diagnostics
        self.assertEqual((caught.exception.code, twice.line, twice.related[0].line),
                         ("duplicate-label", 2, 1))
        self.assertEqual((undefined.code, undefined.column, undefined.end_column, undefined.hint),
                         ("undefined-label", 16, 24, "did you mean <Person>?"))
        with self.assertRaises(shex.InputOutputError) as caught:
            shex.Schema.from_file("a:1:2: b")
        self.assertEqual((caught.exception.line, caught.exception.diagnostics[0].file),
                         (None, "a:1:2: b"))
        warning, = shex.Schema.from_string("<S> { <p> MINLENGTH 3 MAXLENGTH 2 }").diagnostics
        self.assertEqual((warning.code, warning.severity), ("contradiction", "warning"))

    def test_errors_say_where(self):
        with self.assertRaises(shex.ParseError) as caught:
            shex.Schema.from_string("<x:S> {\n  <x:p> ) }")
        error = caught.exception
        self.assertEqual((error.file, error.line, error.column), ("<schema>", 2, 9))
        self.assertRaises(OSError, SCHEMA.validate, "absent.ttl")
        self.assertRaises(shex.LabelError, SCHEMA.validate, DATA, shape=":U")
        self.assertRaises(TypeError, SCHEMA.validate, 5)
        with self.assertRaisesRegex(shex.ShExError, "allow_net=True"):
            SCHEMA.validate("http://127.0.0.1:1/d.ttl")

    def test_warnings(self):
        with self.assertWarnsRegex(shex.ShExWarning, "unmapped"):
            shex.Graph('{"@id": "x:n", "x:p": 1, "unmapped": 2}', syntax="jsonld")
        schema = shex.Schema.from_string("<x:S> { <x:p> @<x:T> }", allow_undefined=True)
        self.assertIn("x:T", schema.warnings[0])

    def test_ctrl_c_stops_a_run_that_lets_other_threads_work(self):
        """Only a thread that runs meanwhile can end this input, and it does so after the signal."""
        # A job in the background starts with the signal ignored.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        reading, writing = os.pipe()

        def feed():
            try:
                with open(writing, "wb", buffering=0) as pipe:
                    for count in range(2000):
                        pipe.write(b"<x:s> <x:p> <x:o> .\n" * 10000)
                        if count == 20:
                            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
                    fed.append("all")
            except BrokenPipeError:
                fed.append("some")

        fed = []
        thread = threading.Thread(target=feed)
        thread.start()
        self.assertRaises(KeyboardInterrupt, SCHEMA.validate, f"/dev/fd/{reading}")
        os.close(reading)
        thread.join()
        self.assertEqual(fed, ["some"])
        self.assertIs(signal.getsignal(signal.SIGINT), signal.default_int_handler)
