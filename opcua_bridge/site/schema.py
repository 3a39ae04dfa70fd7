"""The keys of a site file. docs/site.md explains them."""

import re
from dataclasses import fields
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit

from pydantic import BeforeValidator, Field

from opcua_bridge.files import scalars
from opcua_bridge.files.document import keyword
from opcua_bridge.files.scalars import (
    Baudrate,
    Duration,
    Interval,
    Name,
    Number,
    ParityWord,
    PerMinute,
    Severity,
    Size,
    Stopbits,
    Text,
    Truth,
    read_as,
    whole,
    word_of,
)
from opcua_bridge.files.sections import FORMAT, Format, Section
from opcua_bridge.profile.schema import ROLES, Poll
from opcua_bridge.site.model import Port
from opcua_bridge.site.server import ENCRYPTED, PLAIN, SECURE_POLICIES, Limits, Security
from opcua_bridge.terms.roles import Role

_SECURITY = {
    "none": (PLAIN,),
    "SignAndEncrypt": ENCRYPTED,
    "Sign": tuple(Security(policy, "Sign") for policy in SECURE_POLICIES),
    **{policy: (Security(policy, "SignAndEncrypt"),) for policy in SECURE_POLICIES},
    **{f"{policy}_Sign": (Security(policy, "Sign"),) for policy in SECURE_POLICIES},
}


def _host_and_port(url: str, default_port: int | None) -> tuple[str, int, str]:
    parts = urlsplit(url)
    port = default_port if parts.port is None else parts.port
    if not parts.hostname or port is None or parts.username or re.search(r"\s", url):
        raise ValueError
    return parts.hostname, port, parts.path


def port(value: object) -> Port:
    typed = scalars.text(value).strip()
    scheme, is_url, _ = typed.lower().partition("://")
    if not is_url and typed and "\0" not in typed:
        return Port("serial", typed.upper() if re.fullmatch(r"(?i)com\d+", typed) else typed)
    transports: dict[str, Literal["rtu+tcp", "tcp"]] = {"rtu+tcp": "rtu+tcp", "tcp": "tcp"}
    try:
        return Port(transports[scheme], *_host_and_port(typed, 502 if scheme == "tcp" else None)[:2])
    except (KeyError, ValueError):
        raise ValueError(f"'{typed}' is not a serial port, rtu+tcp://host:port or tcp://host:port") from None


def _endpoint(value: object) -> tuple[str, int, str]:
    typed = scalars.text(value).strip()
    try:
        if typed.lower().startswith("opc.tcp://"):
            return _host_and_port(typed, 4840)
    except ValueError:
        pass
    raise ValueError(f"'{typed}' is not an endpoint such as opc.tcp://127.0.0.1:4840")


def _listen(value: object) -> tuple[str, int]:
    try:
        return _host_and_port(f"//{scalars.text(value).strip()}", None)[:2]
    except ValueError:
        raise ValueError(f"'{value}' is not an address such as 127.0.0.1:8080") from None


def _security(value: object) -> tuple[Security, ...]:
    words = value if isinstance(value, list) else [value]
    if not words:
        raise ValueError("no client could connect; leave the key out for the encrypted policies")
    parse = scalars.one_of(_SECURITY, **{keyword(f"{p}_SignAndEncrypt"): p for p in SECURE_POLICIES})
    return tuple(dict.fromkeys(security for word in words for security in parse(word)))


def _timeout(value: object) -> float:
    if not 0.001 <= (seconds := scalars.duration(value)) <= 60:
        raise ValueError("a timeout is between 1ms and 60s")
    return seconds


def _limit(value: object) -> object:
    return value if isinstance(value, dict) else {"limit": value}


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


Timeout = Annotated[float, read_as(_timeout, "string")]
Texts = Annotated[list[Text], BeforeValidator(_listed)]
Anonymous = Annotated[Role | None, word_of({"none": None, **{str(role): role for role in Role}})]
LimitName = Annotated[str, word_of({field.name: field.name for field in fields(Limits)})]


class ServerSpec(Section):
    endpoint: Annotated[tuple[str, int, str], read_as(_endpoint, "string")] | None = None
    name: Text | None = None
    security: Annotated[
        tuple[Security, ...], read_as(_security, {"type": "array", "items": {"enum": list(_SECURITY)}})
    ] = ENCRYPTED
    anonymous: Anonymous = None
    hostnames: Texts = Field(default_factory=list)
    certificate: Text | None = None
    private_key: Text | None = None
    limits: dict[LimitName, Annotated[int, whole(1, 2**31 - 1)]] = Field(default_factory=dict)
    read_only: Truth = False


class WebSpec(Section):
    listen: Annotated[tuple[str, int], read_as(_listen, "string")] = ("127.0.0.1", 8080)
    certificate: Text | None = None
    private_key: Text | None = None


class HistorySpec(Section):
    enabled: Truth = True
    max_age: Duration | None = None
    max_size: Size | None = None


class BusSpec(Section):
    port: Annotated[Port, read_as(port, "string")]
    description: Text = ""
    baudrate: Baudrate = 19200
    parity: ParityWord = "even"
    stopbits: Stopbits = 1
    timeout: Timeout = 0.3
    rts: Annotated[Literal["high", "low"], word_of({"high": "high", "low": "low"})] | None = None


class LimitSpec(Section):
    limit: Number
    unit: Text | None = None
    hysteresis: Number | None = None
    delay: Duration = 0.0
    severity: Severity | None = None
    message: Text | None = None


LimitOrNumber = Annotated[LimitSpec, BeforeValidator(_limit, json_schema_input_type=LimitSpec | float)]


class ChannelSpec(Section):
    """For one point or command, or for all of a group's."""

    name: Text | None = None
    description: Text | None = None
    poll: Poll | None = None
    history: Truth | None = None
    read_only: Truth = False
    write: Annotated[Role, word_of(ROLES)] | None = None
    range: Interval | None = None
    per_minute: PerMinute | None = None
    high_high: LimitOrNumber | None = None
    high: LimitOrNumber | None = None
    low: LimitOrNumber | None = None
    low_low: LimitOrNumber | None = None


class AlarmSpec(Section):
    severity: Severity | None = None
    message: Text | None = None
    omit: Truth = False


class DeviceSpec(Section):
    bus: Text
    unit: Annotated[int, whole(0, 255)]
    profile: Text
    name: Text | None = None
    description: Text | None = None
    poll: Duration = 1.0
    settings_poll: Duration | None = None
    baudrate: Baudrate | None = None
    parity: ParityWord | None = None
    stopbits: Stopbits | None = None
    timeout: Timeout | None = None
    pause: Duration | None = None
    frame_gap: Annotated[int, whole(0, 1000)] | None = None
    allow_link_changes: Truth = False
    read_only: Truth = False
    points: dict[Text, ChannelSpec] = Field(default_factory=dict)
    omit: Texts = Field(default_factory=list)
    alarms: dict[Text, AlarmSpec] = Field(default_factory=dict)


class SiteSpec(Section):
    """Buses and devices are checked one by one, so that a faulty one hides no other."""

    format: Format = FORMAT
    server: ServerSpec = ServerSpec.model_construct()
    state: Text = "./state"
    web: WebSpec = WebSpec.model_construct()
    history: HistorySpec = HistorySpec.model_construct()
    buses: dict[Name, Any] = Field(default_factory=dict)
    devices: dict[Name, Any] = Field(default_factory=dict)


ENTRIES: dict[str, type[Section]] = {"buses": BusSpec, "devices": DeviceSpec}
