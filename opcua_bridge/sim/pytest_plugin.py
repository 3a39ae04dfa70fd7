"""pytest fixtures. pytest imports this whenever it starts, so the rest is loaded on use."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from pathlib import Path

    from opcua_bridge.sim import Line, SimulatedSite, Slave


@pytest.fixture
def modbus_line() -> Iterator[Callable[..., Line]]:
    """`modbus_line(*devices, **options)` starts a simulated line that lasts for the test."""
    from opcua_bridge.sim import Line

    with ExitStack() as stack:

        def start(*devices: Slave, **options: Any) -> Line:
            return stack.enter_context(Line(devices, **options))

        yield start


@pytest.fixture
def modbus_site() -> Iterator[Callable[..., SimulatedSite]]:
    """`modbus_site(path, **options)` simulates all the devices of a site file for the test."""
    from opcua_bridge.sim import SimulatedSite

    with ExitStack() as stack:

        def start(path: str | Path, **options: Any) -> SimulatedSite:
            return stack.enter_context(SimulatedSite(path, **options))

        yield start
