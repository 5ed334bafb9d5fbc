"""A store that refuses a write that would leave a target invalid."""
import ctypes
import importlib
import importlib.util
import threading
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from typing import Any

from ._calls import Handle, Limits, call
from ._library import lib
from ._signals import interruptible
from ._statements import PartFunc, Pattern, Quad, SpeltGraph, stored_terms
from ._text import Path, path_to_c, to_c
from .data import Data, DiagnosticFunc, Graph, new_loader
from .diagnostic import Diagnostic, read_diagnostic
from .errors import InputOutputError, ShExError, ShExWarning, UnsupportedError
from .report import Report
from .schema import Schema
from .selection import Selection, new_map
from .sparql import Answer, read_answer
from .terms import Node, RedlandTerms, Terms

QuadFunc = ctypes.CFUNCTYPE(ctypes.c_bool, *[ctypes.c_void_p] * 6)
ADD, REMOVE, REPLACE, ADD_WITH_LABELS = range(4)  # shex_store_action
REACH_FILES, REACH_SERVICES = 1, 2


class RefusedError(ShExError):
    """A store refused a write, and is as it was. `report` has the targets at stake."""

    def __init__(self, report: Report) -> None:
        super().__init__(f"refused by the schema:\n{report}".rstrip())
        self.code = "write-refused"
        self.report = report

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.report,)


def keep_report(borrowed: int, terms: Terms) -> Report:
    return Report(Handle(borrowed, lambda address: None), terms, nullcontext)._keep()


def register_storage() -> None:
    """Makes the storage "shex" known to Redland's RDF module, wherever it was installed."""
    rdf: Any = importlib.import_module("RDF")
    if not lib.shex_storage_register(int(rdf._world._world)):
        raise UnsupportedError("librdf did not take the storage")


@contextmanager
def transaction(model: Any) -> Iterator[Any]:
    """Makes the block's writes to an RDF.Model on a shex storage, or to a Store, one unit.

    They are undone if the block raises. If they would break a target, RefusedError is raised.
    """
    if isinstance(model, Store):
        with model.transaction():
            yield model
        return
    rdf: Any = importlib.import_module("RDF")
    redland: Any = importlib.import_module("Redland")
    if model.get_feature(rdf.Uri("urn:x-shex:lastReport")) is None:
        raise UnsupportedError("the model is not on a shex storage")
    is_ours = True  # Ctrl-C while it waits for the lock is raised once the lock has been taken
    try:
        if redland.librdf_model_transaction_start(model._model):
            is_ours = False
            raise InputOutputError("the transaction could not be started")
        yield model
    except BaseException:
        if is_ours:
            redland.librdf_model_transaction_rollback(model._model)
        raise
    try:
        problem = redland.librdf_model_transaction_commit(model._model) and "the commit failed"
    except rdf.RedlandError as error:
        problem = str(error)
    if problem:
        last = lib.shex_storage_get_last_report(lib.librdf_model_get_storage(int(model._model)))
        if lib.shex_report_get_count(last):
            raise RefusedError(keep_report(last, RedlandTerms())) from None
        raise InputOutputError(problem)


class Store:
    """A shex store, for programs without Redland's RDF module. Leaving a `with` closes it.

    `storage` is the Redland storage that holds the triples, or None for memory. `options` are
    further ones of the shex storage or of that one. A database that is not there is made, and one
    that has been migrated needs no `schema` and no `map`. Where rdflib is installed, what is read
    comes in its terms, and rdflib.Graph(store) is a graph on this store.
    """

    def __new__(cls, *arguments: object, **keywords: object) -> "Store":
        if cls is Store and importlib.util.find_spec("rdflib"):
            cls = importlib.import_module("._rdflib_store", __package__).RdflibStore
        return super().__new__(cls)

    def __init__(self, schema: Schema | None = None, map: Selection | None = None,
                 name: Path = "store", *, storage: str | None = None, **options: str) -> None:
        self._schema, self._lock, self._in_transaction = schema, threading.RLock(), False
        self._gathers = options.get("unit") == "sync"
        self._terms = stored_terms()
        self._store: Handle | None = None
        found: list[Diagnostic] = []
        self._warnings = found
        on_warning = DiagnosticFunc(lambda warning, data: found.append(read_diagnostic(warning)))
        self._store = Handle(
            call(lib.shex_store_open, path_to_c(name), options_text(storage, options),
                 schema and schema._handle, None if map is None else new_map(map)[0].release()),
            lib.shex_store_free, on_warning)
        lib.shex_store_set_warning_handler(self._store, on_warning, None)
        self._warn()

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, kind: object, *exception: object) -> None:
        if kind and self._store:
            lib.shex_store_rollback(self._store)
        self.close()

    def __del__(self) -> None:
        if getattr(self, "_store", None):
            self.close()

    def close(self) -> None:
        """Syncs the store, and closes it even if that raises."""
        with self._lock:
            try:
                if self._store:
                    self.sync()
            finally:
                store, self._store = self._store, None
                if store:
                    lib.shex_store_free(store.release())

    def sync(self) -> None:
        """Commits the writes that have gathered under unit="sync", and saves the store."""
        self._call(lib.shex_store_sync)

    def __len__(self) -> int:
        count = ctypes.c_uint64()
        self._call(lib.shex_store_count, ctypes.byref(count))
        return count.value

    @contextmanager
    def transaction(self) -> Iterator["Store"]:
        """Makes the block's writes one unit, as the function of this name does."""
        with self._lock:
            if self._in_transaction:
                raise InputOutputError("no transaction was started: one is open")
            if self._gathers:
                self.sync()
            self._in_transaction = True
            try:
                self._call(lib.shex_store_begin)
                yield self
                self._call(lib.shex_store_commit)
            finally:
                self._in_transaction = False
                if self._store:
                    lib.shex_store_rollback(self._store)

    def add(self, data: Data) -> None:
        """Adds the data, which is one unit unless a transaction is open. Blank nodes are new."""
        self._write(ADD, data)

    def remove(self, data: Data) -> None:
        """Removes the data's statements, as one unit. A blank node needs the store's own label."""
        self._write(REMOVE, data)

    def replace(self, data: Data) -> None:
        """Puts the data in the place of all that the store says of its subjects, as one unit."""
        self._write(REPLACE, data)

    def triples(self, pattern: tuple[Node, Node, Node] = (None, None, None)
                ) -> Iterator[tuple[Node, Node, Node]]:
        """The triples of all graphs that match. None matches anything, and a str is an IRI."""
        return iter(dict.fromkeys(quad[:3] for quad in self._find(Pattern(*pattern))))

    def quads(self, pattern: Quad = (None, None, None, None)) -> Iterator[Quad]:
        """The same with the name of each one's graph, which is None for the default graph."""
        return iter(self._find(Pattern(*pattern)))

    def query(self, text: str, *, base: str | None = None, timeout: float | None = None,
              cancel: threading.Event | None = None) -> Answer:
        """As Schema.query, with the store's schema, whose prefixes need no declaration."""
        limits = Limits(timeout, cancel)
        with self._lock:
            lib.shex_store_set_query_time_limit(self._open(), limits.seconds_left() or 0)
            answer = self._call(lib.shex_store_query, to_c(text), to_c(base), cancel=cancel)
            return read_answer(Handle(answer, lib.shex_answer_free), self._terms)

    def update(self, text: str, *, base: str | None = None, allow_net: bool = False,
               import_map: Mapping[str, Path] | None = None) -> None:
        """Runs SPARQL 1.1 Update as one unit. LOAD reads files, and URLs with `allow_net`."""
        with self._lock:
            self._set_reach(import_map, allow_net)
            self._call(lib.shex_store_update, to_c(text), to_c(base))

    def migrate(self, schema: Schema, map: Selection, update: str | None = None, *,
                allow_violations: bool = False) -> Report:
        """Makes them the store's own, after `update`. Returns the violations that it allowed."""
        with self._lock:
            self._set_reach(schema._import_map, schema._allow_net)
            self._call(lib.shex_store_migrate, schema._handle, new_map(map)[0].release(),
                       to_c(update), None, allow_violations)
            return keep_report(lib.shex_store_get_last_report(self._store), Terms())

    def violations(self) -> Report:
        """The targets that are not as the map expects now."""
        with self._lock:
            report = Handle(self._call(lib.shex_store_get_violations), lib.shex_report_free)
            try:
                return keep_report(report.address, Terms())
            finally:
                lib.shex_report_free(report.release())

    def _set_reach(self, import_map: Mapping[str, Path] | None, allow_net: bool) -> None:
        lib.shex_store_set_reach(self._open(), new_loader(import_map, allow_net),
                                 REACH_FILES | (REACH_SERVICES if allow_net else 0))

    def _find(self, pattern: Pattern) -> list[Quad]:
        found: list[Quad] = []
        terms = self._terms

        def keep(subject: int, predicate: int, object: int, graph: int | None, *rest: int) -> bool:
            found.append((terms(subject), terms(predicate), terms(object), terms(graph)))
            return True
        self._call(lib.shex_store_foreach_quad, *pattern.arguments, QuadFunc(keep), None)
        return found

    def _write(self, action: int, data: Data) -> None:
        """Data that is a unit of its own is read in parts, so that it need not fit in memory."""
        def write_part(graph: int, user_data: None, error: int) -> bool:
            written: bool = lib.shex_store_write(self._store, action, graph, error)
            return written
        keywords: dict[str, Any] = {"import_map": self._schema._import_map,
                                    "allow_net": self._schema._allow_net} if self._schema else {}
        with self._lock:
            is_own_unit = not (self._in_transaction or self._gathers or isinstance(data, Graph))
            terms = Terms()
            try:
                with self.transaction() if is_own_unit else nullcontext():
                    graph = data if isinstance(data, Graph) else SpeltGraph(
                        data, PartFunc(write_part) if is_own_unit else None, **keywords)
                    terms = graph._terms
                    with graph._lock:
                        self._call(lib.shex_store_write, action, graph._handle)
            except RefusedError:
                last = lib.shex_store_get_last_report(self._store)
                raise RefusedError(keep_report(last, terms)) from None

    def _open(self) -> Handle:
        if not self._store:
            raise ValueError("the store is closed")
        return self._store

    def _call(self, function: Callable[..., Any], *arguments: object,
              cancel: threading.Event | None = None) -> Any:
        with self._lock:
            store = self._open()
            try:
                with interruptible(lib.shex_store_set_progress, store, cancel):
                    return call(function, store, *arguments)
            except ShExError as error:
                if error.code != "write-refused":
                    raise
                last = lib.shex_store_get_last_report(store)
                raise RefusedError(keep_report(last, Terms())) from None
            finally:
                self._warn()

    def _warn(self) -> None:
        while self._warnings:
            warning = self._warnings.pop(0)
            warnings.warn(ShExWarning(str(warning), warning), stacklevel=4)


def options_text(storage: str | None, options: dict[str, str]) -> bytes | None:
    """In librdf's syntax. A keyword has '_' where the option has '-'."""
    given = ({"storage": storage} if storage else {}) | (
        {"create": "yes"} if storage in ("sqlite", "postgresql") else {}) | options
    return to_c(",".join("{}='{}'".format(name.replace("_", "-"),
                                          value.replace("\\", "\\\\").replace("'", "\\'"))
                         for name, value in given.items()))
