import pytest

from opcua_bridge.sim import TD101
from tests.sim.master import ask, read, write


def test_missing_sensors():
    device = TD101(temperatures=[-16.25, 20])
    device.set_temperature(2, None)
    assert read(device, 0, 3, function=4) == [-1625, -20000, -20000]
    device.set_temperature(1, None)
    assert read(device, 0, 64, function=4) == [-30000] * 64


def test_the_edges_of_the_map():
    device = TD101(empty_byte=0xFF)
    assert [read(device, 265), read(device, 266)] == [[-1], 2]
    assert [read(device, 319, function=4), read(device, 320, function=4)] == [[-1], 2]
    assert write(device, 265, 0, 0) == 2
    assert ask(device, "01 0000 0001") == "81 01"


def test_the_relay_is_a_thermostat():
    device = TD101()
    write(device, 5, 2050, 1575, 2)
    states = []
    for celsius in (15, 20, 21, 16, None, 15):
        device.set_temperature(2, celsius)
        states.append(device.relay)
    assert states == [False, False, True, True, True, False]
    assert write(device, 8, 1) == 0
    assert read(device, 8) == [0]


@pytest.mark.parametrize("relay_settings", [(1000, 2000, 1), (2000, -6000, 1), (2000, 1000, 65)])
def test_nonsense_is_accepted_and_stops_the_relay(relay_settings):
    device = TD101()
    assert write(device, 5, *relay_settings) == 0
    device.set_temperature(1, 100)
    assert not device.relay


def test_a_keyed_write_moves_the_device_after_a_restart():
    device = TD101()
    assert write(device, 0, 0xCFBA, 7, 0xCADA, 0x0103, now=10) == 0
    assert (device.unit, str(device.line)) == (7, "9600 8E1")
    assert read(device, 0, 4, now=14.9) is None
    assert read(device, 0, 4, now=15) == [0, 7, 0, 0x0103]


def test_a_key_in_another_request_only_restarts():
    device = TD101(restart_time=1)
    assert write(device, 0, 0xCFBA, now=0) == write(device, 1, 7, now=1) == 0
    assert read(device, 1, now=1.5) is None
    assert read(device, 1, now=2) == [135]


@pytest.mark.parametrize("deaf", [False, True])
def test_a_search_takes_time_and_assigns_nothing(deaf):
    device = TD101(temperatures=[], deaf_while_searching=deaf)
    device.connect("280F84E70200006E", 5)
    ask(device, "12 0000 0000", now=0)
    assert read(device, 64, function=4, now=8) == (None if deaf else [0])
    found = read(device, 64, 4, function=4, now=10)
    assert (found[0], device.assigned(1)) == (0x280F, "")
    write(device, 10, *found)
    assert read(device, 0, function=4) == [500]
