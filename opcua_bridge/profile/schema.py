"""The keys of a profile file. docs/profiles.md explains them."""

import re
from fractions import Fraction
from typing import Annotated, Any, Literal, get_args

from pydantic import Field

from opcua_bridge.files import scalars
from opcua_bridge.files.document import keyword
from opcua_bridge.files.scalars import (
    Baudrate,
    Duration,
    Integer,
    Interval,
    Name,
    Number,
    ParityWord,
    PerMinute,
    Severity,
    Stopbits,
    Text,
    Truth,
    WholeRange,
    read_as,
    whole,
    word_of,
)
from opcua_bridge.files.sections import FORMAT, Format, Section
from opcua_bridge.profile import codec, repeat
from opcua_bridge.profile.model import Rule
from opcua_bridge.profile.point import PER_MINUTE, LinkField, Rate, Table
from opcua_bridge.terms.reading import Quality
from opcua_bridge.terms.roles import Role

MOST_STEPS = 8
FAULTS = {"sensor_failure": Quality.SENSOR_FAILURE, "not_connected": Quality.NOT_CONNECTED}
ROLES = {"operator": Role.OPERATOR, "engineer": Role.ENGINEER}
# `link` is an engineer's write that the site must also allow.
WriteRole = Role | Literal["link"]


def _words(*words: str) -> dict[str, str]:
    return {word: word for word in words}


def path(value: object) -> str:
    steps = scalars.text(value).split(".")
    if len(steps) > MOST_STEPS:
        raise ValueError(f"a path has at most {MOST_STEPS} steps")
    return ".".join(map(scalars.name, steps))


def _rate(value: object) -> Rate:
    if scalars.text(value).strip()[:1].isalpha():
        rates: dict[str, Rate] = {"normal": "normal", "slow": "slow", "once": "once"}
        return scalars.one_of(rates)(value)
    return scalars.duration(value)


def _line_format(value: object) -> str:
    if not re.fullmatch(r"8[NEO][12]", scalars.text(value).upper()):
        raise ValueError(f"'{value}' is not a format such as 8E1 or 8N2")
    return scalars.text(value).upper()


def _rule(value: object) -> Rule:
    match = re.fullmatch(r"\s*(.+?)\s*(<=|>=|(?<!<n)>|<(?!n>))\s*(.+?)\s*", scalars.text(value))
    if not match:
        raise ValueError(f"'{value}' is not a rule such as 'High >= Low'")
    operator: Any = match[2]
    return Rule(match[1], operator, match[3])


def _bytes(value: object) -> bytes:
    try:
        return bytes.fromhex(scalars.text(value))
    except ValueError:
        raise ValueError(f"'{value}' is not hexadecimal bytes, such as 00 1F") from None


def _sentinel(value: object) -> tuple[Quality, object]:
    """A fault's name, or `{fault: condition}`."""
    if isinstance(value, dict) and len(value) == 1:
        ((fault, when),) = value.items()
        return scalars.one_of(FAULTS)(fault), when
    return scalars.one_of(FAULTS)(value), None


def _sentinel_key(value: object) -> int:
    if re.fullmatch(r"(0x)?[0-9A-Fa-f]{4}( [0-9A-Fa-f]{4})+", scalars.text(value)):
        return int(scalars.text(value).replace(" ", ""), 16)
    return scalars.integer(value)


def _scale_meaning(value: object) -> object:
    if isinstance(value, dict):
        return {scalars.integer(code): scalars.number(factor) for code, factor in value.items()}
    return scalars.one_of(_words("factor", "divisor", "exponent"))(value)


def _type(value: object) -> str:
    other_names = {"boolean": "bool", "float": "float32", "double": "float64", "bcd": "bcd16"}
    return scalars.one_of(_TYPES, **other_names)(keyword(scalars.text(value)))


_TYPES = _words(*codec.WORDS, *codec.TEXT_TYPES)

Path = Annotated[str, read_as(path, "string")]
Poll = Annotated[Rate, read_as(_rate, {"type": "string", "examples": ["normal", "slow", "once", "10s"]})]
TableWord = Annotated[Table, word_of({str(table): table for table in Table})]
Address = Annotated[repeat.Address, read_as(repeat.address, "integer string array")]
RoleWord = Annotated[WriteRole, word_of({**ROLES, "link": "link"})]
FaultWord = Annotated[Quality, word_of(FAULTS)]
Register = Annotated[int, whole(0, 0xFFFF)]
Function = Annotated[int, whole(1, 0xFF)]
# Conditions are checked once the points that they name are known.
RawCondition = Annotated[object, read_as(lambda given: given, "object array")]
Ranges = dict[TableWord, list[WholeRange]]


class WordSpec(Section):
    address: Register
    value: Register


class UnitFromSpec(Section):
    point: Path
    units: dict[Integer, Text]


class ScaleFromSpec(Section):
    point: Path
    meaning: Annotated[Any, read_as(_scale_meaning, "string object")] = Field("factor", alias="as")


class PointSpec(Section):
    like: Text | None = None
    n: WholeRange | None = None
    description: Text = ""
    table: TableWord | None = None
    address: Address | None = None
    type: Annotated[str, read_as(_type, {"enum": list(_TYPES)})] | None = None
    order: Annotated[str, word_of(_words("ABCD", "CDAB", "BADC", "DCBA"))] = "ABCD"
    bit: Annotated[int, whole(0, 63)] | None = None
    bits: WholeRange | None = None
    length: Annotated[int, whole(1, 250)] | None = None
    count: Annotated[int, whole(1, 2000)] | None = None
    alias: Truth = False
    scale: Number = Fraction(1)
    offset: Number = Fraction(0)
    scale_from: ScaleFromSpec | None = None
    unit: Text | None = None
    unit_from: UnitFromSpec | None = None
    range: Interval | None = None
    valid: Interval | None = None
    choices: dict[Integer, Text] | None = None
    values: dict[Integer, Text] | None = None
    otherwise: Integer | None = None
    empty: list[Annotated[int, whole(0, 0xFF)]] = Field(default_factory=list)
    checksum: Annotated[str, word_of(_words(*codec.CHECKSUMS))] | None = None
    sentinels: dict[
        Annotated[int, read_as(_sentinel_key, "string")],
        Annotated[tuple[Quality, object], read_as(_sentinel, "string object")],
    ] = Field(default_factory=dict)
    status: dict[FaultWord, RawCondition] = Field(default_factory=dict)
    expect: Text | None = None
    poll: Poll = "normal"
    history: Truth | None = None
    write: RoleWord | None = None
    write_address: Address | None = None
    key: WordSpec | None = None
    enable: WordSpec | None = None
    restart: Duration = 0.0
    link: Annotated[LinkField, word_of(_words(*get_args(LinkField)))] | None = None
    unique: Truth = False
    per_minute: PerMinute = PER_MINUTE
    command_line_only: Truth = False


class GroupSpec(Section):
    n: WholeRange | None = None
    description: Text = ""


class ReplySpec(Section):
    function: Function
    length: Annotated[int, whole(0, 252)]


class CommandSpec(Section):
    n: WholeRange | None = None
    description: Text = ""
    role: RoleWord
    table: TableWord = Table.HOLDING
    address: Address | None = None
    count: Annotated[int, whole(1, 123)] = 1
    value: Register = 1
    confirm: Truth = False
    function: Function | None = None
    data: Annotated[bytes, read_as(_bytes, "string integer")] = b""
    reply: ReplySpec | None = None
    procedure: Annotated[str, word_of(_words("assign_free_slots"))] | None = None
    found: Path | None = None
    slots: Path | None = None
    returns: Path | None = None
    extra_time: Duration = 0.0
    busy: Duration = 0.0
    restores_factory_link: Truth = False
    per_minute: PerMinute = PER_MINUTE


class AlarmSpec(Section):
    n: WholeRange | None = None
    when: RawCondition
    message: Text
    severity: Severity = 500


class FactorySpec(Section):
    unit: Annotated[int, whole(1, 247)] = 1
    baudrate: Baudrate
    parity: ParityWord
    stopbits: Stopbits = 1


class LineSpec(Section):
    factory: FactorySpec | None = None
    baudrates: list[Baudrate] = Field(default_factory=list)
    formats: list[Annotated[str, read_as(_line_format, "string number")]] = Field(default_factory=list)


class ProtocolSpec(Section):
    functions: list[Function] | None = None
    max_frame: Annotated[int, whole(11, 256)] = 256
    max_registers: Annotated[int, whole(1, 125)] = 125
    silence: Duration = 0.0
    frame_gap: Annotated[int, whole(0, 1000)] = 0
    pause: Duration = 0.0
    readable: Ranges = Field(default_factory=dict)
    never_read: Ranges = Field(default_factory=dict)
    exact: Ranges = Field(default_factory=dict)


class SaveSpec(Section):
    command: Path
    flag: Path


class ProfileSpec(Section):
    """The entries of the big mappings are checked one by one, so that a faulty one hides no other."""

    format: Format = FORMAT
    id: Name
    manufacturer: Text = ""
    model: Text = ""
    description: Text = ""
    offline_hint: Text = ""
    line: LineSpec = LineSpec.model_construct()
    protocol: ProtocolSpec = ProtocolSpec.model_construct()
    groups: dict[Path, GroupSpec] = Field(default_factory=dict)
    templates: dict[Text, Any] = Field(default_factory=dict)
    points: dict[Path, Any]
    rules: list[Annotated[Rule, read_as(_rule, "string")]] = Field(default_factory=list)
    commands: dict[Path, Any] = Field(default_factory=dict)
    save: SaveSpec | None = None
    failure: RawCondition = None
    alarms: dict[Name, Any] = Field(default_factory=dict)


ENTRIES: dict[str, type[Section]] = {
    "templates": PointSpec,
    "points": PointSpec,
    "commands": CommandSpec,
    "alarms": AlarmSpec,
}
