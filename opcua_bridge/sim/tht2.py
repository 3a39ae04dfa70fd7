"""Papouch THT2: temperature, humidity and dew point, in Modbus or in Spinel 97, one at a time.

In both protocols a setting can be changed only by the frame that directly follows the enabling one:
whatever else passes on the bus, for any unit, withdraws the permission. A new link takes effect after
the reply. Of Spinel it knows the two instructions that lead to Modbus, and two that only ask.
"""

import math
import struct
from dataclasses import replace

from opcua_bridge.sim.framing import spinel_frame, spinel_ok
from opcua_bridge.sim.slave import ILLEGAL_ADDRESS, ILLEGAL_FUNCTION, ILLEGAL_VALUE, Slave, Table, require
from opcua_bridge.terms.line import PARITIES, LineSettings

_ENABLE, _ADDRESS, _RATE, _FORMAT, _GAP, _PROTOCOL = range(6)
_RANGES = {_ADDRESS: range(1, 248), _RATE: range(3, 11), _FORMAT: range(6), _GAP: range(4, 101)}
_RANGES[_PROTOCOL] = range(1, 3)
_RATES = dict(enumerate((1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200), 3))
_SPINEL, _MODBUS = 1, 2
_IDENTITY = b"THT; v0301.01.01; f66 97"

_UNIVERSAL = 0xFE
_ALLOW, _SWITCH, _READ_LINK, _READ_IDENTITY = 0xE4, 0xED, 0xF0, 0xF3
_DONE, _UNKNOWN, _BAD_DATA, _NOT_ALLOWED = b"\x00", b"\x02", b"\x03", b"\x04"


def _dew_point(celsius: float, percent: float) -> float:
    """The Magnus formula."""
    gamma = math.log(max(percent, 0.1) / 100) + 17.62 * celsius / (243.12 + celsius)
    return 243.12 * gamma / (17.62 - gamma)


class THT2(Slave):
    def __init__(
        self, unit: int = 49, line: LineSettings | str = "9600 8N1", *, spinel: bool = False
    ) -> None:
        super().__init__(unit, line, functions=(3, 4, 6, 16, 0x11), response_time=0.002)
        rate = next((code for code, baudrate in _RATES.items() if baudrate == self.line.baudrate), 6)
        word_format = PARITIES.index(self.line.parity) + 3 * (self.line.stopbits - 1)
        self.holding.update(
            enumerate([unit, rate, word_format, 10, _SPINEL if spinel else _MODBUS], _ADDRESS)
        )
        self._measured = [21.5, 45.0]
        self._failed = [False, False]
        self._enabled = False  # by the last frame on the bus
        self._allowed = False  # for the frame in hand
        self._settle()

    def set_temperature(self, celsius: float | None) -> None:
        """None fails the sensor: its status is set and its last value stays in the registers."""
        self._measure(0, celsius)

    def set_humidity(self, percent: float | None) -> None:
        self._measure(1, percent)

    @property
    def spinel(self) -> bool:
        return self.holding[_PROTOCOL] == _SPINEL

    def addressed_by(self, frame: bytes) -> bool:
        if self.spinel:
            return spinel_ok(frame) and frame[4] in (self.unit, _UNIVERSAL)
        return super().addressed_by(frame)

    def overhear(self) -> None:
        self._enabled = False

    def silence_needed(self) -> float:
        return max(self.frame_gap, 0.0 if self.spinel else self.holding[_GAP] * self.line.character_time)

    def _measure(self, channel: int, value: float | None) -> None:
        with self._changing():
            self._failed[channel] = value is None
            if value is not None:
                self._measured[channel] = value

    def _power_up(self) -> None:
        self._enabled = False

    def _settle(self) -> None:
        celsius, percent = self._measured
        statuses = [*self._failed, any(self._failed)]
        for channel, value in enumerate([celsius, percent, _dew_point(celsius, percent)]):
            status, tenths = int(statuses[channel]), round(value * 10)
            high, low = struct.unpack(">HH", struct.pack(">f", tenths / 10))
            self.inputs.update(enumerate([status, tenths & 0xFFFF, high, low], 4 * channel))
            self.inputs.update({29 + channel: status, 32 + channel: tenths & 0xFFFF})
            self.inputs.update(enumerate([high, low], 35 + 2 * channel))
        self.inputs.update({41: round((celsius + 40) * 100) & 0xFFFF, 42: round(percent * 30) & 0xFFFF})

    def _hear(self, frame: bytes) -> bytes | None:
        self._allowed, self._enabled = self._enabled, False
        if self.spinel:
            return spinel_frame(bytes([self.unit, frame[5]]) + self._serve_spinel(frame))
        return super()._hear(frame)

    def _serve_spinel(self, frame: bytes) -> bytes:
        address, instruction, data = frame[4], frame[6], frame[7:-2]
        if instruction == _READ_IDENTITY:
            return _DONE + _IDENTITY
        if instruction == _READ_LINK:
            return _DONE + bytes([self.unit, self.holding[_RATE]])
        if instruction not in (_ALLOW, _SWITCH):
            return _UNKNOWN
        if address == _UNIVERSAL or (instruction == _SWITCH and not self._allowed):
            return _NOT_ALLOWED
        if instruction == _ALLOW:
            self._enabled = True
            return _DONE
        if len(data) != 1 or data[0] not in _RANGES[_PROTOCOL]:
            return _BAD_DATA
        with self._recording(frame):
            self.holding[_PROTOCOL] = data[0]
        return _DONE

    def _serve_other(self, frame: bytes) -> bytes:
        require(len(frame) == 4, ILLEGAL_VALUE)
        return bytes([0x11, len(_IDENTITY) + 2, self.unit, 0xFF]) + _IDENTITY

    def _serve_write(self, function: int, data: bytes) -> bytes:
        if function == 6 and data[:2] == bytes([0, _ENABLE]):
            require(data[2:] == b"\x00\xff", ILLEGAL_VALUE)
            self._enabled = True
            return data
        return super()._serve_write(function, data)

    def _write(self, table: Table, words: dict[int, int]) -> None:
        require(words.keys() <= _RANGES.keys(), ILLEGAL_ADDRESS)
        require(self._allowed, ILLEGAL_FUNCTION)  # "in the wrong state" (Modbus Application Protocol 7)
        require(all(word in _RANGES[address] for address, word in words.items()), ILLEGAL_VALUE)
        self.holding.update(words)
        self.unit = self.holding[_ADDRESS]
        if _RATE in words:
            self.line = replace(self.line, baudrate=_RATES[words[_RATE]])
        if _FORMAT in words:
            stops, parity = divmod(words[_FORMAT], 3)
            self.line = replace(self.line, parity=PARITIES[parity], stopbits=1 + stops)
