"""docs/simulator.md: its examples run, and it names all that is public."""

import inspect
import re
from pathlib import Path
from typing import get_args

import pytest

from opcua_bridge import sim
from opcua_bridge.sim.faults import FaultKind

PAGE = (Path(__file__).parents[2] / "docs" / "simulator.md").read_text("utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: re.search(r"def (\w+)", example)[1])
def test_example(example, request):
    names = {}
    exec(example, names)
    [test] = (value for name, value in names.items() if name.startswith("test_"))
    test(*map(request.getfixturevalue, inspect.signature(test).parameters))


def test_every_public_name_option_and_fault_is_on_the_page():
    names = {*sim.__all__, *get_args(FaultKind)}
    for public in (getattr(sim, name) for name in sim.__all__):
        if public not in (sim.Fault, sim.with_crc):
            names |= inspect.signature(public).parameters.keys()
    assert names - set(re.findall(r"\w+", PAGE)) == set()
