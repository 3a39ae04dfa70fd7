"""Requests to create or modify items, decoded an item at a time.

asyncua would decode 10,000 items in one piece, and stop the event loop for half a second.
"""

import struct
from collections.abc import Iterator
from typing import Generic, TypeVar

from asyncua import ua

from opcua_bridge.ua.stack.decoding import Reader
from opcua_bridge.ua.stack.variable import NEITHER

Wanted = TypeVar("Wanted")
_HEAD = struct.Struct("<IIi")  # subscription, TimestampsToReturn, number of items
_LONGEST_LIST = 5000  # within an item: the clauses of an event filter


class ItemsRequest(Generic[Wanted]):
    def __init__(self, body: bytes, kind: type[Wanted]) -> None:
        if len(body) < _HEAD.size:
            raise ua.UaStatusCodeError(ua.StatusCodes.BadDecodingError)
        self.subscription_id, self.timestamps, self._count = _HEAD.unpack_from(body)
        if self.timestamps > NEITHER:
            raise ua.UaStatusCodeError(ua.StatusCodes.BadTimestampsToReturnInvalid)
        self._body = body
        self._kind = kind

    def __len__(self) -> int:
        return max(int(self._count), 0)

    def __iter__(self) -> Iterator[Wanted]:
        rest = Reader(self._body[_HEAD.size :], _LONGEST_LIST)
        return (rest.take(self._kind) for _ in range(self._count))
