"""A Store that is also a store of rdflib's, so that rdflib.Graph(store) works.

Some methods have a meaning in both. rdflib always names a context when it calls one, and that tells
the two apart.
"""
import importlib
import warnings
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from typing import Any

from ._library import lib
from ._statements import Pattern, make_term, new_graph
from .store import ADD_WITH_LABELS, Store
from .terms import Node

rdflib: Any = importlib.import_module("rdflib")
RdflibBase: Any = importlib.import_module("rdflib.store").Store
DEFAULT_GRAPH = importlib.import_module("rdflib.graph").DATASET_DEFAULT_GRAPH_ID
ANY_TRIPLE = (None, None, None)
NOT_GIVEN: Any = object()


def graph_name(context: Any) -> Node:
    """None for the default graph. rdflib gives a blank node to a Graph that was given no name."""
    name = getattr(context, "identifier", context)
    return name if isinstance(name, rdflib.URIRef) and name != DEFAULT_GRAPH else None


def pattern_in(triple: Any, context: Any) -> Pattern:
    """A Graph without a name sees all graphs, and a Dataset's default graph only itself."""
    is_default = getattr(context, "identifier", context) == DEFAULT_GRAPH
    subject, predicate, object = triple
    return Pattern(subject, predicate, object, graph_name(context), in_default_graph=is_default)


class RdflibStore(Store, RdflibBase):  # type: ignore[misc]
    context_aware = graph_aware = transaction_aware = True

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        RdflibBase.__init__(self)
        self._namespaces: dict[str, Node] = {}
        Store.__init__(self, *arguments, **keywords)

    def add(self, data: Any, context: Any = NOT_GIVEN, quoted: bool = False) -> None:
        if context is NOT_GIVEN:
            Store.add(self, data)
        else:
            self.addN([(*data, context)])

    def addN(self, quads: Iterable[tuple[Node, ...]]) -> None:
        graph = new_graph()
        for *triple, context in quads:
            lib.shex_graph_add(graph, *(make_term(graph, node) for node in triple),
                               make_term(graph, graph_name(context)))
        self._call(lib.shex_store_write, ADD_WITH_LABELS, graph)

    def remove(self, data: Any, context: Any = NOT_GIVEN) -> None:
        if context is NOT_GIVEN:
            Store.remove(self, data)
        else:
            pattern = pattern_in(data, context)
            self._call(lib.shex_store_remove_matches, *pattern.arguments)

    def triples(self, pattern: Any = ANY_TRIPLE, context: Any = NOT_GIVEN) -> Iterator[Any]:
        if context is NOT_GIVEN:
            return Store.triples(self, pattern)
        names: dict[tuple[Node, ...], list[Node]] = {}
        for quad in self._find(pattern_in(pattern, context)):
            names.setdefault(quad[:3], []).append(quad[3])
        return ((triple, map(self._graph, own)) for triple, own in names.items())

    def __len__(self, context: Any = NOT_GIVEN) -> int:
        if context is NOT_GIVEN:
            return Store.__len__(self)
        return len({quad[:3] for quad in self._find(pattern_in(ANY_TRIPLE, context))})

    def contexts(self, triple: Any = None) -> Iterator[Any]:
        quads = self._find(Pattern(*(triple or ANY_TRIPLE)))
        return map(self._graph, dict.fromkeys(quad[3] for quad in quads))

    def add_graph(self, graph: Any) -> None:
        """A store keeps no record of empty graphs."""

    def remove_graph(self, graph: Any) -> None:
        self.remove(ANY_TRIPLE, graph_name(graph) or DEFAULT_GRAPH)

    def query(self, text: str, *of_rdflib: Any, **keywords: Any) -> Any:
        if of_rdflib:
            raise NotImplementedError  # rdflib then evaluates it itself
        return Store.query(self, text, **keywords)

    def update(self, text: str, *of_rdflib: Any, **keywords: Any) -> None:
        """rdflib evaluates its own updates a triple at a time, so they get a transaction."""
        if not of_rdflib:
            return Store.update(self, text, **keywords)
        namespaces, bindings, name = of_rdflib
        with warnings.catch_warnings():
            # rdflib 7 advises a Dataset, whose default graph is not the union of all.
            warnings.filterwarnings("ignore", "ConjunctiveGraph", DeprecationWarning)
            graph = self._graph(name) if graph_name(name) else rdflib.ConjunctiveGraph(self)
        with self._lock, nullcontext() if self._in_transaction else self.transaction():
            graph.update(text, initNs=namespaces, initBindings=bindings, use_store_provided=False)

    def commit(self) -> None:
        self.sync()

    def rollback(self) -> None:
        """Drops the writes that wait for a sync."""
        with self._lock:
            if not self._in_transaction:
                lib.shex_store_rollback(self._open())

    def close(self, commit_pending_transaction: bool = True) -> None:
        """rdflib passes False unasked, and writes must not be lost in silence, so it syncs."""
        Store.close(self)

    def bind(self, prefix: str, namespace: Node, override: bool = True) -> None:
        if override or prefix not in self._namespaces:
            self._namespaces[prefix] = namespace

    def namespace(self, prefix: str) -> Node:
        return self._namespaces.get(prefix)

    def prefix(self, namespace: Node) -> str | None:
        return next((name for name, own in self._namespaces.items() if own == namespace), None)

    def namespaces(self) -> Iterator[tuple[str, Node]]:
        return iter(list(self._namespaces.items()))

    def _graph(self, name: Node) -> Any:
        return rdflib.Graph(self, name or DEFAULT_GRAPH)
