import pytest

from opcua_bridge.profile.load import load_profile
from tests.rigs.command import opcua_bridge


@pytest.fixture
def registers(tmp_path):
    path = tmp_path / "Flow meter.csv"
    path.write_text("Name,Address,Type\nPrůtok,40001,float\n\x1b[2J,40003,Date\n", encoding="utf-8")
    return path


def test_the_profile_goes_to_standard_output_and_the_rest_to_standard_error(registers):
    code, out, err = opcua_bridge("import", registers, "--order", "cdab")
    assert code == 0
    assert "id: flow-meter\n" in out
    assert "  Průtok: {table: holding, address: 0, type: float32, order: CDAB}\n" in out
    assert "Assumed: addresses count from 1" in err
    assert f"Left out: {registers}:3: \\x1b[2J: the type 'Date' is not known" in err
    assert "\x1b" not in out


def test_nothing_is_overwritten_unasked(registers, tmp_path):
    output = tmp_path / "meter.yaml"
    assert opcua_bridge("import", registers, "-o", output, "--id", "first")[:2] == (0, "")
    assert opcua_bridge("import", registers, "-o", output, "--id", "second").code == 2
    assert load_profile(output).id == "first"
    assert opcua_bridge("import", registers, "-o", output, "--id", "second", "--force").code == 0
    assert load_profile(output).id == "second"
    assert "the list itself" in opcua_bridge("import", registers, "-o", registers, "--force").err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--no-prefix"], "(--base 0)"),
        (["--column", "adress=x"], "did you mean 'address'"),
        (["--column", "unit=Einheit"], "no column 'Einheit'"),
        (["--type", "date"], "not known"),
        (["--id", "a.b"], "no dot"),
        (["--encoding", "klingon"], "klingon"),
    ],
)
def test_a_question_or_a_wrong_flag_writes_nothing(registers, tmp_path, flags, cause):
    code, out, err = opcua_bridge("import", registers, "-o", tmp_path / "meter.yaml", *flags)
    assert (code, out, (tmp_path / "meter.yaml").exists()) == (2, "", False)
    assert cause in err
