"""SPARQL queries with the ShEx functions."""
from collections.abc import Iterator
from dataclasses import dataclass

from ._calls import Handle, call
from ._library import lib
from ._text import text_of, to_c
from .data import Graph
from .terms import Node, Terms

FORM_ASK = 1


@dataclass(frozen=True)
class Answer:
    """The rows of a SELECT, the triples of a CONSTRUCT or DESCRIBE, or the truth of an ASK.

    Iterating gives tuples, with None for what is unbound. As a truth value it is an ASK's answer,
    and otherwise whether there is a row.
    """
    variables: tuple[str, ...]
    rows: list[tuple[Node, ...]]
    boolean: bool | None = None

    def __iter__(self) -> Iterator[tuple[Node, ...]]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __bool__(self) -> bool:
        return bool(self.rows) if self.boolean is None else self.boolean


def run_query(schema: Handle, graph: Graph, query: str, base: str | None) -> Answer:
    sparql = Handle(lib.shex_sparql_new(schema), lib.shex_sparql_free)
    with graph._working():
        answer = Handle(call(lib.shex_sparql_query_graph, sparql, graph._handle, to_c(query),
                             to_c(base)), lib.shex_answer_free, graph._handle)
    return read_answer(answer, graph._terms)


def read_answer(answer: Handle, terms: Terms) -> Answer:
    if lib.shex_answer_get_form(answer) == FORM_ASK:
        return Answer((), [], lib.shex_answer_get_boolean(answer))
    columns = range(lib.shex_answer_get_column_count(answer))
    return Answer(
        tuple(text_of(lib.shex_answer_get_column_name(answer, column)) for column in columns),
        [tuple(terms(lib.shex_answer_get_term(answer, row, column)) for column in columns)
         for row in range(lib.shex_answer_get_row_count(answer))])
