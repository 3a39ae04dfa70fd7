"""The table of services that the server offers, and who is calling one."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from asyncua import ua

from opcua_bridge.terms.roles import Actor, Role

Request = TypeVar("Request")


@dataclass(eq=False, slots=True)
class Caller:
    """An activated session. The one object lasts as long as the session; its role may change."""

    user: str  # "anonymous" without a login
    role: Role
    client: str  # the application's name and its address
    application: str = ""  # the ApplicationUri, which only a secured channel vouches for
    secured: bool = False  # the channel is signed, and perhaps encrypted
    max_response_bytes: int = 0  # the longest `Encoded.body` that the client takes; 0 for any

    @property
    def actor(self) -> Actor:
        return Actor(self.user, self.role, self.client)


@dataclass(frozen=True, slots=True)
class Encoded:
    """A response that its service has encoded: `body` is all that follows the response header."""

    type_id: ua.NodeId
    body: bytes


Handler = Callable[[Caller, Request], Awaitable[Any]]


class Services:
    """A handler returns an asyncua response or `Encoded`, or raises `ua.UaStatusCodeError` for a fault."""

    def __init__(self) -> None:
        self.handlers: dict[type, Handler[Any]] = {}
        self.raw: dict[type, Handler[bytes]] = {}
        # Called with the session and whether its subscriptions are to be deleted with it.
        self.on_session_closed: list[Callable[[Caller, bool], None]] = []

    def offer(self, request: type[Request], handler: Handler[Request]) -> None:
        self.handlers[request] = handler

    def offer_raw(self, request: type, handler: Handler[bytes]) -> None:
        """For a service that decodes its own request: it gets all that follows the request header."""
        self.raw[request] = handler
