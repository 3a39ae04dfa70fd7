"""Runs a bridge until a signal stops it."""

import asyncio
import gc
import signal
import sys
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack
from types import FrameType
from typing import TYPE_CHECKING

from opcua_bridge.app.field import running_field
from opcua_bridge.site.model import Site
from opcua_bridge.terms.roles import Actor, Role

if TYPE_CHECKING:
    from opcua_bridge.app.bridge import Bridge

_SIGHUP = Actor("SIGHUP", Role.ENGINEER, "this computer")


class Signals:
    """Made first of all, so that a signal that comes during the start is kept, and not fatal."""

    def __init__(self) -> None:
        self.stop = False
        self.reload = False
        self.wake: Callable[[], object] = lambda: None
        signal.signal(signal.SIGINT, self._note)
        signal.signal(signal.SIGTERM, self._note)
        if sys.platform != "win32":
            signal.signal(signal.SIGHUP, self._note)

    def _note(self, number: int, _frame: FrameType | None) -> None:
        if number in (signal.SIGINT, signal.SIGTERM):
            self.stop = True
        else:
            self.reload = True
        self.wake()


async def serve(
    site: Site,
    signals: Signals,
    trace: bool = False,
    beside: Callable[["Bridge"], Awaitable[None]] | None = None,
) -> None:
    """`beside` runs while the bridge does."""
    async with AsyncExitStack() as stack:
        gateway, desk = await stack.enter_async_context(running_field(site, trace))
        # Only now, so that the bus process starts up while this one imports the OPC UA stack.
        from opcua_bridge.app.bridge import Bridge

        bridge = Bridge(gateway, desk)
        await bridge.start(stack)
        # What has been built stays for good; a full collection that walked it would stall every client.
        gc.freeze()
        gc.enable()
        if beside:
            stack.callback(asyncio.ensure_future(beside(bridge)).cancel)
        await _obey(signals, bridge)


async def _obey(signals: Signals, bridge: "Bridge") -> None:
    loop, signalled = asyncio.get_running_loop(), asyncio.Event()
    signals.wake = lambda: loop.is_closed() or loop.call_soon_threadsafe(signalled.set)
    while not signals.stop:
        if signals.reload:
            signals.reload = False
            await bridge.space.reload(_SIGHUP)
        else:
            await signalled.wait()
            signalled.clear()
