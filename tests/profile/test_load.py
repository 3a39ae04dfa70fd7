import pytest

from opcua_bridge.files.faults import FileError
from opcua_bridge.profile.load import MOST_POINTS, MOST_REGISTERS, find_profile, shipped_ids
from opcua_bridge.profile.model import Span
from opcua_bridge.profile.point import Kind, ScaleFrom, Table
from opcua_bridge.terms.errors import UsageError
from opcua_bridge.terms.roles import Role
from tests.rigs.files import assert_marked_faults, faults_of, mutations, point_of, profile_of


@pytest.mark.parametrize(
    ("keys", "kind", "data_type", "limits"),
    [
        ("type: int16", Kind.INTEGER, "Int16", None),
        ("type: uint64", Kind.INTEGER, "UInt64", None),
        ("type: uint16, unit: V", Kind.QUANTITY, "Double", (0, 65535)),
        ("type: int16, scale: -0.1", Kind.QUANTITY, "Double", (-3276.7, 3276.8)),
        ("type: float32, range: [0,5]", Kind.QUANTITY, "Double", (0, 5)),
        ("bit: 15", Kind.BOOLEAN, "Boolean", None),
        ("type: int16, choices: {-1: a}", Kind.CHOICE, "Int16", None),
        ("type: uint16, values: {1: 115200}", Kind.CHOICE, "UInt32", None),
        ("type: uint16, values: {1: fan}", Kind.TEXT, "String", None),
    ],
)
def test_what_a_point_becomes(keys, kind, data_type, limits):
    point = point_of(f"table: input, address: 0, {keys}")
    assert (point.kind, point.data_type, point.range, point.writing) == (kind, data_type, limits, None)


def test_keywords_take_any_case_and_labels_stay_text():
    point = point_of(
        "TABLE: Holding, Address: 010, Type: UINT16, Write: Operator, choices: {0: off, 1: on, 2: no}"
    )
    assert (point.source.table, point.source.address, point.writing.role) == (
        Table.HOLDING,
        10,
        Role.OPERATOR,
    )
    assert point.choices == {0: "off", 1: "on", 2: "no"}


@pytest.mark.parametrize("typed", ["8000 0000", "0x80000000", "-2147483648", "2147483648"])
def test_a_sentinel_is_a_bit_pattern(typed):
    point = point_of(f"table: input, address: 0, type: int32, sentinels: {{{typed}: not_connected}}")
    assert [sentinel.raw for sentinel in point.source.sentinels] == [0x8000_0000]


def test_a_meters_vocabulary():
    profile = profile_of("""
        id: meter
        protocol: {functions: [3, 16, 22], exact: {holding: [30843..30844]}}
        groups:
          Phase<n>: {n: 1..3, description: Phase L<n>}
        templates:
          word: {table: holding, type: int16, poll: slow}
        points:
          Phase<n>.Power: {like: word, address: 100+2(n-1), poll: 1s, scale_from: {point: Sf, as: exponent}}
          Sf: {like: word, address: 110}
          Harmonics: {like: word, address: 200, count: 31}
          Current: {like: word, address: 30843, type: int32}
        commands:
    """)
    power = profile.points["Phase3.Power"]
    assert (power.source.address, power.poll, power.source.scale_from) == (
        104,
        1,
        ScaleFrom("Sf", "exponent"),
    )
    assert profile.groups["Phase2"] == "Phase L2"
    assert (profile.points["Harmonics"].is_array, profile.points["Harmonics"].source.size) == (True, 31)
    assert profile.protocol.exact == (Span(Table.HOLDING, 30843, 2),)


def test_all_faults_come_at_once():
    assert_marked_faults(
        profile_of,
        """
        id: faulty
        modle: M1  #! unknown key 'modle'; did you mean 'model'?
        protocol:
          functions: [3, 4, 6]
          max_frame: 2000  #! outside 11 to 256
          never_read: {input: [90]}
        points:
          A: {table: holding, address: 0, type: float32}
          B: {table: holding, address: 1, type: int16}  #! overlaps 'A'
          C: {table: holdng, address: 2, type: flot32}  #! did you mean 'holding'? #! mean 'float32'?
          A: {table: input, address: 3, type: int16}  #! duplicate key 'A'
          D: {table: input, address: 4, type: int16, write: operator}  #! input table cannot be written
          E: {table: holding, address: 400001, type: int16}  #! on the wire
          F: {table: input, address: 65535, type: int32}  #! runs past
          G: {table: input, address: 5, type: int16, scale: 0,1}  #! write 0.1
          H: {table: input, address: 6, type: int16, range: [0,5, 10]}  #! write [0.5, 10]
          I: {table: input, address: 7, type: int16, range: [-1,5, 2,5]}  #! write [-1.5, 2.5]
          J: {table: input, address: 8, type: int16, range: [0,5,10]}  #! decimal comma
          K: {table: input, address: 9, type: int16, description: hot, or cold}  #! in quotes
          L: {table: input, address: 10, type: int16, poll: 500}  #! has no unit
          M: {table: input, address: 11, type: int16, bit: 3}  #! 'bit' is for bool
          N: {table: input, address: 12, type: string}  #! needs 'length'
          O: {table: input, address: 13, type: int16, sentinels: {70000: not_connected}}  #! does not fit
          P: {table: input, address: 14, type: uint16, choices: {-1: a}}  #! does not fit
          Q: {table: input, address: 15, type: int16, values: {}}  #! is empty
          R: {table: input, address: 90, type: int16}  #! must never be read
          S: {table: coil, address: 0}  #! function 1
          T: {table: holding, address: 20, type: int32, write: engineer}  #! function 16
          U: {table: input, address: 16, type: int16, unit_from: {point: AA, units: {0: V}}}  #! mean 'A'?
          V: {type: int16}  #! 'table' and 'address' are missing
          W: {table:input, address: 17, type: int16}  #! a space must follow the colon
          X..Y: {table: input, address: 18, type: int16}  #! a dot with no name
          A.Part: {table: input, address: 19, type: int16}  #! cannot also be a group
          Diagnostics.Own: {table: input, address: 20, type: int16}  #! uses the name 'Diagnostics'
          GoTrigger: {table: input, address: 21, type: int16}
          Z<n>: {table: input, address: 30+n, type: int16}  #! needs 'n: 1..4'
          Y<n>: {n: 1..3, table: input, address: [40, 41], type: int16}  #! 2 addresses are listed for 3
          X<n>: {n: 1..3, table: input, address: n**9, type: int16}  #! formula
          SerialNumber: {table: holding, address: 50, type: uint16, write: engineer}  #! cannot be written
        commands:
          Go: {address: 60, role: operator}  #! 'GoTrigger' is also a point
          Stop: {adress: 61, rol: operator}  #! did you mean 'address'? #! did you mean 'role'?
        rules:
          - A > Missing  #! no point 'Missing'
        alarms:
          Offline: {when: {B: 1}, message: x}  #! already has an alarm
          Hot: {when: {B: warm}, message: x}  #! as a value of 'B'
        recognise: {points: [B], answers: {input: [89..91]}}  #! must never be read
        """,
    )


@pytest.mark.parametrize(
    "text",
    [
        """
        id: x
        groups:
          Sensor<n>: {n: 1-4}  #! write 1..4
        templates:
          word: {table: input, typ: int16}  #! did you mean 'type'?
        points:
          Sensor<n>.Value: {table: input, address: n, type: int16}
          Other: {like: word, address: 9}
        rules: [Sensor1.Value < Other]
        commands:
          Save: {address: 1, role: boss}  #! not one of
        save: {command: Save, flag: Unsaved}
        alarms:
          Hot: {when: {Sensor2.Value: 1}, message: x}
        """,
        """
        id: a.b  #! no dot
        template:  #! did you mean 'templates'?
          word: {table: input, type: int16}
        pionts:  #! did you mean 'points'?
          A: {like: word, address: 0}
        """,
        "format: 2  #! upgrade opcua-bridge\nid: x\nchannels: {}",
        "buses: {}  #! this is a site file\ndevices: {}",
        "id: x\npoints:  #! expected a mapping\n  - A",
        "id: x\ntemplates: {a: {like: a}}\npoints:\n  A: {like: a}  #! like itself",
    ],
)
def test_one_fault_brings_no_others(text):
    assert_marked_faults(profile_of, text)


@pytest.mark.parametrize(
    ("keys", "limit"), [(f"n: 0..{MOST_POINTS}", MOST_POINTS), ("n: 1..300, count: 2000", MOST_REGISTERS)]
)
def test_a_limit_is_named(keys, limit):
    text = f"id: x\npoints:\n  P<n>: {{table: input, address: n, type: int16, {keys}}}"
    assert f"limit of {limit} " in faults_of(profile_of, text)[0][1]


def test_finding_a_profile(tmp_path):
    assert find_profile("TD101").name == "td101.yaml"
    with pytest.raises(UsageError, match="did you mean 'ziehl-tr440'"):
        find_profile("tr440")
    with pytest.raises(UsageError, match="no profile file"):
        find_profile("./meter.yaml", tmp_path)


@pytest.mark.parametrize("profile_id", shipped_ids())
def test_a_damaged_profile_loads_or_is_refused_with_a_line(profile_id):
    refused = 0
    for text in mutations(find_profile(profile_id).read_text("utf-8"), 25, seed=1):
        try:
            profile_of(text)
        except FileError as error:
            refused += 1
            assert all(fault.line for fault in error.faults)
    assert refused > 10
