"""The verdicts on many pairs. Reasons and witnesses are worked out when they are asked for."""
import ctypes
import typing
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cached_property
from typing import Any

from ._calls import Handle, call
from ._library import lib
from ._signals import aside
from ._text import take_text, text_of
from .causes import Cause, find_causes
from .errors import ShExError, UnsupportedError
from .terms import Node, RedlandTerms, Terms
from .violation import Violation, read_causes
from .witness import Division, read_witness

Status = typing.Literal["conformant", "nonconformant", "undecided"]
Format = typing.Literal["text", "tsv", "json", "shapemap", "junit", "causes", "html"]
WRITE_FAILURES_ONLY = 1
MOST_PICKLED_WITNESSES = 1000


class Result:
    """The verdict on one pair. `ok` says whether it is the one that the map expects."""

    def __init__(self, report: "Report", index: int) -> None:
        self._report, self._index = report, index
        handle, terms = report._handle, report._terms
        self.node: Node = terms(lib.shex_report_get_node(handle, index))
        self.shape: Node = terms.label(lib.shex_report_get_label(handle, index))
        self.graph: Node = terms(lib.shex_report_get_graph(handle, index))
        self.status = typing.cast(Status, text_of(lib.shex_status_to_string(
            lib.shex_report_get_status(handle, index))))
        self.ok: bool = lib.shex_report_is_expected(handle, index)

    def __bool__(self) -> bool:
        raise TypeError("a result has three statuses, and is no truth value: use .ok or .status")

    def __repr__(self) -> str:
        return f"<Result {self.node} @ {self.shape}: {self.status}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """All that can be asked of it is worked out, and pickled without the report."""
        report = self._report
        is_kept = report._kept is not None
        own = self if is_kept else Result(report._for_pickling(), self._index)._keep(True)
        return object.__new__, (Result,), vars(own) | {"_report": KEPT}

    def _keep(self, with_witness: bool) -> "Result":
        _ = self.reason, self.descendant
        with suppress(ShExError):
            _ = with_witness and self.witness
        return self

    @cached_property
    def _explanation(self) -> tuple[str, tuple[Violation, ...]]:
        if self.status == "conformant":
            return "", ()
        with self._report._using() as handle:
            reason = Handle(call(lib.shex_report_explain, handle, self._index),
                            lib.shex_violation_free)
            if not reason.address:
                raise UnsupportedError("the report is out of date: a verdict has changed")
            return (take_text(lib.shex_violation_to_string(reason)),
                    read_causes(reason, self._report._terms))

    @property
    def reason(self) -> str:
        """Why the pair does not conform, or is undecided; empty if it conforms."""
        return self._explanation[0]

    @property
    def violations(self) -> list[Violation]:
        """The same as data."""
        return list(self._explanation[1])

    @cached_property
    def descendant(self) -> Node:
        """The label through which the pair conforms; None if that is its own, or it does not."""
        with self._report._using() as handle:
            return self._report._terms(lib.shex_report_get_descendant(handle, self._index))

    @cached_property
    def witness(self) -> tuple[Division, ...] | None:
        """One way in which the node's triples satisfy the shape; None unless the pair conforms."""
        if self.status != "conformant":
            return None
        with self._report._using() as handle:
            witness = Handle(call(lib.shex_report_get_witness, handle, self._index),
                             lib.shex_witness_free)
            return read_witness(witness, self._report._terms) if witness.address else None


class Report(Sequence[Result]):
    """Results in a repeatable order. `ok` says whether all of them are as the map expects."""

    def __init__(self, handle: Handle, terms: Terms,
                 working: Callable[[], AbstractContextManager[object]],
                 is_long: bool = False) -> None:
        self._handle, self._terms, self._working = handle, terms, working
        self._is_long = is_long
        self._count: int = lib.shex_report_get_count(handle)
        self._kept: list[Result] | None = None

    @contextmanager
    def _using(self) -> Iterator[Handle]:
        if self._kept is not None:
            raise UnsupportedError("a store's report, or a pickled one, has only its results, "
                                   "reasons and causes")
        with self._working():
            yield self._handle

    def _keep(self, with_witnesses: bool = False) -> "Report":
        """Reads all that may be asked later, of a report that will not last."""
        results = [result._keep(with_witnesses) for result in self]
        _ = self.ok, self.causes, self._text
        self._kept = results
        return self

    def _for_pickling(self) -> "Report":
        """A twin whose terms can be pickled, which Redland's cannot."""
        terms = Terms() if isinstance(self._terms, RedlandTerms) else self._terms
        return Report(self._handle, terms, self._working)

    def __reduce__(self) -> tuple[Any, ...]:
        kept = self if self._kept is not None else self._for_pickling()._keep(
            len(self) <= MOST_PICKLED_WITNESSES)
        held_by_c = "_handle", "_terms", "_working"
        return object.__new__, (Report,), {name: value for name, value in vars(kept).items()
                                           if name not in held_by_c}

    def __len__(self) -> int:
        return self._count

    def __bool__(self) -> bool:
        raise TypeError("a report is no truth value: use .ok, or len()")

    @typing.overload
    def __getitem__(self, index: int) -> Result: ...

    @typing.overload
    def __getitem__(self, index: slice) -> list[Result]: ...

    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        chosen = range(self._count)[index]
        if isinstance(chosen, range):
            return [self[position] for position in chosen]
        return Result(self, chosen) if self._kept is None else self._kept[chosen]

    @cached_property
    def _failed(self) -> list[int]:
        is_expected, address = lib.shex_report_is_expected, self._handle.address
        return [index for index in range(self._count) if not is_expected(address, index)]

    @property
    def ok(self) -> bool:
        return not self._failed

    @property
    def failures(self) -> list[Result]:
        """The results that are not as the map expects."""
        return [self[index] for index in self._failed]

    @cached_property
    def causes(self) -> list[Cause]:
        """The root causes of the failures, the largest first."""
        return aside(self._find_causes, self._is_long)

    def _find_causes(self) -> list[Cause]:
        with self._using() as handle:
            return find_causes(handle)

    def extract(self) -> list[tuple[Node, Node, Node]]:
        """The triples by which the conformant pairs conform. On these alone, they do so again."""
        return aside(self._extract, self._is_long)

    def _extract(self) -> list[tuple[Node, Node, Node]]:
        parts = [ctypes.c_void_p() for _ in range(3)]
        triples = []
        with self._using() as handle:
            extract = Handle(call(lib.shex_report_extract, handle), lib.shex_extract_free, handle)
            for index in range(lib.shex_extract_get_count(extract)):
                lib.shex_extract_get_triple(extract, index, *map(ctypes.byref, parts))
                subject, predicate, value = (self._terms(part.value) for part in parts)
                triples.append((subject, predicate, value))
        return triples

    def format(self, name: Format = "text", *, failures_only: bool = False) -> str:
        """The report as rdfshex writes it."""
        if name not in typing.get_args(Format):
            raise ValueError(f"the format is one of {', '.join(typing.get_args(Format))}")
        return aside(lambda: self._write(name, failures_only), self._is_long)

    def _write(self, name: Format, failures_only: bool) -> str:
        text, length = ctypes.c_void_p(), ctypes.c_size_t()
        stream = lib.open_memstream(ctypes.byref(text), ctypes.byref(length))
        try:
            with self._using() as handle:
                writer = Handle(lib.shex_writer_new(stream, typing.get_args(Format).index(name),
                                                    WRITE_FAILURES_ONLY * failures_only),
                                lib.shex_writer_free)
                call(lib.shex_writer_add, writer, 0, handle, None)
                call(lib.shex_writer_finish, writer)
        finally:
            lib.fclose(stream)
            written = take_text(text.value or 0)
        return written

    @cached_property
    def _text(self) -> str:
        return self.format()

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Report of {len(self)} pairs, {len(self._failed)} not as expected>"


# What a pickled result has in place of its report.
KEPT = Report.__new__(Report)
KEPT._kept = []
