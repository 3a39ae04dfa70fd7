"""Reloads of one real bridge. Each test starts from the same files, and puts them back."""

import asyncio
import itertools
import threading
from contextlib import AsyncExitStack

import pytest
from asyncua import ua

from opcua_bridge.sim import Line, Slave
from opcua_bridge.ua.model.bridge import BRIDGE_OBJECT, RELOAD, RELOAD_ERROR
from tests.rigs.bridge import OPEN, PATIENCE, Plant, wait_for
from tests.rigs.subscriber import Subscriber, element, event_filter, name_of
from tests.rigs.web import editing, hang_up

METER = """\
id: acme-m1
manufacturer: Acme
model: M1
points:
  Count: {table: holding, address: 0, type: uint16}
  Voltage: {table: holding, address: 1, type: uint16, scale: 0.1, unit: V}
  Setpoint: {table: holding, address: 2, type: uint16, write: operator}
"""
SITE = """\
buses:
  Line1: {port: simulated, baudrate: 115200, timeout: 5s}
  Line2: {port: another, baudrate: 115200, timeout: 5s}
devices:
  Steady: {bus: Line1, unit: 1, profile: ./meter.yaml, poll: 500ms}
  Neighbour: {bus: Line1, unit: 2, profile: ./meter.yaml, poll: 500ms}
  Far: {bus: Line2, unit: 3, profile: ./meter.yaml, poll: 500ms}
"""


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reload")
    (folder / "meter.yaml").write_text(METER)
    with Plant(folder, OPEN + SITE) as plant, plant.bridge() as bridge:
        for device in plant.devices.values():
            device.holding.update({0: 7, 1: 2300, 2: 5, 3: 50})
        yield plant, bridge


class Scene:
    def __init__(self, plant, bridge, client, stack):
        self.plant, self.bridge, self.client, self._stack = plant, bridge, client, stack
        self.profile = plant.site.with_name("meter.yaml")

    def editing(self):
        return editing(self.plant.site)

    async def reload(self):
        await self.client.get_node(BRIDGE_OBJECT).call_method(RELOAD)

    async def subscriber(self):
        """In a session of its own, since a Publish serves any subscription of its session."""
        subscriber = Subscriber(await self._stack.enter_async_context(self.bridge.client()))
        await subscriber.subscribe()
        return subscriber

    async def watch(self, path):
        """Its first value has been taken."""
        subscriber = await self.subscriber()
        await subscriber.monitor(ua.NodeId(path, 2))
        await subscriber.next_news()
        return subscriber

    async def exists(self, path):
        return (await self.client.sample(path)).StatusCode.name != "BadNodeIdUnknown"


@pytest.fixture
async def scene(running):
    """Also proves of every reload that a point it does not touch has no gap, and that polling goes on."""
    plant, bridge = running
    original, (bus_process,) = plant.site.read_bytes(), bridge.children()
    async with bridge.client() as client, AsyncExitStack() as stack:
        scene = Scene(plant, bridge, client, stack)
        for name in plant.devices:
            await client.good(f"{name}.Voltage", 230.0)
        count = await client.good("Steady.Count", plant.devices["Steady"].holding[0])
        untouched = await scene.watch("Steady.Count")
        try:
            yield scene
        finally:
            plant.site.write_bytes(original)
            scene.profile.write_text(METER)
            await scene.reload()
        plant.devices["Steady"].holding[0] = count + 1
        news = [item.Value for item in await untouched.next_news()]
        assert [(name_of(each.StatusCode), each.Value.Value) for each in news] == [("Good", count + 1)]
    assert bridge.children() == [bus_process]


async def statuses(subscriber):
    return [name_of(item.Value.StatusCode) for item in await subscriber.next_news()]


async def test_a_bus_and_a_device_are_added_and_announced(scene):
    events = await scene.subscriber()
    of_type = element("OfType", ua.NodeId(ua.ObjectIds.BaseModelChangeEventType))
    await events.monitor_events(event_filter(["Changes"], of_type))
    with Line([Slave(9, "19200 8E1", holding={0: 0, 1: 1105, 2: 0})], wire_time=False) as line:
        with scene.editing() as site:
            site["buses"]["Line3"] = {"port": line.port}
            site["devices"]["New"] = {"bus": "Line3", "unit": 9, "profile": "./meter.yaml"}
        assert "12 points of 4 devices" in hang_up(scene.bridge)
        await scene.client.good("New.Voltage", 110.5)
        assert await scene.client.put({"New.Setpoint": 3}) == ["Good"]
    (event,) = await events.next_news()
    added = {change.Affected.Identifier for change in event.EventFields[0].Value if change.Verb & 1}
    assert added == {"Line3", "New"}


async def test_a_removed_point_device_and_bus_go_unknown(scene):
    gone = [await scene.watch(path) for path in ("Steady.Voltage", "Far.Count", "Line2.Diagnostics.Online")]
    with scene.editing() as site:
        site["devices"]["Steady"]["omit"] = ["Voltage"]
        del site["devices"]["Far"], site["buses"]["Line2"]
    await scene.reload()
    assert [await statuses(subscriber) for subscriber in gone] == [["BadNodeIdUnknown"]] * 3
    assert not await scene.exists("Far.Count")
    await polls_of(scene, unit=1, count=2)
    scene.plant.lines["Line2"].clear_log()
    await polls_of(scene, unit=1, count=2)
    assert not scene.plant.lines["Line2"].requests()


async def polls_of(scene, unit, count):
    line = scene.plant.lines["Line1"]
    line.clear_log()
    await asyncio.to_thread(wait_for, lambda: len(line.requests(unit=unit)) >= count)


async def test_a_device_that_is_pointed_elsewhere_never_shows_the_old_ones_value(scene):
    scene.plant.lines["Line2"].add(Slave(4, "115200 8E1", holding={0: 0, 1: 4000, 2: 0}))
    with scene.editing() as site:
        site["devices"]["Neighbour"].update(bus="Line2", unit=4)
    await scene.reload()
    assert await scene.client.good("Neighbour.Voltage") == 400.0


@pytest.mark.parametrize("to", ["another bus", "another unit"])
async def test_a_reply_that_was_under_way_is_not_taken_for_the_new_devices(scene, to):
    line, old = scene.plant.lines["Line2"], scene.plant.devices["Far"]
    asked, moved = threading.Event(), threading.Event()
    bus, unit = {"another bus": ("Line1", 5), "another unit": ("Line2", 6)}[to]
    scene.plant.lines[bus].add(Slave(unit, "115200 8E1", holding={0: 0, 1: 4000, 2: 0}))

    def hold(frame):
        if frame.kind == "request" and frame.unit == 3 and not asked.is_set():
            old.holding[1] = 10
            asked.set()
            moved.wait(PATIENCE)

    voltage = await scene.watch("Far.Voltage")
    line.on_frame = hold
    try:
        assert await asyncio.to_thread(asked.wait, PATIENCE)
        await scene.reload()  # its answer from the bus process is still to come, too
        with scene.editing() as site:
            site["devices"]["Far"].update(bus=bus, unit=unit)
        await scene.reload()
        if to == "another bus":
            await scene.client.good("Far.Voltage", 400.0)
        moved.set()
        await polls_of(scene, unit=1, count=2)
        assert await scene.client.good("Far.Voltage") == 400.0
        assert 1.0 not in await voltage.values()
    finally:
        line.on_frame, old.holding[1] = None, 2300
        moved.set()


async def test_a_new_endpoint_or_state_folder_waits_for_a_restart(scene):
    with scene.editing() as site:
        site["server"]["endpoint"], site["state"] = "opc.tcp://127.0.0.1:1", "./elsewhere"
    assert hang_up(scene.bridge).count("needs a restart") == 2
    assert not scene.plant.site.with_name("elsewhere").exists()


async def test_a_bus_moves_to_another_port(scene):
    with Line([Slave(3, "115200 8E1", holding={0: 0, 1: 120, 2: 0})], wire_time=False) as line:
        with scene.editing() as site:
            site["buses"]["Line2"]["port"] = line.port
        await scene.reload()
        await scene.client.good("Far.Voltage", 12.0)


async def test_a_changed_profile_is_applied_to_all_its_devices(scene):
    voltage = await scene.watch("Far.Voltage")
    extra = "  Frequency: {table: holding, address: 3, type: uint16, unit: Hz}\n"
    scene.profile.write_text(
        METER.replace("scale: 0.1", "scale: 0.01").replace(", write: operator", "") + extra
    )
    await scene.reload()
    for name in scene.plant.devices:
        assert await scene.client.good(f"{name}.Voltage") == 23.0
        assert await scene.client.good(f"{name}.Frequency") == 50
    assert await scene.client.put({"Far.Setpoint": 1}) == ["BadNotWritable"]
    seen = []
    while 23.0 not in seen:
        seen += [item.Value.Value.Value for item in await voltage.next_news()]


async def test_a_new_period_name_and_range_keep_the_value(scene):
    setpoint = await scene.watch("Neighbour.Setpoint")
    with scene.editing() as site:
        site["devices"]["Neighbour"].update(
            poll="400ms", points={"Setpoint": {"name": "Cíl", "range": [0, 9]}}
        )
    await scene.reload()
    assert (await scene.client.node("Neighbour.Setpoint").read_display_name()).Text == "Cíl"
    assert await scene.client.put({"Neighbour.Setpoint": 10}) == ["BadOutOfRange"]
    await polls_of(scene, unit=2, count=2)
    assert all(value == 5 for value in await setpoint.values())


@pytest.mark.parametrize("broken", ["site", "profile", "missing"])
async def test_a_broken_file_changes_nothing_and_is_reported(scene, broken):
    with scene.editing() as site:
        del site["devices"]["Far"]
        if broken == "site":
            site["devices"]["Neighbour"]["unit"] = "many"
    if broken == "profile":
        scene.profile.write_text(METER.replace("address: 1,", "address: [1,"))
    elif broken == "missing":
        scene.plant.site.unlink()
    where = {"site": "site.yaml:", "profile": "meter.yaml:6", "missing": "site.yaml"}[broken]
    log = hang_up(scene.bridge)
    assert "Not reloaded" in log and where in log
    with pytest.raises(ua.uaerrors.BadConfigurationError):
        await scene.reload()
    assert where in await scene.client.get_node(RELOAD_ERROR).read_value()
    assert (await scene.client.sample("Far.Voltage")).Value.Value == 230.0


_setpoints = itertools.count(100)


@pytest.mark.parametrize("change", ["changed", "removed", "bus removed"])
async def test_a_write_in_progress_finishes(scene, change):
    """The device holds its acknowledgement back until the reload is over."""
    line, value = scene.plant.lines["Line2"], next(_setpoints)
    arrived, reloaded = threading.Event(), threading.Event()

    def hold(frame):
        if frame.kind == "request" and frame.function in (6, 16):
            arrived.set()
            reloaded.wait(PATIENCE)

    line.clear_log()
    line.on_frame = hold
    try:
        writing = asyncio.create_task(scene.client.put({"Far.Setpoint": value}))
        assert await asyncio.to_thread(arrived.wait, PATIENCE)
        with scene.editing() as site:
            site["devices"]["Far"]["poll"] = "300ms"
            if change != "changed":
                del site["devices"]["Far"]
            if change == "bus removed":
                del site["buses"]["Line2"]
        assert "Reloaded" in await asyncio.to_thread(hang_up, scene.bridge)
        assert not writing.done()
    finally:
        line.on_frame = None
        reloaded.set()
    assert await writing == ["Good"]
    assert scene.plant.devices["Far"].holding[2] == value
    assert len([frame for frame in line.requests() if frame.function in (6, 16)]) == 1
    if change == "changed":
        assert await scene.client.good("Far.Setpoint") == value


async def test_only_an_engineer_may_reload(scene):
    with scene.editing() as site:
        site["server"]["anonymous"] = "operator"
    await scene.reload()
    try:
        async with scene.bridge.client() as operator:
            with pytest.raises(ua.uaerrors.BadUserAccessDenied):
                await operator.get_node(BRIDGE_OBJECT).call_method(RELOAD)
    finally:
        with scene.editing() as site:
            site["server"]["anonymous"] = "engineer"
        hang_up(scene.bridge)
