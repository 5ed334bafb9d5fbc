"""The package's exceptions. That a node does not conform is a result, and never one of these."""
import re


class ShExError(Exception):
    """Bad input, or a request that cannot be met. `file`, `line` and `column` may be None."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        place = re.match(r"([^\n]*?):(\d+)(?::(\d+))?: ", message)
        self.file: str | None = place[1] if place else None
        self.line: int | None = int(place[2]) if place else None
        self.column: int | None = int(place[3]) if place and place[3] else None
        self.message: str = message[place.end():] if place else message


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


class UnsupportedError(ShExError):
    """The request is not possible, or not allowed, here."""


class UndecidedError(ShExError):
    """A verdict was required, and a limit prevented it."""


class ShExWarning(UserWarning):
    """Something in the data gives no triple, or a store's option has no effect."""
