"""Reads a text file however it was saved.

A byte-order mark, UTF-16 and UTF-8 speak for themselves. A Windows code page does not: the same byte
is ł in one and ³ in another. Such a file is read as whichever of the Western and the Central European
page spells the words of one language, and is refused when that does not settle it.
"""

import codecs
import re
import unicodedata
from pathlib import Path

from opcua_bridge.files.faults import Fault, FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ALPHABETS = {
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž"),
    "cp1252": ("äöüßé", "àâæçéèêëîïôœùûü", "áéíñóúü¿¡ºª", "àèéìòù", "áâãàçéêíóôõúºª", "åäöæøé"),
}
_SIGNS = "°µ±§©®·×÷«»–—‘’‚“”„…•€™‰\xa0"
# These follow a unit's letter; anywhere else their bytes are more likely Polish letters.
_POWERS = re.compile(r"(?:(?<![^\W\d])[kcdmN]?m|\bft|\bin|/s)[²³](?![^\W\d])")


def read_text(path: Path, most_bytes: int, encoding: str | None = None) -> str:
    """The file's text, with \\n for every kind of line end."""
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise FileError(Fault(path, 0, f"cannot be read: {error.strerror}")) from None
    if len(data) > most_bytes:
        raise FileError(Fault(path, 0, f"is larger than the limit of {most_bytes // 2**20} MiB"))
    text = _decode(path, data, encoding).lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode(path: Path, data: bytes, encoding: str | None) -> str:
    encoding = encoding or _marked_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except LookupError:
        raise FileError(Fault(path, 0, f"'{encoding}' is not a known encoding")) from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if encoding:
            raise FileError(Fault(path, line, f"is not valid {encoding}")) from None
    text = _decode_code_page(data)
    if text is None:
        cause = (
            "this is not UTF-8, and its code page cannot be told; save the file as UTF-8, "
            "or make its first line a comment such as '# encoding: windows-1250'"
        )
        raise FileError(Fault(path, line, cause))
    return text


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


def _decode_code_page(data: bytes) -> str | None:
    readings = {page: data.decode(page, errors="replace") for page in _ALPHABETS}
    if len(set(readings.values())) == 1 and "\ufffd" not in readings["cp1252"]:
        return readings["cp1252"]
    if _POWERS.search(readings["cp1252"]):
        del readings["cp1250"]
    likely = [text for page, text in readings.items() if _is_one_language(text, _ALPHABETS[page])]
    return likely[0] if len(likely) == 1 else None


def _is_one_language(text: str, alphabets: tuple[str, ...]) -> bool:
    letters = {c.lower() for c in set(_POWERS.sub("", text)) if not c.isascii() and c not in _SIGNS}
    return any(letters <= set(alphabet) for alphabet in alphabets)
