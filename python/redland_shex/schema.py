"""Schemas, and what can be asked of them."""
import os
import threading
import typing
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from ._calls import Handle, Limits, call
from ._library import lib
from ._on_demand import CopyInstead, OnDemandGraph
from ._signals import aside
from ._text import Path, path_to_c, take_text, to_c
from .data import Data, Graph, Text, as_text, is_rdflib_graph, may_be_long, telling_the_guess
from .diagnostic import Diagnostic, read_diagnostics
from .errors import UnsupportedError
from .report import Report
from .selection import Selection, new_map
from .sparql import Answer, run_query
from .terms import Node, Terms

Syntax = typing.Literal["shexc", "shexj", "shexr", "dot"]


class Schema:
    """A well-defined schema in ShExC, ShExJ or ShExR. It never changes, and threads may share it.

    The keywords are those of rdfshex. `import_map` and `allow_net` also serve the data's URLs and
    JSON-LD contexts. For other ways to read the data, give a Graph.
    """

    def __init__(self, source: Path | Text, *, base: str | None = None,
                 import_map: Mapping[str, Path] | None = None, allow_net: bool = False,
                 allow_undefined: bool = False, externs: Path | None = None,
                 sem_acts: Path | None = None) -> None:
        options = Handle(lib.shex_schema_options_new(), lib.shex_schema_options_free)
        for prefix, path in (import_map or {}).items():
            lib.shex_schema_options_add_import_map(options, to_c(prefix), path_to_c(path))
        lib.shex_schema_options_set_allow_net(options, allow_net)
        lib.shex_schema_options_set_allow_undefined(options, allow_undefined)
        for setter, value in ((lib.shex_schema_options_set_base, to_c(base)),
                              (lib.shex_schema_options_set_externs, path_to_c(externs)),
                              (lib.shex_schema_options_set_sem_acts, path_to_c(sem_acts))):
            if value is not None:
                setter(options, value)
        if isinstance(source, Text):
            encoded = source.encode()
            load = partial(call, lib.shex_schema_new_from_string, encoded, len(encoded), options)
        else:
            load = partial(call, lib.shex_schema_new_from_file, path_to_c(source), options)
        with telling_the_guess(source, is_text=False):
            self._handle = aside(lambda: Handle(load(), lib.shex_schema_unref),
                                 allow_net or may_be_long(source))
        if not isinstance(source, Text) and os.path.exists(source):
            source = os.path.abspath(source)
        self._again = partial(type(self), source, base=base, import_map=import_map,
                              allow_net=allow_net, allow_undefined=allow_undefined,
                              externs=externs, sem_acts=sem_acts)
        self._import_map, self._allow_net = import_map, allow_net
        self._allow_undefined = allow_undefined

    def __reduce__(self) -> tuple[Callable[[], "Schema"], tuple[()]]:
        """It is pickled as its text or path, and read again."""
        return self._again, ()

    @classmethod
    def from_file(cls, path: Path, **options: Any) -> "Schema":
        return cls(path, **options)

    @classmethod
    def from_string(cls, text: str | bytes, **options: Any) -> "Schema":
        return cls(Text(text), **options)

    @property
    def labels(self) -> list[Node]:
        return [Terms()(lib.shex_schema_get_label(self._handle, index))
                for index in range(lib.shex_schema_get_label_count(self._handle))]

    @property
    def warnings(self) -> list[str]:
        """Likely mistakes, as `rdfshex check` prints them."""
        return [str(warning) for warning in self.diagnostics]

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """The same as data."""
        found = Handle(lib.shex_schema_find_warnings(self._handle), lib.shex_diagnostic_free)
        return read_diagnostics(found.address)

    def validate(self, data: Data, map: Selection | None = None, *, node: Node = None,
                 shape: Node = None, exact: bool = False, allow_empty: bool = False,
                 step_budget: int | None = None, timeout: float | None = None,
                 cancel: threading.Event | None = None) -> Report:
        """The verdicts on the pairs of `map`, or on `node` and `shape`.

        Without `node` every IRI subject is selected, and without `shape` the label is START. That
        nothing is selected is an error, unless `allow_empty`. After `timeout` seconds it raises
        TimeLimitError, and once any thread sets `cancel` it raises CancelledError.
        """
        selection, text = new_map(map, node, shape)
        lib.shex_map_set_match(selection, exact)
        lib.shex_map_set_allow_undefined(selection, self._allow_undefined)
        question = step_budget, Limits(timeout, cancel), lib.shex_validator_validate, selection
        report = None
        if text is not None and is_rdflib_graph(data):
            with suppress(CopyInstead):
                report = self._ask(OnDemandGraph(data, self._handle, text), *question)
        if report is None:
            report = self._ask(data, *question, is_one_node=node is not None)
        if len(report) == 0 and not allow_empty:
            raise UnsupportedError("nothing was selected; allow_empty=True accepts that")
        return report

    def typing(self, data: Data, *, exact: bool = False, step_budget: int | None = None,
               timeout: float | None = None, cancel: threading.Event | None = None) -> Report:
        """Every node with every label that it satisfies, and any pairs left undecided."""
        return self._ask(data, step_budget, Limits(timeout, cancel),
                         lib.shex_validator_get_exact_typing if exact
                         else lib.shex_validator_get_typing)

    def query(self, data: Data, query: str, *, base: str | None = None,
              timeout: float | None = None, cancel: threading.Event | None = None,
              memory_limit: int = 0) -> Answer:
        """As redland_shex.query, where shex:conforms and its kin are about this schema."""
        limits = Limits(timeout, cancel)
        return run_query(self._handle, self._graph(data, limits), query, base, limits, memory_limit,
                         self._allow_net)

    def _graph(self, data: Data, limits: Limits = Limits()) -> Graph:
        return data if isinstance(data, Graph) else Graph(
            data, import_map=self._import_map, allow_net=self._allow_net,
            timeout=limits.seconds_left(), cancel=limits.cancel)

    def _ask(self, data: Data, step_budget: int | None, limits: Limits,
             question: Callable[..., int], *arguments: object, is_one_node: bool = False) -> Report:
        if step_budget is not None and step_budget < 0:
            raise ValueError("step_budget cannot be negative")
        graph = self._graph(data, limits)

        def answer() -> Report:
            with graph._working(limits):
                validator = Handle(lib.shex_validator_new(self._handle, graph._handle),
                                   lib.shex_validator_free, graph._handle)
                if step_budget is not None:
                    lib.shex_validator_set_step_budget(validator, step_budget)
                report = Handle(call(question, validator, *arguments), lib.shex_report_free,
                                validator)
                graph._settle(report)
            return Report(report, graph._terms, graph._working, graph._is_long)

        # Starting a thread would double the time of a question about one node.
        report = aside(answer, graph._is_long and not (is_one_node and graph._is_indexed))
        graph._is_indexed = True
        return report


def convert(schema: Path | Text, to: Syntax, *, base: str | None = None) -> str:
    """A schema's file or text in another syntax. Its imports are kept, and not followed."""
    if to not in typing.get_args(Syntax):
        raise ValueError(f"the syntax is one of {', '.join(typing.get_args(Syntax))}")
    text = as_text(schema)
    if text:
        address = call(lib.shex_document_new_from_string, text.encode(), len(text.encode()),
                       to_c(base))
    else:
        address = call(lib.shex_document_new_from_file, path_to_c(typing.cast(Path, schema)),
                       to_c(base))
    return take_text(call(lib.shex_document_to_string, Handle(address, lib.shex_document_free),
                          typing.get_args(Syntax).index(to)))
