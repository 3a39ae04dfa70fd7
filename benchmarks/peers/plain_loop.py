"""A gateway of asyncua and pymodbus as they come: `python plain_loop.py SITE.json`.

One request a device; only changed values are set; a write goes ahead of the next poll and is read back.
"""

import asyncio
import json
import sys
import time
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from asyncua import Server, ua
from asyncua.common.callback import CallbackType
from pymodbus import ModbusException
from pymodbus.client import AsyncModbusSerialClient

WAITING = ua.DataValue(ua.Variant(), ua.StatusCode(ua.StatusCodes.BadWaitingForInitialData))


class Bus:
    def __init__(self, server: Server, description: dict[str, Any]) -> None:
        self.places: dict[ua.NodeId, tuple[int, int]] = {}
        self._server = server
        self._description = description
        self._nodes: dict[int, list[ua.NodeId]] = {}
        self._turn = asyncio.Lock()
        self._master = AsyncModbusSerialClient(
            description["port"], baudrate=description["baudrate"], stopbits=2, timeout=0.3, retries=0
        )

    async def add_nodes(self) -> None:
        for name, unit in self._description["devices"].items():
            folder = await self._server.nodes.objects.add_object(ua.NodeId(name, 2), f"2:{name}")
            self._nodes[unit] = []
            for address in range(self._description["registers"]):
                node_id = ua.NodeId(f"{name}.Value{address}", 2)
                await (await folder.add_variable(node_id, f"2:Value{address}", 0.0)).set_writable()
                await self._server.write_attribute_value(node_id, WAITING)
                self._nodes[unit].append(node_id)
                self.places[node_id] = unit, address

    async def poll(self) -> None:
        await self._master.connect()
        known: dict[ua.NodeId, int] = {}
        while True:
            due = time.monotonic() + self._description["poll"]
            for unit, nodes in self._nodes.items():
                try:
                    async with self._turn:
                        reply = await self._master.read_holding_registers(0, count=len(nodes), device_id=unit)
                except ModbusException as error:
                    print(f"failed poll: {error}", flush=True)
                    continue
                now = datetime.now(UTC)
                for node, word in zip(nodes, reply.registers, strict=True):
                    if known.get(node) != word:
                        known[node] = word
                        value = ua.Variant(word / 10, ua.VariantType.Double)
                        data = ua.DataValue(value, SourceTimestamp=now, ServerTimestamp=now)
                        await self._server.write_attribute_value(node, data)
            if due > time.monotonic():
                await asyncio.sleep(due - time.monotonic())

    async def write(self, event: Any, _dispatcher: object) -> None:
        for item in event.request_params.NodesToWrite:
            if event.is_external and item.NodeId in self.places:
                (unit, address), word = self.places[item.NodeId], round(item.Value.Value.Value * 10)
                async with self._turn:
                    await self._master.write_register(address, word, device_id=unit)
                    held = await self._master.read_holding_registers(address, device_id=unit)
                if held.registers != [word]:
                    raise ua.UaStatusCodeError(ua.StatusCodes.BadDeviceFailure)


async def main(site: dict[str, Any]) -> None:
    server = Server()
    await server.init()
    server.set_endpoint(f"opc.tcp://127.0.0.1:{site['port']}")
    server.set_security_policy([ua.SecurityPolicyType.NoSecurity])
    await server.register_namespace("urn:peer")
    buses = [Bus(server, description) for description in site["buses"]]
    for priority, bus in enumerate(buses):
        await bus.add_nodes()
        server.iserver.callback_service.addListener(CallbackType.PreWrite, bus.write, priority)
    async with server:
        await asyncio.gather(*(bus.poll() for bus in buses))


if __name__ == "__main__":
    asyncio.run(main(json.loads(Path(sys.argv[1]).read_text())))
