"""A list's addresses as tables and addresses on the wire.

Lists write one register as 40005, 400005, 5, 4 or 0x0004. Which it is, is judged once for the whole list:
whether the first digit is the table, and whether the rest counts from 0 or from 1.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from opcua_bridge.importer.columns import folded
from opcua_bridge.importer.job import Job
from opcua_bridge.importer.sheet import Row
from opcua_bridge.importer.types import holds_number
from opcua_bridge.profile.point import Table

_PREFIXES = {"0": Table.COIL, "1": Table.DISCRETE, "3": Table.INPUT, "4": Table.HOLDING}
_FUNCTIONS = {1: Table.COIL, 2: Table.DISCRETE, 3: Table.HOLDING, 4: Table.INPUT}
_WORDS = {
    Table.DISCRETE: r"discrete|inputstatus|^(di|1x+)$",
    Table.COIL: r"coil|^0x+$",
    Table.HOLDING: r"holding|^(hr|4x+)$",
    Table.INPUT: r"inputreg|^(input|ir|3x+)$",
}
_ADDRESS = re.compile(
    r"(?P<mark>0x|\$|16#|h)?(?P<digits>[0-9a-f]{1,8})(?P<suffix>h)?"
    r"(?:(?:[.,:/]|(?=bit))(?:bit|b)?(?P<bit>\d{1,3})(?P<bytes>[hl])?)?"
    r"(?:(?:-|–|~|\.\.+|…)(?:0x)?(?P<last>[0-9a-f]{1,8})h?)?"
    r"(?:\[(?P<rows>\d{1,4})\](?:\[(?P<count>\d{1,4})\])?)?",
    re.ASCII,
)


@dataclass(frozen=True, slots=True)
class Location:
    table: Table
    address: int
    bit: int | None = None
    length: int | None = None  # of a Kepware string, in bytes
    low_byte_first: bool = False
    count: int | None = None  # of an array
    registers: int | None = None  # where the address is a run, such as 40001-40002


def table_named(text: str) -> Table | None:
    word = folded(text)
    return next((table for table, pattern in _WORDS.items() if re.search(pattern, word)), None)


class Addressing:
    def __init__(self, job: Job, rows: Sequence[Row]) -> None:
        self._job = job
        self._kepware = rows[0].columns.is_kepware
        typed = [(row, match) for row in rows if (match := _parts(row))]
        # 000A shows that 0010 in the same column is sixteen.
        bare = [m["digits"] for _, m in typed if not (m["mark"] or m["suffix"])]
        self._all_hex = not self._kepware and set(map(len, bare)) == {4} and not "".join(bare).isdigit()
        if self._all_hex:
            job.assume("addresses are hexadecimal, as some hold letters")
        self._typed = [(row, m) for row, m in typed if m["digits"].isdigit() or self._is_hex(row, m)]
        self._prefixed = self._has_prefixes() if job.flags.prefix is None else job.flags.prefix
        self._numbers_have_bits = any(int(m["bit"] or 0) and holds_number(row["type"]) for row, m in typed)
        self._bases: dict[bool, int] = {}

    def locate(self, row: Row) -> Location:
        parts = _parts(row)
        if not parts or not (parts["digits"].isdigit() or self._is_hex(row, parts)):
            raise ValueError(f"'{row['address']}' is not an address")
        table, number = self._split(row, parts, parts["digits"])
        named = self._named_table(row)
        if table and named and table is not named and not self._job.flags.table:
            raise ValueError(f"the address is in the {table} table, but the row says {named}")
        table = table or named or self._table_by_digit(parts["digits"])
        if table is None:
            if "table" in row.columns.at or "function" in row.columns.at:
                raise ValueError("the row names no table or function")
            self._job.ask("table", row.line, "which table is this in? Give --table holding or --table input")
        address = number - self._base(row, parts)
        if not 0 <= address <= 0xFFFF:
            raise ValueError(f"'{row['address']}' would be {address} on the wire, outside 0 to 65535")
        after_dot = int(parts["bit"]) if parts["bit"] else None
        if after_dot == 0 and holds_number(row["type"]) and not self._numbers_have_bits:
            after_dot = None  # 40005.0 is how some programs write a whole number
        return Location(
            table or Table.HOLDING,
            address,
            None if parts["bytes"] else after_dot,
            after_dot if parts["bytes"] else None,
            parts["bytes"] == "l",
            int(parts["rows"]) * int(parts["count"] or 1) if parts["rows"] else None,
            self._split(row, parts, parts["last"])[1] - number + 1 if parts["last"] else None,
        )

    def _is_hex(self, row: Row, parts: re.Match[str]) -> bool:
        return bool(parts["mark"] or parts["suffix"] or self._all_hex or "hex" in _heading(row))

    def _is_prefixed(self, row: Row, parts: re.Match[str]) -> bool:
        return self._prefixed and (self._kepware or not self._is_hex(row, parts))

    def _split(self, row: Row, parts: re.Match[str], digits: str) -> tuple[Table | None, int]:
        radix = 16 if self._is_hex(row, parts) else 10
        if radix == 10 and not digits.isdigit():
            raise ValueError(f"'{row['address']}' is not an address")
        if not self._is_prefixed(row, parts):
            return None, int(digits, radix)
        # Kepware takes 41 for 40001, but a coil is a Boolean: 41 is then 000041, stripped by a spreadsheet.
        stripped = len(digits) < 5 and digits[0] != "0" and not parts["bit"]
        if self._kepware:
            stripped = stripped and folded(row["type"]) == "boolean" and (digits[0] != "1" or not digits[1:])
        if stripped and self._named_table(row) is Table.COIL and not self._kepware:
            return Table.COIL, int(digits)
        if (
            stripped
            or digits[0] not in _PREFIXES
            or not digits[1:]
            or (len(digits) < 5 and not self._kepware)
        ):
            hint = "; has a spreadsheet dropped a coil's leading zeros?" if stripped else ""
            raise ValueError(f"'{digits}' does not begin with the table's digit (0, 1, 3 or 4){hint}")
        return _PREFIXES[digits[0]], int(digits[1:], radix)

    def _table_by_digit(self, digits: str) -> Table | None:
        """Some devices put 30000 and 40000 on the wire, and still mean the tables by them."""
        if self._job.flags.prefix is False and re.fullmatch(r"[34]\d{4}", digits):
            self._job.assume("addresses from 30000 are input registers, and from 40000 holding (--table)")
            return _PREFIXES[digits[0]]
        return None

    def _named_table(self, row: Row) -> Table | None:
        if row["table"]:
            if table := table_named(row["table"]):
                return table
            if not row["function"]:
                raise ValueError(f"'{row['table']}' is not coil, discrete, input or holding")
        if text := row["function"]:
            codes = [
                int(code, 16 if mark else 10) for mark, code in re.findall(r"(0x)?(\d{1,2})", text.lower())
            ]
            if table := table_named(text) or next((_FUNCTIONS[c] for c in codes if c in _FUNCTIONS), None):
                return table
            raise ValueError(f"'{text}' names no function that reads (1 to 4)")
        if self._job.flags.table or self._prefixed:
            return self._job.flags.table
        if table := table_named(row.section):
            self._job.assume(f"the rows under '{row.section}' are in the {table} table")
        return table

    def _has_prefixes(self) -> bool:
        if self._kepware:
            return True
        decimal = [(row, parts["digits"]) for row, parts in self._typed if not self._is_hex(row, parts)]
        long = [(row, digits) for row, digits in decimal if re.fullmatch(r"[0134]\d{4,5}", digits)]
        if 2 * len(long) <= len(decimal) or "offset" in _heading(long[0][0]):
            return False
        self._prefixed = True
        for row, digits in long:
            if not int(digits[1:]):
                doubt = f"{digits} cannot count from 1"
            elif self._contradicts(row, _PREFIXES[digits[0]]):
                doubt = f"{digits} does not begin with the digit of its table"
            else:
                continue
            question = (
                f"{doubt}. Give --no-prefix --base 0 if it goes on the wire as it is, "
                "or --prefix --base 0 or 1 if its first digit is the table"
            )
            self._job.ask("prefix", row.line, question)
        self._job.assume(
            "an address's first digit is its table: 0 coil, 1 discrete, 3 input, 4 holding (--no-prefix)"
        )
        return True

    def _contradicts(self, row: Row, table: Table) -> bool:
        try:
            return self._named_table(row) not in (None, table)
        except ValueError:
            return False  # reported with its row

    def _base(self, row: Row, parts: re.Match[str]) -> int:
        if self._job.flags.base is not None:
            return self._job.flags.base
        prefixed = self._is_prefixed(row, parts)
        if prefixed not in self._bases:
            self._bases[prefixed] = self._conventional_base(row, parts, prefixed)
        return self._bases[prefixed]

    def _conventional_base(self, row: Row, parts: re.Match[str], prefixed: bool) -> Literal[0, 1]:
        if prefixed:
            self._job.assume("addresses count from 1, so 40001 is holding register 0 on the wire (--base 0)")
            return 1
        if any(not int(other["digits"], 16) for _, other in self._typed):
            reason = "the list has an address 0"
        elif self._is_hex(row, parts):
            reason = "hexadecimal ones usually do"
        elif re.search("offset|wire|pdu|protocol|0based", _heading(row)):
            reason = f"their heading is '{row.columns.heading('address')}'"
        else:
            number = int(parts["digits"])
            question = (
                f"is '{row['address']}' {number} on the wire (--base 0) or {number - 1} (--base 1)? "
                "If the manual does not say, 'opcua-bridge read --raw' shows it"
            )
            self._job.ask("base", row.line, question)
            return 0
        self._job.assume(f"addresses go on the wire as they are, since {reason} (--base 1)")
        return 0


def _parts(row: Row) -> re.Match[str] | None:
    # 40,001 is a number that a spreadsheet has grouped; no bit has three digits.
    text = re.sub(r"^(\d{2,3})[,.'](\d{3})(?![\dhl])", r"\1\2", row["address"].lower().replace(" ", ""))
    if not re.search(r"\d|^0x", text):
        return None
    return _ADDRESS.fullmatch(text)


def _heading(row: Row) -> str:
    return folded(row.columns.heading("address"))
