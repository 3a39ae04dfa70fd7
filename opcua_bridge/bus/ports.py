"""A serial port or a TCP connection as plain bytes in and out. Every failure is a PortError."""

import contextlib
import errno
import os
import select
import socket
import struct
import sys
from collections.abc import Iterator
from typing import Literal, Protocol

import serial
import serial.rs485

from opcua_bridge.bus.errors import LineRefused, PortError
from opcua_bridge.site.model import Bus
from opcua_bridge.terms.line import LineSettings

_FAILURES: tuple[type[Exception], ...] = (OSError, ValueError)
if sys.platform != "win32":
    with contextlib.suppress(ImportError):
        import termios

        _FAILURES += (termios.error,)  # what a vanished port raises, and no OSError

_PARITIES = {"none": serial.PARITY_NONE, "even": serial.PARITY_EVEN, "odd": serial.PARITY_ODD}
_CHUNK = 4096
_NO_LINGER = struct.pack("HH" if sys.platform == "win32" else "ii", 1, 0)
CONNECT_WITHIN = 1.5
WRITE_WITHIN = 2.0


class Port(Protocol):
    def open(self, line: LineSettings) -> None: ...

    def close(self) -> None: ...

    def configure(self, line: LineSettings) -> None: ...

    def write(self, data: bytes) -> None: ...

    def read(self, timeout: float) -> bytes:
        """What has come, as soon as anything has; nothing once the time is up."""


def port_for(bus: Bus) -> Port:
    if bus.port.transport == "serial":
        return SerialPort(bus.port.name, bus.rts)
    return TcpPort(bus.port.name, bus.port.tcp_port)


class SerialPort:
    def __init__(self, name: str, rts: Literal["high", "low"] | None = None) -> None:
        self._name = name
        self._rts_sending = None if rts is None else rts == "high"
        self._rts_by_hand = False
        self._serial = serial.Serial(timeout=0, write_timeout=WRITE_WITHIN, exclusive=True)

    def open(self, line: LineSettings) -> None:
        port = self._serial
        with self._failing("cannot be opened"):
            # The name is looked up afresh each time, so /dev/serial/by-id follows a replugged adapter.
            port.port, port.baudrate, port.parity, port.rs485_mode = self._name, line.baudrate, "N", None
            if self._rts_sending is not None:
                port.rts = not self._rts_sending  # or opening would switch the driver on and jam the line
            port.open()
            self._control_direction()
        try:
            self.configure(line)
        except LineRefused as error:
            self.close()
            raise PortError(str(error)) from None

    def close(self) -> None:
        with contextlib.suppress(*_FAILURES):
            self._serial.close()

    def configure(self, line: LineSettings) -> None:
        settings = {"baudrate": line.baudrate, "stopbits": line.stopbits, "parity": _PARITIES[line.parity]}
        for name, value in settings.items():
            before = getattr(self._serial, name)
            if before != value and not self._set(name, value):
                self._set(name, before)
                raise LineRefused(f"{self._name} does not take {line}")

    def _set(self, name: str, value: object) -> bool:
        try:
            setattr(self._serial, name, value)
        except _FAILURES as error:
            if _errno(error) == errno.EINVAL:
                # A pseudo-terminal drops the parity bit, and libc reports that as an error.
                return os.path.realpath(self._name).startswith("/dev/pts/")
            if isinstance(error, ValueError):
                return False
            raise self._failure("is gone", error) from None
        return True

    def write(self, data: bytes) -> None:
        try:
            if self._rts_by_hand:
                self._serial.rts = bool(self._rts_sending)
            self._serial.write(data)
            if self._rts_by_hand:
                self._serial.flush()
                self._serial.rts = not self._rts_sending
        except _FAILURES as error:
            raise self._failure("is gone", error) from None

    def read(self, timeout: float) -> bytes:
        try:  # not `_failing`: each microsecond here lengthens a silence
            if sys.platform == "win32":
                self._serial.timeout = timeout
                return self._serial.read(max(1, self._serial.in_waiting))
            # Not pyserial's timeout: setting that configures the port again, which is slow.
            descriptor = self._serial.fileno()
            if not select.select([descriptor], [], [], timeout)[0]:
                return b""
            if data := os.read(descriptor, _CHUNK):
                return data
            raise OSError(errno.ENODEV, "the device has disconnected")
        except _FAILURES as error:
            raise self._failure("is gone", error) from None

    def _control_direction(self) -> None:
        """By the driver where it can, since that switches within a bit's time."""
        self._rts_by_hand = False
        if self._rts_sending is not None:
            try:
                self._serial.rs485_mode = serial.rs485.RS485Settings(self._rts_sending, not self._rts_sending)
            except (ValueError, NotImplementedError):
                self._serial.rs485_mode = None
                self._serial.rts = not self._rts_sending
                self._rts_by_hand = True

    @contextlib.contextmanager
    def _failing(self, what: str) -> Iterator[None]:
        try:
            yield
        except _FAILURES as error:
            raise self._failure(what, error) from None

    def _failure(self, what: str, error: Exception) -> PortError:
        self.close()
        return PortError(f"{self._name} {what}: {_serial_cause(error)}")


class TcpPort:
    def __init__(self, host: str, port: int) -> None:
        self._address = host, port
        self._socket: socket.socket | None = None
        self._unanswered = False

    def open(self, line: LineSettings) -> None:
        with self._failing("cannot be reached"):
            self._socket = socket.create_connection(self._address, CONNECT_WITHIN)
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._socket.settimeout(WRITE_WITHIN)

    def close(self) -> None:
        if self._socket is not None:
            if self._unanswered:
                # Or the system would go on sending it for minutes, and a write could arrive long after.
                with contextlib.suppress(OSError):
                    self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, _NO_LINGER)
            self._socket.close()
            self._socket = None

    def configure(self, line: LineSettings) -> None:
        """The gateway has its own line settings."""

    def write(self, data: bytes) -> None:
        with self._failing("is gone"):
            self._unanswered = True
            self._connected().sendall(data)

    def read(self, timeout: float) -> bytes:
        with self._failing("is gone"):
            if not select.select([self._connected()], [], [], timeout)[0]:
                return b""
            if data := self._connected().recv(_CHUNK):
                self._unanswered = False
                return data
            raise OSError(0, "it closed the connection")

    def _connected(self) -> socket.socket:
        if self._socket is None:
            raise OSError(errno.ENOTCONN, "not connected")
        return self._socket

    @contextlib.contextmanager
    def _failing(self, what: str) -> Iterator[None]:
        try:
            yield
        except (OSError, UnicodeError) as error:
            self.close()
            host, port = self._address
            cause = getattr(error, "strerror", None) or error
            hint = "check its power, its network cable, and that no other master is connected"
            raise PortError(f"the gateway {host}:{port} {what} ({cause}); {hint}") from None


def _errno(error: Exception) -> int | None:
    return next((argument for argument in error.args[:1] if isinstance(argument, int)), None)


def _serial_cause(error: Exception) -> str:
    number = _errno(error)
    if number in (errno.EAGAIN, errno.EBUSY) or "PermissionError(13" in str(error):  # the last on Windows
        return "it is in use by another program, such as a running bridge; stop that first"
    if number == errno.ENOENT or "FileNotFoundError" in str(error):
        return "there is no such port; is the adapter plugged in?"
    if number == errno.EACCES:
        return "permission denied; add this user to the port's group, usually dialout"
    if number in (errno.EIO, errno.ENODEV, errno.ENXIO) or "Input/output error" in str(error):
        return "was the adapter unplugged?"
    if number == errno.ENOTTY or "Inappropriate ioctl" in str(error):
        return "it is not a serial port, or has no RTS line"
    return str(error)
