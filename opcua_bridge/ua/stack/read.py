"""The Read service (Part 4, 5.11.2).

Clients read thousands of values over and over, so the request is decoded here: the plain case, the whole
Value of a node with a string id, makes no object at all, and its answer is the Variable's own encoded form.
All of it is done in slices. Between decoding and answering, the backend may read values that are too old
afresh.
"""

import struct
from typing import TypeAlias

from asyncua import ua

from opcua_bridge.site.server import Limits
from opcua_bridge.ua.stack.decoding import Reader
from opcua_bridge.ua.stack.node import Node
from opcua_bridge.ua.stack.nodes import Nodes
from opcua_bridge.ua.stack.operations import Pace, Results, check_count
from opcua_bridge.ua.stack.services import Caller, Encoded, Services
from opcua_bridge.ua.stack.variable import NEITHER, Sample, Variable

CACHED = 0x7FFF_FFFF  # a maxAge from here up asks for whatever the server has
_SLICE = 50
_PARAMETERS = struct.Struct("<dIi")  # maxAge, TimestampsToReturn, number of nodes
_STRING_ID = struct.Struct("<BHi")  # kind of NodeId, namespace, length
# What follows the NodeId in the plain case: the Value attribute, no IndexRange and no DataEncoding (null or
# empty).
_PLAIN = {struct.pack("<IiHi", ua.AttributeIds.Value, a, 0, b) for a in (-1, 0) for b in (-1, 0)}
_PLAIN_SIZE = 14

Item: TypeAlias = Node | ua.ReadValueId  # a Node for the plain case


def offer(services: Services, nodes: Nodes, limits: Limits) -> None:
    async def read(caller: Caller, body: bytes) -> Encoded:
        pace = Pace()
        max_age, timestamps, count = _parameters(body, limits)
        version = nodes.version
        items: list[Item] = []
        position = _PARAMETERS.size
        while len(items) < count:
            position = _decode(nodes, body, position, min(_SLICE, count - len(items)), items)
            await pace.give_way()

        if max_age < CACHED and nodes.backend is not None and (in_field := _in_field(nodes, items)):
            await nodes.backend.refresh(in_field, max_age / 1000)

        results = Results(ua.ObjectIds.ReadResponse_Encoding_DefaultBinary, count, limits.message_bytes)
        for start in range(0, count, _SLICE):
            part = items[start : start + _SLICE]
            if (
                nodes.version != version
            ):  # a node that has been removed meanwhile must not give its last value
                part = [_by_id(item) for item in part]
            results.add(b"".join([_sample(nodes, caller, item).encoded(timestamps) for item in part]))
            await pace.give_way()
        return results.response()

    services.offer_raw(ua.ReadRequest, read)


def _parameters(body: bytes, limits: Limits) -> tuple[float, int, int]:
    if len(body) < _PARAMETERS.size:
        raise ua.UaStatusCodeError(ua.StatusCodes.BadDecodingError)
    max_age, timestamps, count = _PARAMETERS.unpack_from(body)
    check_count(count, limits.nodes_per_read)
    if not max_age >= 0:
        raise ua.UaStatusCodeError(ua.StatusCodes.BadMaxAgeInvalid)
    if timestamps > NEITHER:
        raise ua.UaStatusCodeError(ua.StatusCodes.BadTimestampsToReturnInvalid)
    return max_age, timestamps, count


def _decode(nodes: Nodes, body: bytes, position: int, count: int, items: list[Item]) -> int:
    """Appends the next `count` items, and returns the position after them."""
    index, unpack = nodes.index, _STRING_ID.unpack_from
    try:
        for _ in range(count):
            kind, namespace, length = unpack(body, position)
            end = position + 7 + length
            if kind == 3 and length > 0 and body[end : end + _PLAIN_SIZE] in _PLAIN and namespace in index:
                node = index[namespace].get(body[position + 7 : end].decode(errors="replace"))
                if node is not None and type(node.value) is Variable:
                    items.append(node)
                    position = end + _PLAIN_SIZE
                    continue
            rest = Reader(body)
            rest.skip(position)
            items.append(rest.take(ua.ReadValueId))
            position = len(body) - len(rest)
    except struct.error as error:
        raise ua.UaStatusCodeError(ua.StatusCodes.BadDecodingError) from error
    return position


def _in_field(nodes: Nodes, items: list[Item]) -> list[Node]:
    found = (
        item if isinstance(item, Node) else nodes.get(item.NodeId)
        for item in items
        if isinstance(item, Node) or item.AttributeId == ua.AttributeIds.Value
    )
    return [node for node in found if node is not None and node.source is not None]


def _by_id(item: Item) -> ua.ReadValueId:
    return ua.ReadValueId(item.id, ua.AttributeIds.Value) if isinstance(item, Node) else item


def _sample(nodes: Nodes, caller: Caller, item: Item) -> Sample:
    if isinstance(item, Node) and isinstance(item.value, Variable):
        return item.value.sample()
    return Sample.of(nodes.read(caller, _by_id(item)))
