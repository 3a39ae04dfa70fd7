import pytest

from opcua_bridge.sim import ILRG1
from tests.sim.master import ask, read, write

SAVE, FACTORY_RESET = "05 0002 FF00", "05 0003 FF00"


def test_holes_long_frames_and_ranges():
    device = ILRG1()
    assert [read(device, 0x7530, 9, function=4), read(device, 0x7538, function=4)] == [2, [0x16]]
    assert [len(read(device, 0x9C40, 13)), read(device, 0x9C40, 14)] == [13, 3]
    assert [write(device, 0x9C42, *[0] * 11), write(device, 0x9C42, *[0] * 12)] == [0, 3]
    assert [write(device, 0x9C44, 1001), write(device, 0x9C41, 57600)] == [3, 3]


def test_an_alarm_holds_until_reset_and_the_flag_clears_when_read():
    device = ILRG1()
    write(device, 0x9C4A, 1, 500)
    device.set_concentration(400)
    device.set_concentration(10)
    assert read(device, 0x7530, function=4, now=1e6) == [0b01111]
    write(device, 0x9C48, 1)
    assert (device.alarm(1), device.relay(1), device.relay(2)) == (False, False, True)
    assert [read(device, 0x9C48), read(device, 0x9C48)] == [[1], [0]]


def test_hold_time_and_a_rising_signal():
    device = ILRG1()
    write(device, 0x9C47, 2, now=0)
    device.set_concentration(10, adc=200)
    device.set_concentration(10, adc=110)
    device.advance(119)
    assert device.alarm(1)
    device.advance(120)
    assert (device.alarm(1), device.alarm(2)) == (False, True)


def test_settings_last_only_when_saved():
    device = ILRG1()
    write(device, 0x9C44, 100)
    assert device.unsaved
    device.power_cycle()
    assert read(device, 0x9C44) == [300]
    write(device, 0x9C44, 100)
    ask(device, SAVE)
    assert [ask(device, "01 0002 0001"), ask(device, "01 0002 0001")] == ["01 01 01", "01 01 00"]
    device.power_cycle()
    assert (read(device, 0x9C44), device.unsaved) == ([100], False)


@pytest.mark.parametrize(
    ("when", "units"), [("at_once", [9, 9, 9]), ("on_save", [1, 9, 9]), ("at_power_up", [1, 1, 9])]
)
def test_when_a_link_change_takes_effect(when, units):
    device = ILRG1(link_change=when)
    seen = []
    for step in (lambda: write(device, 0x9C40, 9, 56000), lambda: ask(device, SAVE), device.power_cycle):
        step()
        seen.append(device.unit)
    assert (seen, device.line.baudrate) == (units, 56000)


def test_factory_reset_restores_the_link():
    device = ILRG1(7, "9600 8N1")
    assert ask(device, FACTORY_RESET) == "05 00 03 FF 00"
    assert (device.unit, str(device.line), device.unsaved) == (1, "19200 8E1", False)
