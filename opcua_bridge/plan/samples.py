"""A point's past: the samples at which its value or its quality changed. Between two, the first holds."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

SECOND = 1_000_000  # history counts whole microseconds since 1970, so that equal times compare equal
FOREVER = 2**62


def micros(unix_time: float) -> int:
    return round(unix_time * SECOND)


class Sample(NamedTuple):
    time: int
    quality: int  # a Quality's number
    value: Any  # a Value, or None unless the quality is GOOD or STALE
    unit: str | None = None


class Track(Protocol):
    @property
    def known_until(self) -> int:
        """The last sample is known to have held up to, but not at, this time."""

    def samples(self, start: int, backward: bool = False) -> Iterator[Sample]:
        """From `start` on, itself included. Equal times come in the order of recording, or its reverse."""


def in_force(track: Track, time: int) -> Sample | None:
    return next(track.samples(time, backward=True), None)


def stretches(track: Track, start: int, end: int) -> Iterator[tuple[int, int, Sample]]:
    """Each sample with the part of `start` to `end` for which it is known to have held."""
    end = min(end, track.known_until)
    since, held = start, in_force(track, start)
    for sample in track.samples(start + 1):
        if sample.time >= end:
            break
        if held:
            yield since, sample.time, held
        since, held = sample.time, sample
    if held and since < end:
        yield since, end, held
