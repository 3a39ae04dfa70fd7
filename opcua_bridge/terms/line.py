"""Serial line settings, and the times that follow from them."""

from dataclasses import dataclass
from typing import Literal

Parity = Literal["none", "even", "odd"]
PARITIES: tuple[Parity, ...] = ("none", "even", "odd")


@dataclass(frozen=True, slots=True)
class LineSettings:
    baudrate: int = 19200
    parity: Parity = "even"
    stopbits: int = 1

    @property
    def character_time(self) -> float:
        return (9 + (self.parity != "none") + self.stopbits) / self.baudrate

    @property
    def silence(self) -> float:
        """The least time between two frames (Modbus over Serial Line 2.5.1.1)."""
        return 0.00175 if self.baudrate > 19200 else 3.5 * self.character_time

    @property
    def format(self) -> str:
        return f"8{self.parity[0].upper()}{self.stopbits}"

    def __str__(self) -> str:
        return f"{self.baudrate} {self.format}"


@dataclass(frozen=True, slots=True)
class Link:
    """Where a device answers on its bus."""

    unit: int
    line: LineSettings
    frame_gap: int = 0  # character times of silence that the device needs; 0 for the legal minimum

    def __str__(self) -> str:
        return f"unit {self.unit}, {self.line}"
