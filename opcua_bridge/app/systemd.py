"""Tells systemd that the bridge is ready, alive or stopping: sd_notify(3), one datagram a message.

Without NOTIFY_SOCKET in the environment it does nothing.
"""

import asyncio
import logging
import os
import socket
import sys
from collections.abc import Callable

log = logging.getLogger(__name__)

FEEDS_PER_PERIOD = 4


class Systemd:
    def __init__(self) -> None:
        address = os.environ.get("NOTIFY_SOCKET", "")
        self._address = f"\0{address[1:]}" if address.startswith("@") else address  # "@": abstract
        microseconds = os.environ.get("WATCHDOG_USEC", "")
        ours = os.environ.get("WATCHDOG_PID", str(os.getpid())) == str(os.getpid())
        self._watchdog = int(microseconds) / 1e6 if ours and microseconds.isdecimal() else 0.0
        self._failing = False

    def tell(self, *assignments: str) -> None:
        if sys.platform != "win32" and self._address:
            try:
                with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
                    sender.setblocking(False)
                    sender.sendto("\n".join(assignments).encode(errors="replace"), self._address)
                self._failing = False
            except OSError as error:
                if not self._failing:
                    log.warning("systemd cannot be notified: %s", error.strerror or error)
                self._failing = True

    async def feed_watchdog(self, alive: Callable[[], bool]) -> None:
        """Runs on the event loop, so that a loop that hangs feeds nothing."""
        while self._watchdog:
            if alive():
                self.tell("WATCHDOG=1")
            await asyncio.sleep(self._watchdog / FEEDS_PER_PERIOD)
