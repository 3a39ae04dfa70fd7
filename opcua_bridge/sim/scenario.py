"""What the five devices measure when nobody sets them: a small plant, as a function of time.

The transformer goes round a cycle of three minutes against its factory limits: fan at 110 °C, warning at
140 °C, trip at 155 °C. The first TD1.01 sensor wanders between its relay's two thresholds, so the relay
switches when, and only when, somebody moves one.
"""

import math
from collections.abc import Callable
from itertools import pairwise

from opcua_bridge.sim.il_rg_1 import ILRG1
from opcua_bridge.sim.slave import Slave
from opcua_bridge.sim.td101 import TD101
from opcua_bridge.sim.tht2 import THT2
from opcua_bridge.sim.tr440 import TR440
from opcua_bridge.sim.tr1200 import TR1200

_STEP = 0.25  # seconds between two measurements
_WINDING = ((0, 80), (20, 110), (50, 140), (70, 156), (80, 162), (100, 150), (145, 90), (180, 80))  # s, °C


def _wave(elapsed: float, centre: float, swing: float, period: float) -> float:
    return centre + swing * math.sin(2 * math.pi * elapsed / period)


def _winding(elapsed: float) -> float:
    elapsed %= _WINDING[-1][0]
    (start, low), (end, high) = next(leg for leg in pairwise(_WINDING) if elapsed < leg[1][0])
    return low + (high - low) * (elapsed - start) / (end - start)


def _measure(device: Slave, elapsed: float) -> None:
    if isinstance(device, TD101):
        for slot, (centre, swing, period) in enumerate([(27.5, 1.25, 25), (21.5, 1, 47), (4, 1.5, 61)], 1):
            if device.assigned(slot):
                device.set_temperature(slot, round(_wave(elapsed, centre, swing, period) * 16) / 16)
    elif isinstance(device, TR440):
        hottest = _winding(elapsed)
        for sensor, celsius in enumerate([hottest, hottest - 3, hottest - 6, 0.7 * hottest + 10], 1):
            device.set_temperature(sensor, celsius)
    elif isinstance(device, TR1200):
        for sensor in range(1, 13):
            device.set_temperature(sensor, _wave(elapsed, 40 + 2 * sensor, 6, 30 + 3 * sensor))
    elif isinstance(device, ILRG1):
        device.set_concentration(_wave(elapsed, 40, 25, 43), adc=round(_wave(elapsed, 120, 15, 43)))
    elif isinstance(device, THT2):
        device.set_temperature(_wave(elapsed, 22, 1.5, 53))
        device.set_humidity(_wave(elapsed, 46, 6, 71))


def motion(device: Slave) -> Callable[[float], None]:
    """For `device.motion`. The scenario starts at the first call."""
    start: float | None = None
    due = float("-inf")

    def move(now: float) -> None:
        nonlocal start, due
        if start is None:
            start = now
        if now >= due:
            due = now + _STEP
            _measure(device, now - start)

    return move
