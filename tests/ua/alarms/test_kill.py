"""A real bridge process, killed as a power cut would."""

from asyncua import ua

from tests.rigs.bridge import OPEN, Plant

SITE = (
    OPEN
    + """\
buses:
  Line1: {port: simulated, timeout: 1s}
devices:
  Leak: {bus: Line1, unit: 1, profile: protronix-il-rg-1, poll: 100ms}
"""
)


async def test_a_kill_neither_acknowledges_an_alarm_nor_forgets_an_acknowledgement(tmp_path):
    with Plant(tmp_path, SITE) as plant:
        with plant.bridge() as bridge:
            async with bridge.client() as client:
                plant.devices["Leak"].set_concentration(5000)
                await client.good("Leak.Alarms.Leak1.Active", True)
                await client.good("Leak.Alarms.Leak2.Active", True)
                event_id = await client.good("Leak.Alarms.Leak1.EventId")
                await client.node("Leak.Alarms.Leak1").call_method(
                    "Acknowledge", event_id, ua.LocalizedText("seen")
                )
            bridge.kill()
        plant.devices["Leak"].set_concentration(0)
        plant.devices["Leak"].power_cycle()
        with plant.bridge() as bridge:
            async with bridge.client() as client:
                for alarm in ("Leak1", "Leak2"):
                    await client.good(f"Leak.Alarms.{alarm}.Active", False)
                assert await client.good("Leak.Alarms.Leak1.Retain") is False
                assert await client.good("Leak.Alarms.Leak2.Retain") is True
