"""The data to validate, in any of the forms that the package takes."""
import ctypes
import os
import sys
import threading
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ._calls import Handle, Limits, call, interruptible
from ._library import lib
from ._rdflib import copy_graph
from ._text import Path, path_to_c, to_c
from .diagnostic import Diagnostic, read_diagnostic
from .errors import ShExWarning
from .terms import RdflibTerms, RedlandTerms, Terms

# A path or URL, a Text, a list of those, an rdflib Graph or Dataset, an RDF.Model, or a Graph.
Data = Any

DiagnosticFunc = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)
ACCESS_AUTO = 0


@dataclass(frozen=True)
class Text:
    """Data or a schema itself, and not the name of a file. Its content tells its syntax."""
    text: str | bytes

    def encode(self) -> bytes:
        return self.text.encode() if isinstance(self.text, str) else self.text


def as_text(source: object) -> Text | None:
    """Bytes are text, and so is a string that is no name for a file."""
    if isinstance(source, bytes) or (isinstance(source, str) and not os.path.exists(source) and
                                     any(mark in source for mark in "\n<{")):
        return Text(source)
    return source if isinstance(source, Text) else None


def is_instance(value: object, module: str, name: str) -> bool:
    """Whoever has such a value has imported its module, so we need not."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def new_loader(import_map: Mapping[str, Path] | None, allow_net: bool) -> Handle:
    loader = Handle(lib.shex_loader_new(), lib.shex_loader_unref)
    for prefix, path in (import_map or {}).items():
        lib.shex_loader_add_import_map(loader, to_c(prefix), path_to_c(path))
    lib.shex_loader_set_allow_net(loader, allow_net)
    return loader


class Graph:
    """Data that has been read once, to be validated or queried any number of times.

    Files and rdflib graphs are copied. An RDF.Model is read as it is needed, so it must not change
    while this graph or a report on it is in use. Named graphs merge, unless `graphs` lists those to
    read: IRIs, or "default". `import_map` and `allow_net` are for URLs and JSON-LD contexts.
    `timeout` and `cancel` are for the reading of files, as in Schema.validate.
    """

    def __init__(self, data: Data, *, syntax: str | None = None, base: str | None = None,
                 graphs: Sequence[str] | None = None, import_map: Mapping[str, Path] | None = None,
                 allow_net: bool = False, timeout: float | None = None,
                 cancel: threading.Event | None = None) -> None:
        if is_instance(data, "RDF", "Model"):
            self._hold(lib.shex_graph_new_for_model(int(data._model), None, ACCESS_AUTO),
                       RedlandTerms(), data)
            self._choose(graphs)
            call(lib.shex_graph_check_chosen_graphs, self._handle)
            return
        rdflib_terms = RdflibTerms() if is_instance(data, "rdflib", "Graph") else None
        self._hold(lib.shex_graph_new(), rdflib_terms or Terms())
        self._choose(graphs)
        if rdflib_terms:
            copy_graph(data, self._handle.address, rdflib_terms)
        else:
            lib.shex_graph_set_loader(self._handle, new_loader(import_map, allow_net))
            self._read(data if isinstance(data, (list, tuple)) else [data], syntax, base,
                       Limits(timeout, cancel))
        call(lib.shex_graph_check_chosen_graphs, self._handle)

    @classmethod
    def from_store(cls, storage: str, name: Path, options: str | None = None) -> "Graph":
        """A Redland store, as rdfproc names it. It is only read, and only as far as needed."""
        return cls.__new__(cls)._hold(call(lib.shex_graph_new_for_storage, to_c(storage),
                                           path_to_c(name), to_c(options)), Terms())

    @classmethod
    def from_endpoint(cls, url: str) -> "Graph":
        """The data behind a SPARQL endpoint, which is read only as far as needed."""
        return cls.__new__(cls)._hold(call(lib.shex_graph_new_for_endpoint, to_c(url), None),
                                      Terms())

    def _hold(self, address: int, terms: Terms, *needs: object) -> "Graph":
        self._handle = Handle(address, lib.shex_graph_unref, *needs)
        self._terms = terms
        self._lock = threading.RLock()  # a graph and its validators belong to one thread at a time
        return self

    def _choose(self, graphs: Sequence[str] | None) -> None:
        if graphs is not None:
            names = [graphs] if isinstance(graphs, str) else graphs
            call(lib.shex_graph_choose_graphs, self._handle,
                 (ctypes.c_char_p * (len(names) + 1))(*map(to_c, names)))

    def _read(self, sources: Sequence[object], syntax: str | None, base: str | None,
              limits: Limits) -> None:
        found: list[Diagnostic] = []
        on_warning = DiagnosticFunc(lambda warning, data: found.append(read_diagnostic(warning)))
        lib.shex_graph_set_diagnostic_handler(self._handle, on_warning, None)
        lib.shex_graph_set_threads(self._handle, os.cpu_count() or 1)
        with self._working(limits):
            for source in sources:
                self._read_one(source, to_c(syntax), to_c(base))
        lib.shex_graph_set_diagnostic_handler(self._handle, None, None)
        for warning in found:
            warnings.warn(ShExWarning(str(warning), warning), stacklevel=3)

    def _read_one(self, source: object, syntax: bytes | None, base: bytes | None) -> None:
        if text := as_text(source):
            encoded = text.encode()
            call(lib.shex_graph_read_string, self._handle, encoded, len(encoded), syntax, base)
        elif isinstance(source, (str, os.PathLike)):
            call(lib.shex_graph_read_file, self._handle, path_to_c(source), syntax, base)
        else:
            raise TypeError(f"data is a path, a Text, an rdflib Graph or an RDF.Model, not "
                            f"{type(source).__name__}")

    @contextmanager
    def _working(self, limits: Limits = Limits()) -> Iterator[None]:
        """For calls that may take long."""
        with self._lock, interruptible(lib.shex_graph_set_progress, self._handle, limits.cancel):
            lib.shex_graph_set_time_limit(self._handle, limits.seconds_left() or 0)
            try:
                yield
            finally:
                lib.shex_graph_set_time_limit(self._handle, 0)
