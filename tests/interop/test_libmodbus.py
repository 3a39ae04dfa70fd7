"""The real bridge polls and writes a slave made of libmodbus, over RTU and over Modbus TCP."""

import os
import subprocess
import tty
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.rigs.bridge import BridgeProcess, free_port
from tests.rigs.libmodbus import compile_with_libmodbus

pytestmark = pytest.mark.interop

PROFILE = """\
id: libmodbus
points:
  Coil<n>: {n: 1..11, table: coil, address: n, write: operator}
  Coils: {table: coil, address: 20, count: 3, write: operator}
  Contact<n>: {n: 1..11, table: discrete, address: n}
  Input<n>: {n: 0..129, table: input, address: n, type: int16}
  Voltage: {table: input, address: 150, type: float32, order: CDAB, unit: V}
  Setpoint: {table: holding, address: 0, type: int16, scale: 0.1, write: operator}
  Energy: {table: holding, address: 1, type: uint32, write: operator}
  Pump: {table: holding, address: 3, type: bool, bit: 3, write: operator}
  Last: {table: holding, address: 199, type: uint16}
  Beyond: {table: holding, address: 200, type: uint16, write: operator}
  Identity: {table: server_id, address: 2, type: string, length: 3, poll: once}
"""
SITE = """\
server: {{endpoint: "opc.tcp://127.0.0.1:{endpoint}", security: [none], anonymous: engineer}}
buses:
  Line1: {{port: "{port}", timeout: 5s}}
devices:
  Slave: {{bus: Line1, unit: 17, profile: ./profile.yaml, poll: 300ms}}
"""


class Tables:
    """The slave's memory, by `[table, address]`."""

    def __init__(self, process):
        self._process = process

    def __getitem__(self, place):
        print(*place, file=self._process.stdin, flush=True)
        return int(self._process.stdout.readline())

    def __setitem__(self, place, value):
        assert self[*place, value] == value


@pytest.fixture(scope="module", params=["rtu", "tcp"])
def plant(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("libmodbus")
    program = compile_with_libmodbus(Path(__file__).with_name("libmodbus") / "slave.c", folder)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with ExitStack() as stack:
        if request.param == "rtu":
            own, bridges = os.openpty()
            stack.callback(os.close, own)
            stack.callback(os.close, bridges)
            tty.setraw(bridges)
            slave = stack.enter_context(subprocess.Popen([program, "rtu", str(own)], pass_fds=[own], **pipes))
            port = os.ttyname(bridges)
        else:
            slave = stack.enter_context(subprocess.Popen([program, "tcp"], **pipes))
            port = f"tcp://127.0.0.1:{int(slave.stdout.readline())}"
        (folder / "profile.yaml").write_text(PROFILE)
        (folder / "site.yaml").write_text(SITE.format(endpoint=free_port(), port=port))
        yield Tables(slave), stack.enter_context(BridgeProcess(folder / "site.yaml"))


async def test_all_four_tables_are_polled(plant):
    tables, bridge = plant
    async with bridge.client() as client:
        assert await client.good("Slave.Input129") == 0
        tables["c", 9] = tables["d", 2] = tables["d", 11] = 1
        tables["i", 0], tables["i", 129] = 0xFFFE, 129  # too far apart for one request
        tables["i", 150], tables["i", 151] = 0x199A, 0x4366
        tables["h", 199] = 54321
        expected = {"Coil9": True, "Contact2": True, "Contact11": True, "Coil8": False, "Contact10": False}
        expected |= {"Input0": -2, "Input129": 129, "Voltage": 230.1, "Last": 54321, "Identity": "LMB"}
        for path, value in expected.items():
            assert await client.good(f"Slave.{path}", value) == value


async def test_each_write_function_reaches_the_slave(plant):
    tables, bridge = plant
    tables["h", 3] = 0x8001
    values = {
        "Coil3": True,
        "Coils": [True, False, True],
        "Setpoint": -13.8,
        "Energy": 0x12345678,
        "Pump": True,
    }
    async with bridge.client() as client:
        assert await client.put({f"Slave.{path}": value for path, value in values.items()}) == ["Good"] * 5
    assert [tables["c", address] for address in (2, 3, 4, 20, 21, 22)] == [0, 1, 0, 1, 0, 1]
    assert [tables["h", address] for address in range(4)] == [0x10000 - 138, 0x1234, 0x5678, 0x8009]


async def test_an_address_that_it_refuses_harms_no_other(plant):
    _, bridge = plant
    async with bridge.client() as client:
        await client.status("Slave.Beyond", "BadConfigurationError")
        await client.good("Slave.Last")
        assert await client.put({"Slave.Beyond": 1}) == ["BadConfigurationError"]
        for counter in ("Timeouts", "CrcErrors", "MalformedReplies"):
            assert await client.good(f"Slave.Diagnostics.{counter}") == 0
