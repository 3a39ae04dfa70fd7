"""The frames printed in the five manuals, byte for byte."""

import pytest

from opcua_bridge.sim import ILRG1, TD101, THT2, TR440, TR1200, Slave
from tests.sim.master import ask, read


def check(device, request, reply):
    assert device.exchange(bytes.fromhex(request), 0) == bytes.fromhex(reply)


def test_td101_search():
    check(TD101(), "87 12 00 00 00 00 A6 6F", "87 92 00 00 89 7D")


def test_td101_temperatures():
    check(TD101(temperatures=[23.75]), "87 04 00 00 00 0A 6F AB", "87 04 14 09 47" + " B1 E0" * 9 + " 1A 64")


def test_td101_rom_codes():
    device = TD101()
    device.assign(1, "280F84E70200006E")
    device.assign(2, "28FFAA92B0160338")
    check(device, "87 03 00 0A 00 08 7B A8", "87 03 10 28 0F 84 E7 02 00 00 6E 28 FF AA 92 B0 16 03 38 93 52")
    assert TD101.rom_code(0x02E7840F) == "280F84E70200006E"


def test_tr1200_temperatures():
    device = TR1200(temperatures=[50, 60, 70, 80] + [20] * 8)
    check(device, "01 03 00 01 00 04 15 C9", "01 03 08 00 32 00 3C 00 46 00 50 37 F8")


def test_tr1200_maxima():
    device = TR1200(10, temperatures=[20, 20, 20, 602, -5] + [20] * 7)
    check(device, "0A 03 00 11 00 02 95 75", "0A 03 04 02 5A FF FB 61 2B")


def test_ziehl_exceptions():
    # The first answers function 1, which a Ziehl relay itself refuses with exception 1.
    check(Slave(1), "01 01 00 00 00 01 FD CA", "01 81 02 C1 91")
    check(TR1200(10), "0A 10 00 0D 00 01 02 00 05 14 7E", "0A 90 03 7D C3")


def test_tr440_read():
    device = TR440()
    for address, value in enumerate([50, 60, 70, 80], 1):
        device.force("holding", address, value)
    check(device, "01 03 00 01 00 04 15 C9", "01 03 08 00 32 00 3C 00 46 00 50 37 F8")


def test_tr440_write_is_framed_well_but_holds_no_valid_settings():
    request = "01 10 00 07 00 04 08 00 5A FF FB 00 0A 00 14 68 62"
    check(Slave(holding=dict.fromkeys(range(7, 11), 0)), request, "01 10 00 07 00 04 70 0B")
    check(TR440(), request, "01 90 03 0C 01")


@pytest.mark.parametrize(("odd", "ending"), [(True, "02 02 40 16"), (False, "00 02 41 76")])
def test_tr440_write_reply(odd, ending):
    device = TR440(10, odd_quantity=odd)
    check(device, "0A 10 00 10 00 02 04 00 00 00 64 D6 6C", f"0A 10 00 10 {ending}")
    assert read(device, 16, 2) == [0, 100]


@pytest.mark.parametrize(
    ("request_pdu", "reply_pdu"),
    [
        ("04 75 31 00 02", "04 04 03 D4 01 4F"),
        ("03 9C 42 00 02", "03 04 00 02 00 00"),
        ("06 9C 40 00 0A", "06 9C 40 00 0A"),
        ("10 9C 42 00 02 04 00 01 00 01", "10 9C 42 00 02"),
        ("01 00 00 00 01", "01 01 01"),
        ("05 00 02 FF 00", "05 00 02 FF 00"),
        ("0F 00 00 00 04 01 04", "0F 00 00 00 04"),
    ],
)
def test_il_rg_1(request_pdu, reply_pdu):
    device = ILRG1(line="19200 8N1")
    device.set_concentration(980, adc=335)
    assert ask(device, request_pdu) == reply_pdu


def test_tht2_from_spinel_to_modbus():
    device = THT2(spinel=True)
    device.set_temperature(-13.8)
    assert ask(device, "04 0001 0001") is None
    check(device, "2A 61 00 05 31 02 E4 58 0D", "2A 61 00 05 31 02 00 3C 0D")
    check(device, "2A 61 00 06 31 02 ED 02 4C 0D", "2A 61 00 05 31 02 00 3C 0D")
    assert ask(device, "04 0001 0001") == "04 02 FF 76"
    assert bytes.fromhex(ask(device, "11")) == b"\x11\x1a\x31\xffTHT; v0301.01.01; f66 97"
