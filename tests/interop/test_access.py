"""node-opcua against a running bridge: each policy, each role, each refusal, and coming back."""

import asyncio
import shlex
import subprocess
from contextlib import asynccontextmanager, contextmanager, suppress
from urllib.parse import urlsplit

import pytest
import pytest_asyncio
from cryptography.hazmat.primitives.serialization import Encoding

from opcua_bridge.site.server import SECURE_POLICIES
from tests.rigs.bridge import PATIENCE, Plant, cli
from tests.rigs.certificates import application, authority, key_of
from tests.rigs.node import run_node

pytestmark = [pytest.mark.interop, pytest.mark.asyncio(loop_scope="module")]

DEVICES = """
buses:
  Line1: {port: simulated, baudrate: 19200, parity: even, timeout: 1s}
devices:
  Transformer: {bus: Line1, unit: 3, profile: ziehl-tr440}
  ColdStore: {bus: Line1, unit: 135, profile: td101}
"""
OPENED = """
server:
  security: [Basic256Sha256, Sign, none]
  anonymous: viewer
  limits: {sessions: 3, nodes_per_read: 5000}
"""
PASSWORD = "žluťoučký kůň"
TEMPERATURE = "ns=2;s=Transformer.Sensor1.Temperature"
OPERATORS = "ns=2;s=ColdStore.Relay.OnTemperature"
ENGINEERS = "ns=2;s=ColdStore.UserWord"
COMMAND = "ns=2;s=Transformer.ResetLatchedAlarms"


class Site:
    def __init__(self, folder, plant, bridge):
        self.folder, self.plant, self.bridge, self.url = folder, plant, bridge, bridge.url

    def command(self, *words, stdin=None):
        done = cli(*words, "--site", self.plant.site, input=stdin)
        assert done.returncode == 0, done.stderr

    def add_user(self, name, role="viewer"):
        self.command("users", "add", name, "--role", role, "--password-stdin", stdin=PASSWORD)

    def trust(self, identity):
        self.command("certs", "trust", identity.save(self.folder)[0])
        return identity

    def options(self, identity=None, user="viewer", **more):
        """For node-opcua's `connect`."""
        certificate, key = map(str, (identity := identity or self.known).save(self.folder))
        options = {"url": self.url, "policy": "Basic256Sha256", "user": user, "password": PASSWORD}
        return options | {"certificate": certificate, "key": key, "uri": identity.uri} | more


@contextmanager
def running_site(folder, server, users):
    with Plant(folder, server + DEVICES) as plant, plant.bridge() as bridge:
        site = Site(folder, plant, bridge)
        site.known = site.trust(application())
        for role in users:
            site.add_user(role, role)
        yield site
        assert PASSWORD not in bridge.log


@pytest.fixture(scope="module")
def closed(tmp_path_factory):
    with running_site(tmp_path_factory.mktemp("closed"), "", ["viewer", "operator", "engineer"]) as site:
        yield site


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with running_site(tmp_path_factory.mktemp("opened"), OPENED, ["viewer"]) as site:
        yield site


class Peer:
    """Gives orders to access.js. A refusal comes back as the name of its status."""

    def __init__(self, folder):
        self._orders, self._outcomes = asyncio.Queue(), asyncio.Queue()
        self.task = asyncio.create_task(run_node("access.js", folder, self._next, timeout=None))
        self.log = folder / "access.log"

    async def _next(self, outcome):
        if outcome is not None:
            self._outcomes.put_nowait(outcome)
        return await self._orders.get()

    async def do(self, order, name="a", **arguments):
        self._orders.put_nowait({"do": order, "name": name, **arguments})
        outcome = asyncio.create_task(self._outcomes.get())
        if not (await asyncio.wait([outcome, self.task], timeout=PATIENCE, return_when="FIRST_COMPLETED"))[0]:
            self.task.cancel()  # node-opcua may retry for ever; let the next tests fail at once
            pytest.fail(f"no answer to {order}:\n{self.log.read_text()[-2000:]}")
        return outcome.result() if outcome.done() else self.task.result()

    async def until(self, test, order, **arguments):
        async with asyncio.timeout(PATIENCE):
            while not test(outcome := await self.do(order, **arguments)):
                await asyncio.sleep(0.05)
        return outcome

    async def reads(self, node=TEMPERATURE, name="a"):
        def good(outcome):
            assert isinstance(outcome, dict), outcome
            return outcome["status"] == "Good"

        return (await self.until(good, "read", name=name, node=node))["value"]

    @asynccontextmanager
    async def session(self, options, name="a"):
        assert await self.do("connect", name, **options) == "Good"
        try:
            yield
        finally:
            await self.do("close", name)

    async def turned_away(self, options):
        """node-opcua reports a refused channel only as closed, and logs the reason that it was sent."""
        before = len(self.log.read_text())
        assert "may have been rejected" in await self.do("connect", **options)
        return self.log.read_text()[before:]

    async def finish(self):
        self._orders.put_nowait(None)
        await self.task


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def peer(tmp_path_factory):
    peer = Peer(tmp_path_factory.mktemp("node"))
    await peer.do("close")  # it has started
    yield peer
    await peer.finish()


@asynccontextmanager
async def forwarded(url):
    """Another port that leads to the bridge, as on a NAT router. Yields its URL and a way to cut it."""
    writers = []

    async def copy(source, sink):
        with suppress(ConnectionError):
            while data := await source.read(65536):
                sink.write(data)
        sink.close()

    async def relay(reader, writer):
        inner_reader, inner_writer = await asyncio.open_connection("127.0.0.1", urlsplit(url).port)
        writers.extend((writer, inner_writer))
        await asyncio.gather(copy(reader, inner_writer), copy(inner_reader, writer))

    def cut():
        while writers:
            writers.pop().transport.abort()

    router = await asyncio.start_server(relay, "127.0.0.1", 0)
    try:
        yield f"opc.tcp://localhost:{router.sockets[0].getsockname()[1]}", cut
    finally:
        router.close()
        cut()


async def test_by_default_only_encryption_with_a_login_is_offered(closed, peer):
    endpoints = await peer.do("endpoints", url=closed.url)
    assert {each.pop("policy") for each in endpoints} == set(SECURE_POLICIES)
    expected = {"url": closed.url, "mode": "SignAndEncrypt", "tokens": ["UserName"]}
    assert endpoints == [expected | {"certificate": True, "found": True}] * 3
    closed.bridge.wait_for_log("Nobody can log in yet")


@pytest.mark.parametrize("mode", ["SignAndEncrypt", "Sign"])
@pytest.mark.parametrize("policy", SECURE_POLICIES)
async def test_each_policy_and_mode(closed, opened, peer, policy, mode):
    site = opened if mode == "Sign" else closed
    site.plant.devices["Transformer"].set_temperature(1, 71)
    async with peer.session(site.options(policy=policy, mode=mode)):
        await peer.until(lambda outcome: outcome["value"] == 71, "read", node=TEMPERATURE)
        many = await peer.do("read", node=TEMPERATURE, times=5000)  # several chunks each way
        assert many == {"status": "Good", "value": 71, "count": 5000}


@pytest.mark.parametrize("user", [None, "viewer"])
async def test_a_plain_channel_where_the_site_names_it(opened, peer, user):
    async with peer.session({"url": opened.url, "user": user, "password": PASSWORD}):
        await peer.reads()
        assert await peer.do("write", node=OPERATORS, type="Double", value=31) == "BadUserAccessDenied"
    assert "`none` is on" not in opened.bridge.log  # it is on loopback


@pytest.mark.parametrize(("role", "rank"), [("viewer", 0), ("operator", 1), ("engineer", 2)])
async def test_each_role(closed, peer, role, rank):
    def answer(allowed):
        return "Good" if allowed else "BadUserAccessDenied"

    async with peer.session(closed.options(user=role)):
        for needs, node, kind, value in [(1, OPERATORS, "Double", 31 + rank), (2, ENGINEERS, "UInt16", 7)]:
            before = await peer.reads(node)
            level = (await peer.do("read", node=node, attribute="UserAccessLevel"))["value"]
            assert bool(level & 2) == (rank >= needs)
            assert await peer.do("write", node=node, type=kind, value=value) == answer(rank >= needs)
            assert await peer.reads(node) == (value if rank >= needs else before)
        await peer.reads()
        assert (await peer.do("read", node=COMMAND, attribute="UserExecutable"))["value"] == (rank >= 1)
        assert await peer.do("call", object="ns=2;s=Transformer", method=COMMAND) == answer(rank >= 1)
        change = {"node": OPERATORS, "attribute": "AccessLevel", "type": "Byte", "value": 1}
        assert await peer.do("write", **change) == "BadNotWritable"
        assert await peer.do("deleteNode", node=OPERATORS) == "BadServiceUnsupported"


async def test_wrong_logins_are_refused(closed, peer):
    assert await peer.do("connect", **closed.options(password="not the password")) == "BadUserAccessDenied"
    assert await peer.do("connect", **closed.options(user="admin")) == "BadUserAccessDenied"
    assert await peer.do("connect", **closed.options(user=None, insist=True)) == "BadIdentityTokenRejected"


async def test_a_client_that_insists_on_weaker_security_is_refused(closed, opened, peer):
    assert (
        await peer.do("connect", **closed.options(policy="None", insist=True)) == "BadSecurityPolicyRejected"
    )
    signed = closed.options(mode="Sign", insist=True)
    assert "not offered in the mode Sign" in await peer.turned_away(signed)
    old = opened.options(policy="Basic128Rsa15", insist=True)
    assert "Basic128Rsa15 is not offered" in await peer.turned_away(old)


async def test_node_opcuas_own_certificate_gets_in_by_the_logged_command_until_it_is_revoked(closed, peer):
    options = {"url": closed.url, "policy": "Aes256_Sha256_RsaPss", "user": "viewer", "password": PASSWORD}
    assert "certificate was refused" in await peer.turned_away(options)
    closed.bridge.wait_for_log("Refused 'node-opcua")
    (line,) = [each for each in closed.bridge.log.splitlines() if "Refused 'node-opcua" in each]
    command = line.split("run: ")[1]
    subprocess.run(command, shell=True, check=True, cwd="/", env={})
    async with peer.session(options):
        await peer.reads()
        closed.command("certs", "revoke", shlex.split(command)[3])
        await peer.until(lambda outcome: isinstance(outcome, str), "read", node=TEMPERATURE)
    closed.bridge.wait_for_log("ended: its certificate is revoked")
    assert "certificate was refused" in await peer.turned_away(options)


async def test_an_authority_and_its_revocation_list(closed, peer):
    root = closed.trust(authority())
    issued = application("issued", issuer=root)
    async with peer.session(closed.options(issued)):
        await peer.reads()
    revocations = closed.folder / "root.crl"
    revocations.write_bytes(root.revocation_list(issued).public_bytes(Encoding.PEM))
    closed.command("certs", "revoke", revocations)
    assert "certificate was refused" in await peer.turned_away(closed.options(issued))
    closed.bridge.wait_for_log("Refused 'issued' at 127.0.0.1: its certificate is revoked")


async def test_unfit_certificates_are_refused_although_they_are_trusted(closed, peer):
    for identity, why in [
        (application("expired", days=(-9, -1)), "has expired"),
        (application("short", key=key_of("short", 1024)), "is too weak"),
    ]:
        assert "certificate was refused" in await peer.turned_away(closed.options(closed.trust(identity)))
        closed.bridge.wait_for_log(f"its certificate {why}")
    renamed = closed.options(uri="urn:another", insist=True)
    assert await peer.do("connect", **renamed) == "BadCertificateUriInvalid"


async def test_the_users_command_reaches_an_open_session(closed, peer):
    closed.add_user("eva", "operator")
    async with peer.session(closed.options(user="eva")):
        level = {"node": OPERATORS, "attribute": "UserAccessLevel"}
        assert (await peer.do("read", **level))["value"] & 2
        closed.command("users", "role", "eva", "viewer")
        await peer.until(lambda outcome: not outcome["value"] & 2, "read", **level)
        assert await peer.do("write", node=OPERATORS, type="Double", value=40) == "BadUserAccessDenied"
        closed.command("users", "remove", "eva")
        closed.bridge.wait_for_log("ended: the user was removed")
    assert await peer.do("connect", **closed.options(user="eva")) == "BadUserAccessDenied"


async def test_limits(opened, peer):
    options = opened.options()
    async with peer.session(options), peer.session(options, "b"), peer.session(options, "c"):
        assert await peer.do("connect", "d", **options) == "BadTooManySessions"
        assert await peer.do("read", node=TEMPERATURE, times=5001) == "BadTooManyOperations"
        await peer.reads()


@pytest.mark.parametrize("policy", SECURE_POLICIES)
async def test_reads_go_on_while_the_channel_is_renewed(closed, peer, policy):
    async with peer.session(closed.options(policy=policy, client={"tokenRenewalInterval": 200})):
        async with asyncio.timeout(PATIENCE):
            while (status := await peer.do("status"))["renewals"] < 3:
                await peer.reads()
        assert status["reconnections"] == 0


async def test_behind_nat_the_same_session_comes_back_after_a_cut(closed, peer):
    retry = {"connectionStrategy": {"maxRetry": 50, "initialDelay": 50, "maxDelay": 200}}
    async with forwarded(closed.url) as (url, cut):
        assert {each["url"] for each in await peer.do("endpoints", url=url)} == {url}
        async with peer.session(closed.options(url=url, client=retry | {"endpointMustExist": True})):
            before = await peer.do("status")
            cut()
            after = await peer.until(lambda status: status["reconnections"], "status")
            await peer.reads()
            assert after["session"] == before["session"]
            closed.bridge.wait_for_log("Session resumed for 'viewer'")
