"""An OPC UA client that costs next to nothing, so that on two cores the server is what is measured.

It speaks SecurityPolicy None on a blocking socket. asyncua encodes its requests, once where they repeat;
of a response it decodes only what the caller looks at, and it knows only Double and UInt32 values.
"""

import socket
import struct
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from asyncua import ua
from asyncua.common.utils import Buffer
from asyncua.ua.ua_binary import nodeid_from_binary, struct_from_binary, struct_to_binary

PATIENCE = 120
CACHED = 0x7FFF_FFFF  # as maxAge: whatever the server has (Part 4, 5.10.2)

_BUFFER = 65535
_HEADER = struct.Struct("<3scI")
_SYMMETRIC = struct.Struct("<IIII")  # channel, token, sequence number, request id
_NONE = b"http://opcfoundation.org/UA/SecurityPolicy#None"
_NUMBERS = {
    ua.VariantType.Double.value: struct.Struct("<d"),
    ua.VariantType.UInt32.value: struct.Struct("<I"),
}
_UNIX_EPOCH = 11_644_473_600


class Value(NamedTuple):
    number: float | None
    status: int
    time: float  # SourceTimestamp


class Client:
    def __init__(self, port: int) -> None:
        self._socket = socket.create_connection(("127.0.0.1", port), PATIENCE)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._stream = self._socket.makefile("rb", 2 * _BUFFER)
        self._session = ua.NodeId()
        self._sequence = self._request = 1
        url = f"opc.tcp://127.0.0.1:{port}"
        self._open_channel(url.encode())
        self._open_session(url)

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._stream.close()
        self._socket.close()

    def encode(self, request: Any) -> bytes:
        request.RequestHeader.AuthenticationToken = self._session
        request.RequestHeader.TimeoutHint = 0
        return bytes(struct_to_binary(request))

    def send(self, request: bytes) -> None:
        self._request += 1
        room = self._chunk_size - _HEADER.size - _SYMMETRIC.size
        for at in range(0, len(request), room):
            self._sequence += 1
            head = _SYMMETRIC.pack(self._channel, self._token, self._sequence, self._request)
            self._put(b"MSG", head + request[at : at + room], final=at + room >= len(request))

    def receive(self) -> bytes:
        """The next response, from behind its header."""
        parts, final = [], False
        while not final:
            chunk, final = self._get()
            parts.append(chunk[_SYMMETRIC.size :])
        return _behind_header(b"".join(parts))

    def call(self, request: Any) -> bytes:
        self.send(self.encode(request))
        return self.receive()

    def read_request(self, tags: Sequence[str]) -> bytes:
        request = ua.ReadRequest()
        request.Parameters.MaxAge = CACHED
        request.Parameters.TimestampsToReturn = ua.TimestampsToReturn.Both
        request.Parameters.NodesToRead = [_value_of(tag) for tag in tags]
        return self.encode(request)

    def read(self, tags: Sequence[str]) -> list[Value]:
        self.send(self.read_request(tags))
        return list(values_in(self.receive()))

    def write(self, tag: str, number: float) -> int:
        request = ua.WriteRequest()
        value = ua.DataValue(ua.Variant(number, ua.VariantType.Double), SourceTimestamp=None)
        request.Parameters.NodesToWrite = [
            ua.WriteValue(ua.NodeId(tag, 2), ua.AttributeIds.Value, None, value)
        ]
        return int.from_bytes(self.call(request)[4:8], "little")

    def subscribe(self, tags: Sequence[str], interval: float, queue: int) -> None:
        """To every change of each tag, whose place in `tags` is its handle."""
        create = ua.CreateSubscriptionRequest()
        create.Parameters = ua.CreateSubscriptionParameters(interval * 1000, 30_000, 20, 0, True, 0)
        (subscription,) = struct.unpack_from("<I", self.call(create))
        for first in range(0, len(tags), 1000):
            monitor = ua.CreateMonitoredItemsRequest()
            monitor.Parameters.SubscriptionId = subscription
            monitor.Parameters.TimestampsToReturn = ua.TimestampsToReturn.Both
            for handle, tag in enumerate(tags[first : first + 1000], first):
                asked = ua.MonitoringParameters(handle, 0.0, QueueSize=queue, DiscardOldest=True)
                item = ua.MonitoredItemCreateRequest(_value_of(tag), ua.MonitoringMode.Reporting, asked)
                monitor.Parameters.ItemsToCreate.append(item)
            results = Buffer(self.call(monitor)[4:])
            for _ in monitor.Parameters.ItemsToCreate:
                struct_from_binary(ua.MonitoredItemCreateResult, results).StatusCode.check()

    def _open_channel(self, url: bytes) -> None:
        self._put(b"HEL", struct.pack("<5Ii", 0, _BUFFER, _BUFFER, 0, 0, len(url)) + url)
        (self._chunk_size,) = struct.unpack_from("<I", self._get()[0], 4)
        request = ua.OpenSecureChannelRequest()
        request.Parameters.SecurityMode = ua.MessageSecurityMode.None_
        request.Parameters.RequestedLifetime = 3_600_000
        head = struct.pack(f"<Ii{len(_NONE)}siiII", 0, len(_NONE), _NONE, -1, -1, 1, 1)
        self._put(b"OPN", head + self.encode(request))
        opened = _behind_header(self._get()[0][len(head) :])
        self._channel, self._token = struct.unpack_from("<II", opened, 4)

    def _open_session(self, url: str) -> None:
        create = ua.CreateSessionRequest()
        create.Parameters.EndpointUrl = url
        create.Parameters.ClientNonce = bytes(32)
        create.Parameters.RequestedSessionTimeout = PATIENCE * 1000
        session = struct_from_binary(ua.CreateSessionResult, Buffer(self.call(create)))
        self._session = session.AuthenticationToken
        policies = (policy for endpoint in session.ServerEndpoints for policy in endpoint.UserIdentityTokens)
        anonymous = next(policy for policy in policies if policy.TokenType == ua.UserTokenType.Anonymous)
        activate = ua.ActivateSessionRequest()
        activate.Parameters.UserIdentityToken = ua.AnonymousIdentityToken(anonymous.PolicyId)
        self.call(activate)

    def _put(self, kind: bytes, body: bytes, final: bool = True) -> None:
        self._socket.sendall(_HEADER.pack(kind, b"F" if final else b"C", _HEADER.size + len(body)) + body)

    def _get(self) -> tuple[bytes, bool]:
        if len(head := self._stream.read(_HEADER.size)) < _HEADER.size:
            raise ConnectionError("the server has closed the connection")
        kind, part, size = _HEADER.unpack(head)
        body = self._stream.read(size - _HEADER.size)
        if kind == b"ERR" or part == b"A":
            raise ConnectionError(f"the server answers {body!r}")
        return body, part == b"F"


def values_in(read_response: bytes) -> Iterator[Value]:
    at = 4
    for _ in range(count_in(read_response)):
        value, at = _value_at(read_response, at)
        yield value


def changes_in(notification: bytes) -> Iterator[tuple[int, Value]]:
    """The handles and values of a DataChangeNotification."""
    at = 4
    for _ in range(count_in(notification)):
        handle = int.from_bytes(notification[at : at + 4], "little")
        value, at = _value_at(notification, at + 4)
        yield handle, value


def count_in(array: bytes) -> int:
    return max(int.from_bytes(array[:4], "little", signed=True), 0)


def _value_at(data: bytes, at: int) -> tuple[Value, int]:
    """Part 6, 5.2.2.17."""
    mask, number, status, time = data[at], None, 0, 0.0
    at += 1
    if mask & 0x01:
        if data[at]:
            layout = _NUMBERS[data[at]]
            (number,) = layout.unpack_from(data, at + 1)
            at += layout.size
        at += 1
    if mask & 0x02:
        (status,) = struct.unpack_from("<I", data, at)
        at += 4
    if mask & 0x04:
        time = struct.unpack_from("<q", data, at)[0] / 1e7 - _UNIX_EPOCH
    return Value(number, status, time), at + 8 * (mask & 0x0C).bit_count() + 2 * (mask & 0x30).bit_count()


def _value_of(tag: str) -> ua.ReadValueId:
    return ua.ReadValueId(ua.NodeId(tag, 2), ua.AttributeIds.Value)


def _behind_header(message: bytes) -> bytes:
    rest = Buffer(message)
    nodeid_from_binary(rest)
    struct_from_binary(ua.ResponseHeader, rest).ServiceResult.check()
    return message[len(message) - len(rest) :]
