import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opcua_bridge.sim import ILRG1, TD101, THT2, TR440, TR1200, Slave, with_crc
from opcua_bridge.sim.framing import crc_ok, split_requests
from tests.sim.master import ask, read, write


@pytest.fixture
def slave():
    return Slave(
        holding={4: 0x12, 5: -1, 7: 3},
        inputs={8: 10},
        coils=dict.fromkeys(range(19, 29), 0),
        discrete={0: 1, 1: 0, 2: 1},
    )


def test_the_worked_examples_of_the_modbus_specification(slave):
    assert ask(slave, "0F 0013 000A 02 CD 01") == "0F 00 13 00 0A"
    assert ask(slave, "01 0013 000A") == "01 02 CD 01"
    assert ask(slave, "04 0008 0001") == "04 02 00 0A"
    assert ask(slave, "16 0004 00F2 0025") == "16 00 04 00 F2 00 25"
    assert read(slave, 4, 2) == [0x17, -1]
    assert ask(slave, "02 0000 0003") == "02 01 05"


@pytest.mark.parametrize(
    ("pdu", "reply"),
    [
        ("2B 0E 01 00", "AB 01"),
        ("03 0004 0004", "83 02"),
        ("03 0004 0000", "83 03"),
        ("03 0004 007E", "83 03"),
        ("05 0013 0001", "85 03"),
        ("10 0004 0002 02 0001", "90 03"),
        ("10 0005 0002 04 0001 0002", "90 02"),
        ("16 0006 0000 0000", "96 02"),
    ],
)
def test_a_refused_request_changes_nothing(slave, pdu, reply):
    before = slave.settings()
    assert ask(slave, pdu) == reply
    assert slave.settings() == before
    assert not slave.changes


def test_other_units_and_bad_checksums_get_silence(slave):
    assert slave.exchange(with_crc("02 03 0004 0001"), 0) is None
    assert slave.exchange(with_crc("01 03 0004 0001")[:-1] + b"?", 0) is None


def test_a_broadcast_is_obeyed_in_silence(slave):
    assert slave.exchange(with_crc("00 06 0007 0009"), 0) is None
    assert slave.holding[7] == 9


def test_changes_hold_each_accepted_write_and_what_it_altered(slave):
    write(slave, 4, 0x12, 8, now=3)
    write(slave, 5, 8, now=4)
    assert [(c.time, c.altered) for c in slave.changes] == [(3, {("holding", 5): (0xFFFF, 8)}), (4, {})]


def test_a_forced_register_is_released(slave):
    slave.force("holding", 7, -2)
    assert read(slave, 7) == [-2]
    slave.force("holding", 7, None)
    assert read(slave, 7) == [3]


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: Slave(256),
        lambda: Slave(line="9600"),
        lambda: Slave().force("input", 1, 1),
        lambda: TR440().set_temperature(0, 20),
        lambda: TR440().set_temperature(1, "open"),
        lambda: TD101().connect("28"),
        lambda: ILRG1(link_change="never"),
    ],
)
def test_a_wrong_call_is_refused(mistake):
    with pytest.raises(ValueError):
        mistake()


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.sampled_from([TD101, TR440, TR1200, ILRG1, THT2]),
    st.sampled_from([1, 2, 3, 4, 5, 6, 15, 16, 0x11, 0x12, 22]),
    st.lists(st.sampled_from([0, 0, 0, 1, 2, 4, 0x9C, 0x40, 0xFF]), max_size=9).map(bytes),
)
def test_any_sound_frame_gets_a_sound_reply(model, function, data):
    device = model()
    request = with_crc(bytes([device.unit, function]) + data)
    reply = device.exchange(request, 0)
    assert crc_ok(reply)
    assert (reply[0], reply[1] & 0x7F) == (request[0], function)


def test_requests_are_cut_by_length():
    frames = [with_crc("01 03 0000 0001"), with_crc("01 10 0000 0001 02 0001"), with_crc("31 11")]
    frames.append(bytes.fromhex("2A 61 00 05 31 02 E4 58 0D"))
    assert split_requests(b"".join(frames) + b"\x01\x03") == (frames, b"\x01\x03")
