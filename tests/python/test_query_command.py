"""rdfshex query and roqet-shex, read by parsers that are not ours, and the limits in Python.

It has the W3C's tests of result formats and of federation. None is left out.
"""
import csv
import http.server
import io
import json
import os
import re
import subprocess
import tempfile
import threading
import unittest
import urllib.parse
from collections import Counter
from contextlib import ExitStack, contextmanager
from pathlib import Path

import rdflib
from rdflib.collection import Collection

import redland_shex

BUILD = Path(os.environ["SHEX_BUILDDIR"])
W3C = Path(os.environ["SHEX_SHARED"], "suites/w3c/sparql11").resolve()
MF = rdflib.Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
QT = rdflib.Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-query#")
AWKWARD = r"""@prefix : <http://e/> .
:a :p "a,\"b\"\r\n\tc\\", "<&>]]>", " é😀 "@en-GB, "", 1.50, "x"^^:t, <http://e/?a&b>, [ :q :a ] .
"""
ENDLESS = "SELECT (COUNT(*) AS ?n) { " + " ".join(f"?s{i} ?p{i} ?o{i} ." for i in range(20)) + " }"


def run(*arguments, program="rdfshex", **options):
    # A sanitizer's runtime that is preloaded for Python would clash with the command's own.
    environment = {name: value for name, value in os.environ.items() if name != "LD_PRELOAD"}
    return subprocess.run([BUILD / program, *arguments], check=False, env=environment,
                          **{"capture_output": True, **options})


def query(*arguments):
    result = run("query", *arguments)
    assert result.returncode == 0, result.stderr
    return result.stdout


def path_of(iri):
    return Path(urllib.parse.unquote(urllib.parse.urlsplit(str(iri)).path))


def spelt(term):
    if isinstance(term, rdflib.Literal):
        return str(term.toPython()), (term.language or "").lower(), term.datatype
    return "_" if isinstance(term, rdflib.BNode) else term


def rows_of(text, syntax):
    if syntax == "csv":
        return [[re.sub(r"^_:.*", "_", cell) for cell in row]
                for row in csv.reader(io.StringIO(text.decode(), newline=""))]
    result = rdflib.query.Result.parse(io.BytesIO(text), format=syntax)
    if result.type == "ASK":
        return result.askAnswer
    return Counter(frozenset((name, spelt(term)) for name, term in row.items() if term is not None)
                   for row in result.bindings)


@contextmanager
def serving(answer):
    """The URL of an endpoint. `answer` takes a query, and gives the headers and the body."""
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            form = self.rfile.read(int(self.headers["Content-Length"])).decode()
            headers, body = answer(urllib.parse.parse_qs(form)["query"][0])
            self.send_response(200 if body else 400)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            if body:
                self.wfile.write(body)

        def log_message(self, *_):
            pass

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


class WithFiles(unittest.TestCase):
    def write(self, name, text):
        if not hasattr(self, "folder"):
            folder = tempfile.TemporaryDirectory()
            self.addCleanup(folder.cleanup)
            self.folder = Path(folder.name)
        (self.folder / name).write_text(text)
        return self.folder / name

    def assert_fails(self, result, status, words):
        self.assertEqual((result.returncode, result.stdout), (status, b""), result.stderr)
        self.assertIn(words, result.stderr.decode())


@unittest.skipUnless(W3C.exists(), "the W3C's suites are absent")
class W3c(WithFiles):
    def entries(self, folder, count):
        graph = rdflib.Graph().parse(W3C / folder / "manifest.ttl")
        tests = list(Collection(graph, next(graph.objects(None, MF.entries))))
        self.assertEqual(len(tests), count)
        return [(graph, graph.value(test, MF.action), path_of(graph.value(test, MF.result)))
                for test in tests]

    def test_result_formats(self):
        for graph, action, result in self.entries("csv-tsv-res", 6) + self.entries("json-res", 4):
            syntax = result.suffix[1:].replace("srj", "json")
            found = query("-q", path_of(graph.value(action, QT.query)), "-r", syntax,
                          path_of(graph.value(action, QT.data)))
            self.assertEqual(rows_of(found, syntax), rows_of(result.read_bytes(), syntax), result)

    def federated(self, graph, action, servers):
        """Each endpoint of the test becomes a server of ours. One more refuses every query."""
        urls = {}

        def local(iri):
            text = path_of(iri).read_text() if iri else ""
            text = re.sub(r"<(http://[^>]*/sparql)>",
                          lambda match: f"<{urls.get(match[1], urls['unknown'])}>", text)
            return self.write(path_of(iri).name if iri else "none.ttl", text)

        def answer_from(data):
            return lambda text: ({}, query("-e", text, "-r", "xml", "--allow-net", local(data)))

        urls["unknown"] = servers.enter_context(serving(lambda text: ({}, None)))
        for service in graph.objects(action, QT.serviceData):
            urls[str(graph.value(service, QT.endpoint))] = servers.enter_context(
                serving(answer_from(graph.value(service, QT.data))))
        found = query("-q", local(graph.value(action, QT.query)), "-r", "xml", "--allow-net",
                      local(graph.value(action, QT.data)))
        for name, url in urls.items():
            found = found.replace(url.encode(), name.encode())
        return found

    def test_federation(self):
        for graph, action, result in self.entries("service", 7):
            with ExitStack() as servers:
                found = self.federated(graph, action, servers)
            self.assertEqual(rows_of(found, "xml"), rows_of(result.read_bytes(), "xml"), result)


class Formats(WithFiles):
    def setUp(self):
        self.data = self.write("d.ttl", AWKWARD)
        self.graph = rdflib.Graph().parse(self.data)

    def test_rows_read_back(self):
        text = "SELECT ?s ?none ?o { ?s ?p ?o }"
        expected = rows_of(self.graph.query(text).serialize(format="json"), "json")
        for syntax in ("json", "xml", "tsv"):
            whole = query("-e", text, "-r", syntax, self.data)
            self.assertEqual(rows_of(whole, syntax), expected, syntax)
            self.assertEqual(query("-e", text, "-r", syntax, "--stream", self.data), whole)
        self.assertIn(["http://e/a", "", 'a,"b"\r\n\tc\\'],
                      rows_of(query("-e", text, "-r", "csv", self.data), "csv"))
        self.assertIn(b'"@en-GB', query("-e", text, self.data))

    def test_triples_read_back(self):
        for name, syntax in [("turtle", "turtle"), ("ntriples", "nt"), ("jsonld", "json-ld"),
                             ("rdfxml", "xml")]:
            out = query("-e", "CONSTRUCT WHERE { ?s ?p ?o }", "-r", name, self.data)
            found = rdflib.Graph().parse(data=out, format=syntax)
            self.assertEqual(*(Counter(tuple(map(spelt, triple)) for triple in graph)
                               for graph in (found, self.graph)), name)
            empty = query("-e", "DESCRIBE :none", "-r", name, self.data)
            self.assertEqual(len(rdflib.Graph().parse(data=empty, format=syntax)), 0)

    def test_what_a_format_cannot_hold_is_refused(self):
        control = r"SELECT ('\u0001' AS ?x) {}"
        self.assert_fails(run("query", "-e", control, "-r", "xml"), 2, "U+0001")
        self.assert_fails(run("query", "-e", "ASK {}", "-r", "turtle"), 2, "CONSTRUCT")
        self.assert_fails(run("query", "-e", "CONSTRUCT { <x:a> <x:1> 1 } {}", "-r", "rdfxml"), 2,
                          "RDF/XML")

    def test_from_reads_files_without_data(self):
        text = self.write("q.rq", "SELECT ?g FROM NAMED <d.ttl> { GRAPH ?g { ?s ?p 1.50 } }")
        self.assertIn(self.data.as_uri().encode(), query("-q", text))

    def test_a_mistake_is_placed(self):
        self.assert_fails(run("query", "-q", self.write("q.rq", "ASK {\n ?s }"), "absent.ttl"), 2,
                          "q.rq:2:5: syntax error")
        self.assert_fails(run("query", "-e", "ASK { FILTER <urn:x-shex:conforms>(1) }"), 2, "-s")

    def test_roqet_writes_json_and_tables(self):
        for path in (":q", ":q+"):
            arguments = ["-q", "-D", self.data, "-W", "0", "-e",
                         "PREFIX : <http://e/> SELECT ?o ?none { ?s %s ?o }" % path]
            self.assertEqual(json.loads(run("-r", "json", *arguments, program="roqet-shex").stdout),
                             {"head": {"vars": ["o", "none"]}, "results": {"bindings": [
                                 {"o": {"type": "uri", "value": "http://e/a"}}]}})
            table = run("-r", "table", *arguments, program="roqet-shex").stdout
            self.assertIn(b"<http://e/a>", table)

    def test_a_full_disk_fails(self):
        for program, start in (("rdfshex", ["query"]), ("roqet-shex", ["-q"])):
            with open("/dev/full", "w") as full:
                result = run(*start, "-e", "ASK {}", "-r", "xml", program=program,
                             capture_output=False, stdout=full, stderr=subprocess.PIPE)
            self.assertNotEqual(result.returncode, 0)
            self.assertIn(b"No space left", result.stderr)


class Stores(WithFiles):
    def test_a_store_gives_its_own_schema(self):
        schema = self.write("s.shex", "<x:S> { <x:p> . }")
        shapes = self.write("m.smap", "{FOCUS <x:p> _}@<x:S>")
        store = self.folder / "s.db"
        ruled = ["-s", schema, "-m", shapes, "--storage", "sqlite", "--into", store]
        data = self.write("d.nt", "<x:a> <x:p> <x:b> .")
        self.assertEqual(run("load", *ruled, data).returncode, 0)
        asked = ["-r", "csv", "--storage", "sqlite", store, "-e"]
        self.assertEqual(query(*asked, "SELECT ?o { ?s ?p ?o }"), b"o\r\nx:b\r\n")
        verdicts = "SELECT ?s { ?s <urn:x-shex:conformsTo> <x:S> }"
        self.assert_fails(run("query", *asked, verdicts), 2, "-s")
        self.assertEqual(run("migrate", *ruled).returncode, 0)
        self.assertEqual(query(*asked, verdicts), b"s\r\nx:a\r\n")

    def test_named_graphs_are_as_in_a_file(self):
        data = self.write("d.trig", "<x:s> <x:p> <x:n7> . <x:h> { <x:n7> <x:p> 'a'@en }" + "".join(
            f"<x:g{i}> {{ <x:n{i}> <x:p> <x:n{i + 1}>, 'a' }}" for i in range(300)))
        path, schema = self.folder / "s.db", redland_shex.Schema.from_string("")
        with redland_shex.Store(schema, None, path, storage="sqlite", contexts="yes") as store:
            store.add(data)
        for rest in ("{ GRAPH ?g { <x:n7> ?p ?o } }", "{ GRAPH ?g { ?s ?p <x:n7> } }",
                     "{ GRAPH ?g { ?s ?p 'a' } }", "{ GRAPH ?g { ?s ?p 'a'@en } }",
                     "{ GRAPH <x:g7> { ?s ?p ?o } }", "{ GRAPH <x:n7> {} }",
                     "{ ?s ?p ?o GRAPH ?g { ?o ?q ?v } }", "FROM <x:g7> { ?s ?p ?o }",
                     "FROM NAMED <x:g7> { GRAPH ?g { ?s ?p 'a' } }"):
            text = "SELECT * " + rest
            expected = rows_of(query("-r", "json", "-e", text, data), "json")
            found = query("-r", "json", "-e", text, "--storage", "sqlite", path)
            self.assertEqual(rows_of(found, "json"), expected, text)
            with redland_shex.Store(schema, None, path, storage="sqlite", contexts="yes") as store:
                self.assertEqual(len(store.query(text)), sum(expected.values()), text)


class Endpoints(WithFiles):
    def cut_at(self, most, headers, mark=b""):
        graph = rdflib.Graph().parse(data="".join(f"<x:n{i}> <x:p> {i} ." for i in range(25)))

        def answer(text):
            results = json.loads(graph.query(text).serialize(format="json"))
            del results["results"]["bindings"][most:]
            return headers, mark + json.dumps(results).encode()
        return serving(answer)

    def test_a_cut_reply_is_refused(self):
        for most, headers in ((10, {}), (3, {"X-SPARQL-MaxRows": "3"})):
            with self.cut_at(most, headers) as url:
                for arguments in (["--allow-net", "-e", "ASK { SERVICE <%s> { ?s ?p ?o } }" % url],
                                  ["--endpoint", url, "-e", "SELECT * { ?s ?p ?o }"]):
                    self.assert_fails(run("query", *arguments), 2, f"at {most} of 25 rows")

    def test_each_form_is_answered(self):
        schema = self.write("s.shex", "start = { <x:p> MININCLUSIVE 24 }")
        with self.cut_at(100, {}, "\ufeff".encode()) as url:
            for text, lines in [("SELECT * { ?s ?p ?o } # all", 26), ("ASK { ?s ?p 3 }", 1),
                                ("CONSTRUCT { ?s ?p [] } { ?s ?p ?o } LIMIT 12", 13),
                                ("DESCRIBE <x:n1>", 2),
                                ("SELECT * { ?s <x:p> [] FILTER <urn:x-shex:conforms>(?s) }", 2)]:
                out = query("--endpoint", url, "-s", schema, "-r", "tsv", "-e", text)
                self.assertEqual(len(out.splitlines()), lines, text)

    def test_a_service_needs_leave(self):
        self.assert_fails(run("query", "-e", "ASK { SERVICE <x:nowhere> {} }"), 2, "--allow-net")

    def test_the_time_limit_covers_a_silent_server(self):
        done = threading.Event()
        with serving(lambda text: ({}, done.wait() and None)) as url:
            results = [run("query", "--timeout", "0.2", *arguments) for arguments in (
                ["--endpoint", url, "-e", "ASK {}"],
                ["--allow-net", "-e", "ASK { SERVICE SILENT <%s> {} }" % url])]
            done.set()
        for result in results:
            self.assert_fails(result, 3, "time limit")


class Limits(WithFiles):
    def test_the_commands_run_out_of_time(self):
        data = self.write("d.ttl", AWKWARD)
        self.assert_fails(run("query", "--timeout", "0.1", "-e", ENDLESS, data), 3, "time limit")
        self.assert_fails(run("--timeout", "0.1", "-q", "-D", data, "-e", ENDLESS,
                              program="roqet-shex"), 1, "time limit")
        schema = self.write("s.shex", "start = {}")
        for more in ([], ["--each"], ["--each-graph"]):
            self.assert_fails(run("validate", "--timeout", "1e-6", "-s", schema, data, *more), 3,
                              "time limit")
        self.assertEqual(run("validate", "--time-limit", "600", "-s", schema, data).returncode, 0)

    def test_python_stops_by_name(self):
        graph = redland_shex.Graph(AWKWARD)
        with self.assertRaises(redland_shex.TimeLimitError):
            redland_shex.query(graph, ENDLESS, timeout=0.05)
        with self.assertRaises(redland_shex.OutOfMemoryError):
            redland_shex.query(graph, ENDLESS.replace("(COUNT(*) AS ?n)", "*"), memory_limit=2**24)
        cancel = threading.Event()
        threading.Timer(0.05, cancel.set).start()
        with self.assertRaises(redland_shex.CancelledError):
            redland_shex.query(graph, ENDLESS, cancel=cancel)
        self.assertEqual(len(redland_shex.query(graph, "SELECT * { ?s ?p ?o }")), 9)
        with redland_shex.Store(redland_shex.Schema.from_string("")) as store:
            store.add(AWKWARD)
            with self.assertRaises(redland_shex.TimeLimitError):
                store.query(ENDLESS, timeout=0.05)
            with self.assertRaises(redland_shex.CancelledError):
                store.query(ENDLESS, cancel=cancel)
            self.assertEqual(len(store.query("SELECT * { ?s ?p ?o }")), 9)
        schema = redland_shex.Schema.from_string("start = { <x:p> . }")
        large = redland_shex.Graph("".join(f"<x:n{i}> <x:p> 1 .\n" for i in range(20000)))
        with self.assertRaises(redland_shex.CancelledError):
            schema.validate(large, cancel=cancel)
        with self.assertRaises(redland_shex.TimeLimitError):
            schema.validate(large, timeout=1e-9)
        self.assertTrue(schema.validate(large, timeout=600).ok)
