"""The many names of a register's type, and of its byte order."""

import re

from opcua_bridge.importer.columns import folded
from opcua_bridge.profile.codec import ORDERS

_NAMES = {
    "bool": "bool boolean bit coil binary digital",
    "int16": "int16 s16 i16 sint16 short signed16 signedint16 signedshort 16bitsigned signed16bit "
    "int16s sword",
    "uint16": "uint16 u16 ui16 word ushort unsigned16 unsignedint16 unsignedshort 16bitunsigned "
    "unsigned16bit int16u uword enum enum16 bitfield bitfield16 bitmap bitmask",
    "int32": "int32 s32 i32 sint32 long dint signed32 signedint32 signedlong 32bitsigned signed32bit int32s",
    "uint32": "uint32 u32 ui32 dword ulong udint unsigned32 unsignedint32 unsignedlong 32bitunsigned "
    "unsigned32bit int32u enum32 bitfield32 acc32",
    "int64": "int64 s64 i64 sint64 llong lint longlong signed64 int64s",
    "uint64": "uint64 u64 ui64 qword ulint lword unsigned64 int64u acc64",
    "float32": "float32 float f32 fp32 real real32 single ieee754 32bitfloat float32bit floatingpoint",
    "float64": "float64 double f64 fp64 lreal real64 64bitfloat",
    "bcd16": "bcd bcd16",
    "bcd32": "lbcd bcd32",
    "string": "string str ascii text utf8",
    # Of no stated width.
    "int": "int integer signed sint signedint signedinteger",
    "uint": "uint unsigned unsignedint unsignedinteger",
}
_TYPES = {name: type_ for type_, names in _NAMES.items() for name in names.split()}
_ORDERS = {
    **{order.lower(): order for order in ORDERS},
    **dict.fromkeys(("bigendian", "be", "highwordfirst", "hilo"), "ABCD"),
    **dict.fromkeys(("wordswap", "wordswapped", "lowwordfirst", "lohi"), "CDAB"),
}


def type_named(text: str) -> tuple[str, str | None, int | None]:
    """The type, with the byte order or the string's length that follows it: `float CDAB`, `string(20)`."""
    word = folded(text).removesuffix("array").removesuffix("t" if text.lower().endswith("_t") else "")
    if sized := re.fullmatch(r"(?:string|str|ascii|char)([0-9]{1,3})", word):
        return "string", None, int(sized[1])
    for ending in ("", *_ORDERS):
        if word.endswith(ending) and word.removesuffix(ending) in _TYPES:
            return _TYPES[word.removesuffix(ending)], _ORDERS.get(ending), None
    raise ValueError(f"the type '{text}' is not known")


def holds_number(text: str) -> bool:
    try:
        return type_named(text)[0] not in ("bool", "string")
    except ValueError:
        return False


def order_named(text: str) -> str:
    """Not `little endian` or `swapped`, which vendors use for both CDAB and DCBA."""
    if folded(text) not in _ORDERS:
        raise ValueError(f"'{text}' does not tell the byte order; give --order, such as --order CDAB")
    return _ORDERS[folded(text)]
