"""An rdflib graph that is asked for just the triples that a few nodes need."""
import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, islice
from typing import Any

from ._calls import Handle, Limits, call
from ._library import lib
from ._rdflib import Copier, named_graphs, unasked_prefixes
from ._text import to_c
from .data import Graph
from .errors import LimitError
from .terms import XSD_STRING, RdflibTerms

FindFunc = ctypes.CFUNCTYPE(ctypes.c_bool, *[ctypes.c_void_p] * 6)
STATUS_CONFORMANT = 1

# Costs are counted in triples copied. Look-ups may cost a share of the graph before it is copied.
LOOK_UP_COST, FREE_COST, SHARE = 15, 1500, 1 / 8
FEW_GRAPHS = 8


class CopyInstead(Exception):
    """Copying the graph is faster, or is the only way."""


class Finder:
    """Answers the library's patterns. `failure` holds what could not be raised through C."""

    def __init__(self, source: Any, terms: RdflibTerms) -> None:
        self.terms, self.rdflib = terms, terms.rdflib
        self.graphs = [graph for graph, _ in named_graphs(source, self.rdflib)]
        self.source = source
        self.cost = 0.0
        self.allowance: float | None = None  # unknown until it matters, since counting may be slow
        self.failure: BaseException | None = None
        self.may_go_on: Callable[[], bool] = lambda: True

    def spend(self, cost: float) -> None:
        self.cost += cost
        if self.cost > FREE_COST and self.allowance is None:
            self.allowance = SHARE * sum(map(len, self.graphs))
        if self.cost > FREE_COST + (self.allowance or 0):
            raise CopyInstead

    def spellings(self, term: Any) -> list[Any]:
        """What a store may hold for the term. None is anything."""
        if not isinstance(term, self.rdflib.Literal):
            return [term] if term is None or isinstance(term, self.rdflib.term.Node) else []
        if term.language:
            return [None]
        if term.datatype is not None and str(term.datatype) != XSD_STRING:
            return [term]
        return [self.rdflib.Literal(str(term), datatype=datatype, normalize=False)
                for datatype in (None, XSD_STRING)]

    def matches(self, pattern: tuple[Any, Any, Any]) -> Iterator[tuple[Any, Any, Any]]:
        is_aggregate = isinstance(self.source, self.rdflib.graph.ReadOnlyGraphAggregate)
        if len(self.graphs) > FEW_GRAPHS and not is_aggregate:
            return (triple for triple, _ in self.source.store.triples(pattern, None))
        return chain.from_iterable(graph.triples(pattern) for graph in self.graphs)

    def find(self, subject: Any, predicate: Any, value: Any, found: int) -> bool:
        if subject is not None and not isinstance(subject, (self.rdflib.URIRef, self.rdflib.BNode)):
            return True
        self.spend(LOOK_UP_COST)
        copier = Copier(found, self.terms)
        triples = chain.from_iterable(self.matches((subject, predicate, spelling))
                                      for spelling in self.spellings(value))
        while self.may_go_on() and (some := list(islice(triples, 200))):
            # A triple that was found by its object is likely to bring a look-up of its subject.
            self.spend(len(some) * (LOOK_UP_COST if subject is None else 1))
            copier.add_triples(some)
        return self.may_go_on()

    def __call__(self, subject: int, predicate: int, value: int, found: int, *unused: int) -> bool:
        pattern = []
        try:
            pattern = [self.terms(term) for term in (subject, predicate, value)]
            return self.find(pattern[0], pattern[1], pattern[2], found)
        except BaseException as exception:
            # A store behind an endpoint cannot be asked about a blank node.
            has_blank = any(isinstance(term, self.rdflib.BNode) for term in pattern)
            self.failure = CopyInstead() if has_blank else exception
            return False


class OnDemandGraph(Graph):
    """Its use raises CopyInstead once that is the better way."""

    def __init__(self, source: Any, schema: Handle, selection: str) -> None:
        self._finder = Finder(source, RdflibTerms())
        callback = FindFunc(self._finder)
        self._hold(lib.shex_graph_new_for_finder(callback, None), self._finder.terms, callback)
        lib.shex_graph_set_cache_size(self._handle, 2 ** 31)
        self._finder.spend(LOOK_UP_COST * (selection.count("@") + selection.count('"node"')))
        if "sparql" in selection.lower():
            raise CopyInstead  # only a copy has the named graphs
        unasked = unasked_prefixes(self._finder.rdflib)
        for name, iri in source.namespaces():
            own = lib.shex_schema_get_prefix(schema, to_c(name))
            if (name, iri) not in unasked or own in (None, to_c(iri)):
                lib.shex_graph_add_prefix(self._handle, to_c(name), to_c(iri))
            elif f"{name}:" in selection:
                raise CopyInstead  # it means rdflib's IRI only if the data has that

    @contextmanager
    def _working(self, limits: Limits = Limits()) -> Iterator[Callable[[], bool]]:
        with super()._working(limits) as self._finder.may_go_on:
            try:
                yield self._finder.may_go_on
            finally:
                failure, self._finder.failure = self._finder.failure, None
                if failure:
                    raise failure from None

    def _settle(self, report: Handle) -> None:
        """Reads what the reasons need, since the caller may change the data before asking."""
        for index in range(lib.shex_report_get_count(report)):
            if lib.shex_report_get_status(report, index) != STATUS_CONFORMANT:
                with suppress(LimitError):
                    Handle(call(lib.shex_report_explain, report, index), lib.shex_violation_free)
        with suppress(LimitError):
            causes = Handle(lib.shex_causes_new(), lib.shex_causes_free)
            call(lib.shex_causes_add, causes, report, None)
        self._finder.allowance = float("inf")
