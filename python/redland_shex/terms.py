"""RDF terms: the package's own, and the ways back to those of rdflib and of Redland."""
import ctypes
import importlib
import json
from dataclasses import dataclass
from typing import Any

from ._library import lib
from ._text import text_of, text_or_none

XSD_STRING = "http://www.w3.org/2001/XMLSchema#string"

# A term of the caller's own kind: rdflib's for its graphs, RDF.Node for a model, or else ours.
Node = Any

START = "START"
"""In place of a label: the schema's start shape."""


class IRI(str):
    """An IRI, which equals its text."""

    def n3(self) -> str:
        return "<" + "".join(f"\\u{ord(c):04X}" if c <= " " or c in '<>"{}|^`\\' else c
                             for c in self) + ">"


class BlankNode(str):
    """A blank node, which equals "_:" and its label."""

    def n3(self) -> str:
        return str(self)


@dataclass(frozen=True)
class Literal:
    text: str
    datatype: str = XSD_STRING
    language: str | None = None
    direction: str | None = None

    def n3(self) -> str:
        quoted = json.dumps(self.text, ensure_ascii=False)
        if self.language:
            return f"{quoted}@{self.language}" + (f"--{self.direction}" if self.direction else "")
        return quoted if self.datatype == XSD_STRING else f"{quoted}^^{IRI(self.datatype).n3()}"

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class TripleTerm:
    """A triple term of RDF 1.2."""
    subject: Node
    predicate: Node
    object: Node

    def n3(self) -> str:
        return f"<<( {self.subject.n3()} {self.predicate.n3()} {self.object.n3()} )>>"


class Terms:
    """Makes our terms from the library's. Subclasses make those of other packages."""

    def iri(self, text: str) -> Node:
        return IRI(text)

    def blank(self, label: str) -> Node:
        return BlankNode("_:" + label)

    def literal(self, literal: Literal) -> Node:
        return literal

    def typed_string(self, literal: Literal) -> Node:
        """For a string that was written with its datatype, which a store remembers."""
        return self.literal(literal)

    def __call__(self, term: int | None) -> Node:
        if not term:
            return None
        length = ctypes.c_size_t()
        text = text_of(ctypes.string_at(lib.shex_term_get_text(term, ctypes.byref(length)),
                                        length.value))
        kind = lib.shex_term_get_kind(term)
        if kind < 2:
            return self.blank(text) if kind else self.iri(text)
        if kind > 2:
            return TripleTerm(self(lib.shex_term_get_subject(term)),
                              self(lib.shex_term_get_predicate(term)),
                              self(lib.shex_term_get_object(term)))
        literal = Literal(text, text_of(lib.shex_term_get_datatype(term)),
                          text_or_none(lib.shex_term_get_language(term)),
                          text_or_none(lib.shex_term_get_direction(term)))
        if lib.shex_term_is_typed_string(term):
            return self.typed_string(literal)
        # Neither rdflib nor Redland has base directions.
        return literal if literal.direction else self.literal(literal)

    def label(self, term: int | None) -> Node:
        return self(term) if term else START


def explicit_datatype(literal: Literal) -> str | None:
    return None if literal.language or literal.datatype == XSD_STRING else literal.datatype


class RdflibTerms(Terms):
    def __init__(self) -> None:
        self.rdflib: Any = importlib.import_module("rdflib")
        # To RDF, "a" and "a"^^xsd:string are one term; to rdflib they are two.
        self.typed_strings: set[str] = set()

    def iri(self, text: str) -> Node:
        return self.rdflib.URIRef(text)

    def blank(self, label: str) -> Node:
        return self.rdflib.BNode(label)

    def literal(self, literal: Literal) -> Node:
        typed = literal.datatype == XSD_STRING and literal.text in self.typed_strings
        return self.rdflib.Literal(literal.text, lang=literal.language, normalize=False,
                                   datatype=XSD_STRING if typed else explicit_datatype(literal))

    def typed_string(self, literal: Literal) -> Node:
        return self.rdflib.Literal(literal.text, datatype=XSD_STRING, normalize=False)


class RedlandTerms(Terms):
    def __init__(self) -> None:
        self.rdf: Any = importlib.import_module("RDF")

    def iri(self, text: str) -> Node:
        return self.rdf.Node(uri_string=text)

    def blank(self, label: str) -> Node:
        return self.rdf.Node(blank=label)

    def literal(self, literal: Literal) -> Node:
        if literal.language:
            return self.rdf.Node(literal=literal.text, language=literal.language)
        datatype = explicit_datatype(literal)
        return (self.rdf.Node(literal=literal.text, datatype=self.rdf.Uri(datatype)) if datatype
                else self.rdf.Node(literal=literal.text))
