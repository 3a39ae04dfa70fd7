"""A unit's symbol as OPC UA's EUInformation, by the codes of UNECE Recommendation 20 (Part 8, 5.6.3)."""

import unicodedata
from functools import cache

from asyncua import ua

UNECE = "http://www.opcfoundation.org/UA/units/un/cefact"
NO_CODE = -1

# Code, name, and the ways in which manuals write the symbol.
_TABLE = """
CEL | degree Celsius | °C degC
FAH | degree Fahrenheit | °F degF
KEL | kelvin | K
P1 | percent | % %RH %rH
NX | part per thousand | ‰
59 | part per million | ppm
61 | part per billion (US) | ppb
C26 | millisecond | ms
SEC | second [unit of time] | s sec
MIN | minute [unit of time] | min
HUR | hour | h
DAY | day | d
HTZ | hertz | Hz
KHZ | kilohertz | kHz
M46 | revolution per minute | rpm r/min
2Z | millivolt | mV
VLT | volt | V
KVT | kilovolt | kV
B84 | microampere | µA uA
4K | milliampere | mA
AMP | ampere | A
B22 | kiloampere | kA
AMH | ampere hour | Ah A·h
E09 | milliampere hour | mAh
E45 | milliohm | mΩ
OHM | ohm | Ω ohm Ohm
B49 | kiloohm | kΩ kohm kOhm
B75 | megaohm | MΩ
C31 | milliwatt | mW
WTT | watt | W
KWT | kilowatt | kW
MAW | megawatt | MW
D46 | volt - ampere | VA
KVA | kilovolt - ampere | kVA
MVA | megavolt - ampere | MVA
D44 | var | var VAr VAR
KVR | kilovar | kvar kVAr kVAR
MAR | megavar | Mvar MVAr
WHR | watt hour | Wh W·h
KWH | kilowatt hour | kWh kW·h
MWH | megawatt hour (1000 kW.h) | MWh MW·h
C79 | kilovolt ampere hour | kVAh
K3 | kilovolt ampere reactive hour | kvarh kVArh kVARh
JOU | joule | J
KJO | kilojoule | kJ
3B | megajoule | MJ
GV | gigajoule | GJ
PAL | pascal | Pa
A97 | hectopascal | hPa
KPA | kilopascal | kPa
MPA | megapascal | MPa
MBR | millibar | mbar
BAR | bar [unit of pressure] | bar
PS | pound-force per square inch | psi
4H | micrometre (micron) | µm um
MMT | millimetre | mm
CMT | centimetre | cm
MTR | metre | m
KMT | kilometre | km
INH | inch | in
FOT | foot | ft
MTK | square metre | m²
MLT | millilitre | ml mL
LTR | litre | l L
MTQ | cubic metre | m³
G51 | litre per second | l/s L/s
L2 | litre per minute | l/min L/min
E32 | litre per hour | l/h L/h
MQS | cubic metre per second | m³/s
MQH | cubic metre per hour | m³/h
C16 | millimetre per second | mm/s
MTS | metre per second | m/s
KMH | kilometre per hour | km/h
MSK | metre per second squared | m/s²
GRM | gram | g
KGM | kilogram | kg
TNE | tonne (metric ton) | t
KGS | kilogram per second | kg/s
E93 | kilogram per hour | kg/h
GQ | microgram per cubic metre | µg/m³ ug/m³
GP | milligram per cubic metre | mg/m³
A93 | gram per cubic metre | g/m³
KMQ | kilogram per cubic metre | kg/m³
M1 | milligram per litre | mg/l mg/L
NEW | newton | N
B47 | kilonewton | kN
NU | newton metre | Nm N·m
DD | degree [unit of angle] | ° deg
C81 | radian | rad
LUX | lux | lx lux
D54 | watt per square metre | W/m²
2N | decibel | dB
G42 | microsiemens per centimetre | µS/cm uS/cm
H61 | millisiemens per centimetre | mS/cm
Q30 | pH (potential of Hydrogen) | pH
J38 | baud | Bd baud
B10 | bit per second | bit/s bps
"""


def _plain(symbol: str) -> str:
    """One spelling for m³ and m3, for the two letters µ, and for ℃ and °C."""
    return unicodedata.normalize("NFKC", symbol)


CODES = {
    _plain(symbol): (code, name)
    for code, name, symbols in (row.split(" | ") for row in _TABLE.strip().splitlines())
    for symbol in symbols.split()
}


@cache
def engineering_units(symbol: str) -> ua.EUInformation:
    """A symbol that has no code is shown as it is written, with the UnitId that says so."""
    code, name = CODES.get(_plain(symbol), ("", symbol))
    return ua.EUInformation(
        UNECE if code else "",
        int.from_bytes(code.encode()) if code else NO_CODE,
        ua.LocalizedText(symbol),
        ua.LocalizedText(name),
    )
