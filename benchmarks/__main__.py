"""`python -m benchmarks [PART...] [--quick]`, or `python -m benchmarks soak`."""

import argparse
import importlib
import os
import platform
import re
import sys
import time
from pathlib import Path

import psutil

from benchmarks import soak
from benchmarks.report import Report

PARTS = ("footprint", "bus", "writes", "latency", "updates", "scale", "history")


def main() -> int:
    parser = argparse.ArgumentParser(
        "python -m benchmarks", description="Measures the bridge beside its peers."
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: these), soak")
    parser.add_argument("--quick", action="store_true", help="short and small: shows that it runs, no more")
    parser.add_argument("--strict", action="store_true", help="exit 1 if a target is missed")
    parser.add_argument("--minutes", type=float, default=10, help="the length of the soak (default: 10)")
    parser.add_argument("--seed", type=int, default=0, help="for the soak's faults")
    options = parser.parse_args()
    if unknown := set(options.parts) - {*PARTS, "soak"}:
        parser.error(f"there is no part {unknown.pop()!r}")
    if not 0 < options.minutes <= 50:
        parser.error("a soak lasts at most 50 minutes, since its clients do not renew their channels")

    sys.stdout.reconfigure(line_buffering=True)  # type: ignore[union-attr]
    print(_machine())
    print("The lines are emulated. The bridge runs with history and the status page, unless a row says not.")
    report, began, before = Report(), time.monotonic(), psutil.cpu_times()
    for part in options.parts or PARTS:
        if part == "soak":
            soak.run(report, 20 if options.quick else 60 * options.minutes, options.seed)
        else:
            importlib.import_module(f"benchmarks.{part}").run(report, options.quick)
    report.conclude()
    seconds, stolen = time.monotonic() - began, psutil.cpu_times().steal - before.steal
    print(f"\n{seconds:.0f} s, in which a hypervisor withheld the cores for {stolen:.1f} s")
    return int(options.strict and report.missed > 0)


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return (
        f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}, Linux {platform.release()}, "
        f"Python {platform.python_version()}; {psutil.cpu_percent(1):.0f}% busy before the start"
    )


if __name__ == "__main__":
    sys.exit(main())
