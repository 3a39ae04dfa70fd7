"""A CSV file or a workbook as rows of text under their headings, with the line of each."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from opcua_bridge.files.faults import Fault, FileError, did_you_mean
from opcua_bridge.files.text import read_bytes, text_of
from opcua_bridge.importer.columns import MEANINGS, Columns
from opcua_bridge.importer.job import Job

MOST_BYTES = 4 * 2**20
MOST_UNPACKED = 16 * 2**20
MOST_ROWS = 8_000  # so that the profile stays within a file's limits
MOST_COLUMNS = 100
MOST_TITLE_ROWS = 50

# What cannot be seen goes, and full-width letters and digits become plain ones.
_TYPED = {**dict.fromkeys((0, 0x200B, 0xFEFF)), **{wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}}

_KEPT_ZEROS = re.compile(r"""^="(.*)"$|^'(?=\d)""")  # how a spreadsheet keeps 0001 from becoming 1

Line = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    cells: list[str]
    columns: Columns
    section: str  # the last title above it

    def __getitem__(self, meaning: str) -> str:
        at = self.columns.at.get(meaning, MOST_COLUMNS)
        cell = self.cells[at] if at < len(self.cells) else ""
        return "" if cell.lower() in ("-", "–", "—", "--", "/", "n/a") else cell

    @property
    def name(self) -> str:
        return self["name"] or self["description"]


def read_rows(job: Job) -> list[Row]:
    data = read_bytes(job.path, MOST_BYTES)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise _refusal(job, 0, "this is an old or protected workbook, or a PDF; save it as xlsx or CSV")
    section, lines = _workbook(job, data) if data.startswith(b"PK\3\4") else ("", _csv(job, data))
    rows: list[Row] = []
    columns = None
    for line, cells in lines:
        filled = [cell for cell in cells if cell]
        # Headings may come again, as on each page of a manual. Only a row without numbers can be them.
        wordy = columns is None or not any(cell[0].isdigit() for cell in filled)
        if wordy and (headings := Columns(cells, job.flags.columns)).is_heading:
            columns = headings
            continue
        if len(filled) == 1 and not re.fullmatch(r"[0-9][\w.]*", filled[0]):
            section = filled[0] if columns is None or len(filled[0]) < 60 else section
        if columns and filled:
            rows.append(Row(line, cells, columns, section))
    if not rows:
        raise _refusal(job, 0, "there are no rows below the headings")
    return rows


def _refusal(job: Job, line: int, cause: str) -> FileError:
    return FileError(Fault(job.path, line, cause))


def _no_headings(job: Job) -> FileError:
    return _refusal(
        job,
        0,
        f"none of the first {MOST_TITLE_ROWS} rows has headings for a name and an address; name yours, as in "
        f"--column address='Reg. no' --column name=Signal (the meanings are {', '.join(MEANINGS)})",
    )


def _recognised(job: Job, lines: Iterable[Line]) -> int:
    """How many columns the first row of headings has; 0 without one."""
    tried = (Columns(cells, job.flags.columns) for _, cells in islice(lines, MOST_TITLE_ROWS))
    return next((len(columns.at) for columns in tried if columns.is_heading), 0)


def _tidy(cells: Iterable[str]) -> list[str]:
    texts = (unicodedata.normalize("NFC", " ".join(cell.translate(_TYPED).split())) for cell in cells)
    return [
        _KEPT_ZEROS.sub(r"\1", text) if text[:1] in "='" else text for text in islice(texts, MOST_COLUMNS)
    ]


def _csv(job: Job, data: bytes) -> list[Line]:
    text = text_of(job.path, data, job.flags.encoding, "give --encoding, such as --encoding windows-1250")
    if not text.strip():
        raise _refusal(job, 0, "the file is empty")
    if len(re.findall(r"^[^\w\n]*\w", text, re.MULTILINE)) > MOST_ROWS:
        raise _refusal(job, 0, f"past the limit of {MOST_ROWS} rows")
    head = "\n".join(text[:50_000].split("\n")[: 2 * MOST_TITLE_ROWS])
    count, separator = max((_recognised(job, _records(job, head, mark)), mark) for mark in ",;\t|")
    if not count:
        raise _no_headings(job)
    lines = []
    for line, cells in _records(job, text, separator, tidy=False):
        if any(
            re.search(f"\n(.*?[{separator}]){{{max(count - 1, 2)}}}", cell) for cell in cells if "\n" in cell
        ):
            raise _refusal(job, line, "a quote is not closed, and swallows the rows below it")
        if any(cells):
            lines.append((line, _tidy(cells)))
    return lines


def _records(job: Job, text: str, separator: str, tidy: bool = True) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield line, _tidy(cells) if tidy else cells
            line = reader.line_num + 1
    except csv.Error:
        raise _refusal(job, line, "a cell that does not end; is a quote not closed?") from None


def _workbook(job: Job, data: bytes) -> tuple[str, list[Line]]:
    """The name of the worksheet with the list, and its rows."""
    import openpyxl  # slow to load, and only needed here

    try:
        _check_size(job, zipfile.ZipFile(io.BytesIO(data)))
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheet = _worksheet(job, {sheet.title: sheet for sheet in book.worksheets})
            return sheet.title, list(_cells(sheet))
    except FileError:
        raise
    except Exception as error:  # a damaged workbook fails in zipfile, zlib, XML or openpyxl, each in its way
        raise _refusal(job, 0, f"cannot be read as an xlsx workbook ({error})") from None


def _check_size(job: Job, archive: zipfile.ZipFile) -> None:
    """On the packed XML itself, since openpyxl takes seconds to reach a row past the limit."""
    if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED:
        raise _refusal(job, 0, f"unpacks to more than the limit of {MOST_UNPACKED // 2**20} MiB")
    for part in archive.namelist():
        if sum(b"v>" in row or b"is>" in row for row in archive.read(part).split(b"row>")) > MOST_ROWS:
            raise _refusal(job, 0, f"a worksheet is past the limit of {MOST_ROWS} rows")


def _worksheet(job: Job, sheets: dict[str, Any]) -> Any:
    wanted = job.flags.sheet
    if wanted is not None and wanted not in sheets:
        hint = did_you_mean(wanted, sheets) or f"; it has {', '.join(sheets)}"
        raise _refusal(job, 0, f"there is no worksheet '{wanted}'{hint}")
    lists = [name for name in ([wanted] if wanted else sheets) if _recognised(job, _cells(sheets[name]))]
    if not lists:
        raise _no_headings(job)
    if lists[1:]:
        raise _refusal(job, 0, f"which worksheet? Give --sheet with one of: {', '.join(lists)}")
    return sheets[lists[0]]


def _cells(sheet: Any) -> Iterator[Line]:
    sheet.reset_dimensions()  # some programs state them wrongly
    for line, cells in enumerate(islice(sheet.iter_rows(), 2**20), 1):
        if any(texts := _tidy(map(_shown, cells))):
            yield line, texts


def _shown(cell: Any) -> str:
    """A number with the zeros that the spreadsheet shows: they matter in 00017 and in 40006.10."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    text = f"{value:.15g}"
    if zeros := re.fullmatch(r"(0+)(?:\.(0{1,2}))?", cell.number_format or ""):
        whole, _, places = text.partition(".")
        return whole.zfill(len(zeros[1])) + (f".{places.ljust(len(zeros[2] or ''), '0')}" if places else "")
    return text
