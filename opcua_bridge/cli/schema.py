"""`opcua-bridge schema site|profile`: a JSON Schema for editors."""

import json
from typing import Annotated, Literal

import typer

from opcua_bridge.cli.output import deliver
from opcua_bridge.files.json_schema import json_schema
from opcua_bridge.profile import schema as profile_keys
from opcua_bridge.site import schema as site_keys


def schema(
    kind: Annotated[Literal["site", "profile"], typer.Argument(help="Which file.", case_sensitive=False)],
) -> None:
    """Print the JSON Schema of site files or of profiles, for an editor's completion."""
    if kind == "site":
        described = json_schema("opcua-bridge site file", site_keys.SiteSpec, site_keys.ENTRIES)
    else:
        described = json_schema("opcua-bridge profile", profile_keys.ProfileSpec, profile_keys.ENTRIES)
    deliver(json.dumps(described, indent=2, ensure_ascii=False) + "\n")
