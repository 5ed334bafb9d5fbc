"""Which nodes to validate against which shapes."""
import json
import os
from collections.abc import Iterable

from ._calls import Handle, call
from ._library import lib
from ._text import path_to_c, text_of, to_c
from .data import Text, is_instance, telling_the_guess
from .terms import IRI, START, XSD_STRING, Literal, Node

# A shape map's text, the path of a file that holds one, or pairs of a node and a label.
Selection = str | Text | os.PathLike[str] | Iterable[tuple[Node, Node]]


def redland_term(node: Node) -> str:
    if node.is_literal():
        text, language, datatype = node.literal
        return Literal(text, str(datatype or XSD_STRING), language).n3()
    return f"_:{node.blank_identifier}" if node.is_blank() else IRI(node.uri).n3()


def term_text(term: Node) -> str:
    """A term as a map has it. A plain string is already so, or is a bare IRI."""
    if is_instance(term, "RDF", "Node"):
        return redland_term(term)
    if is_instance(term, "RDF", "Uri") or is_instance(term, "rdflib", "URIRef"):
        return IRI(term).n3()
    # rdflib's own n3() respells some numbers.
    if is_instance(term, "rdflib", "Literal"):
        return Literal(str(term), str(term.datatype or XSD_STRING), term.language).n3()
    if hasattr(term, "n3"):
        return str(term.n3())
    if not isinstance(term, str):
        raise TypeError(f"{term!r} is not an RDF term")
    return term


def pairs_text(pairs: Iterable[tuple[Node, Node]]) -> str:
    return json.dumps([{"node": term_text(node), "shape": term_text(label or START)}
                       for node, label in pairs], ensure_ascii=False)


def new_map(selection: Selection | None, node: Node = None,
            shape: Node = None) -> tuple[Handle, str | None]:
    """The map, and its text if that is at hand and could select few nodes."""
    if selection is None:
        names = [None if term is None else term_text(term) for term in (node, shape)]
        address = call(lib.shex_map_new_for_node, *map(to_c, names))
        text = None if node is None else f"{names[0]}@{names[1]}"
    elif node is not None or shape is not None:
        raise TypeError("select with a map, or with node and shape, but not with both")
    elif isinstance(selection, os.PathLike) or (isinstance(selection, str) and "@" not in selection
                                                and os.path.isfile(selection)):
        address, text = call(lib.shex_map_new_with_loader, path_to_c(selection), None), None
    else:
        encoded = (selection if isinstance(selection, (str, Text))
                   else pairs_text(selection)).encode()
        may_be_path = isinstance(selection, str) and not selection.startswith(tuple("<{[\"_:"))
        with telling_the_guess(selection if may_be_path else None, is_text=True):
            address = call(lib.shex_map_new_from_string, encoded, len(encoded))
        text = text_of(encoded)
    return Handle(address, lib.shex_map_free), text
