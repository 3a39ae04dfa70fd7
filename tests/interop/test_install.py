"""A wheel, and an install from a git URL, run the demo with no checkout in reach."""

import subprocess
import sys
from urllib.request import urlopen

import pytest

from tests.rigs.bridge import BridgeClient, free_port, wait_for
from tests.rigs.files import ROOT

pytestmark = [pytest.mark.interop, pytest.mark.timeout(900)]


def pip(python, *arguments):
    subprocess.run([python, "-m", "pip", "--quiet", *map(str, arguments)], check=True)


@pytest.mark.parametrize("source", ["wheel", "git"])
async def test_an_installed_bridge_runs_the_demo(tmp_path, source):
    requirement = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        pip(sys.executable, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (requirement,) = tmp_path.glob("*.whl")
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    pip(tmp_path / "venv/bin/python", "install", "--constraint", ROOT / "constraints.txt", requirement)
    (shipped,) = tmp_path.glob("venv/lib/*/site-packages/opcua_bridge/shipped")
    for folder in ("profiles", "nodesets"):
        assert {f.name for f in (shipped / folder).iterdir()} == {f.name for f in (ROOT / folder).iterdir()}

    port, web_port, output = free_port(), free_port(), tmp_path / "output"
    command = [tmp_path / "venv/bin/opcua-bridge", "demo", "--port", str(port), "--web-port", str(web_port)]
    with output.open("w") as file, subprocess.Popen(command, cwd=tmp_path, stdout=file, stderr=file) as demo:
        try:
            wait_for(lambda: "NodeId" in output.read_text() or demo.poll() is not None)
            async with BridgeClient(f"opc.tcp://127.0.0.1:{port}", timeout=60) as client:
                assert await client.put({"Thermometers.Relay.OnTemperature": 26.0}) == ["Good"]
                await client.good("Thermometers.Relay.State", True)
            with urlopen(f"http://127.0.0.1:{web_port}/") as page:
                assert b"<html" in page.read()
        finally:
            demo.terminate()
    assert demo.returncode == 0, output.read_text()
