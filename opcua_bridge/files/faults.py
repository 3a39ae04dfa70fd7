"""What is wrong with a file, and where."""

import bisect
import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from opcua_bridge.terms.errors import UsageError

MOST_SHOWN = 100


@dataclass(frozen=True, order=True, slots=True)
class Fault:
    path: Path
    line: int  # 0 where the fault is the whole file's
    cause: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.cause}" if self.line else f"{self.path}: {self.cause}"


class FileError(UsageError):
    """All the faults found, one a line."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = sorted(set(faults))
        lines = [str(fault) for fault in self.faults[:MOST_SHOWN]]
        if len(self.faults) > MOST_SHOWN:
            lines.append(f"and more; these are the first {MOST_SHOWN} faults")
        super().__init__("\n".join(lines))


def closest(word: str, known: Iterable[str]) -> str | None:
    word = word.casefold()[:100]
    by_folded = {name.casefold(): name for name in known}
    # Comparing is slow, so among very many names only the word's alphabetical neighbours are tried.
    names = sorted(by_folded)
    at = bisect.bisect(names, word)
    close = difflib.get_close_matches(word, names[max(at - 200, 0) : at + 200], n=1)
    return by_folded[close[0]] if close else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a sentence that has said that `word` is unknown; empty when nothing comes close."""
    meant = closest(word, known)
    return f"; did you mean '{meant}'?" if meant else ""
