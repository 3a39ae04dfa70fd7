"""Ziehl TR440: four Pt100 inputs and four alarms that protect a transformer.

Sensors 1 to 3 are in the windings and sensor 4 in the core; the program says which of them each alarm
watches. An alarm goes off -> on-delay -> on -> off-delay -> off, or to latched if its function says so.
Temperatures are kept in °C and shown, and compared with the limits, in the unit of register 1.
Addresses 30 to 40 are measurements when read and commands when written.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from opcua_bridge.sim.framing import signed
from opcua_bridge.sim.pt100 import (
    NOT_CONNECTED,
    WIRINGS,
    Measurement,
    Pt100Relay,
    check_ranges,
    register_word,
)
from opcua_bridge.sim.slave import ILLEGAL_ADDRESS, Register, Table, numbered, require
from opcua_bridge.terms.line import LineSettings

_PROGRAM, _UNIT, _WIRINGS, _FAN_CYCLE, _FAN_DURATION = 0, 1, 2, 28, 29
_MINIMA, _MAXIMA, _TEMPERATURES, _SENSOR_ERRORS, _ERROR = 30, 35, 40, 44, 48
_STATES, _RELAYS, _FAN_MINUTES, _FAN_SECONDS, _REVISION = 49, 53, 57, 58, 59
_RELEASE_LATCHES = 40
_LIMITS = (6, 11, 17, 23)  # each is followed by hysteresis, on-delay, off-delay and function
_CORE_LIMITS = {1: 16, 2: 22}
_CORE_ALARM = {3: 3, 4: 0}  # program -> index of the alarm that watches the core alone
_OFF, _ON_DELAY, _ON, _OFF_DELAY, _LATCHED = range(5)

_LIMIT, _TIME = range(-199, 1000), range(1000)
_ALARM = [_LIMIT, range(100), _TIME, _TIME, range(-4, 0)]
_WRITE_RANGES = dict(
    enumerate(
        [
            range(1, 5),
            range(2),
            *[WIRINGS] * 4,
            *_ALARM,
            *_ALARM,
            _LIMIT,
            *_ALARM,
            _LIMIT,
            *_ALARM,
            _TIME,
            _TIME,
        ]
        + [range(1, 2)] * 11
    )
)
# fmt: off
_SETTINGS = (
    1, 0, -1, -1, -1, -1,
    110, 20, 0, 0, -2,
    140, 5, 0, 0, -2, 180,
    155, 5, 0, 0, -2, 200,
    180, 5, 0, 0, -1,
    0, 0,
)
# fmt: on


@dataclass(slots=True)
class _Alarm:
    state: int = _OFF
    since: float = 0.0

    def step(self, now: float, over: bool, under: bool, delays: tuple[int, int], latching: bool) -> None:
        """`over` the limit, or `under` it by the hysteresis, or neither."""
        if self.state == _ON_DELAY and now - self.since >= delays[0]:
            self.state = _ON
        if self.state == _OFF_DELAY and now - self.since >= delays[1]:
            self.state = _LATCHED if latching else _OFF
        if self.state == _OFF and over:
            self.state, self.since = _ON_DELAY if delays[0] else _ON, now
        elif self.state == _ON and under:
            self.state, self.since = _OFF_DELAY if delays[1] else _LATCHED if latching else _OFF, now
        elif (self.state == _ON_DELAY and not over) or (self.state == _LATCHED and not latching):
            self.state = _OFF
        elif (self.state == _OFF_DELAY and not under) or (self.state == _LATCHED and over):
            self.state = _ON


class TR440(Pt100Relay):
    def __init__(
        self,
        unit: int = 1,
        line: LineSettings | str = "9600 8E1",
        *,
        temperatures: Iterable[float] = (50, 55, 52, 58),
        odd_quantity: bool = False,
        convert_limits: bool = False,
    ) -> None:
        super().__init__(unit, line, temperatures, 4)
        self.odd_quantity = odd_quantity
        self.convert_limits = convert_limits
        self.holding.update(enumerate(value & 0xFFFF for value in _SETTINGS))
        self.holding[_REVISION] = 4
        self._alarms = [_Alarm() for _ in _LIMITS]
        self._fan_timer_start: float | None = None
        self._settle()

    def set_fahrenheit(self, fahrenheit: bool) -> None:
        """Change the unit at the front panel."""
        with self._changing():
            self._change_unit(int(fahrenheit))

    def alarm_state(self, number: int) -> int:
        """0 off, 1 on-delay running, 2 on, 3 off-delay running, 4 latched."""
        return self._settled(_STATES + numbered(number, 4, "alarm"))

    def relay(self, number: int) -> bool:
        return bool(self._settled(_RELAYS + numbered(number, 4, "relay")))

    def _settled(self, address: int) -> int:
        with self._lock:
            self._settle()
            return self.holding[address]

    def _setting(self, address: int) -> int:
        return signed(self.holding[address])

    def _setting_registers(self) -> Iterable[Register]:
        return [("holding", address) for address in range(_MINIMA)]

    def _power_up(self) -> None:
        super()._power_up()
        self._alarms = [_Alarm() for _ in _LIMITS]
        self._fan_timer_start = None

    def _settle(self) -> None:
        readings = [
            None if self._setting(_WIRINGS + index) == NOT_CONNECTED else measured
            for index, measured in enumerate(self._measured)
        ]
        if self._setting(_PROGRAM) == 1:
            readings[3] = None
        self._show_temperatures(readings)
        fan_test = self._run_fan_test()
        for index, alarm in enumerate(self._alarms):
            _, _, on_delay, off_delay, function = (self._setting(_LIMITS[index] + n) for n in range(5))
            if index == 3 and self._setting(_PROGRAM) != 3:
                faulty = self._faulty(readings)
                alarm.step(self.now, faulty, not faulty, (0, 0), function <= -3)
            else:
                excess = self._excess(index, readings)
                under = excess < 0 and excess <= -self._setting(_LIMITS[index] + 1)
                alarm.step(self.now, excess >= 0, under, (on_delay, off_delay), function <= -3)
            operated = alarm.state >= _ON or (index == 0 and fan_test)
            self.holding[_STATES + index] = alarm.state
            self.holding[_RELAYS + index] = int(operated != (function in (-1, -3)))

    def _show_temperatures(self, readings: list[Measurement | None]) -> None:
        fahrenheit = self._setting(_UNIT) == 1
        for index, reading in enumerate(readings):
            if isinstance(reading, int | float):
                self._extremes[index].note(reading)
                self._extremes[-1].note(reading)
            self.holding[_TEMPERATURES + index] = register_word(reading, fahrenheit)
            self.holding[_SENSOR_ERRORS + index] = 1 if reading == "short" else 2 if reading == "break" else 0
        for index, extremes in enumerate(self._extremes):
            used = index == len(readings) or readings[index] is not None
            self.holding[_MINIMA + index] = register_word(extremes.lowest if used else None, fahrenheit)
            self.holding[_MAXIMA + index] = register_word(extremes.highest if used else None, fahrenheit)
        self.holding[_ERROR] = self._device_error

    def _excess(self, alarm: int, readings: list[Measurement | None]) -> float:
        """By how much the worst of an alarm's sound sensors is over its limit."""
        program = self._setting(_PROGRAM)
        limits = dict.fromkeys([3] if _CORE_ALARM.get(program) == alarm else range(3), _LIMITS[alarm])
        if program == 2 and alarm in _CORE_LIMITS:
            limits[3] = _CORE_LIMITS[alarm]
        sound = [sensor for sensor in limits if isinstance(readings[sensor], int | float)]
        excesses = (self._setting(_TEMPERATURES + sensor) - self._setting(limits[sensor]) for sensor in sound)
        return max(excesses, default=float("-inf"))

    def _run_fan_test(self) -> bool:
        cycle = self._setting(_FAN_CYCLE) * 3600
        if cycle <= 0:
            self._fan_timer_start = None
            self.holding.update({_FAN_MINUTES: 0, _FAN_SECONDS: 0})
            return False
        if self._fan_timer_start is None:
            self._fan_timer_start = self.now
        cycles, elapsed = divmod(int(self.now - self._fan_timer_start), cycle)
        self.holding.update({_FAN_MINUTES: min(elapsed // 60, 32767), _FAN_SECONDS: elapsed % 60})
        return cycles > 0 and elapsed < self._setting(_FAN_DURATION) * 3600

    def _change_unit(self, unit: int) -> None:
        if self.convert_limits and unit != self.holding[_UNIT]:
            factor = 1.8 if unit else 1 / 1.8
            for address in (*_LIMITS, *_CORE_LIMITS.values()):
                limit = self._setting(address)
                limit = round(limit * factor + 32 if unit else (limit - 32) * factor)
                self.holding[address] = max(-199, min(limit, 999)) & 0xFFFF
            for address in _LIMITS:
                self.holding[address + 1] = min(round(self.holding[address + 1] * factor), 99)
        self.holding[_UNIT] = unit

    def _serve_write(self, function: int, data: bytes) -> bytes:
        echo = super()._serve_write(function, data)
        return echo[:2] + b"\x02" + echo[3:] if self.odd_quantity else echo

    def _write(self, table: Table, words: dict[int, int]) -> None:
        require(words.keys() <= _WRITE_RANGES.keys(), ILLEGAL_ADDRESS)
        check_ranges(words, _WRITE_RANGES)
        for address, word in words.items():
            if address == _UNIT:
                self._change_unit(word)
            elif address < _MINIMA:
                self.holding[address] = word
            elif address < _MAXIMA:
                self._extremes[address - _MINIMA].lowest = None
            elif address < _RELEASE_LATCHES:
                self._extremes[address - _MAXIMA].highest = None
            else:
                self._alarms = [_Alarm() if alarm.state == _LATCHED else alarm for alarm in self._alarms]
