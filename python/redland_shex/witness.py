"""Why a node conforms: which triple went to which constraint of which ancestor."""
from dataclasses import dataclass

from ._library import lib
from ._text import take_text, text_of
from .terms import Node, Terms
from .violation import Location, read_location


@dataclass(frozen=True)
class Match:
    """What became of one triple. `fate` is "taken", "extra" or "unmentioned"."""
    triple: tuple[Node, Node, Node]
    fate: str
    constraint: str | None
    ancestor: Node  # that took the triple, or None for the shape itself
    location: Location | None


@dataclass(frozen=True)
class Division:
    """How one shape divided the triples. `restricted` is the ancestor whose restriction asks."""
    shape: Node
    restricted: Node
    matches: tuple[Match, ...]


def read_match(match: int, terms: Terms) -> Match:
    constraint = lib.shex_triple_match_get_constraint(match)
    return Match((terms(lib.shex_triple_match_get_subject(match)),
                  terms(lib.shex_triple_match_get_predicate(match)),
                  terms(lib.shex_triple_match_get_object(match))),
                 text_of(lib.shex_triple_fate_to_string(lib.shex_triple_match_get_fate(match))),
                 take_text(constraint) if constraint else None,
                 terms(lib.shex_triple_match_get_ancestor(match)),
                 read_location(lib.shex_triple_match_get_location, match))


def read_division(division: int, terms: Terms) -> Division:
    return Division(terms.label(lib.shex_division_get_shape(division)),
                    terms(lib.shex_division_get_restricted(division)),
                    tuple(read_match(lib.shex_division_get_match(division, index), terms)
                          for index in range(lib.shex_division_get_match_count(division))))


def read_witness(witness: object, terms: Terms) -> tuple[Division, ...]:
    return tuple(read_division(lib.shex_witness_get_division(witness, index), terms)
                 for index in range(lib.shex_witness_get_division_count(witness)))
