"""Runs an import. What it prints has been through the profile loader, so it always loads."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from opcua_bridge.files.document import MOST_BYTES
from opcua_bridge.files.faults import Fault, FileError
from opcua_bridge.files.quoting import comment, scalar
from opcua_bridge.importer.addresses import Addressing
from opcua_bridge.importer.columns import folded
from opcua_bridge.importer.entries import Entry, entry_for
from opcua_bridge.importer.job import Flags, Job
from opcua_bridge.importer.naming import assign_paths
from opcua_bridge.importer.sheet import Row, read_rows
from opcua_bridge.profile.load import load_profile
from opcua_bridge.profile.point import Table

_RESERVED = re.compile(
    r"(reserved?|reserviert|spare|unused|notused|rezerwa|zarezerwowan.|rezerva|rezervovano|nepouzito)\d*"
)
_ALIGNED = ("table", "address")
_MOST_ROUNDS = 5


@dataclass(frozen=True, slots=True)
class Imported:
    profile: str
    points: int
    assumptions: tuple[str, ...]
    notes: tuple[Fault, ...]
    unused: tuple[Fault, ...]


def convert(path: Path, flags: Flags) -> Imported:
    job = Job(path, flags)
    rows = read_rows(job)
    _note_columns(job, rows)
    entries = _entries(job, rows)
    if job.questions:
        raise FileError(*job.questions.values())
    assign_paths(job, entries)
    _mark_overlaps(job, entries)
    _slow_polls(job, entries)
    text = _loadable(job, entries)
    return Imported(
        text, len(entries), tuple(job.assumptions), tuple(sorted(job.notes)), tuple(sorted(job.unused))
    )


def _note_columns(job: Job, rows: Sequence[Row]) -> None:
    for meaning, heading in job.flags.columns.items():
        if not any(folded(row.columns.heading(meaning)) == folded(heading) for row in rows):
            raise FileError(Fault(job.path, 0, f"there is no column '{heading}'"))
    unread = dict.fromkeys(
        f"'{cell[:40]}'" for columns in {row.columns: 0 for row in rows} for cell in columns.unread
    )
    if unread:
        job.note(0, f"columns that were not read: {', '.join(unread)} (--column factor=HEADING reads one)")


def _entries(job: Job, rows: Sequence[Row]) -> list[Entry]:
    addressing = Addressing(job, rows)
    entries = []
    for row in rows:
        try:
            if not row["address"]:
                raise ValueError("it has no address")
            if _RESERVED.fullmatch(folded(row.name)):
                raise ValueError("the list marks it as unused")
            if any(row.cells[len(row.columns.cells) :]):
                raise ValueError("it has more cells than headings; does a separator stand unquoted in one?")
            entries.append(entry_for(job, row, addressing.locate(row)))
        except ValueError as error:
            job.leave_out(row.line, row.name or next(filter(None, row.cells)), str(error))
    return entries


def _mark_overlaps(job: Job, entries: Sequence[Entry]) -> None:
    """Lists often have a word and its bits. But a list that counts wrongly looks the same, so it is told."""
    owners: dict[tuple[Table, int], list[Entry]] = {}
    for entry in entries:
        spot, bit = entry.location, entry.keys.get("bit")
        places = [(spot.table, address) for address in range(spot.address, spot.address + entry.registers)]
        others = (other for place in places for other in owners.get(place, ()))
        if clash := next((o for o in others if bit is None or o.keys.get("bit") in (None, bit)), None):
            entry.keys["alias"] = "true"
            job.note(entry.row.line, f"{entry.path} overlaps {clash.path}; check both addresses and types")
        else:
            for place in places:
                owners.setdefault(place, []).append(entry)


def _slow_polls(job: Job, entries: Sequence[Entry]) -> None:
    """Kepware gives every tag a rate. The fastest is the device's, and so a matter for the site file."""
    # Without the marks of a spreadsheet: 1,000 and 1000.0.
    typed = ((entry, re.sub(r"[.,]0$|[., ']", "", entry.row["scanrate"])) for entry in entries)
    rated = [(entry, int(rate)) for entry, rate in typed if re.fullmatch("[0-9]{1,8}", rate)]
    if rated:
        fastest = min(rate for _, rate in rated)
        job.assume(
            f"the fastest scan rate, {_time(fastest)}, is left to the device's 'poll' in the site file"
        )
        for entry, rate in rated:
            if rate > fastest:
                entry.keys["poll"] = _time(rate)


def _time(milliseconds: int) -> str:
    return f"{milliseconds}ms" if milliseconds % 1000 else f"{milliseconds // 1000}s"


def _loadable(job: Job, entries: list[Entry]) -> str:
    """Leaves out the entries that the loader refuses, with its words as the cause."""
    for _ in range(_MOST_ROUNDS):
        if not entries:
            raise FileError(*job.unused, Fault(job.path, 0, "no row could be used"))
        head = _head(job)
        text = "\n".join([*head, *_table(entries), *_tail(job), ""])
        if len(text.encode()) > MOST_BYTES:
            raise FileError(
                Fault(job.path, 0, "its profile would be past a file's size limit; split the list")
            )
        try:
            load_profile(job.path, text)
        except FileError as error:
            refused = {fault.line - len(head) - 1: fault.cause for fault in error.faults}
        else:
            return text
        for at, cause in sorted(refused.items(), reverse=True):
            if not 0 <= at < len(entries) or "past the limit" in cause:
                raise FileError(Fault(job.path, 0, f"its profile would be refused: {cause}"))
            job.leave_out(entries.pop(at).row.line, "", cause.removeprefix("points."))
    raise FileError(*job.unused, Fault(job.path, 0, "too many rows are faulty"))


def _head(job: Job) -> list[str]:
    id_ = job.flags.id or "-".join(re.findall(r"\w+", job.path.stem.lower()))[:60] or "device"
    lines = [comment(f"# Imported from {job.path.name}. Compare a few values with the device's display.")]
    if job.assumptions:
        lines.append("# Assumed, with the flag that says otherwise:")
        lines += [comment(f"#   {assumption}") for assumption in job.assumptions]
    return [*lines, "format: 1", f"id: {scalar(id_)}", "", "points:"]


def _table(entries: Sequence[Entry]) -> list[str]:
    starts = [
        [f"{scalar(entry.path)}:", f"{{table: {entry.keys['table']},", f"address: {entry.keys['address']},"]
        for entry in entries
    ]
    widths = [min(max(map(len, column)), 40) for column in zip(*starts, strict=True)]
    lines = []
    for entry, start in zip(entries, starts, strict=True):
        keys = sorted(
            (key for key in entry.keys if key not in _ALIGNED), key=lambda key: key == "description"
        )
        rest = ", ".join(f"{key}: {entry.keys[key]}" for key in keys)
        lines.append(f"  {' '.join(map(str.ljust, start, widths))} {rest}}}")
    return lines


def _tail(job: Job) -> list[str]:
    lines = []
    for title, faults in (("Rows left out:", job.unused), ("Notes:", job.notes)):
        if faults:
            lines += ["", f"# {title}"]
            lines += [
                comment(f"#   line {f.line}: {f.cause}" if f.line else f"#   {f.cause}")
                for f in sorted(faults)
            ]
    return lines
