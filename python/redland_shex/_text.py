"""Strings and paths on their way to C and back."""
import ctypes
import os

from ._library import lib

Path = str | os.PathLike[str]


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
