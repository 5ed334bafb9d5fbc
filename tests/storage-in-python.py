"""The shex storage from Python's RDF module. test-storage-tools runs this with the options."""
import json
import sys
import warnings

import RDF
import Redland

TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
PREFIXES = "PREFIX : <x:> PREFIX shex: <urn:x-shex:> "


def error_from(action):
    try:
        action()
    except RDF.RedlandError as error:
        return str(error)
    raise AssertionError("no error")


def check_writes(model):
    parser = RDF.TurtleParser()
    model.add_statements(parser.parse_as_stream("file:good.ttl"))
    bad = parser.parse_as_stream("file:bad.ttl")
    assert "<x:ann>@<x:Person>" in error_from(lambda: model.add_statements(bad))
    report = json.loads(str(model.get_feature(RDF.Uri("urn:x-shex:lastReport"))))
    assert [pair["status"] for pair in report] == ["nonconformant"], report
    assert ":cat" in report[0]["reason"], report

    knows = RDF.Statement(RDF.Uri("x:ann"), RDF.Uri("x:knows"), RDF.Uri("x:bob"))
    assert "transaction" in error_from(lambda: model.append(knows))
    assert sum(1 for _ in model) == 2
    assert Redland.librdf_model_transaction_start(model._model) == 0
    model.append(knows)
    model.append(RDF.Statement(RDF.Uri("x:bob"), RDF.Uri("x:name"), "Bob"))
    assert Redland.librdf_model_transaction_commit(model._model) == 0
    assert sum(1 for _ in model) == 4
    assert json.loads(str(model.get_feature(RDF.Uri("urn:x-shex:violations")))) == []


def check_queries(execute):
    def select(pattern):
        query = RDF.SPARQLQuery(PREFIXES + "SELECT ?s { " + pattern + " }")
        return sorted(str(row["s"]) for row in execute(query))

    assert select("?s shex:conformsTo :Person") == ["x:ann", "x:bob"]
    assert select("?o ?p ?s FILTER shex:conforms(?s, :Person)") == ["x:bob"]
    assert select("?s :knows ?o FILTER shex:conforms(:ann, :Person)") == ["x:ann"]
    assert "no shape" in error_from(lambda: select("?s :name ?o FILTER shex:conforms(?s, ?s)"))


def check_report_mode():
    options = "schema='s.shex',map='t.smap',mode='report'"
    model = RDF.Model(RDF.Storage(storage_name="shex", name="", options_string=options))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        model.append(RDF.Statement(RDF.Uri("x:cat"), RDF.Uri(TYPE), RDF.Uri("x:Person")))
    assert len(model) == 1
    assert "<x:cat>@<x:Person>" in str(caught[0].message), caught


check_report_mode()
warnings.simplefilter("ignore")
store = RDF.Model(RDF.Storage(storage_name="shex", name="db", options_string=sys.argv[1]))
check_writes(store)
check_queries(store.execute)
check_queries(lambda query: query.execute(store))
print("done")
