"""The conventions of the C library in Python's terms: errors, ownership and limits."""
import ctypes
import threading
import time
from collections.abc import Callable
from typing import Any

from . import errors
from ._library import lib
from ._text import take_text
from .diagnostic import SPELLINGS, read_diagnostics

# By shex_error_code.
ERROR_CLASSES = [errors.InputOutputError, errors.ParseError, errors.SchemaError, errors.LabelError,
                 errors.LimitError, errors.UnsupportedError, errors.CancelledError,
                 errors.UndecidedError]

# By the name of a diagnostic's code, where that says more.
NARROWER_CLASSES = {"time-limit": errors.TimeLimitError, "out-of-memory": errors.OutOfMemoryError}


class GError(ctypes.Structure):
    _fields_ = [("domain", ctypes.c_uint32), ("code", ctypes.c_int), ("message", ctypes.c_char_p)]


def call(function: Callable[..., Any], *arguments: object) -> Any:
    """Calls a function whose last parameter is a GError **, and raises what it sets."""
    error = ctypes.POINTER(GError)()
    result = function(*arguments, ctypes.byref(error))
    if not error:
        return result
    code = error.contents.code
    message = take_text(lib.shex_error_to_string(error, SPELLINGS))
    diagnostics = read_diagnostics(lib.shex_error_get_diagnostic(error))
    lib.g_error_free(error)
    kind = ERROR_CLASSES[code] if code < len(ERROR_CLASSES) else errors.ShExError
    if diagnostics and diagnostics[0].code in NARROWER_CLASSES:
        raise NARROWER_CLASSES[diagnostics[0].code](message, diagnostics)
    raise kind(message, diagnostics)


class Handle:
    """Owns a C object, and keeps alive what that needs. ctypes takes it for the pointer."""

    def __init__(self, address: int, free: Callable[[int], object], *needs: object) -> None:
        self._as_parameter_ = ctypes.c_void_p(address)
        self.address, self._free, self._needs = address, free, needs

    def release(self) -> int:
        """Gives up the object, for a function that takes it over."""
        address, self.address = self.address, 0
        return address

    def __del__(self) -> None:
        if self.address:
            self._free(self.release())

    def __reduce__(self) -> str:
        raise TypeError("this object is held by the C library, and cannot be copied or pickled")


class Limits:
    """What ends a piece of work early: a time in seconds from now, or an event that is set."""

    def __init__(self, timeout: float | None = None, cancel: threading.Event | None = None) -> None:
        if timeout is not None and not timeout > 0:
            raise ValueError("timeout is a number of seconds above 0, or None")
        self._deadline = None if timeout is None else time.monotonic() + timeout
        self.cancel = cancel

    def seconds_left(self) -> float | None:
        """It stays above 0, which the C library takes for no limit."""
        return None if self._deadline is None else max(self._deadline - time.monotonic(), 1e-9)
