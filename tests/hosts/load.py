"""usage: load.py STORE OPTIONS FILE [sync]. Loads Turtle with Redland's Python binding."""
import sys

import RDF

name, options, path = sys.argv[1:4]
model = RDF.Model(RDF.Storage(storage_name="shex", name=name, options_string=options))
model.load(f"file:{path}", name="turtle")
print(len(model), "seen")
if sys.argv[4:]:
    try:
        model.sync()
    except RDF.RedlandError:
        print(len(model), "after a refusal")
