"""What Ziehl's two relays share: Pt100 inputs with stored extremes, and functions 3 and 16 only."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from opcua_bridge.sim.framing import signed
from opcua_bridge.sim.slave import ILLEGAL_VALUE, Slave, numbered, require
from opcua_bridge.terms.line import LineSettings

Measurement = float | Literal["break", "short"]
NOT_ASSIGNED = 32748
NOT_CONNECTED, THREE_WIRE = -2, -1
WIRINGS = range(NOT_CONNECTED, 1000)
_FAULT_WORDS = {"break": 32766, "short": 32767}


def register_word(value: Measurement | None, fahrenheit: bool = False) -> int:
    if value is None:
        return NOT_ASSIGNED
    if isinstance(value, str):
        return _FAULT_WORDS[value]
    return round(value * 1.8 + 32 if fahrenheit else value) & 0xFFFF


def check_ranges(words: Mapping[int, int], ranges: Mapping[int, range]) -> None:
    require(all(signed(word) in ranges[address] for address, word in words.items()), ILLEGAL_VALUE)


@dataclass(slots=True)
class Extremes:
    lowest: float | None = None
    highest: float | None = None

    def note(self, celsius: float) -> None:
        self.lowest = celsius if self.lowest is None else min(self.lowest, celsius)
        self.highest = celsius if self.highest is None else max(self.highest, celsius)


class Pt100Relay(Slave):
    def __init__(
        self, unit: int, line: LineSettings | str, temperatures: Iterable[float], count: int
    ) -> None:
        super().__init__(unit, line, functions=(3, 16))
        self._measured: list[Measurement] = [*temperatures]
        if len(self._measured) != count:
            raise ValueError(f"give {count} temperatures, not {len(self._measured)}")
        self._extremes = [Extremes() for _ in range(count + 1)]  # the last is for all sensors together
        self._device_error = 0

    def set_temperature(self, sensor: int, celsius: Measurement) -> None:
        """Set a sensor, always in °C, or fail it with "break" or "short"."""
        if isinstance(celsius, str) and celsius not in _FAULT_WORDS:
            raise ValueError(f"a sensor fails with 'break' or 'short', not {celsius!r}")
        with self._changing():
            self._measured[numbered(sensor, len(self._measured), "sensor")] = celsius

    def set_device_error(self, code: int) -> None:
        with self._changing():
            self._device_error = code

    def silence_needed(self) -> float:
        return max(self.frame_gap, self.line.silence)

    def _power_up(self) -> None:
        self._extremes = [Extremes() for _ in self._extremes]

    def _faulty(self, readings: Iterable[Measurement | None]) -> bool:
        return bool(self._device_error) or any(isinstance(reading, str) for reading in readings)
