"""Notes the signals that stop or reload a bridge. It imports nothing heavy, so that it can come first."""

import signal
import sys
from collections.abc import Callable
from types import FrameType
from typing import Self

if sys.platform == "win32":
    _STOPPING, _RELOADING = (signal.SIGINT, signal.SIGTERM, signal.SIGBREAK), ()
else:
    _STOPPING, _RELOADING = (signal.SIGINT, signal.SIGTERM), (signal.SIGHUP,)


class Signals:
    """While it is entered, a signal is kept until the bridge can act on it, even during the start."""

    def __init__(self) -> None:
        self.stop = False
        self.reload = False
        self.wake: Callable[[], object] = lambda: None

    def __enter__(self) -> Self:
        for number in (*_STOPPING, *_RELOADING):
            signal.signal(number, self._note)
        return self

    def __exit__(self, *_: object) -> None:
        # Python drops its handlers as it ends, and a second Ctrl-C would then spoil the exit code.
        for number in (*_STOPPING, *_RELOADING):
            signal.signal(number, signal.SIG_IGN)

    def ask_to_stop(self) -> None:
        self._note(signal.SIGINT, None)

    def _note(self, number: int, _frame: FrameType | None) -> None:
        if number in _STOPPING:
            self.stop = True
        else:
            self.reload = True
        self.wake()
