"""`opcua-bridge run SITE`."""

import asyncio
import gc
from typing import Annotated

import typer

from opcua_bridge.app.logs import logging_to_stderr
from opcua_bridge.app.service import Signals, serve
from opcua_bridge.cli.options import SiteArgument, TraceOption
from opcua_bridge.site.load import load_site


def run(
    site: SiteArgument,
    trace: TraceOption = False,
    log_json: Annotated[bool, typer.Option("--log-json", help="Log one JSON object a line.")] = False,
) -> None:
    """Poll a site's devices and serve them over OPC UA. SIGHUP reloads the files."""
    signals = Signals()
    gc.disable()  # until all is built, which nothing could be collected from
    loaded = load_site(site)
    with logging_to_stderr(log_json):
        asyncio.run(serve(loaded, signals, trace))
