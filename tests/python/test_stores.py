"""Transactions on a shex store."""
import tempfile
import unittest
from pathlib import Path

import RDF
import redland_shex as shex

SCHEMA = "PREFIX : <x:> :Person { :name LITERAL }"
TARGETS = "{FOCUS a :Person}@:Person"
TYPED, NAMED = "<x:ann> a <x:Person> .", "<x:ann> <x:name> 'Ann' ."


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
