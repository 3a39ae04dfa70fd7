"""Faults and timing, on a fake clock."""

import pytest
from pytest import approx

from opcua_bridge.sim import ILRG1, THT2, Slave, with_crc
from opcua_bridge.sim.framing import crc_ok
from opcua_bridge.sim.wire import Wire
from opcua_bridge.terms.line import LineSettings

READ, REPLY = with_crc("01 03 0000 0002"), with_crc("01 03 04 0007 0008")
WRITE = with_crc("01 06 0000 0009")
CHARACTER = 11 / 19200


@pytest.fixture
def wire():
    return Wire([Slave(unit, holding={0: 7, 1: 8}) for unit in (1, 2)])


def received(wire, request=READ, now=0, **how):
    return b"".join(burst.data for burst in wire.carry(request, now, **how))


def test_wire_time_is_request_silence_and_reply(wire):
    assert wire.carry(READ, 5) == [(approx(5 + (8 + 3.5 + 9) * CHARACTER), REPLY, True)]
    wire.wire_time = False
    assert wire.carry(READ, 6) == [(6, REPLY, True)]


def test_slow_devices_take_longer():
    wire = Wire([THT2(), ILRG1()])
    assert wire.carry(with_crc("31 04 0000 0001"), 0)[0].time == approx((8 + 10 + 7) / 960 + 0.002)
    assert wire.carry(with_crc("01 05 0002 FF00"), 1)[0].time == approx(1.094 + 16 * CHARACTER)


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("lost_request", b""),
        ("lost_reply", b""),
        ("dead", b""),
        ("stray_before", b"\0" + REPLY),
        ("stray_after", REPLY + b"\0"),
        ("echo", READ + REPLY),
        ("foreign_reply", with_crc("02 03 04 5552 555D") + REPLY),
        ("unsolicited", with_crc("01 04 02 5555") + REPLY),
        ("wrong_byte_count", with_crc("01 03 06 0007 0008 0000")),
        ("exception", with_crc("01 83 06")),
        ("bad_crc", bytes.fromhex("01 03 04 0007 0018") + REPLY[-2:]),
    ],
)
def test_a_fault_strikes_once(wire, kind, expected):
    fault = wire.inject(kind, times=1)
    assert [received(wire), received(wire, now=1)] == [expected, REPLY]
    assert (fault.hits, fault.active, wire.counters[kind], wire.frames[0].note) == (1, False, 1, kind)


@pytest.mark.parametrize(
    ("kind", "reply", "held"),
    [
        ("lost_request", b"", 7),
        ("lost_reply", b"", 9),
        ("exception", with_crc("01 86 06"), 7),
        ("ignored_write", WRITE, 7),
    ],
)
def test_whether_a_write_arrives(wire, kind, reply, held):
    wire.inject(kind)
    assert (received(wire, WRITE), wire.devices[0].holding[0]) == (reply, held)


def test_a_fault_picks_its_requests_and_is_cleared(wire):
    with wire.inject("dead", unit=1, function=3, address=1) as fault:
        spared = [with_crc("01 06 0001 0008"), with_crc("02 03 0000 0002"), with_crc("01 03 0000 0001")]
        assert all(received(wire, request) for request in spared)
        assert not received(wire)
    assert received(wire) == REPLY
    assert fault.hits == 1


def test_a_random_rate_repeats_with_its_seed():
    def losses(seed):
        wire = Wire([Slave()], seed=seed)
        wire.inject("lost_reply", rate=0.25)
        return [not wire.carry(READ, now) for now in range(400)]

    assert losses(1) == losses(1) != losses(2)
    assert 70 < sum(losses(1)) < 130


def test_a_late_reply_comes_before_that_units_next_but_holds_up_no_other(wire):
    wire.inject("late_reply", delay=0.35, times=1)
    [late] = wire.carry(READ, 0)
    [other] = wire.carry(with_crc("02 03 0000 0002"), 0.3)
    [following] = wire.carry(READ, 0.32)
    assert other.time < 0.35 < late.time < following.time
    assert not late.awaited


def test_pieces(wire):
    wire.inject("pieces")
    first, second, third = wire.carry(READ, 0)
    assert first.data + second.data + third.data == REPLY
    assert (second.time - first.time, third.time - second.time) == approx((0.016, 0.016))


def test_a_minimum_pause_is_for_each_unit(wire):
    wire.inject("min_pause", delay=0.1)
    asks = [(READ, 0), (with_crc("02 03 0000 0002"), 0.03), (READ, 0.06), (READ, 0.11)]
    assert [bool(received(wire, *ask)) for ask in asks] == [True, True, False, True]


@pytest.mark.parametrize(("device", "gap"), [(THT2(1), 10 / 960), (ILRG1(), 0.004)])
def test_a_device_needs_its_gap(device, gap):
    wire = Wire([device])
    assert not received(wire, silence=0.9 * gap)
    assert received(wire, silence=gap)
    assert (wire.counters["short_gap"], wire.shortest_silence) == (1, 0.9 * gap)


@pytest.mark.parametrize(
    "settings", [LineSettings(9600), LineSettings(parity="odd"), LineSettings(stopbits=2)]
)
def test_a_device_is_deaf_at_other_settings(wire, settings):
    assert not received(wire, settings=settings)
    assert wire.frames[0].note == "wrong_settings"


def test_a_request_to_a_dead_unit_still_withdraws_a_neighbours_permission():
    wire = Wire([THT2(), Slave()])
    wire.inject("dead", unit=1)
    wire.carry(with_crc("31 06 0000 00FF"), 0)
    wire.carry(READ, 1)
    assert received(wire, with_crc("31 06 0004 0014"), 2) == with_crc("31 86 01")


def test_two_slaves_on_one_unit_collide(wire):
    wire.add(Slave(1, holding={0: 1, 1: 2}))
    assert not crc_ok(received(wire))


def test_the_log_is_bounded_and_the_counters_are_not():
    wire = Wire([Slave()], log_size=4)
    for now in range(10):
        wire.carry(READ, now)
    assert [(frame.time, frame.addresses) for frame in wire.requests(1, 3)] == [(8, range(2)), (9, range(2))]
    assert wire.counters == {"request": 10, "reply": 10}


def test_an_unknown_fault_names_the_known_ones(wire):
    with pytest.raises(ValueError, match="bad_crc"):
        wire.inject("crc")
