"""Just enough of a master to question a slave directly, with no port."""

import struct

from opcua_bridge.sim import with_crc
from opcua_bridge.sim.framing import signed


def ask(device, pdu, now=None):
    """The reply's PDU in upper-case hexadecimal, or None."""
    reply = device.exchange(with_crc(f"{device.unit:02x} {pdu}"), device.now if now is None else now)
    return reply and reply[1:-2].hex(" ").upper()


def read(device, address, count=1, function=3, now=None):
    """Signed words; an exception's code as a number; None for silence."""
    reply = ask(device, f"{function:02x} {address:04x} {count:04x}", now)
    if reply is None:
        return None
    pdu = bytes.fromhex(reply)
    return pdu[1] if pdu[0] & 0x80 else [signed(word) for word in struct.unpack(f">{count}H", pdu[2:])]


def write(device, address, *values, now=None):
    """By function 16. The exception's code, or 0."""
    words = "".join(f"{value & 0xFFFF:04x}" for value in values)
    pdu = bytes.fromhex(ask(device, f"10 {address:04x} {len(values):04x} {2 * len(values):02x} {words}", now))
    return pdu[1] if pdu[0] & 0x80 else 0
