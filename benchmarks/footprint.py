"""The five shipped models on one wire-timed line at 1 s, with moving values and one subscriber."""

import time
from pathlib import Path

import yaml

from benchmarks import loads
from benchmarks.contenders import Running, run_command, scratch, services
from benchmarks.plant import apart
from benchmarks.report import Report, mb
from opcua_bridge.sim import SimulatedSite
from tests.rigs.bridge import FIVE, free_port

READY_WITHIN = 3.0
MEMORY = 170e6
CPU = 0.05
TAGS = (
    "Transformer.Sensor1.Temperature",
    "Motors.Sensor1.Temperature",
    "ColdStore.Sensor1.Temperature",
    "Leak.Concentration",
    "Climate.Temperature",
)


class FiveDevices:
    def __init__(self, template: Path) -> None:
        self._site = SimulatedSite(template, moving=True)

    def port(self) -> str:
        return self._site.lines["Line1"].port

    def close(self) -> None:
        self._site.close()


def run(report: Report, quick: bool) -> None:
    seconds = 2 if quick else 15
    figures = {"on": _measure(True, seconds), "off": _measure(False, seconds)}
    report.table(
        "The five devices at 1 s",
        ["History and page", "Good from all five, first start", "Second start", "Memory", "Of a core"],
        [
            [extras, f"{first:.2f} s", f"{second:.2f} s", mb(memory), f"{cpu:.1%}"]
            for extras, (first, second, memory, cpu) in figures.items()
        ],
    )
    *starts, memory, cpu = figures["on"]
    ready = max(starts)
    report.target(
        "Five devices: first Good values", f"≤ {READY_WITHIN} s", f"{ready:.2f} s", ready <= READY_WITHIN
    )
    report.target("  memory", f"≤ {mb(MEMORY)}", mb(memory), memory <= MEMORY)
    report.target("  CPU", f"≤ {CPU:.0%} of a core", f"{cpu:.1%}", cpu <= CPU)


def _measure(extras: bool, seconds: float) -> tuple[float, float, int, float]:
    """The first start makes the certificate and the databases; the rest is measured after it."""
    with scratch() as folder:
        (template := folder / "template.yaml").write_text(FIVE)
        with apart(FiveDevices, template) as devices:
            port = free_port()
            site = yaml.safe_load(FIVE) | services(port, extras)
            site["buses"]["Line1"]["port"] = devices.port()
            command = run_command(folder, site)
            with Running(command, folder, port) as running:
                first = running.until_good(TAGS)
                with loads.Subscriber(port, TAGS):
                    began, cpu = time.perf_counter(), running.cpu()
                    time.sleep(seconds)
                    cpu, memory = (running.cpu() - cpu) / (time.perf_counter() - began), running.memory()
            with Running(command, folder, port) as running:
                return first, running.until_good(TAGS), memory, cpu
