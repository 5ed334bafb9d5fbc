"""Statements on their way to a store, which keeps each literal as it was written."""
import ctypes
import importlib.util
from typing import Any

from ._calls import Handle
from ._library import lib
from ._text import to_c
from .data import Data, Graph, is_instance
from .terms import BlankNode, Literal, Node, RdflibTerms, Terms, explicit_datatype

Quad = tuple[Node, Node, Node, Node]
PartFunc = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)
TRIPLES_IN_A_PART = 200_000


class SpeltGraph(Graph):
    """Data for a store. With `on_part`, all of it but the last part goes to that function."""

    def __init__(self, data: Data, on_part: object, **keywords: Any) -> None:
        self._on_part = None if is_instance(data, "RDF", "Model") else on_part
        self._calls_python = bool(self._on_part)
        super().__init__(data, **keywords)

    def _hold(self, address: int, terms: Terms, *needs: object) -> Graph:
        lib.shex_graph_keep_spelling(address)
        if self._on_part:
            lib.shex_graph_read_in_parts(address, TRIPLES_IN_A_PART, self._on_part, None)
        return super()._hold(address, terms, *needs)


def stored_terms() -> Terms:
    return RdflibTerms() if importlib.util.find_spec("rdflib") else Terms()


def new_graph() -> Handle:
    graph = Handle(lib.shex_graph_new(), lib.shex_graph_unref)
    lib.shex_graph_keep_spelling(graph)
    return graph


def make_literal(graph: Handle, text: str, datatype: str | None, language: str | None) -> int:
    encoded = str.encode(text)
    made: int = lib.shex_graph_make_literal(graph, encoded, len(encoded),
                                            None if language else to_c(datatype), to_c(language))
    return made


def make_term(graph: Handle, node: Node) -> int | None:
    """From a term of ours or of rdflib. Any other string is an IRI."""
    made: int
    if node is None:
        return None
    if isinstance(node, Literal):
        direction = f"--{node.direction}" if node.direction else ""
        return make_literal(graph, node.text, explicit_datatype(node),
                            node.language and node.language + direction)
    if is_instance(node, "rdflib", "Literal"):
        return make_literal(graph, node, node.datatype, node.language)
    if not isinstance(node, str):
        raise TypeError(f"{node!r} is not an RDF term")
    if isinstance(node, BlankNode) or is_instance(node, "rdflib", "BNode"):
        made = lib.shex_graph_make_blank(graph, to_c(str.removeprefix(node, "_:")))
    else:
        made = lib.shex_graph_make_iri(graph, to_c(node))
    return made


class Pattern:
    """Which statements are meant, as the arguments of a C function. None matches anything."""

    def __init__(self, subject: Node, predicate: Node, object: Node, graph: Node = None, *,
                 in_default_graph: bool = False) -> None:
        self._owner = new_graph()
        self.arguments = (*(make_term(self._owner, node)
                            for node in (subject, predicate, object, graph)), in_default_graph)
