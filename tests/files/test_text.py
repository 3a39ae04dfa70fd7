from pathlib import Path

import pytest

from opcua_bridge.files.text import read_bytes, text_of
from tests.rigs.files import faults_of

PATH = Path("site.yaml")
TEXT = "name: Chłodnia, Měření\nunit: °C\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"]
)
def test_every_way_of_saving_gives_the_same_text(encoding, newline):
    assert text_of(PATH, TEXT.replace("\n", newline).encode(encoding)) == TEXT


@pytest.mark.parametrize(
    "name",
    [
        *("Chłodnia", "Piętro", "Wejście", "Ciśnienie", "Napięcie", "Prąd", "Wilgotność", "Młyn", "Żuraw"),
        *("Źródło", "Sieć", "Gdańsk", "Prędkość", "Błąd", "Ściana", "Węzeł", "Zawór", "Pokój °C"),
        *("Čidlo", "Čerpadlo", "Dveře", "Přívod", "Ohřev", "Větrák", "Měření", "Napětí", "Jistič", "Kůlna"),
        *("Průtok", "Stupeň", "Loď", "Šachta", "Teplota místnosti", "Rozvaděč", "Počet", "Řízení", "Síť"),
        *("Vlhkosť", "Hőmérséklet", "Kuća"),
    ],
)
def test_a_central_european_name_is_told_from_its_spelling(name):
    assert text_of(PATH, f"name: {name}\n".encode("cp1250")) == f"name: {name}\n"


@pytest.mark.parametrize(
    "name",
    [
        *(
            "Kühlraum außen",
            "Température",
            "Chaudière",
            "Fenêtre côté",
            "Cœur",
            "Señal",
            "Umidità",
            "Pressão",
        ),
        *("Kølerum", "Værksted", "Rum på taget", "Più", "Flow m³/h", "m² µS", "Eficiência", "Tensões"),
    ],
)
def test_so_is_a_western_one(name):
    assert text_of(PATH, f"name: {name}\n".encode("cp1252")) == f"name: {name}\n"


@pytest.mark.parametrize(
    "data",
    [
        "Pętla".encode("cp1250"),
        "Температура".encode("cp1251"),
        "°C".encode("gbk"),
        "Čidlo ".encode() + b"\xb0C",
    ],
)
def test_what_cannot_be_told_is_refused_with_its_line_and_a_way_out(data):
    ((line, cause),) = faults_of(text_of, PATH, b"a: b\nname: " + data)
    assert line == 2
    assert "save the file as UTF-8" in cause


@pytest.mark.parametrize("saved_as", ["cp1250", "utf-8"])
def test_a_comment_names_the_code_page_until_the_file_is_saved_as_utf8(saved_as):
    text = "# encoding: windows-1250\nname: Pętla\n"
    assert text_of(PATH, text.encode(saved_as)) == text


@pytest.mark.parametrize("name", ["klingon", "hex", "undefined"])
def test_an_unusable_encoding_is_named(name):
    assert name in faults_of(text_of, PATH, f"# encoding: {name}\n\xe8".encode("cp1252"))[0][1]


def test_letters_typed_as_two_characters_become_one():
    assert text_of(PATH, "C\u030cidlo".encode()) == "Čidlo"


def test_a_file_that_is_missing_a_folder_or_too_large(tmp_path):
    (tmp_path / "big").write_bytes(b"#" * (2**20 + 1))
    assert "cannot be read" in faults_of(read_bytes, tmp_path / "none", 2**20)[0][1]
    assert "cannot be read" in faults_of(read_bytes, tmp_path, 2**20)[0][1]
    assert faults_of(read_bytes, tmp_path / "big", 2**20) == [(0, "is larger than the limit of 1 MiB")]
