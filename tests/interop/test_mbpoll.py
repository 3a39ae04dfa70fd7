"""Debian's mbpoll, built on libmodbus, reads and writes the simulator."""

import re
import subprocess

import pytest

from opcua_bridge.sim import ILRG1, TD101, THT2, TR440, TR1200, Slave

pytestmark = pytest.mark.interop


def mbpoll(line, device, options, *values):
    if line.transport == "tcp":
        where = ["-m", "tcp", "-p", str(line.address[1]), line.address[0]]
    else:
        own = device.line
        where = ["-m", "rtu", "-b", str(own.baudrate), "-P", own.parity, "-s", str(own.stopbits), line.port]
    command = ["mbpoll", "-1", "-0", "-o", "10", "-a", str(device.unit), *options.split(), *where]
    done = subprocess.run([*command, *map(str, values)], capture_output=True, text=True, timeout=30)
    return done.stdout + done.stderr


def shown(output):
    return re.findall(r"^\[\d+\]:\s+(\S+)", output, re.MULTILINE)


@pytest.fixture
def line(modbus_line):
    # Each mbpoll is a new master, which knows nothing of the silence since the one before.
    return modbus_line(check_gaps=False)


@pytest.mark.parametrize("transport", ["pty", "tcp"])
def test_every_table_and_write_function(modbus_line, transport):
    device = Slave(7, holding={0: 1, 1: 2, 2: 3}, inputs={5: 50}, coils={0: 0, 1: 0, 2: 0}, discrete={9: 1})
    line = modbus_line(device, transport=transport)
    mbpoll(line, device, "-t 4 -r 0", 11)
    mbpoll(line, device, "-t 4 -r 1", 22, 33)
    mbpoll(line, device, "-t 0 -r 0", 1)
    mbpoll(line, device, "-t 0 -r 1", 0, 1)
    assert [request.function for request in line.requests()] == [6, 16, 5, 15]
    assert shown(mbpoll(line, device, "-t 4 -r 0 -c 3")) == ["11", "22", "33"]
    assert shown(mbpoll(line, device, "-t 0 -r 0 -c 3")) == ["1", "0", "1"]
    assert shown(mbpoll(line, device, "-t 3 -r 5")) == ["50"]
    assert shown(mbpoll(line, device, "-t 1 -r 9")) == ["1"]


def test_td101_relay(line):
    device = line.add(TD101())
    assert shown(mbpoll(line, device, "-t 3:hex -r 0 -c 4")) == ["0x0947", "0x0866", "0x01A9", "0xB1E0"]
    assert "Written 2 references" in mbpoll(line, device, "-t 4 -r 5", 2000, 1500)
    assert shown(mbpoll(line, device, "-t 4 -r 8")) == ["1"]


def test_tr1200_write_map(line):
    device = line.add(TR1200())
    assert "Illegal function" in mbpoll(line, device, "-t 4 -r 3", 12)
    mbpoll(line, device, "-t 4 -r 3", 12, 13)
    assert shown(mbpoll(line, device, "-t 4 -r 44 -c 2")) == ["12", "13"]


def test_tr440_trip(line):
    device = line.add(TR440())
    assert "Illegal data value" in mbpoll(line, device, "-t 4 -r 17", 1000, 5)
    mbpoll(line, device, "-t 4 -r 17", 40, 5)
    assert shown(mbpoll(line, device, "-t 4 -r 49 -c 4")) == ["0", "0", "2", "0"]


def test_il_rg_1_hole_and_save(line):
    device = line.add(ILRG1())
    assert "Illegal data address" in mbpoll(line, device, "-t 3 -r 30000 -c 9")
    mbpoll(line, device, "-t 4 -r 40004", 250)
    mbpoll(line, device, "-t 0 -r 2", 1)
    device.power_cycle()
    assert shown(mbpoll(line, device, "-t 4 -r 40004")) == ["250"]


def test_tht2_float_identity_and_enabling_write(line):
    device = line.add(THT2())
    device.set_temperature(-13.8)
    assert shown(mbpoll(line, device, "-t 3:float -B -r 2")) == ["-13.8"]
    assert "THT; v0301.01.01; f66 97" in mbpoll(line, device, "-u")
    mbpoll(line, device, "-t 4 -r 0", 255)
    mbpoll(line, device, "-t 4 -r 4", 20)
    assert shown(mbpoll(line, device, "-t 4 -r 4")) == ["20"]
