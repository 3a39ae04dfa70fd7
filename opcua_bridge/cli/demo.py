"""`opcua-bridge demo`: five simulated devices, a bridge that polls them, and a live table."""

import asyncio
import logging
import os
import socket
import sys
import tempfile
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console
from rich.live import Live
from rich.table import Table
from rich.text import Text

from opcua_bridge.app.logs import logging_to_stderr
from opcua_bridge.app.service import serve
from opcua_bridge.app.signals import Signals
from opcua_bridge.cli.options import TraceOption
from opcua_bridge.field.live import LivePoint
from opcua_bridge.sim import SimulatedSite
from opcua_bridge.site.load import load_site
from opcua_bridge.terms.reading import Quality
from opcua_bridge.terms.text import shown

if TYPE_CHECKING:
    from opcua_bridge.app.bridge import Bridge

SITE = """\
server: {{endpoint: "opc.tcp://127.0.0.1:{port}", security: [none], anonymous: engineer}}
web: {{listen: "127.0.0.1:{web_port}"}}
buses:
  Line1: {{port: simulated, baudrate: 19200, parity: even}}
devices:
  Transformer: {{bus: Line1, unit: 3, profile: ziehl-tr440}}
  Motors: {{bus: Line1, unit: 4, profile: ziehl-tr1200}}
  Thermometers: {{bus: Line1, unit: 135, profile: td101}}
  Leak: {{bus: Line1, unit: 1, profile: protronix-il-rg-1}}
  Climate: {{bus: Line1, unit: 49, profile: papouch-tht2}}
"""
SHOWN = (
    "Transformer.Sensor1.Temperature",
    "Transformer.Alarm3.State",
    "Motors.Highest.Temperature",
    "Thermometers.Sensor1.Temperature",
    "Thermometers.Relay.OnTemperature",
    "Thermometers.Relay.State",
    "Leak.Concentration",
    "Climate.Temperature",
    "Climate.Humidity",
)
PIPED_EVERY = 5.0


def demo(
    port: Annotated[int | None, typer.Option(min=1, max=65535, help="For OPC UA; 4840 if free.")] = None,
    web_port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="For the page; 8080 if free.")
    ] = None,
    trace: TraceOption = False,
) -> None:
    """Run five simulated devices and a bridge for them, on this computer alone."""
    with Signals() as signals, tempfile.TemporaryDirectory(prefix="opcua-bridge-demo-") as folder:
        template, path = Path(folder, "demo.yaml"), Path(folder, "site.yaml")
        template.write_text(SITE.format(port=port or _free(4840), web_port=web_port or _free(8080)))
        with SimulatedSite(template, moving=True) as simulated, logging_to_stderr(level=logging.WARNING):
            simulated.write_copy(path)
            asyncio.run(serve(load_site(path), signals, trace, _show))


def _free(preferred: int) -> int:
    try:
        listener = socket.create_server(("127.0.0.1", preferred))
    except OSError:
        listener = socket.create_server(("127.0.0.1", 0))
    with listener:
        return int(listener.getsockname()[1])


async def _show(bridge: "Bridge") -> None:
    """Until nobody reads it: the pipe or the terminal has been closed."""
    try:
        _introduce(bridge)
        await _follow(bridge)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails too


def _introduce(bridge: "Bridge") -> None:
    site = bridge.gateway.site
    assert site.web is not None
    print(
        f"OPC UA       {bridge.server.endpoint}   (security None, anonymous)\n"
        f"Status page  {site.web.url}\n"
        f"Devices      simulated on {site.buses['Line1'].port}\n"
        f"Site file    {site.path}\n\n"
        "Write 26.0 to ns=2;s=Thermometers.Relay.OnTemperature and the relay switches.\n"
        "The transformer trips after about a minute, and cools again. Ctrl-C ends the demo.\n",
        flush=True,
    )


async def _follow(bridge: "Bridge") -> None:
    points = [live for point_id in SHOWN if (live := bridge.gateway.live.find(point_id))]
    await bridge.gateway.refresh(points)
    console = Console()
    while not console.is_terminal:
        with console.capture() as table:
            console.print(_table(points, bridge))
        print(table.get(), flush=True)
        await asyncio.sleep(PIPED_EVERY)
    with Live(console=console, auto_refresh=False) as live:
        while True:
            live.update(_table(points, bridge), refresh=True)
            await asyncio.sleep(0.5)


def _table(points: list[LivePoint], bridge: "Bridge") -> Table:
    alarms = [f"{alarm.device}: {alarm.message}" for alarm in bridge.alarms.retained() if alarm.active]
    table = Table("NodeId", "Value", "Status", "Changed", box=None, pad_edge=False, caption_justify="left")
    table.caption = Text("\n".join(["", *alarms]), style="red") if alarms else None
    for live in points:
        value, quality, changed, unit = live.reading
        label = (live.point.choices or {}).get(value) if isinstance(value, int) else None
        table.add_row(
            Text(f"ns=2;s={live.id}"),
            Text(f"{label or shown(value)} {unit or ''}"),
            Text(quality.label, style="" if quality is Quality.GOOD else "red"),
            time.strftime("%H:%M:%S", time.localtime(changed)),
        )
    return table
