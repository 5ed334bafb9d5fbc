"""Copies an rdflib Graph, ConjunctiveGraph or Dataset into a graph of the library."""
from collections.abc import Iterator
from typing import Any

from ._library import lib
from ._text import to_c
from .errors import UnsupportedError
from .terms import XSD_STRING, RdflibTerms

STRING_DATATYPE = XSD_STRING.encode()


class Copier:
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

    def add_triples(self, source: Any, name: Any) -> None:
        """The loop runs for each triple, so it takes the shortest way for an IRI seen before."""
        add, known, term, graph = lib.shex_graph_add, self.iris.get, self.term, self.graph
        iri, plain = self.rdflib.URIRef, str.__str__
        context = None if name is None else term(name)
        for s, p, o in source.triples((None, None, None)):
            add(graph, type(s) is iri and known(plain(s)) or term(s),
                type(p) is iri and known(plain(p)) or term(p),
                type(o) is iri and known(plain(o)) or term(o), context)

    def graphs(self, source: Any) -> Iterator[tuple[Any, Any]]:
        if not isinstance(source, self.rdflib.ConjunctiveGraph):
            yield source, None
            return
        default = source.default_context.identifier
        for context in source.contexts():
            yield context, None if context.identifier == default else context.identifier

    def add_prefixes(self, source: Any) -> None:
        """rdflib binds many prefixes unasked, which must not hide the schema's."""
        unasked = set(self.rdflib.Graph().namespaces())
        for name, iri in source.namespaces():
            start = str(iri)
            if (name, iri) not in unasked or any(own.startswith(start) for own in self.iris):
                lib.shex_graph_add_prefix(self.graph, to_c(name), to_c(start))


def copy_graph(source: Any, graph: int, terms: RdflibTerms) -> None:
    copier = Copier(graph, terms)
    for own, name in copier.graphs(source):
        copier.add_triples(own, name)
    copier.add_prefixes(source)
