"""Errors and warnings as data."""
import ctypes
from dataclasses import dataclass
from typing import Literal

from ._library import lib
from ._text import take_text, text_of, text_or_none

Severity = Literal["error", "warning", "info"]

# The library's hints advise C functions, for which the package has keywords.
KEYWORDS = {"shex_loader_set_allow_net": "allow_net=True",
            "shex_schema_options_set_allow_net": "allow_net=True",
            "shex_loader_add_import_map": "import_map={prefix: folder}",
            "shex_schema_options_add_import_map": "import_map={prefix: folder}",
            "shex_schema_options_set_base": "base="}
SPELLINGS = (ctypes.c_char_p * (2 * len(KEYWORDS) + 1))(
    *(word.encode() for pair in KEYWORDS.items() for word in pair))


@dataclass(frozen=True)
class Diagnostic:
    """One error, warning or note. What is unknown is None, and str() is its whole text."""
    code: str
    severity: Severity
    file: str | None
    line: int | None
    column: int | None
    end_line: int | None
    end_column: int | None
    message: str
    hint: str | None
    related: tuple["Diagnostic", ...]
    causes: tuple["Diagnostic", ...]
    text: str

    def __str__(self) -> str:
        return self.text


def read_diagnostic(address: int) -> Diagnostic:
    line, column, end_line, end_column = (ctypes.c_uint() for _ in range(4))
    file = lib.shex_diagnostic_get_location(address, ctypes.byref(line), ctypes.byref(column))
    lib.shex_diagnostic_get_end(address, ctypes.byref(end_line), ctypes.byref(end_column))
    hint = lib.shex_diagnostic_get_hint(address, SPELLINGS)
    return Diagnostic(
        lib.shex_code_to_string(lib.shex_diagnostic_get_code(address)).decode(),
        lib.shex_severity_to_string(lib.shex_diagnostic_get_severity(address)).decode(),
        text_or_none(file), line.value or None, column.value or None,
        end_line.value or None, end_column.value or None,
        text_of(lib.shex_diagnostic_get_message(address)), take_text(hint) if hint else None,
        read_diagnostics(lib.shex_diagnostic_get_related(address)),
        read_diagnostics(lib.shex_diagnostic_get_cause(address)),
        take_text(lib.shex_diagnostic_to_string(address, SPELLINGS)))


def read_diagnostics(address: int | None) -> tuple[Diagnostic, ...]:
    """Copies a list of the C library."""
    found = []
    while address:
        found.append(read_diagnostic(address))
        address = lib.shex_diagnostic_get_next(address)
    return tuple(found)
