"""A saturated bus against its ceiling: with no client, and under a crowd of them."""

import time
from typing import NamedTuple

from benchmarks import loads
from benchmarks.contenders import BRIDGE, GATEWAYS, LEGAL_LIBMODBUS, LIBMODBUS, Contender, Running, polling
from benchmarks.plant import Bus, Meters, Traffic
from benchmarks.report import Report, ms, times
from opcua_bridge.field.worker.runner import REPORT_EVERY

GOALS = {9600: 98, 19200: 98, 115200: 95}  # percent of the ceiling
LOSS = 3  # points, under load


class Figures(NamedTuple):
    traffic: Traffic
    failed_polls: int
    notified: float = 0.0  # values a second, to all subscribers
    read: float = 0.0

    def share(self, bus: Bus) -> float:
        return 100 * self.traffic.rate * bus.poll_time


def run(report: Report, quick: bool) -> None:
    seconds = 1 if quick else 6
    for baudrate in (115200,) if quick else GOALS:
        bus = Bus(baudrate=baudrate)
        alone, crowded = {}, {}
        for contender in (*GATEWAYS, LIBMODBUS, LEGAL_LIBMODBUS):
            with polling(contender, bus) as (running, meters):
                alone[contender] = Figures(_watch(meters, seconds), _failed_polls(contender, running, bus))
                if contender.serves:
                    crowded[contender] = _under_load(contender, running, meters, bus, seconds)
        _show(report, bus, alone, crowded)
        _judge(report, bus, alone[BRIDGE], crowded[BRIDGE])


def _watch(meters: Meters, seconds: float) -> Traffic:
    meters.clear()
    time.sleep(seconds)
    return meters.traffic()


def _under_load(contender: Contender, running: Running, meters: Meters, bus: Bus, seconds: float) -> Figures:
    with loads.crowd(running.port, bus.tags) as (subscribers, reader):
        notified, read = sum(client.values for client in subscribers), reader.values
        traffic = _watch(meters, seconds)
        notified, read = sum(client.values for client in subscribers) - notified, reader.values - read
    return Figures(traffic, _failed_polls(contender, running, bus), notified / seconds, read / seconds)


def _failed_polls(contender: Contender, running: Running, bus: Bus) -> int:
    """The meters answer every request in time, so each of these is the master's own fault."""
    if contender is not BRIDGE:
        return running.log.count("failed poll")
    time.sleep(REPORT_EVERY)
    with running.connect() as client:
        (timeouts,) = client.read([f"{bus.name}.Diagnostics.Timeouts"])
    assert timeouts.number is not None
    return int(timeouts.number)


def _show(
    report: Report, bus: Bus, alone: dict[Contender, Figures], crowded: dict[Contender, Figures]
) -> None:
    def row(contender: Contender, all_figures: dict[Contender, Figures]) -> list[object]:
        figures = all_figures[contender]
        rate, silence = figures.traffic
        return [
            contender.name,
            f"{rate:.2f}",
            f"{figures.share(bus):.1f}%",
            times(all_figures[BRIDGE].traffic.rate / rate) if rate else "∞",
            ms(silence) + (" (too short)" if silence < bus.line.silence else ""),
            figures.failed_polls,
        ]

    header = ["Master", "Polls/s", "Of ceiling", "Bridge ÷ it", "Shortest silence", "False timeouts"]
    limits = f"ceiling {1 / bus.poll_time:.2f} polls/s, legal silence {ms(bus.line.silence)}"
    report.table(f"Saturated bus at {bus.baudrate}: {limits}", header, [row(c, alone) for c in alone])
    report.table(
        f"The same with {loads.CLIENTS} subscribers and a reader of {loads.READ_NODES:,} nodes",
        [*header, "Notified/s", "Read/s"],
        [[*row(c, crowded), f"{f.notified:,.0f}", f"{f.read:,.0f}"] for c, f in crowded.items()],
    )


def _judge(report: Report, bus: Bus, alone: Figures, crowded: Figures) -> None:
    goal, share, loss = GOALS[bus.baudrate], alone.share(bus), alone.share(bus) - crowded.share(bus)
    silence = min(alone.traffic.shortest_silence, crowded.traffic.shortest_silence)
    report.target(f"Saturated bus at {bus.baudrate}", f"≥ {goal}%", f"{share:.1f}%", share >= goal)
    report.target(
        "  its shortest silence", f"≥ {ms(bus.line.silence)}", ms(silence), silence >= bus.line.silence
    )
    report.target("  lost under load", f"≤ {LOSS} points", f"{loss:.1f} points", loss <= LOSS)
    report.target("  false timeouts", "0", str(crowded.failed_polls), crowded.failed_polls == 0)
