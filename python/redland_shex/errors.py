"""The package's exceptions. That a node does not conform is a result, and never one of these."""
from .diagnostic import Diagnostic


class ShExError(Exception):
    """Bad input, or a request that cannot be met.

    `diagnostics` has all that is wrong, and the other attributes are those of the first. `message`
    is the whole text after the line and column. Any of the rest may be None.
    """

    def __init__(self, message: str, diagnostics: tuple[Diagnostic, ...] = ()) -> None:
        super().__init__(message)
        self.diagnostics = diagnostics
        first = diagnostics[0] if diagnostics else None
        self.code = first.code if first else None
        self.hint = first.hint if first else None
        placed = first if first and first.line else None
        self.file = placed.file if placed else None
        self.line = placed.line if placed else None
        self.column = placed.column if placed else None
        self.end_line = placed.end_line if placed else None
        self.end_column = placed.end_column if placed else None
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        self.message = message.removeprefix(f"{place}: ") if placed else message


class InputOutputError(ShExError, OSError):
    """A file, store or endpoint could not be read or written."""


class ParseError(ShExError):
    """A schema, map, query or data file is malformed."""


class SchemaError(ShExError):
    """A schema parses, but is not well defined."""


class LabelError(ShExError):
    """The schema has no such label, or no start shape."""


class LimitError(ShExError):
    """The input is beyond a stated limit."""


class TimeLimitError(LimitError, TimeoutError):
    """The work has run past its `timeout`."""


class OutOfMemoryError(LimitError):
    """A query needs more memory than it may have."""


class CancelledError(ShExError):
    """The work's `cancel` event was set."""


class UnsupportedError(ShExError):
    """The request is not possible, or not allowed, here."""


class UndecidedError(ShExError):
    """A verdict was required, and a limit prevented it."""


class ShExWarning(UserWarning):
    """Something in the data gives no triple, or a store's option has no effect."""

    def __init__(self, message: str, diagnostic: Diagnostic | None = None) -> None:
        super().__init__(message)
        self.diagnostic = diagnostic
