"""One row to the keys of one point. A row that cannot be a point raises ValueError, with the cause."""

import re
from dataclasses import dataclass
from fractions import Fraction

from opcua_bridge.files import scalars
from opcua_bridge.files.quoting import scalar
from opcua_bridge.importer.addresses import Location
from opcua_bridge.importer.columns import folded
from opcua_bridge.importer.job import Job
from opcua_bridge.importer.scaling import kepware_scaling, vendor_scaling
from opcua_bridge.importer.sheet import Row
from opcua_bridge.importer.types import order_named, type_named
from opcua_bridge.profile.codec import WORDS
from opcua_bridge.profile.point import Table

MOST_DESCRIPTION = 300
_READ_ONLY = "r ro read readonly l lesen odczyt cteni"
_WRITABLE = "rw wr row readwrite readandwrite ls lesenschreiben odczytzapis ctenizapis"
_WRITE_ONLY = "w wo write writeonly schreiben zapis"


@dataclass(slots=True)
class Entry:
    row: Row
    location: Location
    registers: int
    keys: dict[str, str]  # as they are written in the profile
    path: str = ""


def entry_for(job: Job, row: Row, location: Location) -> Entry:
    type_, order, length = _type(job, row, location)
    keys = {"table": str(location.table), "address": str(location.address), "type": type_}
    if type_ == "string":
        length = length or location.length or 2 * (_registers(row, location) or 0)
        if not length:
            raise ValueError("the string has no length")
        keys["length"] = str(length)
        order = "BADC" if location.low_byte_first else order
    words = (length + 1) // 2 if length else WORDS[type_]
    if (stated := _registers(row, location)) and not length and stated != words * (location.count or 1):
        raise ValueError(f"{type_} takes {words} registers, but the row gives {stated}")
    if order := _order(job, row, order) if words > 1 and not length else order:
        keys["order"] = order
    if type_ == "bool" and not location.table.holds_bits:
        keys |= _bit(job, row, location)
    if location.count is not None:
        keys["count"] = str(location.count)
    keys |= _scaling(job, row, type_)
    keys |= _access(job, row, location.table)
    if row["description"] and row["name"]:
        keys["description"] = scalar(row["description"][:MOST_DESCRIPTION])
    return Entry(row, location, words * (location.count or 1), keys)


def _type(job: Job, row: Row, location: Location) -> tuple[str, str | None, int | None]:
    if location.table.holds_bits or location.bit is not None or row["bit"]:
        allowed = ("bool",) if location.table.holds_bits else ("bool", "uint16", "int16", "uint", "int")
        if folded(row["type"]) not in ("", "default") and type_named(row["type"])[0] not in allowed:
            raise ValueError(f"'{row['address']}' is one bit, but the type is '{row['type']}'")
        return "bool", None, None
    if row.columns.is_kepware and folded(row["type"]) in ("", "default"):
        return "string" if location.length else "uint16", None, None
    if not (row["type"] or job.flags.type):
        if "type" in row.columns.at:
            raise ValueError("it has no type; --type gives one to such rows")
        job.ask(
            "type", row.line, "the list names no types; give --type, such as --type int16 or --type uint16"
        )
    type_, order, length = type_named(row["type"] or job.flags.type or "uint16")
    if type_ in ("int", "uint"):
        registers = _registers(row, location)
        if registers not in (None, 1, 2, 4):
            raise ValueError(f"no integer takes {registers} registers")
        if registers is None:
            job.assume(f"'{row['type']}' is {type_}16")
        type_ += str(16 * (registers or 1))
    if location.length and type_ != "string":
        raise ValueError(f"'{row['address']}' is a string, but the type is '{row['type']}'")
    return type_, order, length


def _registers(row: Row, location: Location) -> int | None:
    size = re.fullmatch(r"([0-9]{1,4})(?:[.,]0)? ?([a-z]*)", row["size"].lower())
    if not size or location.table.holds_bits or location.bit is not None:
        return location.registers
    unit = size[2] or row.columns.heading("size").lower()
    return (
        (int(size[1]) + 1) // 2 if "byte" in unit else int(size[1]) // 16 if "bit" in unit else int(size[1])
    )


def _order(job: Job, row: Row, with_type: str | None) -> str | None:
    order = job.flags.order or with_type or (row["order"] and order_named(row["order"]))
    if not order and row.columns.is_kepware:
        job.assume("the low word comes first (CDAB), as Kepware has it by default (--order ABCD)")
        order = "CDAB"
    elif not order:
        job.assume("the high word comes first (ABCD), as with most devices (--order CDAB)")
    return order if order and order != "ABCD" else None


def _bit(job: Job, row: Row, location: Location) -> dict[str, str]:
    bit = location.bit
    if bit is None and row["bit"]:
        bit = scalars.integer(row["bit"])
    if bit is None:
        return {}
    if not 0 <= bit <= 15:
        raise ValueError(f"a register has bits 0 to 15, not {bit}")
    job.assume("bits count from 0, the lowest")
    return {"bit": str(bit)}


def _scaling(job: Job, row: Row, type_: str) -> dict[str, str]:
    if type_ in ("bool", "string"):
        return {}
    scaling = (kepware_scaling if row.columns.is_kepware else vendor_scaling)(job, row)
    keys = {
        "scale": scaling.scale != 1 and _exact(scaling.scale),
        "offset": bool(scaling.offset) and _exact(scaling.offset),
        "unit": scaling.unit and scalar(scaling.unit[:40]),
        "range": scaling.limits and f"[{', '.join(map(_exact, scaling.limits))}]",
    }
    return {key: text for key, text in keys.items() if text}


def _exact(number: Fraction) -> str:
    decimal = f"{float(number):.15g}"
    return decimal if Fraction(decimal) == number or number.denominator > 10**15 else str(number)


def _access(job: Job, row: Row, table: Table) -> dict[str, str]:
    word = folded(row["access"])
    if word in _WRITE_ONLY.split():
        raise ValueError("it is write-only, and a point must be readable; add it under 'commands'")
    if word not in _WRITABLE.split():
        if word and word not in _READ_ONLY.split():
            job.note(row.line, f"{row.name}: the access '{row['access']}' is not known, so it is read-only")
        elif "access" not in row.columns.at:
            job.assume("every point is read-only, as the list has no column for access")
        return {}
    if table in (Table.INPUT, Table.DISCRETE):
        job.note(row.line, f"{row.name}: the {table} table cannot be written, so it is read-only")
        return {}
    if job.flags.role is None:
        job.assume("writing takes the role engineer (--role operator)")
    return {"write": job.flags.role or "engineer"}
