"""`opcua-bridge profiles [ID]`: the shipped profiles, or what one profile offers."""

from typing import Annotated

import typer

from opcua_bridge.cli.output import deliver
from opcua_bridge.cli.tables import print_table
from opcua_bridge.files.document import MOST_BYTES
from opcua_bridge.files.text import read_bytes, text_of
from opcua_bridge.profile import listing
from opcua_bridge.profile.load import find_profile, load_profile, shipped_profiles
from opcua_bridge.terms.errors import UsageError
from opcua_bridge.terms.text import printable


def profiles(
    profile: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="A shipped profile's id, or a profile file.")
    ] = None,
    source: Annotated[bool, typer.Option("--source", help="Print its file, to start your own from.")] = False,
) -> None:
    """List the shipped profiles, or one profile's points, commands and alarms."""
    if profile is None:
        if source:
            raise UsageError("--source needs a profile's id")
        rows = [(p.id, p.model, str(p.factory or ""), p.description) for p in shipped_profiles()]
        print_table(("Id", "Model", "From the factory", "Description"), rows)
        return
    path = find_profile(profile)
    if source:
        deliver(text_of(path, read_bytes(path, MOST_BYTES)))
        return
    loaded = load_profile(path)
    print(printable(f"{loaded.id}: {loaded.description or loaded.model}"))
    for table in (listing.point_rows(loaded), listing.command_rows(loaded), listing.alarm_rows(loaded)):
        if table[1:]:
            print()
            print_table(table[0], table[1:])
