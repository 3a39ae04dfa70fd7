import pytest

from opcua_bridge.sim import TR440, TR1200
from tests.sim.master import ask, read, write


@pytest.mark.parametrize("model", [TR440, TR1200])
def test_functions_3_and_16_only(model):
    assert [ask(model(), pdu) for pdu in ("06 0002 0000", "04 0001 0001")] == ["86 01", "84 01"]


def test_tr1200_writes_at_one_address_and_reads_at_another():
    device = TR1200()
    assert write(device, 3, -2) == 0
    assert read(device, 44) + read(device, 3) == [-2, 32748]
    assert device.changes[0].altered == {("holding", 44): (0xFFFF, 0xFFFE)}
    assert [write(device, 44, 0), write(device, 3, 1000), read(device, 0), read(device, 56)] == [2, 3, 2, 2]


def test_tr1200_extremes_and_fault_relay():
    device = TR1200(temperatures=[20] * 12)
    for celsius in (90, -5, 30):
        device.set_temperature(2, celsius)
    assert [read(device, address)[0] for address in (2, 13, 15, 26, 28, 39)] == [30, 30, 90, 90, -5, 20]
    assert device.relay
    device.set_temperature(2, "break")
    assert (read(device, 2), device.relay) == ([32766], False)
    write(device, 13, -2)
    assert device.relay


def test_tr440_trip_with_delays_hysteresis_and_latch():
    device = TR440()
    write(device, 17, 150, 5, 10, 20, -4)
    timeline = [(0, 150, 1), (5, 149, 0), (6, 151, 1), (16, 151, 2), (17, 146, 2), (18, 145, 3), (20, 147, 2)]
    for now, celsius, state in [*timeline, (21, 100, 3), (40, 100, 3), (41, 100, 4), (99, 100, 4)]:
        device.advance(now)
        device.set_temperature(2, celsius)
        assert (now, read(device, 51), device.relay(3)) == (now, [state], state >= 2)
    assert write(device, 40, 1) == 0
    assert (device.alarm_state(3), read(device, 40)) == (0, [50])


@pytest.mark.parametrize(
    ("program", "states"), [(1, [0, 0, 0, 0]), (2, [0, 2, 0, 0]), (3, [0, 0, 0, 2]), (4, [2, 0, 0, 0])]
)
def test_tr440_the_program_says_who_watches_the_core(program, states):
    device = TR440(temperatures=[50, 50, 50, 190])
    write(device, 0, program)
    assert read(device, 49, 4) == states
    assert read(device, 43) == [32748 if program == 1 else 190]


def test_tr440_a_failed_sensor_drops_the_fault_relay():
    device = TR440()
    assert device.relay(4)
    device.set_temperature(1, "short")
    device.set_temperature(2, "break")
    assert read(device, 40, 8) == [32767, 32766, 52, 32748, 1, 2, 0, 0]
    assert (device.alarm_state(4), device.relay(4), device.alarm_state(3)) == (2, False, 0)


def test_tr440_min_and_max_are_reset_by_writing_1():
    device = TR440()
    for celsius in (10, 90, 60):
        device.set_temperature(1, celsius)
    assert [write(device, 35, 2), write(device, 41, 1), write(device, 35, 1)] == [3, 2, 0]
    assert read(device, 30, 10) == [10, 55, 52, 32748, 10, 60, 55, 52, 32748, 90]
    write(device, 30, *[1] * 10)
    assert read(device, 30, 10) == [60, 55, 52, 32748, 52, 60, 55, 52, 32748, 60]


@pytest.mark.parametrize(("convert", "limit"), [(False, [110, 20]), (True, [230, 36])])
def test_tr440_fahrenheit(convert, limit):
    device = TR440(convert_limits=convert)
    device.set_fahrenheit(True)
    assert read(device, 1) + read(device, 40) + read(device, 35) == [1, 122, 122]
    assert read(device, 6, 2) == limit


def test_tr440_fan_test():
    device = TR440()
    write(device, 28, 2, 1, now=0)
    assert (read(device, 57, 2, now=125), device.relay(1)) == ([2, 5], False)
    device.advance(2.5 * 3600)
    assert (device.relay(1), device.alarm_state(1)) == (True, 0)
