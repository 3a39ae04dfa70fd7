"""pytest fixtures. pytest imports this whenever it starts, so the rest is loaded on use."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from opcua_bridge.sim import Line, Slave


@pytest.fixture
def modbus_line() -> Iterator[Callable[..., Line]]:
    """`modbus_line(*devices, **options)` starts a simulated line that lasts for the test."""
    from opcua_bridge.sim import Line

    with ExitStack() as stack:

        def start(*devices: Slave, **options: Any) -> Line:
            return stack.enter_context(Line(devices, **options))

        yield start
