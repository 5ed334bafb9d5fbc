#!/usr/bin/env python3
"""Write the API reference as one HTML page, from the public headers. usage: api-reference.py [PAGE]

It fails if a function has no comment of its own, or if it cannot tell who frees a result. Without
PAGE it only checks that.
"""
import html
import re
import sys
from dataclasses import dataclass
from pathlib import Path

HEADERS = Path(__file__).resolve().parent.parent / "src" / "redland-shex"

# A comment, if there is one, and the declaration that starts on the next line.
DECLARATION = re.compile(
    r"(?:^/\*(?P<comment>(?:(?!\*/).)*)\*/\n)?"
    r"^(?P<code>SHEX_API\b[^;]*;|typedef[^;{]*(?:\{.*?\}[^;]*)?;|(?:#define SHEX_[^\n]*\n)+)",
    re.DOTALL | re.MULTILINE)
FUNCTION = re.compile(r"SHEX_API\s+(?P<result>.*?)\b(?P<name>shex_\w+)\((?P<parameters>.*)\);",
                      re.DOTALL)

OTHER_DESTRUCTORS = {
    "char *": "g_free", "char **": "g_strfreev", "GPtrArray *": "g_ptr_array_unref",
    "librdf_node *": "librdf_free_node", "librdf_storage *": "librdf_free_storage",
    "librdf_query_results *": "librdf_free_query_results",
    "rasqal_query_results *": "rasqal_free_query_results",
}

STYLE = """
:root { color-scheme: light dark; }
body { max-width: 58rem; margin: auto; padding: 1rem; font: 1rem/1.45 system-ui, sans-serif; }
pre { padding: .5rem; overflow-x: auto; background: #8882; }
article { margin-top: 1.75rem; }
h3 { margin: 0; font: bold 1rem ui-monospace, monospace; }
th { padding-right: 1rem; font: .9rem ui-monospace, monospace; text-align: left; }
a { text-decoration: none; }
"""


@dataclass(frozen=True)
class Declaration:
    header: str
    name: str
    comment: str
    code: str


def plain(comment: str) -> str:
    return re.sub(r"^ \* ?", "", comment, flags=re.MULTILINE).strip()


def name_of(code: str) -> str:
    found = (re.search(r"#define (\w+)", code) or re.search(r"\(\*(\w+)\)\(", code[:code.find(",")])
             or re.search(r"^SHEX_API[^(]*\b(\w+)\(", code) or re.search(r"(\w+);$", code))
    return found[1] if found else code


def read_header(path: Path) -> list[Declaration]:
    return [Declaration(path.name, name_of(found["code"]), plain(found["comment"] or ""),
                        found["code"].strip())
            for found in DECLARATION.finditer(path.read_text())]


def describe_result(result: str, can_fail: bool, names: set[str]) -> str:
    """Raises LookupError for a result that no known function frees."""
    kind = " ".join(result.replace("SHEX_NULLABLE", "").split())
    if "*" not in kind:
        return ""
    null = ("may be NULL" if "SHEX_NULLABLE" in result
            else "NULL only on failure" if can_fail else "never NULL")
    if kind.startswith("const ") and kind.endswith("**"):
        return f"the array is the caller's, to free with g_free, and its items are borrowed; {null}"
    if kind.startswith("const "):
        return f"borrowed; {null}"
    own = names & {kind.rstrip(" *") + suffix for suffix in ("_free", "_unref")}
    return f"the caller's, to free with {own.pop() if own else OTHER_DESTRUCTORS[kind]}; {null}"


def describe_parameter(parameter: str, function: str) -> str:
    if "GError" in parameter:
        return "on failure gets an error, to free with g_error_free; may be NULL"
    if not re.search(r"\*|_func |GDestroyNotify", parameter):
        return ""
    taken = "SHEX_TAKEN" in parameter or function.endswith(("_free", "_unref"))
    return (("taken over" if taken else "borrowed") +
            ("; may be NULL" if "SHEX_NULLABLE" in parameter else "; not NULL"))


def contract(declaration: Declaration, names: set[str]) -> list[tuple[str, str]]:
    """Who owns each pointer of a function, and whether it may be NULL."""
    function = FUNCTION.fullmatch(declaration.code)
    if not function:
        return []
    rows = [(re.findall(r"\w+", parameter)[-1], describe_parameter(parameter, declaration.name))
            for parameter in function["parameters"].split(",")]
    can_fail = "GError" in declaration.code
    rows.append(("result", describe_result(function["result"], can_fail, names)))
    return [row for row in rows if row[1]]


def faults_of(declaration: Declaration, names: set[str]) -> list[str]:
    place = f"{HEADERS / declaration.header}: {declaration.name}"
    if declaration.code.startswith("SHEX_API") and not declaration.comment:
        return [f"{place} has no comment of its own"]
    try:
        contract(declaration, names)
    except LookupError:
        return [f"{place} returns something that no known function frees"]
    return []


def linked(text: str, names: set[str]) -> str:
    return re.sub(r"\b(?:shex|SHEX)_\w+", lambda found: (
        f'<a href="#{found[0]}">{found[0]}</a>' if found[0] in names else found[0]),
        html.escape(text))


def prose(comment: str, names: set[str]) -> str:
    text = re.sub(r"`([^`]*)`", r"<code>\1</code>", linked(comment, names))
    return "".join(f"<p>{paragraph}</p>" for paragraph in text.split("\n\n") if paragraph)


def article(declaration: Declaration, names: set[str]) -> str:
    code = declaration.code
    if code.startswith("SHEX_API"):
        code = " ".join(re.sub(r"SHEX_(API|NULLABLE|TAKEN)\b", "", code).split()).replace("( ", "(")
        code = code if len(code) < 90 else code.replace("(", "(\n    ", 1).replace(", ", ",\n    ")
    rows = "".join(f"<tr><th>{name}</th><td>{linked(text, names)}</td></tr>"
                   for name, text in contract(declaration, names))
    return (f'<article id="{declaration.name}"><h3>{declaration.name}</h3>'
            f"<pre>{linked(code, names)}</pre>{prose(declaration.comment, names)}"
            f"<table>{rows}</table></article>\n")


def introduction(path: Path, names: set[str]) -> str:
    return prose(plain(path.read_text().partition("*/")[0].removeprefix("/*")), names)


def page(headers: dict[Path, list[Declaration]], names: set[str]) -> str:
    contents = "".join(f'<tr><th><a href="#{path.name}">{path.name}</a></th>'
                       f"<td>{introduction(path, names)}</td></tr>" for path in headers)
    sections = "".join(
        f'<h2 id="{path.name}">{path.name}</h2>\n' +
        "".join(article(declaration, names) for declaration in declarations)
        for path, declarations in headers.items())
    return ('<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8">'
            f"<title>redland-shex: the C API</title><style>{STYLE}</style>\n"
            f"<h1>redland-shex: the C API</h1>{introduction(HEADERS / 'shex.h', names)}"
            f"<table>{contents}</table>\n{sections}</html>\n")


def main() -> str | None:
    headers = {path: read_header(path) for path in sorted(HEADERS.glob("*.h"))
               if path.name != "shex.h"}
    declarations = [declaration for own in headers.values() for declaration in own]
    names = {declaration.name for declaration in declarations}
    faults = [fault for declaration in declarations for fault in faults_of(declaration, names)]
    if len(sys.argv) > 1 and not faults:
        Path(sys.argv[1]).write_text(page(headers, names))
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main())
