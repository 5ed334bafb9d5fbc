"""A shex store: its units, and reading it back."""
import os
import signal
import sqlite3
import subprocess
import sys
import tempfile
import threading
import unittest
from pathlib import Path

import RDF
import rdflib
import redland_shex as shex
from rdflib.compare import isomorphic

SCHEMA = "PREFIX : <x:> :Person { :name LITERAL }"
TARGETS = "{FOCUS a :Person}@:Person"
TYPED, NAMED = "<x:ann> a <x:Person> .", "<x:ann> <x:name> 'Ann' ."
X, XSD = rdflib.Namespace("x:"), rdflib.XSD


class Stores(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.schema = shex.Schema.from_string(SCHEMA)

    def test_a_store_takes_or_refuses_a_unit(self):
        with shex.Store(self.schema, TARGETS, self.folder / "s.db", storage="sqlite") as store:
            with self.assertRaises(shex.RefusedError) as caught, store.transaction():
                store.add(TYPED)
            with store.transaction():
                store.add(TYPED)
                self.assertEqual(len(store.violations()), 1)
                store.add(NAMED)
            self.assertRaises(shex.RefusedError, store.remove, NAMED)
            self.assertRaises(shex.RefusedError, store.add, "<x:ann> <x:name> 'Anne' .")
            with self.assertRaises(KeyError), store.transaction():
                store.remove(TYPED)
                raise KeyError
            self.assertEqual(len(store), 2)
        report = caught.exception.report
        self.assertEqual((report[0].node, report.causes[0].kind), ("x:ann", "missing"))
        self.assertIn("missing :name", report[0].reason)
        self.assertRaises(ValueError, store.add, NAMED)
        stored = shex.Graph.from_store("sqlite", self.folder / "s.db")
        self.assertTrue(self.schema.validate(stored, TARGETS).ok)

    def test_a_store_is_read_back_queried_and_updated(self):
        for storage in None, "sqlite":
            with shex.Store(self.schema, TARGETS, self.folder / "s.db", storage=storage) as store:
                store.update("INSERT DATA { :ann a :Person ; :name 'Ann'@en-GB ; :p true }")
                store.add(f"<x:ann> <x:p> '1'^^<{XSD.boolean}>, 's'^^<{XSD.string}> .")
                store.remove(f"<x:ann> <x:p> '1'^^<{XSD.boolean}> .")
                self.assertEqual({o for _, _, o in store.triples((X.ann, "x:p", None))},
                                 {rdflib.Literal(True), rdflib.Literal("s", datatype=XSD.string)})
                self.assertEqual(list(store.query("SELECT ?s { ?s a :Person }")), [(X.ann,)])
                with self.assertRaises(shex.RefusedError) as caught:
                    store.update("DELETE WHERE { ?s :name ?name }")
                self.assertEqual(caught.exception.report[0].node, "x:ann")
                self.assertRaises(shex.ParseError, store.update, "DELETE {")
                store.replace(TYPED + NAMED)
                self.assertEqual(set(store.quads()), {(X.ann, rdflib.RDF.type, X.Person, None),
                                                      (X.ann, X.name, rdflib.Literal("Ann"), None)})

    def test_without_rdflib_the_terms_are_ours(self):
        code = ("import sys; sys.modules['rdflib'] = None; import redland_shex as shex\n"
                "store = shex.Store(shex.Schema.from_string(''))\n"
                "store.add(\"<x:a> <x:p> 'x'@en-GB .\")\n"
                "for _, _, o in store.triples((shex.IRI('x:a'), None, None)): print(o.n3())")
        self.assertEqual(subprocess.check_output([sys.executable, "-c", code]), b'"x"@en-GB\n')

    def test_a_store_is_the_store_of_an_rdflib_graph(self):
        with shex.Store(self.schema, TARGETS, self.folder / "s.db", storage="sqlite") as store:
            graph, blank = rdflib.Graph(store=store), rdflib.BNode()
            self.assertRaises(shex.RefusedError, graph.add, (blank, rdflib.RDF.type, X.Person))
            graph.add((blank, X.name, rdflib.Literal("B")))
            graph.add((blank, rdflib.RDF.type, X.Person))
            with store.transaction():
                graph.parse(data=TYPED + NAMED.replace("'", '"'), format="turtle")
            self.assertEqual(graph.value(blank, X.name), rdflib.Literal("B"))
            self.assertRaises(shex.RefusedError, graph.remove, (None, X.name, None))
            graph.update("DELETE { ?s <x:name> 'B' } INSERT { ?s <x:name> 'C' } "
                         "WHERE { ?s <x:name> 'B' }")
            names = graph.query("SELECT ?n { ?s <x:name> ?n } ORDER BY ?n")
            self.assertEqual([str(name) for name, in names], ["Ann", "C"])
            dataset = rdflib.Dataset(store=store)
            dataset.graph(X.g).add((X.a, X.p, X.b))
            self.assertEqual((len(graph), len(dataset.graph(X.g))), (5, 1))
            dataset.remove_graph(X.g)
            copy = rdflib.Graph().parse(data=graph.serialize(format="turtle"), format="turtle")
            self.assertTrue(isomorphic(copy, graph) and len(copy) == 4)

    def test_a_migrated_store_needs_no_schema(self):
        path, stricter = self.folder / "s.db", shex.Schema.from_string(SCHEMA[:-1] + "; :id . }")
        with shex.Store(self.schema, TARGETS, path, storage="sqlite") as store:
            store.add(TYPED + NAMED)
            self.assertRaises(shex.RefusedError, store.migrate, stricter, TARGETS)
            store.migrate(stricter, TARGETS, "INSERT DATA { :ann :id 1 }")
        with self.assertRaises(shex.RefusedError):
            with shex.Store(name=path, storage="sqlite", unit="sync") as store:
                store.remove("<x:ann> <x:id> 1 .")
                self.assertEqual(len(store), 2)
        with shex.Store(self.schema, TARGETS, path, storage="sqlite") as store:
            self.assertEqual(len(store), 3)
            self.assertRaisesRegex(shex.SchemaError, "migrate", store.add, "<x:a> <x:p> 1 .")

    def test_ctrl_c_while_waiting_leaves_no_lock(self):
        path = self.folder / "s.db"
        store = shex.Store(self.schema, TARGETS, path, storage="sqlite")
        other = sqlite3.connect(path, timeout=0, isolation_level=None, check_same_thread=False)
        other.execute("BEGIN IMMEDIATE")
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)

        def interrupt_then_unlock():
            os.kill(os.getpid(), signal.SIGINT)
            other.execute("ROLLBACK")
        timer = threading.Timer(0.2, interrupt_then_unlock)
        with self.assertRaises(KeyboardInterrupt):
            timer.start()
            with store.transaction():
                pass
        timer.join()
        other.executescript("BEGIN IMMEDIATE; ROLLBACK")
        store.add(NAMED)
        self.assertEqual(other.execute("SELECT count(*) FROM triples").fetchone(), (1,))

    def test_a_misspelt_option_warns(self):
        with self.assertWarnsRegex(shex.ShExWarning, "mode"):
            shex.Store(self.schema, TARGETS, mdoe="report").close()

    def test_a_redland_model(self):
        (self.folder / "s.shex").write_text(SCHEMA)
        (self.folder / "t.smap").write_text(TARGETS)
        shex.register_storage()
        model = RDF.Model(RDF.Storage(storage_name="shex", name="s", options_string=(
            f"schema='{self.folder}/s.shex',map='{self.folder}/t.smap'")))
        parse = RDF.TurtleParser().parse_string_into_model
        with self.assertRaises(shex.RefusedError) as caught, shex.transaction(model):
            parse(model, TYPED, "x:")
        self.assertEqual(caught.exception.report[0].node, RDF.Node(RDF.Uri("x:ann")))
        self.assertEqual(len(model), 0)
        with shex.transaction(model):
            parse(model, TYPED, "x:")
            parse(model, '<x:ann> <x:name> "Ann" .', "x:")
        self.assertEqual(len(model), 2)
        with self.assertRaises(shex.UnsupportedError), shex.transaction(RDF.Model()):
            pass
