"""Failures grouped by root cause."""
from dataclasses import dataclass

from ._calls import Handle, call
from ._library import lib
from ._text import text_of, text_or_none
from .violation import Location, read_location


@dataclass(frozen=True)
class Example:
    node: str  # in N-Triples syntax
    message: str
    location: Location | None


@dataclass(frozen=True)
class Cause:
    """One kind of fault on one constraint."""
    kind: str
    title: str
    shape: str  # in N-Triples syntax
    note: str | None
    location: Location | None
    targets: int  # how many it affects
    sole_targets: int  # how many of those have no other cause
    faults: int  # how many triples, or else nodes, are at fault
    counts_triples: bool
    examples: tuple[Example, ...]


def read_example(cause: int, index: int) -> Example:
    return Example(text_of(lib.shex_cause_get_example_node(cause, index)),
                   text_of(lib.shex_cause_get_example_message(cause, index)),
                   read_location(lib.shex_cause_get_example_location, cause, index,
                                 has_column=False))


def read_cause(cause: int) -> Cause:
    return Cause(text_of(lib.shex_violation_kind_to_string(lib.shex_cause_get_kind(cause))),
                 text_of(lib.shex_cause_get_title(cause)),
                 text_of(lib.shex_cause_get_shape(cause)),
                 text_or_none(lib.shex_cause_get_note(cause)),
                 read_location(lib.shex_cause_get_location, cause),
                 lib.shex_cause_get_target_count(cause), lib.shex_cause_get_sole_count(cause),
                 lib.shex_cause_get_fault_count(cause), lib.shex_cause_counts_triples(cause),
                 tuple(read_example(cause, index)
                       for index in range(lib.shex_cause_get_example_count(cause))))


def find_causes(report: Handle) -> list[Cause]:
    causes = Handle(lib.shex_causes_new(), lib.shex_causes_free)
    call(lib.shex_causes_add, causes, report, None)
    return [read_cause(lib.shex_causes_get(causes, index))
            for index in range(lib.shex_causes_get_count(causes))]
