"""node-opcua's history reads against a running bridge and a simulated TR440."""

import asyncio
import time

import pytest

from tests.rigs.bridge import OPEN, Plant, wait_for
from tests.rigs.history import stored, story
from tests.rigs.node import run_node

pytestmark = pytest.mark.interop

SITE = (
    OPEN
    + """\
buses:
  Line1: {port: simulated, baudrate: 19200, parity: even, timeout: 2s}
devices:
  Transformer: {bus: Line1, unit: 3, profile: ziehl-tr440, poll: 1s}
"""
)


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    folder = tmp_path_factory.mktemp("history")
    with Plant(folder, SITE) as plant:

        def heat(celsius):
            plant.devices["Transformer"].set_temperature(1, celsius)
            wait_for(lambda: celsius in story(stored(plant.state, "Transformer.Sensor1.Temperature")))

        start = time.time()
        plant.devices["Transformer"].set_temperature(1, 40)
        with plant.bridge() as bridge:
            for celsius in (40, 60, 170):
                heat(celsius)
            bridge.wait_for_log("Trip raised")
            heat(180)
            bridge.kill()
        outage = time.time()
        plant.devices["Transformer"].set_temperature(1, 50)
        with plant.bridge() as bridge:
            heat(50)
            return asyncio.run(run_node("history.js", folder, url=bridge.url, start=start, outage=outage))


STORY = [40, 60, 170, 180, "BadOutOfService", 50]


def test_raw_values_with_the_outage_between_them(seen):
    assert seen["plain"] == STORY
    assert seen["bounded"] == ["BadBoundNotFound", *STORY, "BadBoundNotFound"]


def test_backward_in_pages(seen):
    assert seen["backward"] == [[50, "BadOutOfService"], [180, 170], [60, 40]]


def test_at_time(seen):
    assert seen["atTime"] == [170, "BadNoData"]


def test_aggregates(seen):
    (time_average,) = seen["aggregates"].pop("TimeAverage")
    assert 40 < time_average < 180
    assert seen["aggregates"] == {"Average": [100], "Minimum": [40], "Maximum": [180], "Count": [5]}


def test_alarm_events_from_before_the_kill(seen):
    assert ["Trip", True] in seen["events"]
