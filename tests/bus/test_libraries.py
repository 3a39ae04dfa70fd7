"""The faults of pymodbus and pyserial that bus/ works round. One that fails after an upgrade is mended."""

import os
import termios

import pytest
import serial
from pymodbus.client import ModbusSerialClient
from pymodbus.exceptions import ModbusException

from opcua_bridge.sim import Slave
from tests.rigs.bridge import wait_for


@pytest.fixture
def line(modbus_line):
    return modbus_line(Slave(1, "19200 8N1", holding={0: 7, 1: 8}), wire_time=False)


def test_pymodbus_sends_a_write_four_times(line):
    line.inject("lost_reply")
    with ModbusSerialClient(line.port, timeout=0.1) as client, pytest.raises(ModbusException):
        client.write_register(0, 1)
    wait_for(lambda: len(line.devices[0].changes) == 4)


def test_pymodbus_takes_an_echo_for_the_acknowledgement(line):
    line.inject("echo")
    line.inject("lost_request")
    with ModbusSerialClient(line.port, timeout=20) as client:
        assert not client.write_register(0, 1).isError()
    assert not line.devices[0].changes


def test_pymodbus_takes_a_wrong_byte_count(line):
    line.inject("wrong_byte_count")
    with ModbusSerialClient(line.port, timeout=20) as client:
        assert client.read_holding_registers(0).registers == [7, 0]


def test_pyserial_cannot_reopen_a_pseudo_terminal_with_parity():
    ends = os.openpty()
    serial.Serial(os.ttyname(ends[1]), 19200, parity="E").close()
    with pytest.raises(termios.error) as raised:
        serial.Serial(os.ttyname(ends[1]), 19200, parity="E")
    assert not isinstance(raised.value, OSError)
    for end in ends:
        os.close(end)
