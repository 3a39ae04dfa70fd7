"""The shipped unit, as systemd's own tools read it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.interop

UNIT = Path(__file__).parents[2] / "examples" / "opcua-bridge.service"


def analyze(*arguments):
    return subprocess.run(["systemd-analyze", *map(str, arguments)], capture_output=True, text=True)


@pytest.fixture
def unit(tmp_path):
    """With this installation's program in it, since `verify` looks for that."""
    path = tmp_path / UNIT.name
    path.write_text(UNIT.read_text().replace("/opt/opcua-bridge/bin", str(Path(sys.executable).parent)))
    return path


def test_verify_has_nothing_to_say(unit):
    verified = analyze("verify", unit)
    assert (verified.returncode, verified.stdout + verified.stderr) == (0, "")
    unit.write_text(unit.read_text().replace("WatchdogSec", "WatchDogSec"))
    assert "WatchDogSec" in analyze("verify", unit).stderr


def test_it_is_hardened_and_still_sees_serial_ports(unit):
    rated = analyze("security", "--offline=true", "--threshold=25", "--json=short", unit)
    assert rated.returncode == 0, rated.stderr
    restricted = {row["json_field"]: row["set"] for row in json.loads(rated.stdout)}
    assert not (restricted["PrivateDevices"] or restricted["DeviceAllow"] or restricted["ProtectClock"])
    assert restricted["NoNewPrivileges"] and restricted["ProtectSystem"]
