"""Reads a text file however it was saved.

A byte-order mark, UTF-16 and UTF-8 speak for themselves. A Windows code page does not: it is taken from
a comment in the first line, or told from the spelling, and the file is refused when neither settles it.
"""

import codecs
import re
import unicodedata
from pathlib import Path

from opcua_bridge.files import code_pages
from opcua_bridge.files.faults import Fault, FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARE = "make its first line a comment such as '# encoding: windows-1250'"


def read_bytes(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise FileError(Fault(path, 0, f"cannot be read: {error.strerror}")) from None
    if len(data) > most_bytes:
        raise FileError(Fault(path, 0, f"is larger than the limit of {most_bytes // 2**20} MiB"))
    return data


def text_of(path: Path, data: bytes, encoding: str | None = None, remedy: str = _DECLARE) -> str:
    """With \\n for every kind of line end. `remedy` says how a user can name the encoding."""
    text = _decode(path, data, encoding, remedy).lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode(path: Path, data: bytes, encoding: str | None, remedy: str) -> str:
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
        text.encode()  # some codecs let half a surrogate pair through
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if encoding:
            raise FileError(Fault(path, line, f"is not valid {encoding}")) from None
    except (LookupError, ValueError):
        raise FileError(Fault(path, 0, f"cannot be read in an encoding called '{encoding}'")) from None
    else:
        return text
    if (told := code_pages.decode(data)) is None:
        cause = f"this is not UTF-8, and its code page cannot be told; save the file as UTF-8, or {remedy}"
        raise FileError(Fault(path, line, cause))
    return told


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[0::2].count(0) else "utf-16-be"
    declared = re.match(rb"#\s*(?:en)?coding[:=]\s*([-\w]+)", head)
    # An editor that saves the file again as UTF-8 leaves the comment behind.
    return declared[1].decode() if declared and not _is_utf8(data) else None


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data
