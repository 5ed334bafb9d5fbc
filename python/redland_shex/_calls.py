"""The conventions of the C library in Python's terms: strings, errors, ownership and Ctrl-C."""
import ctypes
import os
import re
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

from . import errors
from ._library import lib

Path = str | os.PathLike[str]

# By shex_error_code.
ERROR_CLASSES = [errors.InputOutputError, errors.ParseError, errors.SchemaError, errors.LabelError,
                 errors.LimitError, errors.UnsupportedError, errors.ShExError,
                 errors.UndecidedError]

# The library's messages advise C calls, for which the package has keywords.
KEYWORDS = {"set_allow_net": "allow_net=True", "add_import_map": "import_map={prefix: folder}",
            "set_allow_undefined": "allow_undefined=True", "set_externs": "externs=",
            "set_base": "base=", "set_sem_acts": "sem_acts=", "set_step_budget": "step_budget="}


class GError(ctypes.Structure):
    _fields_ = [("domain", ctypes.c_uint32), ("code", ctypes.c_int), ("message", ctypes.c_char_p)]


def to_c(text: str | None) -> bytes | None:
    if text is not None and "\0" in text:
        raise ValueError(f"{text!r} holds a NUL")
    return None if text is None else text.encode()


def path_to_c(path: Path | None) -> bytes | None:
    if path is not None and b"\0" in os.fsencode(path):
        raise ValueError(f"{path!r} holds a NUL")
    return None if path is None else os.fsencode(path)


def text_of(data: bytes) -> str:
    return data.decode(errors="surrogateescape")


def text_or_none(data: bytes | None) -> str | None:
    return None if data is None else text_of(data)


def take_text(address: int) -> str:
    try:
        return text_of(ctypes.string_at(address))
    finally:
        lib.g_free(address)


def advise_keywords(message: str) -> str:
    return re.sub(r"shex_(?:loader|schema_options|validator)_(\w+)\(\)",
                  lambda found: KEYWORDS.get(found[1], found[0]), message)


def call(function: Callable[..., Any], *arguments: object) -> Any:
    """Calls a function whose last parameter is a GError **, and raises what it sets."""
    error = ctypes.POINTER(GError)()
    result = function(*arguments, ctypes.byref(error))
    if not error:
        return result
    code, message = error.contents.code, text_of(error.contents.message)
    lib.g_error_free(error)
    kind = ERROR_CLASSES[code] if code < len(ERROR_CLASSES) else errors.ShExError
    raise kind(advise_keywords(message))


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
