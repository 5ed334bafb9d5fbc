"""Python's own objects at the border: rdflib graphs, lists, pickles and signals."""
import io
import multiprocessing
import os
import pickle
import random
import signal
import tempfile
import threading
import unittest
import warnings
from pathlib import Path

import rdflib
import redland_shex as shex
from rdflib import XSD, BNode, Literal
from rdflib.graph import ReadOnlyGraphAggregate
from rdflib.plugins.stores.memory import Memory
from test_validation import ALL, DATA, EX, PREFIX, SCHEMA, model_of, statuses

LINKED = shex.Schema.from_string("""PREFIX : <http://example.org/>
    :S CLOSED { :p @:S OR LITERAL * ; :q [:n1 :n2 "a" "a"@en 1] ? ; ^:q . {0,1} }
    :V { ^:q @:S + }""")


def graph_of(text, store="default"):
    return rdflib.Graph(store).parse(data=PREFIX + text, format="turtle")


def quietly(make):
    """rdflib 7 warns of its own older classes."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        return make()


class Counting(Memory):
    given = 0

    def triples(self, pattern, context=None):
        for found in super().triples(pattern, context):
            self.given += 1
            yield found


def long_graph(size=20000):
    graph = rdflib.Graph(Counting())
    for number in range(size):
        graph.add((EX[f"n{number}"], EX.p, EX.x if number % 2 else Literal(number)))
    return graph


def spread(triples, graphs):
    for number, triple in enumerate(triples):
        graphs[number % len(graphs)].add(triple)


def forms_of(triples):
    """The same triples in each class of graph."""
    class View(rdflib.Graph):
        def triples(self, pattern):
            return plain.triples(pattern)

    plain, simple, members = rdflib.Graph(), rdflib.Graph("SimpleMemory"), [rdflib.Graph(),
                                                                            rdflib.Dataset()]
    few, many, conjunctive = rdflib.Dataset(), rdflib.Dataset(), rdflib.ConjunctiveGraph()
    for graphs in ([plain], [simple], [members[0], members[1].graph(EX.g)], [few, few.graph(EX.g)],
                   [many, *(many.graph(EX[f"g{n}"]) for n in range(12))],
                   [conjunctive, conjunctive.get_context(BNode())]):
        spread(triples, graphs)
    return [plain, simple, ReadOnlyGraphAggregate(members), few, many, conjunctive, View()]


class RdflibGraphs(unittest.TestCase):
    def test_each_class_gives_the_verdicts_of_its_triples(self):
        nodes = [EX[f"n{n}"] for n in range(8)] + [BNode("b")]
        values = [Literal("a"), Literal("a", datatype=XSD.string), Literal("a", lang="EN"),
                  Literal(1), Literal("01", datatype=XSD.integer, normalize=False)]
        pairs = [(node, shape) for node in nodes + values for shape in (EX.S, EX.V)]
        seen = set()
        for seed in range(25):
            choose = random.Random(seed).choice
            triples = [(choose(nodes), choose([EX.p, EX.q]), choose(nodes[1:3] + values + nodes))
                       for _ in range(12)]
            forms = quietly(lambda: forms_of(triples))
            expected = [result.status for result in LINKED.validate(shex.Graph(forms[0]), pairs)]
            seen.update(expected)
            for graph in forms:
                for data in (graph, shex.Graph(graph)):
                    found = [result.status for result in LINKED.validate(data, pairs)]
                    self.assertEqual(found, expected, (seed, type(graph), type(data)))
        self.assertEqual(seen, {"conformant", "nonconformant"})

    def test_few_nodes_read_few_triples(self):
        graph = long_graph()
        graph.add((EX.n7, EX.q, EX.rare))
        graph.bind("", EX)
        self.assertTrue(SCHEMA.validate(graph, node=EX.n7).ok)
        self.assertEqual(statuses(SCHEMA.validate(graph, "{FOCUS :q :rare}@:S, :n8@:S")),
                         {"n7": "conformant", "n8": "nonconformant"})
        self.assertLess(graph.store.given, 20)
        self.assertEqual(len(SCHEMA.validate(graph, ALL).failures), 10000)
        self.assertLess(graph.store.given, 21000)

    def test_a_report_outlasts_a_change_of_the_graph(self):
        graph = graph_of(":n0 :r 1 ; :p :n1 . :n1 :p :n2 . :n2 :r 2 .")
        expected = str(LINKED.validate(shex.Graph(graph), ":n0@:S"))
        report = LINKED.validate(graph, ":n0@:S")
        graph.remove((None, None, None))
        self.assertEqual(str(report), expected)

    def test_a_stores_exception_reaches_the_caller(self):
        class Broken(Memory):
            def triples(self, pattern, context=None):
                raise ConnectionError("gone")

        self.assertRaisesRegex(ConnectionError, "gone", SCHEMA.validate, rdflib.Graph(Broken()),
                               node=EX.a)


class Sources(unittest.TestCase):
    def test_a_list_of_any_sources_is_merged(self):
        schema = shex.Schema.from_string("<x:S> { <x:a> . ; <x:b> . ; <x:c> . ; <x:d> . }")
        sources = [graph_of("<x:n> <x:a> 1 ."), shex.Text("<x:n> <x:b> 1 ."),
                   io.StringIO("<x:n> <x:c> 1 ."), graph_of("<x:n> <x:d> 1 .")]
        self.assertTrue(schema.validate(iter(sources), shex.Text("<x:n>@<x:S>")).ok)
        self.assertRaisesRegex(TypeError, "cannot be merged", shex.Graph, [model_of(DATA), DATA])

    def test_a_guess_is_told(self):
        self.assertRaisesRegex(shex.ParseError, "give a Path", shex.Graph, "data/{name}.ttl")
        self.assertRaisesRegex(shex.ParseError, "give a Path", SCHEMA.validate, DATA, "absent.smap")
        self.assertRaisesRegex(OSError, "give a Text", shex.Schema, "<x:S> { <x:p> . }")
        with tempfile.TemporaryDirectory() as folder:
            self.addCleanup(os.chdir, os.getcwd())
            os.chdir(folder)
            Path("<x:a> <x:p> 1 .").write_text(DATA)
            self.assertWarnsRegex(shex.ShExWarning, "could be text", shex.Graph, "<x:a> <x:p> 1 .")


def again(value):
    return pickle.loads(pickle.dumps(value))


class Pickles(unittest.TestCase):
    def test_reports_and_results(self):
        for data in (DATA, graph_of(DATA), model_of(DATA)):
            report = SCHEMA.validate(data, ":bad@:S, :good@:S")
            for twin in (again(report), again(again(report)), again(list(report))):
                self.assertEqual(statuses(twin), statuses(report))
                self.assertEqual(twin[0].reason, report[0].reason)
                self.assertEqual(len(twin[0].violations), 1)
                self.assertEqual(len(twin[1].witness), 1)
            twin = again(report)
            self.assertEqual((str(twin), twin.causes, len(twin.failures)),
                             (str(report), report.causes, 1))
            self.assertRaisesRegex(shex.UnsupportedError, "pickled", twin.extract)
            self.assertEqual(len(report.extract()), 1)

    def test_exceptions(self):
        store = shex.Store(SCHEMA, ALL)
        for failing in (lambda: shex.Graph(shex.Text("<a> <b>")), lambda: shex.Graph("absent.ttl"),
                        lambda: store.update("INSERT DATA { <x:bad> <%sp> 1 }" % EX)):
            with self.assertRaises(shex.ShExError) as caught:
                failing()
            error, twin = caught.exception, again(caught.exception)
            self.assertEqual((type(twin), str(twin), twin.code, twin.line, twin.diagnostics),
                             (type(error), str(error), error.code, error.line, error.diagnostics))
        self.assertEqual(statuses(twin.report), {"x:bad": "nonconformant"})

    def test_a_pool_of_processes(self):
        with multiprocessing.get_context("fork").Pool(1) as pool:
            reports = pool.starmap(SCHEMA.validate, [(DATA, ALL), (DATA, ":good@:S")])
        self.assertEqual([report.ok for report in reports], [False, True])


class Signals(unittest.TestCase):
    def test_any_handlers_exception_stops_a_run(self):
        def late(*_):
            raise TimeoutError

        def feed():
            with open(writing, "wb", buffering=0) as pipe:
                pipe.write(b"<x:s> <x:p> <x:o> .\n" * 100000)
                signal.pthread_kill(threading.main_thread().ident, signal.SIGALRM)
                for _ in range(2000):
                    if stopped.is_set():
                        return
                    pipe.write(b"<x:s> <x:p> <x:o> .\n" * 1000)

        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, late))
        (reading, writing), stopped = os.pipe(), threading.Event()
        thread = threading.Thread(target=feed)
        thread.start()
        self.assertRaises(TimeoutError, SCHEMA.validate, f"/dev/fd/{reading}")
        self.assertTrue(thread.is_alive())
        stopped.set()
        with open(reading, "rb") as rest:
            rest.read()
        thread.join()
        self.assertIs(signal.getsignal(signal.SIGALRM), late)
