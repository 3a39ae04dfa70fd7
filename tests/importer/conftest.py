import textwrap

import pytest

from opcua_bridge.importer.convert import convert
from opcua_bridge.importer.job import Flags


@pytest.fixture
def imported(tmp_path):
    """Imports a list given as text or bytes."""

    def run(content, **flags):
        path = tmp_path / "list.csv"
        path.write_bytes(
            textwrap.dedent(content).lstrip("\n").encode() if isinstance(content, str) else content
        )
        return convert(path, Flags(**flags))

    return run
