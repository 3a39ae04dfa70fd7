"""What a request costs on the wire."""

from opcua_bridge.profile.model import Protocol, Span
from opcua_bridge.profile.point import Table
from opcua_bridge.terms.line import Link

_REQUEST = 8  # characters: unit, function, address, count, CRC
_REPLY = 5  # and around a reply's data: unit, function, byte count, CRC
_SERVER_ID = 32  # a guess; only the device knows


def gap(link: Link, protocol: Protocol) -> float:
    """The silence that a device needs before a request."""
    return max(link.line.silence, protocol.silence, link.frame_gap * link.line.character_time)


def overhead(link: Link, protocol: Protocol) -> float:
    """A read's time but for its data, in characters. The device must see the silence after a request too."""
    return _REQUEST + _REPLY + 2 * gap(link, protocol) / link.line.character_time


def data_bytes(table: Table, count: int) -> int:
    if table is Table.SERVER_ID:
        return _SERVER_ID
    return (count + 7) // 8 if table.holds_bits else 2 * count


def read_time(span: Span, link: Link, protocol: Protocol) -> float:
    return (overhead(link, protocol) + data_bytes(span.table, span.count)) * link.line.character_time
