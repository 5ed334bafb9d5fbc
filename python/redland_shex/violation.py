"""Why a node does not conform."""
import ctypes
from collections.abc import Callable
from dataclasses import dataclass

from ._library import lib
from ._text import text_of, text_or_none
from .terms import Node, Terms


@dataclass(frozen=True)
class Location:
    """A place in a schema or data file. `line` and `column` are None where they are unknown."""
    file: str
    line: int | None = None
    column: int | None = None


def read_location(getter: Callable[..., bytes | None], *arguments: object,
                  has_column: bool = True) -> Location | None:
    numbers = [ctypes.c_uint() for _ in range(1 + has_column)]
    file = getter(*arguments, *map(ctypes.byref, numbers))
    return None if file is None else Location(text_of(file), *(n.value or None for n in numbers))


@dataclass(frozen=True)
class Violation:
    """A fault, with the faults that caused it. The fields are those of the JSON output."""
    kind: str
    message: str
    node: Node
    predicate: Node
    value: Node
    inverse: bool
    shape: Node
    note: str | None
    found: int | None
    expected: tuple[int, int | None] | None
    alike: int
    folded: bool
    location: Location | None
    data_location: Location | None
    causes: tuple["Violation", ...]


def read_causes(violation: object, terms: Terms) -> tuple[Violation, ...]:
    return tuple(read_violation(lib.shex_violation_get_cause(violation, index), terms)
                 for index in range(lib.shex_violation_get_cause_count(violation)))


def read_violation(violation: int, terms: Terms) -> Violation:
    found, least, most = ctypes.c_uint64(), ctypes.c_int64(), ctypes.c_int64()
    counted = lib.shex_violation_get_counts(violation, *map(ctypes.byref, (found, least, most)))
    return Violation(
        kind=text_of(lib.shex_violation_kind_to_string(lib.shex_violation_get_kind(violation))),
        message=text_of(lib.shex_violation_get_message(violation)),
        node=terms(lib.shex_violation_get_node(violation)),
        predicate=terms(lib.shex_violation_get_predicate(violation)),
        value=terms(lib.shex_violation_get_value(violation)),
        inverse=lib.shex_violation_is_inverse(violation),
        shape=terms.label(lib.shex_violation_get_shape(violation)),
        note=text_or_none(lib.shex_violation_get_note(violation)),
        found=found.value if counted else None,
        expected=(least.value, None if most.value < 0 else most.value) if counted else None,
        alike=lib.shex_violation_get_alike_count(violation),
        folded=lib.shex_violation_is_folded(violation),
        location=read_location(lib.shex_violation_get_location, violation),
        data_location=read_location(lib.shex_violation_get_data_location, violation,
                                    has_column=False),
        causes=read_causes(violation, terms))
