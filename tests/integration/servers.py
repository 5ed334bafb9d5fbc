"""Real PostgreSQL, Virtuoso and Oxigraph servers on the loopback interface, in temporary folders.

Every server is a context manager that stops its process and removes its folder.
"""
import json
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import tempfile
import threading
import time
import urllib.error
import urllib.parse
import urllib.request
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

LOOPBACK = "127.0.0.1"
START_SECONDS = 60
JSON_RESULTS = "application/sparql-results+json"
VIRTUOSO_USER = VIRTUOSO_PASSWORD = "dba"  # what a new database starts with

VIRTUOSO_INI = """\
[Database]
DatabaseFile = data.db
TransactionFile = data.trx
LockFile = data.lck
ErrorLogFile = data.log
xa_persistent_file = data.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = {host}:{sql_port}
DisableUnixSocket = 1
DirsAllowed = .
NumberOfBuffers = 20000
[HTTPServer]
ServerPort = {host}:{http_port}
ServerRoot = .
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = 10000
"""


def find_program(name: str, package: str) -> str:
    """Debian keeps PostgreSQL's programs off the PATH."""
    found = shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default="")
    if not found:
        raise SystemExit(f"{name} is missing: install the package {package}")
    return str(found)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])


def output_of(command: Sequence[str], folder: Path | None = None, user: str | None = None) -> str:
    done = subprocess.run(command, cwd=folder, user=user, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"{command[0]} failed: {done.stderr}{done.stdout}")
    return done.stdout + done.stderr


@contextmanager
def running(command: Sequence[str], folder: Path, is_ready: Callable[[str], bool],
            stop: signal.Signals, user: str | None = None) -> Iterator[None]:
    """Runs a server until the block ends. `is_ready` is shown its output."""
    log = folder / "output.log"
    with log.open("w") as output:
        process = subprocess.Popen(command, cwd=folder, user=user, stdin=subprocess.DEVNULL,
                                   stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + START_SECONDS
        while not is_ready(log.read_text()):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"{command[0]} did not start: {log.read_text()}")
            time.sleep(0.1)
        yield
    finally:
        process.send_signal(stop)
        process.wait()


def load_with_redland(storage: str, options: str, name: str, data: Path | None) -> None:
    """Adds a Turtle file to a store. Without one, makes an empty store."""
    rdfproc = [find_program("rdfproc", "redland-utils"), "-q", "-s", storage, "-t", options]
    if data:
        # PostgreSQL ends a transaction at the first node that Redland inserts twice.
        output_of(rdfproc + ["-T"] * (storage == "sqlite") + [name, "parse", str(data), "turtle"])
    else:
        output_of(rdfproc + ["-n", name, "parse", os.devnull, "ntriples"])


def load_sqlite(path: Path, data: Path) -> list[str]:
    """Makes a store as Redland does, and returns the flags for it."""
    load_with_redland("sqlite", "synchronous='off'", str(path), None)
    # Without this index Redland loads in quadratic time. It is gone before any validation.
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("CREATE INDEX loading ON literals (text)")
        load_with_redland("sqlite", "synchronous='off'", str(path), data)
        connection.execute("DROP INDEX loading")
    return ["--storage", "sqlite", str(path)]


@dataclass
class Postgresql:
    port: int

    @property
    def options(self) -> str:
        return (f"host='{LOOPBACK}',port='{self.port}',database='postgres',"
                "user='tester',password='unused'")

    def sql(self, statement: str) -> str:
        return output_of([find_program("psql", "postgresql"), "-XAtq", "-h", LOOPBACK, "-p",
                          str(self.port), "-U", "tester", "-c", statement, "postgres"]).strip()

    def table(self, name: str) -> str:
        return "Statements" + self.sql(f"SELECT ID FROM Models WHERE Name = '{name}'")

    def load(self, name: str, data: Path) -> list[str]:
        """Makes a store with the index that the manual advises, and returns the flags for it."""
        load_with_redland("postgresql", self.options, name, None)
        self.sql(f"CREATE INDEX ON {self.table(name)} (Subject, Predicate)")
        load_with_redland("postgresql", self.options, name, data)
        self.sql("ANALYZE")
        return self.flags(name)

    def flags(self, name: str) -> list[str]:
        return ["--storage", "postgresql", "--storage-options", self.options, name]


@contextmanager
def postgresql() -> Iterator[Postgresql]:
    user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    with tempfile.TemporaryDirectory(prefix="shex-postgresql-") as name:
        folder, port = Path(name), free_port()
        if user:
            shutil.chown(folder, user)
        output_of([find_program("initdb", "postgresql"), "--no-sync", "--auth=trust", "--no-locale",
                   "--encoding=UTF8", "--username=tester", "data"], folder, user)
        command = [find_program("postgres", "postgresql"), "-D", "data", "-F", "-h", LOOPBACK,
                   "-p", str(port), "-k", "", "-c", "log_min_error_statement=panic",
                   "-c", "autovacuum=off"]
        with running(command, folder, lambda log: "ready to accept" in log, signal.SIGQUIT, user):
            yield Postgresql(port)


@contextmanager
def pgbouncer(server: Postgresql) -> Iterator[Postgresql]:
    """A pool of one connection, which passes to the next client after each transaction."""
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="shex-pgbouncer-") as name:
        folder, port = Path(name), free_port()
        if user:
            shutil.chown(folder, user)
        (folder / "pool.ini").write_text(
            f"[databases]\npostgres = host={LOOPBACK} port={server.port} user=tester\n"
            f"[pgbouncer]\nlisten_addr = {LOOPBACK}\nlisten_port = {port}\nunix_socket_dir =\n"
            "auth_type = any\npool_mode = transaction\ndefault_pool_size = 1\n")
        command = [shutil.which("pgbouncer") or "/usr/sbin/pgbouncer", "pool.ini"]
        with running(command, folder, lambda log: "process up" in log, signal.SIGKILL, user):
            yield Postgresql(port)


@dataclass
class Virtuoso:
    folder: Path
    sql_port: int
    url: str

    def sql(self, statement: str) -> None:
        output = output_of([find_program("isql-vt", "virtuoso-opensource-7-bin"),
                            f"{LOOPBACK}:{self.sql_port}", VIRTUOSO_USER, VIRTUOSO_PASSWORD,
                            f"exec={statement}"])
        if "*** Error" in output:
            raise RuntimeError(output)

    def load(self, name: str, data: Path) -> list[str]:
        """Makes a graph, and returns the flags that choose it."""
        shutil.copy(data, self.folder / f"{name}.ttl")
        self.sql(f"DB.DBA.TTLP(file_to_string_output('{name}.ttl'), '', 'urn:x-test:{name}', 255);")
        return self.flags(name)

    def flags(self, name: str) -> list[str]:
        return ["--default-graph", f"urn:x-test:{name}"]

    @contextmanager
    def row_limit(self, rows: int) -> Iterator[None]:
        change = "cfg_write(virtuoso_ini_path(), 'SPARQL', 'ResultSetMaxRows', '{}');"
        self.sql(change.format(rows))
        try:
            yield
        finally:
            self.sql(change.format(10000))


@contextmanager
def virtuoso() -> Iterator[Virtuoso]:
    with tempfile.TemporaryDirectory(prefix="shex-virtuoso-") as name:
        folder, sql_port, http_port = Path(name), free_port(), free_port()
        (folder / "virtuoso.ini").write_text(
            VIRTUOSO_INI.format(host=LOOPBACK, sql_port=sql_port, http_port=http_port))
        command = [find_program("virtuoso-t", "virtuoso-opensource-7-bin"), "-f"]
        with running(command, folder, lambda log: "Server online" in log, signal.SIGKILL):
            yield Virtuoso(folder, sql_port, f"http://{LOOPBACK}:{http_port}/sparql")


@dataclass
class Oxigraph:
    url: str

    def load(self, name: str | None, data: Path) -> list[str]:
        """Makes a graph, and returns the flags that choose it. Without a name, loads a dataset."""
        graph = {"graph": f"urn:x-test:{name}"} if name else {}
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        opener.open(urllib.request.Request(f"{self.url}?{urllib.parse.urlencode(graph)}",
                                           data.read_bytes(), method="PUT"))
        return ["--default-graph", graph["graph"]] if graph else []


@contextmanager
def oxigraph() -> Iterator[Oxigraph]:
    """NODE_PATH must lead to npm's package of that name."""
    with tempfile.TemporaryDirectory(prefix="shex-oxigraph-") as name:
        port = free_port()
        command = [find_program("node", "nodejs"),
                   str(Path(__file__).resolve().with_name("oxigraph.js")), LOOPBACK, str(port)]
        with running(command, Path(name), lambda log: "listening" in log, signal.SIGKILL):
            yield Oxigraph(f"http://{LOOPBACK}:{port}/sparql")


def unchanged(body: bytes) -> bytes:
    return body


def relabel(body: bytes) -> bytes:
    """Numbers the blank nodes afresh in each reply, as most servers do."""
    document = json.loads(body)
    labels: dict[str, str] = {}
    for row in document["results"]["bindings"]:
        for term in row.values():
            if term["type"] == "bnode":
                term["value"] = labels.setdefault(term["value"], f"b{len(labels)}")
    return json.dumps(document).encode()


@dataclass
class Relay:
    url: str = ""
    requests: int = 0
    rows: int = 0  # in the largest reply
    at_once: int = 0
    most_at_once: int = 0


@contextmanager
def relay(endpoint: str, rewrite: Callable[[bytes], bytes] = unchanged) -> Iterator[Relay]:
    """Passes queries on to an endpoint and counts them. Replies are JSON, without headers."""
    counts, lock = Relay(), threading.Lock()
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            form = self.rfile.read(int(self.headers["Content-Length"]))
            request = urllib.request.Request(endpoint, form, {"Accept": JSON_RESULTS})
            with lock:
                counts.at_once += 1
                counts.most_at_once = max(counts.most_at_once, counts.at_once)
            try:
                status, body = 200, rewrite(opener.open(request).read())
                counts.rows = max(counts.rows, len(json.loads(body)["results"]["bindings"]))
            except urllib.error.HTTPError as error:
                status, body = error.code, error.read()
            with lock:
                counts.at_once -= 1
                counts.requests += 1
            self.send_response_only(status)
            self.end_headers()
            self.wfile.write(body)

    with ThreadingHTTPServer((LOOPBACK, 0), Handler) as server:
        counts.url = f"http://{LOOPBACK}:{server.server_port}/sparql"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield counts
        finally:
            server.shutdown()
