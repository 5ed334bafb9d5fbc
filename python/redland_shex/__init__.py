"""ShEx validation with inheritance, for rdflib graphs, Redland models and files.

    schema = redland_shex.Schema.from_file("people.shex")
    report = schema.validate(graph, "{FOCUS a :Person}@:Person")
    for result in report.failures:
        print(result.reason)

This is a typed layer on libredland-shex, which does all the work.
"""
from ._library import lib as _lib
from ._text import text_of as _text_of
from .causes import Cause, Example
from .data import Data, Graph, Text
from .diagnostic import Diagnostic
from .errors import (CancelledError, InputOutputError, LabelError, LimitError, OutOfMemoryError,
                     ParseError, SchemaError, ShExError, ShExWarning, TimeLimitError,
                     UndecidedError, UnsupportedError)
from .report import Report, Result, Status
from .schema import Schema, convert
from .selection import Selection
from .sparql import Answer, query
from .store import RefusedError, Store, register_storage, transaction
from .terms import IRI, START, BlankNode, Literal, Node, TripleTerm
from .violation import Location, Violation
from .witness import Division, Match

__version__ = _text_of(_lib.shex_version())

__all__ = [
    "IRI", "START", "Answer", "BlankNode", "Cause", "Data", "Diagnostic", "Division", "Example",
    "Graph", "InputOutputError", "LabelError", "LimitError", "Literal", "Location", "Match", "Node",
    "ParseError", "RefusedError", "Report", "Result", "Schema", "SchemaError", "Selection",
    "ShExError", "ShExWarning", "Status", "Store", "Text", "TripleTerm", "UndecidedError",
    "UnsupportedError", "Violation", "convert", "register_storage", "transaction",
    "CancelledError", "OutOfMemoryError", "TimeLimitError", "query",
]
