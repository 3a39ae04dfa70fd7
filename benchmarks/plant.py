"""The emulated plant: lines of meters, served by a process of their own so that no measuring delays them.

A meter's register `a` reads as `n + a` at the n-th read of a moving meter, so every value changes with
every poll, which is the most work for a gateway, and a value tells which reply it came in.
"""

import math
import multiprocessing
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from multiprocessing.managers import BaseManager
from typing import Any, NamedTuple, TypeVar

from benchmarks.report import percentile
from opcua_bridge.sim import Line, Slave
from opcua_bridge.sim.slave import Table
from opcua_bridge.terms.line import LineSettings

T = TypeVar("T")

SETTINGS_AT = 1000


@dataclass(frozen=True)
class Bus:
    name: str = "Line1"
    baudrate: int = 115200
    units: int = 10
    registers: int = 20
    settings: int = 0  # further registers, from SETTINGS_AT, that are polled slowly
    poll: float = 0.0
    moving: bool = True
    wire_time: bool = True

    @property
    def line(self) -> LineSettings:
        """Eleven bits a character, as at 8E1, which pymodbus cannot set on a pseudo-terminal."""
        return LineSettings(self.baudrate, "none", 2)

    @property
    def devices(self) -> dict[str, int]:
        return {f"{self.name}Meter{unit}": unit for unit in range(1, self.units + 1)}

    @property
    def tags(self) -> list[str]:
        return [f"{device}.Value{n}" for device in self.devices for n in range(self.registers)]

    @property
    def last_tags(self) -> list[str]:
        """The last value of each unit's reply."""
        return self.tags[self.registers - 1 :: self.registers]

    @property
    def poll_time(self) -> float:
        return self.exchange_time(8, 5 + 2 * self.registers)

    def exchange_time(self, request: int, reply: int) -> float:
        """The least that the standard allows: both frames, and the legal silence after each."""
        return (request + reply) * self.line.character_time + 2 * self.line.silence


class Meter(Slave):
    """It answers after any silence, however short, so a master that cuts it short is measured too."""

    def __init__(self, unit: int, bus: Bus) -> None:
        addresses = [*range(bus.registers), *range(SETTINGS_AT, SETTINGS_AT + bus.settings)]
        super().__init__(unit, bus.line, holding=dict.fromkeys(addresses, 0))
        self.moving = bus.moving
        self._reads = 0
        self._written: set[int] = set()

    def _read(self, table: Table, span: range) -> list[int]:
        if self.moving and span.start == 0:
            self._reads += 1
            self.holding |= {at: self._reads + at for at in span if at not in self._written}
        return super()._read(table, span)

    def _write(self, table: Table, words: dict[int, int]) -> None:
        super()._write(table, words)
        self._written |= words.keys()


class Traffic(NamedTuple):
    rate: float  # replies a second
    median_period: float  # from one reply to the next
    shortest_silence: float


class Meters:
    def __init__(self, buses: list[Bus]) -> None:
        self._meters = [[Meter(unit, bus) for unit in bus.devices.values()] for bus in buses]
        self._lines = [
            Line(meters, wire_time=bus.wire_time) for bus, meters in zip(buses, self._meters, strict=True)
        ]
        self._poll_time = buses[0].poll_time
        self.clear()

    def ports(self) -> list[str]:
        return [line.port for line in self._lines]

    def clear(self) -> None:
        for line in self._lines:
            line.clear_log()
        self._cleared_at = time.perf_counter()

    def replies(self) -> int:
        """On all lines, since `clear`."""
        return sum(line.counters["reply"] for line in self._lines)

    def traffic(self) -> Traffic:
        """On the first line, since `clear`."""
        line = self._lines[0]
        ends = [frame.time for frame in line.frames if frame.kind == "reply"]
        # From reply to reply, which is exact; but a master that stood still at either end pays for that.
        whole = time.perf_counter() - self._cleared_at - 2 * self._poll_time
        rate = (len(ends) - 1) / max(ends[-1] - ends[0], whole) if len(ends) > 1 else len(ends) / whole
        periods = [later - earlier for earlier, later in pairwise(ends)]
        return Traffic(
            rate,
            percentile(periods, 50),
            math.inf if line.shortest_silence is None else line.shortest_silence,
        )

    def reply_ends(self) -> dict[tuple[int, int], float]:
        """By unit and last register's value: when that reply's last byte was due, on `perf_counter`."""
        replies = (frame for frame in self._lines[0].frames if frame.kind == "reply")
        return {(frame.unit, int.from_bytes(frame.data[-4:-2])): frame.time for frame in replies}

    def holding(self, unit: int, address: int) -> int:
        return self._meters[0][unit - 1].holding[address]

    def move(self) -> None:
        for meters in self._meters:
            for meter in meters:
                meter.moving = True

    def close(self) -> None:
        for line in self._lines:
            line.close()


@contextmanager
def apart(kind: Callable[..., T], *arguments: object) -> Iterator[T]:
    """Makes an object in a new process, gives a proxy for its methods, and in the end calls its `close`."""
    host: Any = _Host(ctx=multiprocessing.get_context("spawn"))
    with host:
        proxy = host.make(kind, *arguments)
        try:
            yield proxy
        finally:
            proxy.close()


def _make(kind: Callable[..., T], *arguments: object) -> T:
    return kind(*arguments)


class _Host(BaseManager):
    pass


_Host.register("make", _make)
