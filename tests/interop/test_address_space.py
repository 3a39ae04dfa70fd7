"""node-opcua browses, reads, writes and calls a running bridge."""

import pytest

from opcua_bridge.site.load import load_site
from tests.rigs.bridge import OPEN, Plant
from tests.rigs.node import run_node

pytestmark = pytest.mark.interop
# Polled so seldom that only a read with maxAge 0 can see a change.
SITE = f"""{OPEN}
buses:
  Line1: {{port: simulated, timeout: 2s}}
devices:
  Cold: {{bus: Line1, unit: 135, profile: td101, poll: 10min, settings_poll: 10min}}
"""


async def test_node_opcua_finds_its_way(tmp_path):
    with Plant(tmp_path, SITE) as plant:
        thermometer = plant.devices["Cold"]
        thermometer.set_temperature(1, -13.75)
        with plant.bridge() as bridge:
            found = await run_node(
                "address_space.js", tmp_path, lambda _: thermometer.set_temperature(1, 23.75), url=bridge.url
            )
        assert thermometer.holding[5] == 6050
    device = load_site(plant.site).devices["Cold"]

    assert found["translated"] == ["ns=2;s=Cold.Sensor1.Temperature"]
    (one_page, whole), (pages, paged) = found["browse"]
    assert (one_page, pages, paged) == (1, -(-len(whole) // 10), whole)
    assert {f"Cold.{path}" for path in (*device.points, *device.commands)} < set(found["crawl"]["ids"])
    assert found["crawl"]["unreadable"] == []
    assert found["analog"] == ["°C", 125]
    assert (found["part"], found["namespaces"]) == ("28", ["urn:opcua-bridge:devices"])
    assert found["ages"] == [-13.75, 23.75]
    assert (found["writes"], found["written"]) == (["BadTypeMismatch", "Good"], 60.5)
    assert found["search"] == ["Good", 3]
    assert (found["limits"]["maxNodesPerRead"], found["limits"]["maxNodesPerWrite"]) == (20_000, 1000)
    assert found["continuationPoints"] == 100
