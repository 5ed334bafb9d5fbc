#!/usr/bin/env python3
"""Write a dataset of people and their orders, and SPARQL queries of the usual kinds on it.

usage: queries.py SIZE DIR

DIR gets data.trig (about 14 triples for each of SIZE people) and one .rq file for each query.
"""
import sys
from collections.abc import Iterator
from pathlib import Path

PREFIX = "PREFIX : <http://example.org/>\n"

COUNTED = {
    "star": "?p a :Person ; :age ?a ; :email ?e FILTER (?a > 80)",
    "two-classes": "?p a :Person . ?o a :Order . ?o :by ?p",
    "join-on-value": "?p :status :active ; :email ?e . ?o :contact ?e ; :state :open",
    "join-through-hub": "?a :country ?c . ?b :country ?c . ?b :next ?a",
    "join-by-filter": "?p :email ?e . ?o :contact ?f FILTER (sameTerm(?e, ?f))",
    "join-across-bind": "?p a :Person . ?o a :Order BIND (1 AS ?one) ?o :by ?p",
    "optional": "?p a :Person OPTIONAL { ?o :state :open ; :by ?p }",
    "not-exists": "?p :email ?e FILTER NOT EXISTS { ?q :email ?e FILTER (?q != ?p) }",
    "minus": "?p a :Person MINUS { ?o :by ?p ; :total ?t FILTER (?t < 100) }",
    "subquery": "?p :dept ?d { SELECT ?d (COUNT(*) AS ?n) { ?x :dept ?d } GROUP BY ?d }",
    "union": "?p a :Person { ?o :by ?p } UNION { ?o :next ?p } ?o a ?t",
    "path-from": ":p0 :next* ?x",
    "path-both-ends": "?x :next ?y . ?x :next+ ?y",
    "path-in-exists": "?x a :Person FILTER EXISTS { ?x :next+ ?y }",
    "path-tree": "?x :parent+ ?y",
    "regex": '?p :email ?e FILTER REGEX(?e, "^u[0-9]*7@")',
    "group": "SELECT ?d (AVG(?a) AS ?v) (COUNT(DISTINCT ?a) AS ?k) { ?p :dept ?d ; :age ?a } "
             "GROUP BY ?d",
}
COUNTED |= {
    "key": '?p :email "u77@example.org" ; :age ?a ; :dept ?d',
    "key-by-filter": '?p :email ?e ; :age ?a FILTER (?e IN ("u77@example.org", "u78@example.org"))',
    "equal-strings": "?p :email ?e . ?o :contact ?f FILTER (?e = ?f)",
    "equal-numbers": "?p :id ?i . ?o :total ?t FILTER (?t = ?i + 0.5)",
    "equal-functions": "?p :email ?e . ?o :contact ?f FILTER (UCASE(?e) = UCASE(?f))",
    "equal-in-optional": "?p :email ?e OPTIONAL { ?o :contact ?f FILTER (?e = ?f) }",
    "equal-in-exists": "?p :id ?i FILTER EXISTS { ?q :age ?a FILTER (?a = ?i) }",
    "duplicates": "?a :country ?c . ?b :country ?c . ?a :email ?m . ?b :email ?m FILTER (?a != ?b)",
    "triangle": "?a :next ?b . ?a :parent ?c . ?b :parent ?c . ?a :status :active",
    "chain": "?o :state :open . ?o :by ?p . ?p :parent ?q . ?q :dept ?d . ?q :age 7",
    "bound-in-group": "?p :email ?e { ?o :contact ?f BIND (LCASE(?f) AS ?e) }",
    "optional-in-group": "?o :by ?p { ?q :age ?a OPTIONAL { ?q :next ?p } FILTER BOUND(?p) }",
    "exists-on-hub": "?p :country ?c FILTER NOT EXISTS { ?q :country ?c ; :id ?i FILTER (?i < 0) }",
    "few-of-subquery": ":p77 :dept ?d { SELECT ?d (COUNT(*) AS ?n) { ?x :dept ?d } GROUP BY ?d }",
    "path-to-root": "?x a :Person . ?x :parent* :p1",
    "path-to-end": "?x a :Person . ?x :next+ :p77",
    "path-cycles": "?x :next+ ?x",
    "path-choice": "?o :by/(:next|:parent) ?x",
    "arithmetic": "?o :total ?t ; :by/:age ?a FILTER (?t * 1.2 - ?a > 1000)",
    "having": "SELECT ?a { ?p :age ?a ; ^:by/:total ?t } GROUP BY ?a HAVING (SUM(?t) > 1000)",
}
QUERIES = {name: f"SELECT (COUNT(*) AS ?count) {{ {where} }}" for name, where in COUNTED.items()}
QUERIES |= {
    "top-five": "SELECT ?p { ?p :age ?a ; :email ?e } ORDER BY DESC(?a) ?e LIMIT 5",
    "distinct": "SELECT DISTINCT ?a { ?p :age ?a }",
    "sum": "SELECT (SUM(?t) AS ?sum) (MAX(?t) AS ?most) { ?o :total ?t }",
    "sort-all": "SELECT ?p ?e { ?p :email ?e } ORDER BY ?e",
    "first-ten": "SELECT * { ?p a :Person ; :email ?e ; :age ?a } LIMIT 10",
}


def statements(size: int) -> Iterator[str]:
    yield PREFIX
    for i in range(size):
        yield (
            f':p{i} a :Person; :status :active; :country :uk; :email "u{i}@example.org";'
            f" :age {i % 90}; :id {i}; :next :p{i + 1}; :dept :d{i // 10}; :parent :p{i // 2} .\n"
            f':o{i} a :Order; :state :open; :by :p{i}; :contact "u{i}@example.org";'
            f" :total {i}.5 .\n"
        )


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    out = Path(sys.argv[2])
    out.mkdir(parents=True, exist_ok=True)
    (out / "data.trig").write_text("".join(statements(int(sys.argv[1]))))
    for name, query in QUERIES.items():
        (out / f"{name}.rq").write_text(f"{PREFIX}{query}\n")


if __name__ == "__main__":
    main()
