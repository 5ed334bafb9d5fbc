"""SPARQL queries with the ShEx functions."""
import threading
from collections.abc import Iterator
from dataclasses import dataclass

from ._calls import Handle, Limits, call
from ._library import lib
from ._signals import aside
from ._text import text_of, to_c
from .data import Data, Graph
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


def query(data: Data, text: str, *, base: str | None = None, timeout: float | None = None,
          cancel: threading.Event | None = None, memory_limit: int = 0,
          allow_net: bool = False) -> Answer:
    """Runs SPARQL 1.1. `allow_net` is for SERVICE, and for data that is given as a URL.

    After `timeout` seconds it raises TimeLimitError, and once any thread sets `cancel` it raises
    CancelledError. It raises OutOfMemoryError when the process has grown by `memory_limit` bytes,
    or with 0 when the system's memory is about to run out.
    """
    limits = Limits(timeout, cancel)
    graph = data if isinstance(data, Graph) else Graph(data, allow_net=allow_net, timeout=timeout,
                                                       cancel=cancel)
    return run_query(None, graph, text, base, limits, memory_limit, allow_net)


def run_query(schema: Handle | None, graph: Graph, query: str, base: str | None,
              limits: Limits = Limits(), memory_limit: int = 0, allow_net: bool = False) -> Answer:
    sparql = Handle(lib.shex_sparql_new(schema), lib.shex_sparql_free)
    lib.shex_sparql_set_memory_limit(sparql, memory_limit)
    lib.shex_sparql_set_allow_services(sparql, allow_net)

    def answer() -> Handle:
        with graph._working(limits):
            return Handle(call(lib.shex_sparql_query_graph, sparql, graph._handle, to_c(query),
                               to_c(base)), lib.shex_answer_free, graph._handle)

    return read_answer(aside(answer, graph._is_long), graph._terms)


def read_answer(answer: Handle, terms: Terms) -> Answer:
    if lib.shex_answer_get_form(answer) == FORM_ASK:
        return Answer((), [], lib.shex_answer_get_boolean(answer))
    columns = range(lib.shex_answer_get_column_count(answer))
    return Answer(
        tuple(text_of(lib.shex_answer_get_column_name(answer, column)) for column in columns),
        [tuple(terms(lib.shex_answer_get_term(answer, row, column)) for column in columns)
         for row in range(lib.shex_answer_get_row_count(answer))])
