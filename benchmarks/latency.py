"""From a reply's last byte to the monitored item's queue, and on to the client.

The value followed is the last of each reply, to the last client that subscribed, so all the others'
work comes before it. The queue is seen by benchmarks/probed.py, and only in the bridge; the way to the
client is timed from outside, for every gateway, and includes a publishing interval of 10 ms.
"""

import json
import time
from collections import ChainMap
from contextlib import nullcontext
from typing import NamedTuple

from benchmarks import loads, probed
from benchmarks.client import changes_in
from benchmarks.contenders import NODE, PLAIN_LOOP, Contender, bridge, polling
from benchmarks.machine import calmest
from benchmarks.plant import Bus
from benchmarks.report import Report, ms, percentile, times

GOAL = 0.010
PROBED_BRIDGE = bridge("opcua-bridge", module=probed.__name__)

Arrival = tuple[int, float, float]  # the item's handle, the value, the time


class Delays(NamedTuple):
    delivered: list[float]
    queued: list[float]  # where that can be seen
    stolen: float


def run(report: Report, quick: bool) -> None:
    for crowded, clients in ((False, "one client"), (True, "10 more and the reader")):
        delays = {c: _delays(c, crowded, quick) for c in (PROBED_BRIDGE, NODE, PLAIN_LOOP)}
        own = delays[PROBED_BRIDGE]
        rows = [[f"{PROBED_BRIDGE.name}, to the queue", *_spread(own.queued), "", f"{own.stolen:.0%}"]]
        for contender, its in delays.items():
            ratio = times(percentile(own.delivered, 99) / percentile(its.delivered, 99))
            rows.append(
                [f"{contender.name}, to the client", *_spread(its.delivered), ratio, f"{its.stolen:.0%}"]
            )
        title = f"From a reply's last byte, on a saturated bus at 115200, with {clients}"
        report.table(title, ["Gateway", "Replies", "Median", "p99", "Bridge ÷ it", "Stolen"], rows)
        worst = percentile(own.queued, 99)
        report.target(f"Reply to queue, p99, {clients}", f"≤ {ms(GOAL)}", ms(worst), worst <= GOAL)


def _spread(delays: list[float]) -> list[str]:
    return [str(len(delays)), ms(percentile(delays, 50)), ms(percentile(delays, 99))]


def _delays(contender: Contender, crowded: bool, quick: bool) -> Delays:
    bus = Bus()
    delivered: list[Arrival] = []

    def note(changes: bytes) -> None:
        now = time.perf_counter()
        delivered.extend((handle, value.number or 0, now) for handle, value in changes_in(changes))

    def watch() -> dict[tuple[int, int], float]:
        meters.clear()
        time.sleep(1)
        return meters.reply_ends()

    with polling(contender, bus) as (running, meters):
        with (
            loads.crowd(running.port, bus.tags) if crowded else nullcontext(),
            loads.Subscriber(running.port, bus.last_tags, 0.01, note, probed.PROBED) as subscriber,
        ):
            seconds, stolen = calmest(watch, 5, quick)
            ends = ChainMap(*seconds)
            # The last replies must get their time too, or the slowest would be left out.
            seen, give_up = subscriber.values, time.monotonic() + 10
            while subscriber.values < seen + bus.units and time.monotonic() < give_up:
                time.sleep(0.05)
        running.stop()
        queued = json.loads((running.folder / probed.NOTES).read_text()) if contender is PROBED_BRIDGE else []

    def delays(arrivals: list[Arrival]) -> list[float]:
        keyed = (((handle + 1, round(value * 10)), at) for handle, value, at in arrivals)
        return [at - ends[key] for key, at in keyed if key in ends]

    return Delays(delays(delivered), delays(queued), stolen)
