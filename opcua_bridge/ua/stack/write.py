"""The Write service (Part 4, 5.11.4).

Only the Value of a node with a role can be written, and nothing is stored here: what passes goes to the
backend, all items of a request together. A variable goes on showing what was read from the field.
"""

from typing import Any

from asyncua import ua

from opcua_bridge.site.server import Limits
from opcua_bridge.ua.stack import index_range
from opcua_bridge.ua.stack.attributes import has_attribute
from opcua_bridge.ua.stack.node import Node
from opcua_bridge.ua.stack.nodes import Nodes
from opcua_bridge.ua.stack.operations import check_count
from opcua_bridge.ua.stack.services import Caller, Services
from opcua_bridge.ua.stack.variable import GOOD

Status = ua.StatusCodes


def offer(services: Services, nodes: Nodes, limits: Limits) -> None:
    async def write(caller: Caller, request: ua.WriteRequest) -> ua.WriteResponse:
        items = request.Parameters.NodesToWrite
        check_count(len(items), limits.nodes_per_write)
        statuses: list[int] = []
        passed: dict[int, tuple[Node, Any]] = {}
        # Nothing is awaited until the backend has them, so writes reach it in the order in which they came.
        for position, item in enumerate(items):
            node, variant = nodes.get(item.NodeId), item.Value.Value or ua.Variant()
            status = Status.BadNodeIdUnknown if node is None else _check(nodes, caller, node, item, variant)
            statuses.append(status)
            if node is None or node.source is None or nodes.backend is None:
                continue
            if status == GOOD:
                passed[position] = node, variant.Value
            elif item.AttributeId == ua.AttributeIds.Value:
                nodes.backend.refused(caller, node, variant.Value, status)
        if passed and nodes.backend is not None:
            answers = await nodes.backend.write(caller, list(passed.values()))
            for position, answer in zip(passed, answers, strict=True):
                statuses[position] = answer
        return ua.WriteResponse(Results=[ua.StatusCode(ua.UInt32(status)) for status in statuses])

    services.offer(ua.WriteRequest, write)


def _check(nodes: Nodes, caller: Caller, node: Node, item: ua.WriteValue, variant: ua.Variant) -> int:
    traits = node.traits
    if not has_attribute(node, item.AttributeId):
        return Status.BadAttributeIdInvalid
    if item.AttributeId != ua.AttributeIds.Value or traits.role is None or traits.data_type is None:
        return Status.BadNotWritable
    if node.source is None or nodes.backend is None:
        return Status.BadNotWritable
    if not node.allows(caller):
        return Status.BadUserAccessDenied
    if item.IndexRange:
        return _part_refused(item.IndexRange)
    # Timestamps are let through, and dropped, because many clients send them with every write.
    if item.Value.StatusCode is not None and item.Value.StatusCode.value != GOOD:
        return Status.BadWriteNotSupported
    if variant.Value is None or not nodes.fits(variant, traits.data_type, traits.value_rank):
        return Status.BadTypeMismatch
    return GOOD


def _part_refused(text: str) -> int:
    """A value is written whole or not at all."""
    try:
        index_range.parse(text)
    except ua.UaStatusCodeError as error:
        return int(error.code)
    return Status.BadWriteNotSupported
