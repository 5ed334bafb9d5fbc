#!/usr/bin/env python3
"""Run the public suites of HTML parsing, of its encodings, and of RDFa.

usage: web-suites.py BUILD SUITES, where scripts/fetch-suites.py has put html5lib and rdfa.
"""
import base64
import itertools
import json
import re
import subprocess
import sys
from pathlib import Path

import redland_shex

BUILD, SUITES = map(Path, sys.argv[1:])
HOSTS = ["html4", "html5", "html5-invalid", "xhtml1", "xhtml5", "xhtml5-invalid"]
RDFA_BASE = "http://rdfa.info/test-suite/"
skipped = {}


def ask(command, inputs):
    lines = b"".join(b"%s %s \n" % (command, base64.b64encode(text)) for text in inputs)
    replies = subprocess.run([BUILD / "tests/integration/page-tool"], input=lines, check=True,
                             stdout=subprocess.PIPE).stdout
    return [base64.b64decode(line).decode() for line in replies.split(b"\n")[:-1]]


def why_skipped(test):
    if b"#document-fragment" in test:
        return "a fragment is parsed only by scripts"
    if b"#script-on" in test:
        return "scripting is off"
    if b"<selectedcontent" in test:
        return "<selectedcontent> is filled in by the DOM, with a copy that would repeat its RDFa"
    return None


def attribute_name(line):
    return line.split("=")[0]


def plain_tree(tree):
    """Without the DOCTYPE, with prefixes as they were written, and with attributes in order."""
    tree = re.sub(r"^\| <!DOCTYPE (?:[^\n>]|\n(?!\|))*>+\n", "", tree, flags=re.MULTILINE)
    tree = re.sub(r"^(\| +)(xlink|xml|xmlns) (\w+=)", r"\1\2:\3", tree, flags=re.MULTILINE)
    return re.sub(r'(?:^\| +[\w:]+="[^"\n]*"\n)+',
                  lambda run: "".join(sorted(run[0].splitlines(True), key=attribute_name)),
                  tree.replace("xmlns:xmlns=", "xmlns="), flags=re.MULTILINE)


def tree_tests():
    tests = []
    for path in sorted(SUITES.glob("html5lib/tree-construction/*.dat")):
        for number, test in enumerate((b"\n\n" + path.read_bytes()).split(b"\n\n#data\n")[1:], 1):
            if why := why_skipped(test):
                skipped[why] = skipped.get(why, 0) + 1
                continue
            page = (b"\n" + test).split(b"\n#errors")[0][1:]
            tree = test.split(b"\n#document\n")[1].decode().rstrip("\n") + "\n"
            tests.append((f"{path.name} {number}", page, plain_tree(tree)))
    for (name, page, tree), found in zip(tests, ask(b"tree", [test[1] for test in tests])):
        yield name, found == tree, f"{page}\n{found}\n{tree}"


def encoding_tests():
    tests = [(f"{path.name} {number}", *test.split(b"\n#encoding\n"))
             for path in sorted(SUITES.glob("html5lib/encoding/*.dat"))
             for number, test in enumerate(path.read_bytes().split(b"#data\n")[1:], 1)]
    for (name, page, label), found in zip(tests, ask(b"encoding", [test[1] for test in tests])):
        found = "utf-8" if page.startswith(b"\xef\xbb\xbf") else found or "windows-1252"
        yield name, found.lower() == label.decode().strip().lower(), f"{page[:300]} {found}"


def rdfa_tests():
    schema = redland_shex.Schema.from_string("")
    manifest = json.loads((SUITES / "rdfa/manifest.jsonld").read_text())["@graph"]
    for host, test in itertools.product(HOSTS, manifest):
        if host not in test["hostLanguages"] or "rdfa1.1" not in test["versions"]:
            continue
        name = f"test-cases/rdfa1.1/{host}/{test['num']}"
        page = f"{name}.xhtml" if host.startswith("x") else f"{name}.html"
        run = subprocess.run([BUILD / "rdfshex", "triples", "--base", RDFA_BASE + page,
                              SUITES / "rdfa" / page], capture_output=True, text=True)
        query = (SUITES / "rdfa" / f"{name}.sparql").read_text()
        holds = bool(schema.query(redland_shex.Text(run.stdout), query))
        yield page, not run.returncode and holds == test["expectedResults"], run.stdout + run.stderr


def main():
    passed = failed = 0
    for suite in (tree_tests, encoding_tests, rdfa_tests):
        results = list(suite())
        assert results, f"{SUITES} lacks the suite of {suite.__name__}"
        wrong = [f"FAIL: {name}\n{detail}" for name, is_right, detail in results if not is_right]
        print(*wrong, f"{suite.__name__}: {len(results) - len(wrong)} of {len(results)}", sep="\n")
        passed, failed = passed + len(results) - len(wrong), failed + len(wrong)
    for why, count in skipped.items():
        print(f"left out {count} tests of trees: {why}")
    print(f"{passed} passed, {failed} failed")
    return failed > 0


if __name__ == "__main__":
    sys.exit(main())
