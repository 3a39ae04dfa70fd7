"""The machine that the figures come from, and how much of it a hypervisor gave to others meanwhile."""

import os
import platform
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import psutil

T = TypeVar("T")

CALM = 0.02  # of all cores' time
TRIES = 3


def description() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return (
        f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}, Linux {platform.release()}, "
        f"Python {platform.python_version()}; {psutil.cpu_percent(1):.0f}% busy before the start"
    )


def with_steal(measure: Callable[[], T]) -> tuple[T, float]:
    """A measurement, and the share of the cores' time that was stolen during it."""
    began, before = time.monotonic(), psutil.cpu_times().steal
    result = measure()
    return result, (psutil.cpu_times().steal - before) / (time.monotonic() - began) / psutil.cpu_count()


def calmest(measure: Callable[[], T], quick: bool) -> tuple[T, float]:
    """Measures again when disturbed. Which try counts depends on the steal alone, never on the result."""
    tries = [with_steal(measure)]
    while not quick and tries[-1][1] > CALM and len(tries) < TRIES:
        tries.append(with_steal(measure))
    return min(tries, key=lambda one: one[1])
