from types import SimpleNamespace

import pytest
import pytest_asyncio

from opcua_bridge.site.server import Limits
from opcua_bridge.terms.roles import Role
from tests.rigs.stack import running
from tests.ua.stack.nodes.plant import NotingBackend, build


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def served(tmp_path_factory):
    limits = Limits(nodes_per_read=3000, nodes_per_write=10)
    async with (
        running(tmp_path_factory.mktemp("plant"), limits=limits) as rig,
        rig.client(role=Role.VIEWER) as viewer,
        rig.client(role=Role.OPERATOR) as operator,
        rig.client() as engineer,
    ):
        build(rig.server.nodes)
        yield SimpleNamespace(nodes=rig.server.nodes, viewer=viewer, operator=operator, engineer=engineer)


@pytest.fixture
def plant(served):
    served.backend = served.nodes.backend = NotingBackend()
    return served
