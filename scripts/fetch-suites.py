#!/usr/bin/env python3
"""Lay out the public test suites in FOLDER/suites, from their repositories at pinned commits.

The tests find them there when SHEX_SHARED names FOLDER, whose default is theirs too: ../shared.
"""
import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Suite:
    url: str
    commit: str
    parts: dict[str, str]  # from a folder of the repository to the names that are taken from it


SUITES = {
    "shexTest": Suite(
        "https://github.com/shexSpec/shexTest", "7d0cd92bc395e64d2c9bf94c0f74e49137c24b13",
        {".": "LICENSE context.jsonld doc negativeStructure negativeSyntax schemas validation"}),
    "companion": Suite(
        "https://github.com/weso/shex_extends_paper_companion",
        "9cc1155eb7b9641192b73e5c8aad00f64f2d2ac6",
        {".": "LICENSE motivating_example other_examples"}),
    "fhir": Suite(
        "https://github.com/shexjs/shex.js", "e36379c28ba6acbd5f96925e1e6fffe087de52ff",
        {"perf/fhir/corpus": "examples fhir.shex"}),
    "wikidata": Suite(
        "https://github.com/shexSpec/schemas", "7ac0c1fbde8f8baf5d2d3b7e6608063f3a4f6e6e",
        {".": "LICENSE", "Wikidata": "."}),
    "w3c": Suite(
        "https://github.com/w3c/rdf-tests", "ad541a5f0479f0798608c4801369d97b8e08b36f",
        {".": "LICENSE.md",
         "rdf/rdf11": "rdf-n-quads rdf-n-triples rdf-trig rdf-turtle rdf-xml",
         "rdf": "rdf12/rdf-n-quads rdf12/rdf-n-triples rdf12/rdf-trig rdf12/rdf-turtle",
         "sparql": "sparql10 sparql11"}),
    "html5lib": Suite(
        "https://github.com/html5lib/html5lib-tests", "9329e64694e7835d0dcff9811e22856ef6ad16f9",
        {".": "LICENSE encoding tree-construction"}),
    "rdfa": Suite(
        "https://github.com/rdfa/rdfa.github.io", "b388107da8900b6f2a0c42d95ab468e6cf554a4a",
        {"test-suite": "LICENSE.md manifest.jsonld test-cases/rdfa1.1"}),
    "json-ld": Suite(
        "https://github.com/w3c/json-ld-api", "92f07705a0c0ac27aa9bc6fe1322dcc9fad0114d",
        {"tests": "LICENSE.md context.jsonld expand/er56-in.jsonld html html-manifest.jsonld "
                  "remote-doc remote-doc-manifest.jsonld toRdf toRdf-manifest.jsonld"}),
}

# The schemas of the Wikidata folder that the tests do not use.
UNUSED_WIKIDATA = """
    DigitalPreservation/Drafts/configuredSoftwareEnvironment
    DigitalPreservation/Drafts/minimalSoftware DigitalPreservation/Drafts/trustedUser
    DigitalPreservation/Drafts/wikidataReferences DigitalPreservation/Drafts/wikidataSoftware
    DigitalPreservation/FLOSS DigitalPreservation/configSoftwareEnv
    DigitalPreservation/softwareExtendedWikidata
    DigitalPreservation/softwareExtendedWikidataReferences
    awards/wikidata_shexjapp conference_series/conference_edition
    conference_series/conference_series mayorsMissingGender metawikidata
    wikicite/wikicite_proceedings wikicite/wikicite_publishers""".split()

# FHIR's published schema does not load, and no example fits it. The shex.js project found what has
# to change (its perf/fhir/bench.js gives the reasons), and our verdicts assume those changes.
FHIR_REPAIRS = [
    # Resource is declared twice: as a union of all resources, and as an empty shape.
    (r"^<Resource>\s+@<.*\n(?:(?!<[A-Za-z]).*\n)*", ""),
    (r"^<Resource> CLOSED \{\s*\}",
     "ABSTRACT <Resource> EXTENDS @<Base> CLOSED {\n"
     "    a [fhir:Resource]?; fhir:nodeRole [fhir:treeRoot]?;\n\n"
     "    fhir:id @<Id>?;\n    fhir:meta @<Meta>?;\n"
     "    fhir:implicitRules @<Uri>?;\n    fhir:language @<Code>?;\n}"),
    # The start shape is a list of implications, of which all must hold.
    (r"OR(?=\n\t\(NOT \{ fhir:nodeRole)", "AND"),
    # The examples give a URI as a link too, and use other integer types.
    (r"(?<=a \[fhir:Uri\]\?;)", "\n    fhir:l IRI?;"),
    (r"(?<=fhir:v )(xsd:int|xsd:long) MININCLUSIVE -\d+ MAXINCLUSIVE \d+(?=\?;)",
     r"(\1 OR xsd:integer OR xsd:nonNegativeInteger OR xsd:positiveInteger)"),
    # An example does not hold the resources that it links to.
    (r"\{fhir:l[^{}]*\}", "{fhir:l IRI?}"),
    # A value set is asked of a list itself, where its members were meant.
    (r"(@<OneOrMore_[\w.]*>) AND\s*\{fhir:v @fhirvs:[^}]*\}", r"\1"),
    # Two labels are never declared.
    (r"\Z", "\n<Xhtml> .\n"
            "<SimpleQuantity> EXTENDS @<Quantity> CLOSED { a [fhir:SimpleQuantity]? }\n"),
]


def repair_fhir_schema(text: str) -> str:
    for pattern, replacement in FHIR_REPAIRS:
        text = re.sub(pattern, replacement, text, flags=re.MULTILINE)
    # The examples put a bundle entry's resource, the first of this form, in a list.
    return text.replace("fhir:resource @<Resource>?;",
                        "fhir:resource (@<OneOrMore_Resource> OR @<Resource>)?;", 1)


def finish_fhir(folder: Path) -> None:
    """Keep the examples that we have verdicts for, and add those verdicts and our map."""
    schema = folder / "fhir.shex"
    schema.write_bytes(repair_fhir_schema(schema.read_bytes().decode()).encode())
    for name in "expected.tsv", "map.smap":
        shutil.copyfile(PROJECT / "tests/fhir" / name, folder / name)
    judged = {line.split("\t")[0] for line in (folder / "expected.tsv").read_text().splitlines()}
    for example in (folder / "examples").iterdir():
        if example.name not in judged:
            example.unlink()


def finish_wikidata(folder: Path) -> None:
    for path in sorted(folder.rglob("*")):
        unused = str(path.relative_to(folder).with_suffix("")) in UNUSED_WIKIDATA
        if path.is_file() and path != folder / "LICENSE" and (unused or path.suffix != ".shex"):
            path.unlink()


def check_out(suite: Suite, folder: Path) -> None:
    def git(*arguments: str) -> None:
        subprocess.run(["git", "-C", folder, *arguments], check=True)

    folder.mkdir()
    git("init", "--quiet")
    git("fetch", "--quiet", "--depth=1", "--", suite.url, suite.commit)
    # Some tests are about line ends, so no conversion may touch them.
    (folder / ".git/info").mkdir(exist_ok=True)
    (folder / ".git/info/attributes").write_text("* -text -filter -ident\n")
    git("checkout", "--quiet", "FETCH_HEAD", "--", *(
        f"{source}/{name}" for source, names in suite.parts.items() for name in names.split()))


def copy_parts(suite: Suite, checkout: Path, folder: Path) -> None:
    for source, names in suite.parts.items():
        for name in names.split():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if (checkout / source / name).is_dir():
                shutil.copytree(checkout / source / name, folder / name, dirs_exist_ok=True)
            else:
                shutil.copyfile(checkout / source / name, folder / name)


def lay_out(name: str, suite: Suite, suites: Path) -> None:
    """The suite gets its name last, so that a folder with that name is always whole."""
    with tempfile.TemporaryDirectory(dir=suites, prefix=".") as scratch:
        checkout, folder = Path(scratch, "checkout"), Path(scratch, name)
        check_out(suite, checkout)
        copy_parts(suite, checkout, folder)
        if name == "fhir":
            finish_fhir(folder)
        elif name == "wikidata":
            finish_wikidata(folder)
        folder.rename(suites / name)


def setting(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if name not in SUITES or not value:
        raise argparse.ArgumentTypeError(f"write NAME=VALUE, with one of {', '.join(SUITES)}")
    return name, value


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, metavar="FOLDER",
                        default=os.environ.get("SHEX_SHARED", PROJECT.parent / "shared"))
    parser.add_argument("--only", action="append", choices=SUITES, help="just this suite")
    parser.add_argument("--url", action="append", type=setting, default=[], metavar="NAME=URL",
                        help="take a suite from a mirror, or from a local repository")
    parser.add_argument("--commit", action="append", type=setting, default=[], metavar="NAME=ID",
                        help="take another commit of a suite, or a branch")
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    suites = arguments.folder.resolve() / "suites"
    suites.mkdir(parents=True, exist_ok=True)
    status = 0
    for name in arguments.only or SUITES:
        if (suites / name).exists():
            print(f"{name}: already in {suites}; remove it to fetch it again")
            continue
        url = dict(arguments.url).get(name, SUITES[name].url)
        suite = replace(SUITES[name], url=os.path.abspath(url) if os.path.exists(url) else url,
                        commit=dict(arguments.commit).get(name, SUITES[name].commit))
        print(f"{name}: {suite.url} at {suite.commit[:12]}", flush=True)
        try:
            lay_out(name, suite, suites)
        except (subprocess.CalledProcessError, OSError) as error:
            print(f"{name}: not laid out: {error}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
