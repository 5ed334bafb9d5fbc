"""The data to validate, in any of the forms that the package takes."""
import ctypes
import io
import os
import re
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ._calls import Handle, Limits, call
from ._library import lib
from ._rdflib import copy_graph
from ._signals import aside, interruptible
from ._text import Path, path_to_c, to_c
from .diagnostic import Diagnostic, read_diagnostic
from .errors import InputOutputError, ParseError, ShExWarning
from .terms import RdflibTerms, RedlandTerms, Terms

# A path or URL, a Text, an open file, an rdflib graph, a list of those, an RDF.Model, or a Graph.
Data = Any

DiagnosticFunc = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)
ACCESS_AUTO = 0
MANY_BYTES, MANY_IRIS = 200_000, 10_000


@dataclass(frozen=True)
class Text:
    """Data, a schema or a map itself, and not the name of a file. Its content tells its syntax."""
    text: str | bytes

    def encode(self) -> bytes:
        return self.text.encode() if isinstance(self.text, str) else self.text


def as_text(source: object) -> Text | None:
    """Bytes are text, and so is a string that looks like text and is no name of a file or URL."""
    if isinstance(source, str):
        is_url = re.fullmatch(r"https?://\S*", source)
        looks_like_text = not is_url and any(mark in source for mark in "\n<{")
        if not looks_like_text or not os.path.exists(source):
            return Text(source) if looks_like_text else None
        if source.lstrip().startswith(("<", "{", "[")):
            warnings.warn(ShExWarning(f"{source!r} could be text, and is read as a file; say which "
                                      f"it is with Text or pathlib.Path"), stacklevel=2)
    if isinstance(source, io.IOBase):
        return Text(source.read())
    if isinstance(source, bytes):
        return Text(source)
    return source if isinstance(source, Text) else None


@contextmanager
def telling_the_guess(source: object, is_text: bool) -> Iterator[None]:
    """Where a plain string could be either, an error says what it was taken for."""
    try:
        yield
    except (ParseError, InputOutputError) as error:
        is_one_word = isinstance(source, str) and len(source.split()) == 1
        if is_text and is_one_word:
            advice = "No file has this name, so it was read as text. For a file, give a Path."
        elif isinstance(source, str) and not (is_text or is_one_word or os.path.exists(source)):
            advice = "This was taken for the name of a file. For text, give a Text."
        else:
            raise
        raise type(error)(f"{error}\n{advice}", error.diagnostics) from None


def may_be_long(source: object) -> bool:
    if isinstance(source, Text):
        return len(source.text) > MANY_BYTES
    if not isinstance(source, (str, os.PathLike)):
        return False
    return not os.path.isfile(source) or os.path.getsize(source) > MANY_BYTES


def sources_of(data: Data) -> list[object]:
    is_one = isinstance(data, (str, bytes, io.IOBase, Mapping)) or is_rdflib_graph(data)
    return [data] if is_one or not isinstance(data, Iterable) else list(data)


def is_instance(value: object, module: str, name: str) -> bool:
    """Whoever has such a value has imported its module, so we need not."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_rdflib_graph(value: object) -> bool:
    return is_instance(value, "rdflib", "Graph")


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

    _is_long = False  # work on it may take long, and needs nothing of the caller's thread
    _calls_python = False  # as it is read
    _is_indexed = False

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
        sources = sources_of(data)
        files = [source for source in sources if not is_rdflib_graph(source)]
        rdflib_terms = RdflibTerms() if len(files) < len(sources) else None
        self._hold(lib.shex_graph_new(), rdflib_terms or Terms())
        self._choose(graphs)
        # These come first, so that their blank nodes keep their labels.
        for source in sources:
            if rdflib_terms and is_rdflib_graph(source):
                self._is_long |= copy_graph(source, self._handle.address, rdflib_terms) > MANY_IRIS
        if files:
            lib.shex_graph_set_loader(self._handle, new_loader(import_map, allow_net))
            self._read(files, syntax, base, Limits(timeout, cancel))
        call(lib.shex_graph_check_chosen_graphs, self._handle)

    @classmethod
    def from_store(cls, storage: str, name: Path, options: str | None = None) -> "Graph":
        """A Redland store, as rdfproc names it. It is only read, and only as far as needed."""
        return cls.__new__(cls)._hold(call(lib.shex_graph_new_for_storage, to_c(storage),
                                           path_to_c(name), to_c(options)), Terms())

    @classmethod
    def from_endpoint(cls, url: str) -> "Graph":
        """The data behind a SPARQL endpoint, which is read only as far as needed."""
        graph = cls.__new__(cls)
        graph._is_long = True
        return graph._hold(call(lib.shex_graph_new_for_endpoint, to_c(url), None), Terms())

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
        lib.shex_graph_set_threads(self._handle, os.cpu_count() or 1)
        meant = [as_text(source) or source for source in sources]
        self._is_long |= len(meant) > 100 or any(map(may_be_long, meant))

        def read_all() -> None:
            lib.shex_graph_set_diagnostic_handler(self._handle, on_warning, None)
            with self._working(limits):
                for given, source in zip(sources, meant):
                    with telling_the_guess(given, isinstance(source, Text)):
                        self._read_one(source, to_c(syntax), to_c(base))
            lib.shex_graph_set_diagnostic_handler(self._handle, None, None)

        aside(read_all, self._is_long and not self._calls_python)
        for warning in found:
            warnings.warn(ShExWarning(str(warning), warning), stacklevel=3)

    def _read_one(self, source: object, syntax: bytes | None, base: bytes | None) -> None:
        if isinstance(source, Text):
            encoded = source.encode()
            call(lib.shex_graph_read_string, self._handle, encoded, len(encoded), syntax, base)
        elif isinstance(source, (str, os.PathLike)):
            call(lib.shex_graph_read_file, self._handle, path_to_c(source), syntax, base)
        elif isinstance(source, Graph) or is_instance(source, "RDF", "Model"):
            raise TypeError(f"a {type(source).__name__} cannot be merged with other data; list the "
                            f"files or rdflib graphs that it was made from")
        else:
            raise TypeError(f"data is a path, a Text, an rdflib Graph or an RDF.Model, not "
                            f"{type(source).__name__}")

    def _settle(self, report: Handle) -> None:
        """Is called with each new report, before the caller gets it."""

    @contextmanager
    def _working(self, limits: Limits = Limits()) -> Iterator[Callable[[], bool]]:
        """For calls that may take long."""
        with self._lock, interruptible(lib.shex_graph_set_progress, self._handle,
                                       limits.cancel) as may_go_on:
            lib.shex_graph_set_time_limit(self._handle, limits.seconds_left() or 0)
            try:
                yield may_go_on
            finally:
                lib.shex_graph_set_time_limit(self._handle, 0)
