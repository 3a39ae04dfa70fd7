import pytest

from opcua_bridge.sim import Slave
from tests.rigs.command import opcua_bridge


@pytest.fixture
def read(modbus_line, request):
    meter = Slave(5, "19200 8E1", inputs={10: 0x199A, 11: 0x4366, 12: 0xFF76, 13: 0x4F4B}, coils={0: 0, 1: 1})
    line = modbus_line(meter, transport=getattr(request, "param", "tcp"), wire_time=False)
    return lambda flags: opcua_bridge("read", "--raw", line.port, "--timeout", "5s", *flags.split())


def rows(ran):
    return [" ".join(line.split()) for line in ran.out.splitlines()]


@pytest.mark.parametrize("read", ["pty", "rtu+tcp", "tcp"], indirect=True)
def test_every_type_and_order_stand_side_by_side(read):
    shown = rows(read("--unit 5 --table input --address 0xA"))
    assert "12 0x000C 30013 FF76 65398 -138 - 30463 30463 11111111 01110110 .v" in shown
    assert "Address Type ABCD CDAB BADC DCBA" in shown
    assert next(row for row in shown if row.startswith("10 float32")).split()[3] == "230.1"
    assert f"10 uint32 {0x199A4366} {0x4366199A} {0x9A196643} {0x66439A19}" in shown
    assert [row.split()[0] for row in shown if " int32" in row or " int64" in row] == ["10", "11", "12", "10"]


def test_coils(read):
    assert rows(read("--unit 5 --table coil --count 2"))[1:] == ["0 0x0000 00001 0", "1 0x0001 00002 1"]


@pytest.mark.parametrize(
    ("flags", "code", "cause"),
    [
        (
            "--unit 5 --table input --address 11",
            1,
            "exception 2 (illegal data address); try the address less 1",
        ),
        ("--unit 6", 1, "'opcua-bridge scan' finds units"),
        ("--address 400001", 2, "400001 is holding 0"),
        ("--table inptu", 2, "did you mean 'input'"),
    ],
)
def test_a_failure_says_what_to_try(read, flags, code, cause):
    ran = read(flags)
    assert (ran.code, ran.out) == (code, "")
    assert cause in ran.err
