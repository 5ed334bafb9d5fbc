"""The conventions of the C library in Python's terms: errors, ownership and Ctrl-C."""
import ctypes
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

from . import errors
from ._library import lib
from ._text import take_text
from .diagnostic import SPELLINGS, read_diagnostics

# By shex_error_code.
ERROR_CLASSES = [errors.InputOutputError, errors.ParseError, errors.SchemaError, errors.LabelError,
                 errors.LimitError, errors.UnsupportedError, errors.ShExError,
                 errors.UndecidedError]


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


ProgressFunc = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_int, ctypes.c_uint64, ctypes.c_void_p)


@contextmanager
def interruptible(set_progress: Callable[..., object], target: object) -> Iterator[None]:
    """Lets Ctrl-C stop the C calls of the block.

    Python runs a signal's handler only when it runs Python, so the progress callback gives it the
    chance. An exception cannot pass through C: it is held, the work is cancelled, and it is raised.
    """
    previous = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(previous):
        yield
        return
    handler = previous
    raised: list[BaseException] = []

    def on_interrupt(number: int, frame: FrameType | None) -> None:
        try:
            handler(number, frame)
        except BaseException as exception:
            raised.append(exception)

    callback = ProgressFunc(lambda phase, done, data: not raised)
    signal.signal(signal.SIGINT, on_interrupt)
    set_progress(target, callback, None)
    try:
        yield
    finally:
        set_progress(target, None, None)
        signal.signal(signal.SIGINT, previous)
        if raised:
            raise raised[0] from None
