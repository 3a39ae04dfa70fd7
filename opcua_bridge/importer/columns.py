"""Tells what each column of a register list holds from its heading, in English, German, Polish or Czech."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

# Headings as `folded` gives them. Where two columns have one meaning, the heading listed first wins.
_HEADINGS = {
    "name": "tagname name parametername registername variablename signalname pointname tag parameter "
    "variable signal point datapoint label item quantity measurement bezeichnung nazwa "
    "parametr nazev velicina",
    "address": "address modbusaddress registeraddress startaddress wireaddress protocoladdress "
    "pduaddress addr adr register modbusregister registernumber registerno reg regno startregister "
    "adresse adres adresa rejestr registr addressoffset registeroffset hexaddress "
    "decimaladdress dec hex",
    "table": "table registertype regtype objecttype area memoryarea bank tabela tabulka",
    "function": "function functioncode functioncodes readfunction fc func funktion funktionscode funkcja "
    "funkce",
    "type": "datatype dataformat type format datentyp typ typdanych datovytyp",
    "size": "registers words numberofregisters noofregisters size length count len bytes laenge lange "
    "dlugosc delka",
    "bit": "bit bitnumber bitno",
    "order": "order byteorder wordorder endianness",
    "factor": "factor scale scalefactor scalingfactor scaling gain coefficient faktor skalierung skala "
    "wspolczynnik meritko koeficient",
    "multiplier": "multiplier resolution multiplikator auflosung mnoznik rozdzielczosc nasobitel rozliseni",
    "divisor": "divisor divider teiler dzielnik delitel",
    "decimals": "decimals decimalplaces nachkommastellen",
    "offset": "offset",
    "unit": "engunits unit units engineeringunits engineeringunit uom einheit jednostka jednotka",
    "access": "clientaccess access rw readwrite accesstype accessmode zugriff dostep pristup",
    "description": "description comment comments notes note remarks meaning beschreibung opis popis",
}
_KEPWARE = "scanrate scaling rawlow rawhigh scaledlow scaledhigh clamplow clamphigh negatevalue"
_KEPWARE_IDLE = ("respectdatatype", "scaleddatatype")  # they change nothing of a value

MEANINGS = tuple(_HEADINGS)
_RANKED = {
    heading: (rank, meaning)
    for meaning, headings in _HEADINGS.items()
    for rank, heading in enumerate(headings.split())
}


def folded(text: str) -> str:
    """Lower-case letters and digits, without accents."""
    plain = unicodedata.normalize("NFKD", text[:200].lower().replace("ł", "l"))
    return re.sub(r"[\W_]", "", plain)


class Columns:
    """A row, read as headings. `chosen` maps meanings to headings, ahead of what is recognised."""

    def __init__(self, cells: Sequence[str], chosen: Mapping[str, str]) -> None:
        self.cells = cells
        headings = [folded(cell) for cell in cells]
        self.is_kepware = "tagname" in headings and not {"clientaccess", "scaling"}.isdisjoint(headings)
        self.at = {
            meaning: headings.index(folded(heading))
            for meaning, heading in chosen.items()
            if folded(heading) in headings
        }
        if self.is_kepware:
            self.at |= {h: at for at, h in enumerate(headings) if h in (*_KEPWARE.split(), *_KEPWARE_IDLE)}
        # "Address (hex)" and "Unit [SI]" are still an address and a unit.
        bare = (folded(re.sub(r"[(\[].*|\b(hex|dec)\w*\.?$", "", cell[:200].lower())) for cell in cells)
        known = [
            (_RANKED.get(whole) or _RANKED.get(short)) for whole, short in zip(headings, bare, strict=True)
        ]
        for (_, meaning), at in sorted((found, at) for at, found in enumerate(known) if found):
            if at not in self.at.values():
                self.at.setdefault(meaning, at)
        if "address" not in self.at and "offset" in self.at:
            self.at["address"] = self.at.pop("offset")

    @property
    def is_heading(self) -> bool:
        return "address" in self.at and ("name" in self.at or "description" in self.at)

    @property
    def unread(self) -> list[str]:
        return [cell for at, cell in enumerate(self.cells) if cell and at not in self.at.values()]

    def heading(self, meaning: str) -> str:
        return self.cells[self.at[meaning]] if meaning in self.at else ""
