"""Reads rdflib graphs of any class and store, through their public interface."""
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from ._library import lib
from ._text import to_c
from .errors import UnsupportedError
from .terms import XSD_STRING, RdflibTerms

STRING_DATATYPE = XSD_STRING.encode()
ANYTHING = (None, None, None)


def default_graph_of(dataset: Any) -> Any:
    """rdflib 7 has a new name for it, and warns of the old one."""
    return dataset.default_graph if hasattr(dataset, "default_graph") else dataset.default_context


def is_own_view(dataset: Any) -> bool:
    """Whether a subclass decides what the union of the graphs holds."""
    is_overridden = not type(dataset).triples.__module__.startswith("rdflib.")
    return is_overridden and getattr(dataset, "default_union", True)


def named_graphs(source: Any, rdflib: Any) -> Iterator[tuple[Any, Any]]:
    """The graphs that hold all of its triples, each with its name, or None if it has none."""
    if isinstance(source, rdflib.graph.ReadOnlyGraphAggregate):
        if is_own_view(source):
            yield source, None
            return
        for member in source.graphs:
            yield from named_graphs(member, rdflib)
    elif not isinstance(source, rdflib.ConjunctiveGraph) or is_own_view(source):
        yield source, None
    else:
        default = default_graph_of(source)
        yield default, None
        for listed in source.store.contexts():
            name = listed.identifier if isinstance(listed, rdflib.Graph) else listed
            if name != default.identifier:
                yield source.get_context(name), name


@cache
def unasked_prefixes(rdflib: Any) -> frozenset[tuple[str, Any]]:
    """rdflib binds these in every graph. They must not hide the schema's."""
    return frozenset(rdflib.Graph().namespaces())


class Copier:
    """Adds rdflib's triples to a graph of the library."""

    def __init__(self, graph: int, terms: RdflibTerms) -> None:
        self.graph, self.terms, self.rdflib = graph, terms, terms.rdflib
        # By plain strings, since rdflib compares its own terms slowly.
        self.iris: dict[str, int] = {}

    def iri(self, term: str) -> int:
        made: int = lib.shex_graph_make_iri(self.graph, to_c(term))
        self.iris[str(term)] = made
        return made

    def literal(self, literal: Any) -> int:
        text, datatype, language = str.encode(literal), literal.datatype, literal.language
        iri = None if language or datatype is None else str.encode(datatype)
        if iri == STRING_DATATYPE:
            self.terms.typed_strings.add(str(literal))
        made: int = lib.shex_graph_make_literal(self.graph, text, len(text), iri,
                                                language.encode() if language else None)
        return made

    def term(self, term: Any) -> int:
        if isinstance(term, self.rdflib.Literal):
            return self.literal(term)
        if isinstance(term, self.rdflib.URIRef):
            return self.iri(term)
        if not isinstance(term, self.rdflib.BNode):
            raise UnsupportedError(f"{term!r} is not an IRI, a blank node or a literal")
        made: int = lib.shex_graph_make_blank(self.graph, to_c(term))
        return made

    def add_triples(self, triples: Iterable[tuple[Any, Any, Any]], name: Any = None) -> None:
        """The loop runs for each triple, so it takes the shortest way for an IRI seen before."""
        add, known, term, graph = lib.shex_graph_add, self.iris.get, self.term, self.graph
        iri, plain = self.rdflib.URIRef, str.__str__
        context = None if name is None else term(name)
        for s, p, o in triples:
            add(graph, type(s) is iri and known(plain(s)) or term(s),
                type(p) is iri and known(plain(p)) or term(p),
                type(o) is iri and known(plain(o)) or term(o), context)

    def add_prefixes(self, source: Any) -> None:
        unasked = unasked_prefixes(self.rdflib)
        sorted_iris = sorted(self.iris)
        for name, iri in source.namespaces():
            start = str(iri)
            at = bisect_left(sorted_iris, start)
            if (name, iri) not in unasked or "".join(sorted_iris[at:at + 1]).startswith(start):
                lib.shex_graph_add_prefix(self.graph, to_c(name), to_c(start))


def copy_graph(source: Any, graph: int, terms: RdflibTerms) -> int:
    """Returns how many IRIs it has."""
    copier = Copier(graph, terms)
    for own, name in named_graphs(source, terms.rdflib):
        copier.add_triples(own.triples(ANYTHING), name)
    copier.add_prefixes(source)
    return len(copier.iris)
