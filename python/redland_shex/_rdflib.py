"""Copies an rdflib Graph, ConjunctiveGraph or Dataset into a graph of the library."""
from collections.abc import Iterable, Iterator
from typing import Any

from ._calls import to_c
from ._library import lib
from .errors import UnsupportedError
from .terms import XSD_STRING, RdflibTerms


class Copier:
    def __init__(self, graph: int, terms: RdflibTerms) -> None:
        self.graph, self.terms, self.rdflib = graph, terms, terms.rdflib
        self.known: dict[Any, int] = {}

    def literal(self, literal: Any) -> int:
        text, datatype = str.encode(literal), literal.datatype
        if datatype is not None and str(datatype) == XSD_STRING:
            self.terms.typed_strings.add(str(literal))
        language = literal.language
        made: int = lib.shex_graph_make_literal(
            self.graph, text, len(text), None if language else to_c(datatype), to_c(language))
        return made

    def term(self, term: Any) -> int:
        if isinstance(term, self.rdflib.Literal):
            return self.literal(term)
        if term not in self.known:
            if isinstance(term, self.rdflib.URIRef):
                self.known[term] = lib.shex_graph_make_iri(self.graph, to_c(term))
            elif isinstance(term, self.rdflib.BNode):
                self.known[term] = lib.shex_graph_make_blank(self.graph, to_c(term))
            else:
                raise UnsupportedError(f"{term!r} is not an IRI, a blank node or a literal")
        return self.known[term]

    def add_triples(self, triples: Iterable[tuple[Any, Any, Any]], name: Any) -> None:
        """Looking up a literal is slower in rdflib than making it again."""
        add, known, term, graph = lib.shex_graph_add, self.known.get, self.term, self.graph
        literal_class, literal = self.rdflib.Literal, self.literal
        context = None if name is None else term(name)
        for s, p, o in triples:
            add(graph, known(s) or term(s), known(p) or term(p),
                literal(o) if type(o) is literal_class else known(o) or term(o), context)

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
            if (name, iri) not in unasked or any(str.startswith(own, start) for own in self.known):
                lib.shex_graph_add_prefix(self.graph, to_c(name), to_c(start))


def copy_graph(source: Any, graph: int, terms: RdflibTerms) -> None:
    copier = Copier(graph, terms)
    for triples, name in copier.graphs(source):
        copier.add_triples(triples.triples((None, None, None)), name)
    copier.add_prefixes(source)
