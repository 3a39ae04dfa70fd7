"""What a bus's polls ask of it, and how long their values stay fresh."""

from collections.abc import Sequence
from dataclasses import dataclass

from opcua_bridge.plan.polls import Poll
from opcua_bridge.site.model import Device
from opcua_bridge.terms.line import Link

_TRANSIT = 0.1  # for a confirmation to reach the server's process
_PROBE_SHARE = 0.05  # of a busy bus's time that silent devices may take
_LONGEST_PROBE_INTERVAL = 7.0  # so that a device is back within ten seconds of answering


@dataclass(frozen=True, slots=True)
class DeviceLoad:
    device: Device
    link: Link
    polls: Sequence[Poll]

    def wire_time(self, poll: Poll) -> float:
        return poll.wire_time(self.link, self.device.profile)

    @property
    def share(self) -> float:
        """Of the bus's time, by the polls that have a period. The device's time to answer comes on top."""
        return sum(self.wire_time(poll) / poll.period for poll in self.polls if poll.period)

    @property
    def fits_its_pause(self) -> bool:
        """A pause leaves the bus to others, but the device's own requests have to fit between them."""
        pauses = sum(len(poll.reads) * self.device.pause / poll.period for poll in self.polls if poll.period)
        return not pauses or self.share + pauses <= 1


def overloads(bus: str, loads: Sequence[DeviceLoad]) -> list[str]:
    """Warnings for poll rates that cannot be met."""
    warnings = [
        f"{load.device.name}: its requests and its pause do not fit its poll rate"
        for load in loads
        if not load.fits_its_pause
    ]
    if (share := sum(load.share for load in loads)) > 1:
        warnings.append(
            f"{bus}: the polls need {share:.0%} of the bus's time, so they will come late; "
            "poll more slowly, raise the baud rate or leave channels out"
        )
    return warnings


def free_running_freshness(loads: Sequence[DeviceLoad]) -> float:
    """How long a value polled "as fast as the bus allows" stays fresh: three rounds, or one very slow one."""
    polls = [(load, poll) for load in loads for poll in load.polls if poll.period is not None]
    round_time = sum(load.wire_time(poll) + len(poll.reads) * load.device.pause for load, poll in polls)
    slowest = round_time + sum(load.device.timeout for load, _ in polls)
    return max(1.0, 3 * round_time, min(slowest, 10.0))


def freshness(load: DeviceLoad, poll: Poll, free_running: float) -> float | None:
    """A value is stale once its poll is overdue by two periods, which is three after it was read."""
    if poll.period is None:
        return None
    return 3 * poll.period + load.wire_time(poll) + _TRANSIT if poll.period else free_running


def probe_interval(cost: float, silent_devices: int) -> float:
    """The longest wait between two probes of a silent device, each of which costs the bus `cost`."""
    return min(silent_devices * cost / _PROBE_SHARE, _LONGEST_PROBE_INTERVAL)
