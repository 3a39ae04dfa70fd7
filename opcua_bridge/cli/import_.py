"""`opcua-bridge import FILE`: a profile from a Kepware tag export or a vendor's register list."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from opcua_bridge.cli.options import parsed
from opcua_bridge.cli.output import Force, Output, check_free, deliver, tell
from opcua_bridge.files import scalars
from opcua_bridge.importer.columns import MEANINGS
from opcua_bridge.importer.convert import convert
from opcua_bridge.importer.job import Flags
from opcua_bridge.importer.types import type_named
from opcua_bridge.profile.point import Table
from opcua_bridge.terms.errors import UsageError


def import_(
    file: Annotated[Path, typer.Argument(help="A Kepware CSV export, or a register list in CSV or xlsx.")],
    output: Output = None,
    force: Force = False,
    id_: Annotated[
        str | None, typer.Option("--id", help="The profile's id. Default: the file's name.")
    ] = None,
    base: Annotated[
        int | None, typer.Option(min=0, max=1, help="What the list's addresses count from.")
    ] = None,
    prefix: Annotated[
        bool | None, typer.Option(help="Whether an address's first digit is its table, as in 40001.")
    ] = None,
    table: Annotated[
        Literal["holding", "input", "coil", "discrete"] | None,
        typer.Option(case_sensitive=False, help="For rows that name no table."),
    ] = None,
    type_: Annotated[str | None, typer.Option("--type", help="For rows that name no type.")] = None,
    order: Annotated[
        Literal["ABCD", "CDAB", "BADC", "DCBA"] | None,
        typer.Option(case_sensitive=False, help="The byte order of 32- and 64-bit values."),
    ] = None,
    factor: Annotated[
        Literal["multiplies", "divides"] | None,
        typer.Option(case_sensitive=False, help="What a factor does to the register."),
    ] = None,
    role: Annotated[
        Literal["operator", "engineer"] | None,
        typer.Option(case_sensitive=False, help="Who may write the writable rows. Default: engineer."),
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="MEANING=HEADING", help=f"Name a column. Meanings: {', '.join(MEANINGS)}."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The worksheet of a workbook.")] = None,
    encoding: Annotated[str | None, typer.Option(help="Of a CSV file, such as windows-1250.")] = None,
) -> None:
    """Turn a Kepware tag export or a vendor's register list into a profile."""
    check_free(output, force)
    if output and output.exists() and file.exists() and output.samefile(file):
        raise UsageError(f"{output} is the list itself; give the profile another name")
    if type_:
        parsed("--type", lambda typed: type_named(str(typed)), type_)
    flags = Flags(
        id=id_ and parsed("--id", scalars.name, id_),
        encoding=encoding,
        sheet=sheet,
        columns=dict(map(_column, column or ())),
        table=Table(table) if table else None,
        prefix=prefix,
        base=base,
        type=type_,
        order=order,
        factor=factor,
        role=role,
    )
    imported = convert(file, flags)
    deliver(imported.profile, output, force)
    for assumption in imported.assumptions:
        tell(f"Assumed: {assumption}")
    for note in imported.notes:
        tell(f"Note: {note}")
    for row in imported.unused:
        tell(f"Left out: {row}")
    tell(f"Points imported: {imported.points}. Rows left out: {len(imported.unused)}.")


def _column(typed: str) -> tuple[str, str]:
    meaning, _, heading = typed.partition("=")
    if not heading.strip():
        raise UsageError(f"--column: '{typed}' is not MEANING=HEADING, such as address=Reg")
    return parsed("--column", scalars.one_of({word: word for word in MEANINGS}), meaning), heading
