"""The W3C's tests of SPARQL 1.1 Update, on the built-in memory and on SQLite. None is left out."""
import tempfile
import unittest
from contextlib import contextmanager
from pathlib import Path

import rdflib
import redland_shex as shex
from rdflib.collection import Collection
from rdflib.compare import isomorphic
from test_query_command import MF, W3C, path_of

UT = rdflib.Namespace("http://www.w3.org/2009/sparql/tests/test-update#")
ANYTHING = shex.Schema.from_string("<x:S> {}")
MAP = "{FOCUS <http://xmlns.com/foaf/0.1/name> _}@<x:S>"


@contextmanager
def new_store(storage):
    with tempfile.TemporaryDirectory() as folder:
        with shex.Store(ANYTHING, MAP, Path(folder, "db"), storage=storage) as store:
            yield store


def as_triples(quads):
    """A graph's name goes into the predicate, so that rdflib can compare datasets."""
    graph = rdflib.Graph()
    for subject, predicate, value, name in quads:
        graph.add((subject, rdflib.URIRef(f"{predicate}~{name or ''}"), value))
    return graph


def entries():
    top = rdflib.Graph().parse(W3C / "manifest-sparql11-update.ttl")
    for file in Collection(top, next(top.objects(None, MF.include))):
        manifest = rdflib.Graph().parse(path_of(file))
        for test in Collection(manifest, next(manifest.objects(None, MF.entries))):
            yield manifest, test, str(manifest.value(test, rdflib.RDF.type))


def quads_of(manifest, state):
    files = [(file, None) for file in manifest.objects(state, UT.data)]
    files += [(manifest.value(named, UT.graph), manifest.value(named, rdflib.RDFS.label))
              for named in manifest.objects(state, UT.graphData)]
    return [(*triple, name and rdflib.URIRef(name))
            for file, name in files for triple in rdflib.Graph().parse(path_of(file))]


def send(store, file):
    store.update(path_of(file).read_text(encoding="utf-8"), base=str(file))


class Update(unittest.TestCase):
    def test_syntax(self):
        """A request that parses may still fail, as a LOAD of a URL does."""
        tests = [entry for entry in entries() if "Syntax" in entry[2]]
        self.assertEqual(len(tests), 63)
        for manifest, test, kind in tests:
            with self.subTest(test), new_store(None) as store:
                is_parsed = True
                try:
                    send(store, manifest.value(test, MF.action))
                except shex.ShExError as error:
                    is_parsed = not isinstance(error, shex.ParseError)
                self.assertEqual(is_parsed, "Positive" in kind)

    def evaluate(self, storage):
        tests = [entry for entry in entries() if "Syntax" not in entry[2]]
        self.assertEqual(len(tests), 94)
        for manifest, test, _ in tests:
            action = manifest.value(test, MF.action)
            with self.subTest(test), new_store(storage) as store:
                store.addN(quads_of(manifest, action))
                send(store, manifest.value(action, UT.request))
                expected = quads_of(manifest, manifest.value(test, MF.result))
                self.assertTrue(isomorphic(as_triples(store.quads()), as_triples(expected)))

    def test_evaluation_in_memory(self):
        self.evaluate(None)

    def test_evaluation_in_sqlite(self):
        self.evaluate("sqlite")
