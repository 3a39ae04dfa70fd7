"""One entry under `points:` to a Point. Keys that make no sense together are refused here."""

from dataclasses import replace
from fractions import Fraction

from opcua_bridge.files import scalars
from opcua_bridge.profile import codec
from opcua_bridge.profile.model import NAMEPLATE
from opcua_bridge.profile.point import DataType, Encoding, Kind, Point, Source, Table, Word, Writing
from opcua_bridge.profile.repeat import fill
from opcua_bridge.profile.schema import PointSpec, WordSpec
from opcua_bridge.terms.reading import Scalar
from opcua_bridge.terms.roles import Role

_SCALING = {"scale", "offset", "scale_from", "unit", "unit_from"}
_NUMERIC = {"bits", "range", "valid", "choices", "values", "otherwise"}
_TEXTUAL = {"length", "empty", "checksum"}
_WRITING = {"write_address", "key", "enable", "restart", "link", "unique", "per_minute", "command_line_only"}
_INTEGERS: dict[str, DataType] = {
    "int16": "Int16",
    "uint16": "UInt16",
    "bcd16": "UInt16",
    "int32": "Int32",
    "uint32": "UInt32",
    "bcd32": "UInt32",
    "int64": "Int64",
    "uint64": "UInt64",
}


class KeyFault(ValueError):
    """A fault that belongs on the line of one key of an entry."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(cause)
        self.key = key


def build_point(template: str, spec: PointSpec, n: int | None, repeats: range) -> Point:
    """The point, still without the keys that name other points."""
    if spec.table is None or spec.address is None:
        missing = [f"'{key}'" for key in ("table", "address") if getattr(spec, key) is None]
        raise ValueError(f"{' and '.join(missing)} {'are' if missing[1:] else 'is'} missing")
    path = fill(template, n)
    if path in NAMEPLATE:
        _refuse(spec, {"count"}, "does not go with this name, which is one text on the device's nameplate")
    encoding = _encoding(spec, spec.table)
    kind = _kind(path, spec, encoding)
    source = Source(spec.table, spec.address.at(n, repeats), encoding, spec.count or 1)
    if source.address + source.size > 0x10000:
        raise KeyFault("address", "the value runs past address 65535")
    limits = spec.range or (_full_range(encoding) if kind is Kind.QUANTITY else None)
    point = Point(
        path,
        kind,
        _data_type(kind, encoding),
        description=fill(spec.description, n),
        unit=spec.unit or (next(iter(spec.unit_from.units.values()), None) if spec.unit_from else None),
        range=limits,
        choices=_choices(spec, encoding) if kind is Kind.CHOICE else None,
        is_array=spec.count is not None,
        poll=spec.poll,
        history=spec.poll not in ("slow", "once") and not spec.count
        if spec.history is None
        else spec.history,
        source=source,
        writing=_writing(template, spec, source, n, repeats),
    )
    if spec.expect is not None:
        _refuse(spec, {"count"}, "does not go with 'expect'")
        return replace(point, source=replace(source, expect=value_for(point, spec.expect)))
    return point


def value_for(point: Point, typed: object) -> Scalar:
    """Text from a file or a command line as one value of this point. A choice may be given by its text."""
    if point.kind is Kind.TEXT:
        return scalars.text(typed)
    if point.kind is Kind.BOOLEAN:
        return typed == "1" if typed in ("0", "1") else scalars.truth(typed)
    if point.kind is Kind.QUANTITY:
        return float(scalars.number(typed))
    try:
        return scalars.integer(typed)
    except ValueError:
        if not point.choices:
            raise
        return scalars.one_of({label: code for code, label in point.choices.items()})(typed)


def _refuse(spec: PointSpec, keys: set[str], why: str) -> None:
    for key in sorted(keys & spec.model_fields_set):
        raise KeyFault(key, f"'{key}' {why}")


def _encoding(spec: PointSpec, table: Table) -> Encoding:
    name = spec.type or ("bool" if table.holds_bits or spec.bit is not None else None)
    if name is None:
        raise ValueError("'type' is missing")
    if table.holds_bits:
        _refuse(spec, {"bit", "bits", "order"}, f"has no meaning in the {table} table")
        if name != "bool":
            raise KeyFault("type", f"the {table} table holds only bool")
    if name in codec.TEXT_TYPES:
        return _text_encoding(spec, name, table)
    _refuse(spec, _TEXTUAL, "is for string and hex")
    if table is Table.SERVER_ID:
        raise KeyFault("type", "the server_id table holds only string and hex")
    if name == "bool":
        _refuse(spec, _SCALING | {"bits", "range", "valid"}, "has no meaning for a bool")
    if name.startswith("float"):
        _refuse(spec, {"bit", "bits", "choices", "values", "otherwise"}, "has no meaning for a float")
    if not spec.scale:
        raise KeyFault("scale", "a scale of 0 would make every value 0")
    bits = _bits(spec, name)
    words = codec.WORDS[name] if name != "bool" or not bits else (1, 2, 4, 4)[bits[0] // 16]
    if bits and sum(bits) > 16 * words:
        raise KeyFault("bits", f"{name} has bits 0..{16 * words - 1}")
    return Encoding(
        name, words, spec.order, bits, spec.scale, spec.offset, _values(spec), spec.otherwise, spec.valid
    )


def _text_encoding(spec: PointSpec, name: str, table: Table) -> Encoding:
    _refuse(spec, _SCALING | _NUMERIC | {"bit", "sentinels"}, f"has no meaning for {name}")
    if name == "string":
        _refuse(spec, {"checksum"}, "is for hex")
    length = spec.length or (250 if table is Table.SERVER_ID else None)
    if length is None:
        raise ValueError(f"{name} needs 'length', in bytes")
    words = (length + 1) // 2
    return Encoding(name, words, spec.order, length=length, empty=tuple(spec.empty), checksum=spec.checksum)


def _bits(spec: PointSpec, name: str) -> tuple[int, int] | None:
    if spec.bit is None:
        return (spec.bits.start, len(spec.bits)) if spec.bits else None
    if name != "bool":
        raise KeyFault("bit", "'bit' is for bool; a number takes 'bits: 0..3'")
    return spec.bit, 1


def _values(spec: PointSpec) -> dict[int, Scalar] | None:
    if spec.choices is not None or spec.values is not None:
        _refuse(spec, _SCALING | {"range", "valid"}, "does not go with 'choices' or 'values'")
    for key in ("choices", "values"):
        if getattr(spec, key) == {}:
            raise KeyFault(key, f"'{key}' is empty")
    values: dict[int, Scalar] | None = None
    if spec.values is not None:
        try:
            values = {code: scalars.integer(shown) for code, shown in spec.values.items()}
        except ValueError:
            values = dict(spec.values)
    elif spec.choices and spec.otherwise is not None:
        values = {code: code for code in spec.choices}
    if spec.otherwise is not None and spec.otherwise not in (values or ()):
        raise KeyFault("otherwise", "'otherwise' must be one of the codes in 'choices' or 'values'")
    return values


def _kind(path: str, spec: PointSpec, encoding: Encoding) -> Kind:
    shown = (encoding.values or {}).values()
    if encoding.type in codec.TEXT_TYPES or path in NAMEPLATE or any(isinstance(s, str) for s in shown):
        return Kind.TEXT
    if spec.choices or spec.values:
        return Kind.CHOICE
    if encoding.type == "bool":
        return Kind.BOOLEAN
    if encoding.type.startswith("float") or _SCALING & spec.model_fields_set:
        return Kind.QUANTITY
    return Kind.INTEGER


def _choices(spec: PointSpec, encoding: Encoding) -> dict[int, str]:
    low, high = codec.raw_limits(encoding)
    for code in encoding.values or spec.choices or ():
        if not low <= code <= high:
            key = "values" if spec.values else "choices"
            raise KeyFault(key, f"the code {code} does not fit the register, which holds {low} to {high}")
    if encoding.values is None:
        return dict(spec.choices or {})
    shown = sorted({int(value) for value in encoding.values.values()})
    if spec.choices and set(spec.choices) != set(shown):
        raise KeyFault("choices", "with 'values', the choices are the values shown, not the device's codes")
    return {value: (spec.choices or {}).get(value, str(value)) for value in shown}


def _data_type(kind: Kind, encoding: Encoding) -> DataType:
    fixed: dict[Kind, DataType] = {Kind.TEXT: "String", Kind.BOOLEAN: "Boolean", Kind.QUANTITY: "Double"}
    if kind in fixed:
        return fixed[kind]
    if encoding.values is None:
        return _INTEGERS.get(encoding.type, "UInt16")
    shown = [int(value) for value in encoding.values.values()]
    for name in ("uint16", "int16", "uint32", "int32", "int64"):
        low, high = codec.raw_limits(Encoding(name, codec.WORDS[name]))
        if low <= min(shown) and max(shown) <= high:
            return _INTEGERS[name]
    raise KeyFault("values", "a value is too large")


def _full_range(encoding: Encoding) -> tuple[float, float]:
    if encoding.valid or encoding.type.startswith("float"):
        return encoding.valid or codec.raw_limits(encoding)
    ends = [float(Fraction(end) * encoding.scale + encoding.offset) for end in codec.raw_limits(encoding)]
    return min(ends), max(ends)


def _writing(template: str, spec: PointSpec, source: Source, n: int | None, repeats: range) -> Writing | None:
    if spec.write is None:
        _refuse(spec, _WRITING, "needs 'write'")
        return None
    if source.table not in (Table.COIL, Table.HOLDING):
        raise KeyFault("write", f"the {source.table} table cannot be written")
    if (spec.write == "link") != (spec.link is not None):
        raise KeyFault("write", "'write: link' and 'link' go together")
    if source.encoding.type not in codec.TEXT_TYPES and fill(template, n) in NAMEPLATE:
        raise KeyFault("write", "this name shows the number as text, which cannot be written; choose another")
    if spec.count and (spec.bit is not None or spec.bits):
        raise KeyFault("write", "an array of bit fields cannot be written")
    address = spec.write_address.at(n, repeats) if spec.write_address else source.address
    if address + source.size > 0x10000:
        raise KeyFault("write_address", "the value runs past address 65535")
    if spec.key and (source.table.holds_bits or spec.key.address not in (address - 1, address + source.size)):
        raise KeyFault("key", "a key goes in the same request, so it must be the register next to the value")
    return Writing(
        Role.ENGINEER if spec.write == "link" else spec.write,
        address,
        _word(spec.key),
        _word(spec.enable),
        spec.restart,
        spec.link,
        template if spec.unique else None,
        spec.per_minute,
        spec.command_line_only,
    )


def _word(spec: WordSpec | None) -> Word | None:
    return Word(spec.address, spec.value) if spec else None
