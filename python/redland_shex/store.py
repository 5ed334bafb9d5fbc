"""The shex storage, which refuses a write that would leave a target invalid."""
import ctypes
import importlib
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from ._calls import Handle, call, interruptible
from ._library import lib
from ._text import Path, path_to_c, text_of, to_c
from .data import Data, Graph
from .errors import InputOutputError, ShExError, ShExWarning, UnsupportedError
from .report import Report
from .schema import Schema
from .selection import Selection, new_map
from .terms import RedlandTerms, Terms

LogFunc = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p)
QuadFunc = ctypes.CFUNCTYPE(ctypes.c_bool, *[ctypes.c_void_p] * 6)
LOG_WARNING = 3


class RefusedError(ShExError):
    """A store refused a write, and is as it was. `report` has the targets at stake."""

    def __init__(self, report: Report) -> None:
        super().__init__(f"refused by the schema:\n{report}".rstrip())
        self.code = "write-refused"
        self.report = report


def check_refusal(storage: object, terms: Terms) -> None:
    """Call it after a write has failed. It raises if the schema is why."""
    last = Handle(lib.shex_storage_get_last_report(storage), lambda address: None)
    if lib.shex_report_get_count(last):
        raise RefusedError(Report(last, terms, nullcontext)._keep()) from None


def new_logger(log: list[tuple[int, str]]) -> object:
    def keep(data: int | None, message: int) -> int:
        log.append((lib.librdf_log_message_level(message),
                    text_of(lib.librdf_log_message_message(message) or b"")))
        return 1
    return LogFunc(keep)


def list_quads(graph: Graph) -> list[tuple[int, ...]]:
    def keep(*arguments: int) -> bool:
        quads.append(arguments[:4])
        return True
    quads: list[tuple[int, ...]] = []
    with graph._lock:
        call(lib.shex_graph_foreach_quad, graph._handle, QuadFunc(keep), None)
    return quads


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
    if redland.librdf_model_transaction_start(model._model):
        raise InputOutputError("the transaction could not be started")
    try:
        yield model
    except BaseException:
        redland.librdf_model_transaction_rollback(model._model)
        raise
    try:
        problem = redland.librdf_model_transaction_commit(model._model) and "the commit failed"
    except rdf.RedlandError as error:
        problem = str(error)
    if problem:
        check_refusal(lib.librdf_model_get_storage(int(model._model)), RedlandTerms())
        raise InputOutputError(problem)


class Store:
    """A shex store, for programs without Redland's RDF module. Leaving a `with` closes it.

    `storage` is the Redland storage that holds the triples, or None for memory. `options` are
    further ones of the shex storage or of that one. A database that is not there is made.
    """

    def __init__(self, schema: Schema, map: Selection, name: Path = "store", *,
                 storage: str | None = None, **options: str) -> None:
        self._schema, self._lock, self._in_transaction = schema, threading.RLock(), False
        self._log: list[tuple[int, str]] = []
        self._model: Handle | None = None
        logger = new_logger(self._log)
        self._world = Handle(lib.librdf_new_world(), lib.librdf_free_world, logger)
        lib.librdf_world_set_logger(self._world, None, logger)
        lib.librdf_world_open(self._world)
        self._log.clear()  # of modules that have nothing to do with this
        self._storage = Handle(
            call(lib.shex_storage_new, self._world, path_to_c(name), options_text(storage, options),
                 schema._handle, new_map(map).release()), lib.librdf_free_storage, self._world)
        model = Handle(lib.librdf_new_model(self._world, self._storage, None),
                       lib.librdf_free_model, self._storage)
        self._check(not model.address, "the store could not be opened")
        self._model = model

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            if self._model:
                failed = lib.librdf_storage_sync(self._storage)
                self._model = None
                del self._storage
                self._check(failed, "the store could not be saved")

    def __len__(self) -> int:
        with self._working() as model:
            size: int = lib.librdf_model_size(model)
        self._check(size < 0, "the store could not be counted")
        return size

    @contextmanager
    def transaction(self) -> Iterator["Store"]:
        """Makes the block's writes one unit, as the function of this name does."""
        with self._lock:
            with self._working() as model:
                self._check(lib.librdf_model_transaction_start(model), "no transaction was started")
            self._in_transaction = True
            try:
                yield self
            except BaseException:
                if self._model:
                    lib.librdf_model_transaction_rollback(self._model)
                raise
            finally:
                self._in_transaction = False
            with self._working() as model:
                if failed := lib.librdf_model_transaction_commit(model):
                    check_refusal(self._storage, Terms())
                self._check(failed, "the commit failed")

    def add(self, data: Data) -> None:
        """Adds the data, which is one unit unless a transaction is open. Blank nodes are new."""
        graph = self._schema._graph(data)
        with self._working(), graph._lock:
            try:
                call(lib.shex_storage_add_graph, self._storage, graph._handle)
            except ShExError:
                if not self._in_transaction:
                    check_refusal(self._storage, graph._terms)
                raise
            self._check(False, "")

    def remove(self, data: Data) -> None:
        """Removes the data's statements, as one unit. A blank node needs the store's own label."""
        graph = self._schema._graph(data)
        with self._lock, nullcontext() if self._in_transaction else self.transaction():
            for quad in list_quads(graph):
                self._remove(quad)

    def violations(self) -> Report:
        """The targets that are not as the map expects now."""
        with self._working():
            report = Handle(call(lib.shex_storage_get_violations, self._storage),
                            lib.shex_report_free, self._storage)
            kept = Report(report, Terms(), nullcontext)._keep()
            lib.shex_report_free(report.release())
            report._needs = ()
            return kept

    def _remove(self, quad: tuple[int, ...]) -> None:
        *nodes, context = (term and lib.shex_term_to_node(term, self._world) for term in quad)
        context = Handle(context, lib.librdf_free_node)
        statement = Handle(lib.librdf_new_statement_from_nodes(self._world, *nodes),
                           lib.librdf_free_statement)
        # librdf holds no term of RDF 1.2, so such a statement is not in the store.
        if all(nodes):
            self._check(lib.librdf_model_context_remove_statement(self._model, context, statement)
                        if context.address
                        else lib.librdf_model_remove_statement(self._model, statement),
                        "a statement could not be removed")

    @contextmanager
    def _working(self) -> Iterator[Handle]:
        with self._lock:
            if not self._model:
                raise ValueError("the store is closed")
            self._log.clear()
            with interruptible(lib.shex_storage_set_progress, self._storage):
                yield self._model

    def _check(self, failed: object, otherwise: str) -> None:
        """librdf tells its log what went wrong."""
        log = self._log.copy()
        self._log.clear()
        for level, message in log:
            if level == LOG_WARNING:
                warnings.warn(message, ShExWarning, stacklevel=3)
        if failed:
            raise InputOutputError(
                "\n".join(message for level, message in log if level > LOG_WARNING) or otherwise)


def options_text(storage: str | None, options: dict[str, str]) -> bytes | None:
    """In librdf's syntax. A keyword has '_' where the option has '-'."""
    given = ({"storage": storage} if storage else {}) | (
        {"create": "yes"} if storage in ("sqlite", "postgresql") else {}) | options
    return to_c(",".join("{}='{}'".format(name.replace("_", "-"),
                                          value.replace("\\", "\\\\").replace("'", "\\'"))
                         for name, value in given.items()))
