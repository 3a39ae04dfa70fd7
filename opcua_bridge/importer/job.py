"""One import: what the user said about the file, and what is to be told back.

What a file does not say is settled in this order: by a flag; by a convention, which is then stated as
an assumption; or not at all, and the import ends with a question.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from opcua_bridge.files.faults import Fault
from opcua_bridge.profile.point import Table


@dataclass(frozen=True, slots=True)
class Flags:
    id: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # a meaning, and the heading that has it
    table: Table | None = None
    prefix: bool | None = None  # whether an address's first digit is its table
    base: int | None = None
    type: str | None = None
    order: str | None = None
    factor: Literal["multiplies", "divides"] | None = None
    role: str | None = None


class Job:
    def __init__(self, path: Path, flags: Flags) -> None:
        self.path = path
        self.flags = flags
        self.assumptions: dict[str, None] = {}  # in order, each once
        self.notes: list[Fault] = []
        self.unused: list[Fault] = []
        self.questions: dict[str, Fault] = {}

    def assume(self, what: str) -> None:
        self.assumptions[what] = None

    def note(self, line: int, what: str) -> None:
        self.notes.append(Fault(self.path, line, what))

    def leave_out(self, line: int, name: str, cause: str) -> None:
        self.unused.append(Fault(self.path, line, f"{name[:60]}: {cause}" if name else cause))

    def ask(self, flag: str, line: int, question: str) -> None:
        self.questions.setdefault(flag, Fault(self.path, line, question))
