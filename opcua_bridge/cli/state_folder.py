"""How `users` and `certs` find the state folder: through a site file, or as it is named."""

from pathlib import Path
from typing import Annotated

import typer

from opcua_bridge.site.server import ServerSettings
from opcua_bridge.terms.errors import UsageError

DEFAULT_SITE = Path("site.yaml")

SiteOption = Annotated[
    Path | None, typer.Option("--site", metavar="FILE", help="The site file. By default, ./site.yaml.")
]
StateOption = Annotated[
    Path | None, typer.Option("--state", metavar="DIR", help="The state folder, in place of a site file.")
]


def locate(site: Path | None, state: Path | None) -> tuple[Path, ServerSettings]:
    """The state folder, and the server's settings as far as they are known."""
    if site and state:
        raise UsageError("give --site or --state, not both")
    if state:
        if state.exists() and not state.is_dir():
            raise UsageError(f"{state} is not a folder")
        return state, ServerSettings()
    if site is None and not DEFAULT_SITE.exists():
        raise UsageError(f"there is no {DEFAULT_SITE} here: give --site FILE or --state DIR")
    from opcua_bridge.site.load import load_site

    loaded = load_site(site or DEFAULT_SITE)
    return loaded.state, loaded.server
