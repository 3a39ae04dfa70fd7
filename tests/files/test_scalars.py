import re
from fractions import Fraction

import pytest

from opcua_bridge.files.scalars import duration, integer, name, number, parity, size, truth, whole_range


@pytest.mark.parametrize(
    ("parse", "spellings", "value"),
    [
        (integer, ["10", "010", "0xA", "0X0a", "+10", " 10 ", "10.0"], 10),
        (integer, ["-2", "−2"], -2),
        (number, ["0.1", ".1", "1e-1", "1/10", "0.10"], Fraction(1, 10)),
        (duration, ["1s", "1 s", "1000ms", "1000 MS", "1.0s", "1 sec", "1\xa0s"], 1.0),
        (duration, ["0", "0s"], 0.0),
        (duration, ["1.5h", "90min"], 5400.0),
        (size, ["2GB", "2000 mb"], 2 * 10**9),
        (parity, ["even", "EVEN", "E", "e"], "even"),
        (parity, ["none", "None", "N", "no"], "none"),
        (truth, ["true", "Yes", "ON"], True),
        (whole_range, ["3..6", "0x3 .. 0x6", "3…6"], range(3, 7)),
    ],
)
def test_spellings_of_one_value(parse, spellings, value):
    assert [parse(typed) for typed in spellings] == [value] * len(spellings)


@pytest.mark.parametrize(
    ("parse", "typed", "cause"),
    [
        (duration, "500", "has no unit; write 500ms or 500s"),
        (duration, "0,5s", "decimal comma; write 0.5"),
        (duration, "-1s", "not a time"),
        (duration, "99999999d", "hundred years"),
        (number, "1,000", "write 1.000 or 1000"),
        (number, "nan", "not a number"),
        (number, "1/0", "not a number"),
        (integer, "1.5", "not a whole number"),
        (integer, ["1"], "found a list"),
        (parity, "evn", "did you mean 'even'?"),
        (size, "0MB", "not a size"),
        (whole_range, "1-4", "write 1..4"),
        (whole_range, "4..1", "not a rising range"),
        (name, "a.b", "no dot"),
    ],
)
def test_a_wrong_value_gets_its_cause(parse, typed, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        parse(typed)
