"""A client's Write on a saturated bus, from the request to its answer, audit trail included.

Writes come at random moments, so they meet the exchange in progress at every phase. The bound counts that
exchange whole, then the write and the read-back, each with its two legal silences.
"""

import random
import time

from benchmarks.contenders import BRIDGE, GATEWAYS, Contender, polling
from benchmarks.plant import SETTINGS_AT, Bus
from benchmarks.report import Report, ms, percentile, times

ALLOWANCE = 0.010


def run(report: Report, quick: bool) -> None:
    count = 20 if quick else 200
    for baudrate in (115200,) if quick else (19200, 115200):
        bus = Bus(baudrate=baudrate)
        bound = bus.poll_time + bus.exchange_time(8, 8) + bus.exchange_time(8, 7) + ALLOWANCE
        taken = {contender.name: _time_writes(contender, bus, count) for contender in GATEWAYS}
        # The bridge treats a value that it has not read lately in another way, and most settings are such.
        slow = f"{BRIDGE.name}, a slowly polled setting"
        taken[slow] = _time_writes(BRIDGE, Bus(baudrate=baudrate, settings=count // bus.units), count)
        worst = {name: percentile(samples, 99) for name, samples in taken.items()}
        report.table(
            f"{count} writes with read-back on a saturated bus at {baudrate}",
            ["Gateway", "Median", "p99", "Bridge ÷ it"],
            [
                [name, ms(percentile(samples, 50)), ms(worst[name]), times(worst[BRIDGE.name] / worst[name])]
                for name, samples in taken.items()
            ],
        )
        for what, name in (
            (f"Write at {baudrate}, p99", BRIDGE.name),
            ("  of a slowly polled setting", slow),
        ):
            report.target(what, f"≤ {ms(bound)}", ms(worst[name]), worst[name] <= bound)


def _time_writes(contender: Contender, bus: Bus, count: int) -> list[float]:
    chance, taken, devices = random.Random(0), [], list(bus.devices.items())
    with polling(contender, bus) as (running, meters), running.connect() as client:
        time.sleep(3 if bus.settings else 0)  # until their first reading is old
        for number in range(count):
            device, unit = devices[number % bus.units]
            n = number // bus.units
            path, address = (f"Setting{n}", SETTINGS_AT + n) if bus.settings else ("Value0", 0)
            word = 60_000 + number
            time.sleep(chance.random() * bus.poll_time)
            began = time.perf_counter()
            status = client.write(f"{device}.{path}", word / 10)
            taken.append(time.perf_counter() - began)
            if status or meters.holding(unit, address) != word:
                raise RuntimeError(
                    f"{contender.name}: a write ended with 0x{status:08X}, or is not in the meter"
                )
    return taken
