"""Plain tables for standard output. No cell is cut or wrapped, so they can be piped and searched."""

from collections.abc import Iterable, Sequence

from opcua_bridge.terms.text import printable


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]], indent: str = "") -> None:
    lines = [[printable(str(cell)) for cell in row] for row in (header, *rows)]
    widths = [min(max(len(line[column]) for line in lines), 60) for column in range(len(header))]
    for line in lines:
        print(
            indent + "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip()
        )
