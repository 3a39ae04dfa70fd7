import pytest

from opcua_bridge.sim import THT2, with_crc
from opcua_bridge.sim.framing import spinel_frame
from tests.sim.master import ask, read, write

ENABLE = "06 0000 00FF"


def test_both_blocks_say_the_same():
    device = THT2()
    device.set_temperature(20)
    device.set_humidity(50)
    assert read(device, 0, 10, function=4) == [0, 200, 0x41A0, 0, 0, 500, 0x4248, 0, 0, 93]
    assert read(device, 29, 8, function=4) == [0, 0, 0, 200, 500, 93, 0x41A0, 0]
    device.set_humidity(None)
    assert read(device, 29, 5, function=4) == [0, 1, 1, 200, 500]
    assert [read(device, 11, 2, function=4), read(device, 0)] == [2, 2]


def test_one_enabling_write_allows_one_write():
    device = THT2()
    assert [write(device, 1, 5), write(device, 0, 0xFF), write(device, 0, 0xFF, 5)] == [1, 2, 2]
    ask(device, ENABLE)
    assert write(device, 1, 5, 7, 5, 20) == 0
    assert (device.unit, str(device.line), device.silence_needed()) == (5, "19200 8O2", 20 * 12 / 19200)
    assert write(device, 1, 6) == 1


@pytest.mark.parametrize("between", ["31 04 0000 0001", "02 03 0000 0001"])
def test_any_frame_on_the_bus_withdraws_it(between):
    device = THT2()
    ask(device, ENABLE)
    device.exchange(with_crc(between), 0)
    assert write(device, 4, 20) == 1


def test_back_to_spinel_where_the_switch_needs_permission_and_the_own_address():
    device = THT2()
    ask(device, ENABLE)
    assert write(device, 5, 1) == 0
    assert read(device, 1) is None
    for instruction in ("FE 02 E4", "31 02 ED 02"):
        assert device.exchange(spinel_frame(bytes.fromhex(instruction)), 0) == spinel_frame(b"\x31\x02\x04")
    assert b"THT; v0301" in device.exchange(spinel_frame(b"\xfe\x02\xf3"), 0)
    assert device.spinel
