"""One bridge to a state folder. The system drops the lock when its holder dies, however that happens."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from opcua_bridge.terms.errors import BridgeError

FILE = "bridge.lock"
_LOCKED_BYTE = 1024  # on Windows a locked byte cannot be read, so it lies past the process id


class StateInUse(BridgeError):
    def __init__(self, state: Path, holder: str) -> None:
        self.holder = f"process {holder}" if holder.isdigit() else "another process"
        super().__init__(
            f"the state folder {state} is in use by a running bridge ({self.holder}); "
            "stop that, or give this site its own 'state'"
        )


@contextmanager
def holding(state: Path) -> Iterator[None]:
    try:
        state.mkdir(mode=0o700, parents=True, exist_ok=True)
        descriptor = os.open(state / FILE, os.O_RDWR | os.O_CREAT, 0o600)
    except OSError as error:
        raise BridgeError(f"the state folder {state} cannot be used: {error.strerror}") from None
    try:
        try:
            _lock(descriptor)
        except (BlockingIOError, PermissionError):
            raise StateInUse(state, (state / FILE).read_text(errors="replace").strip()) from None
        with suppress(OSError):  # a full disk must not keep the bridge from starting
            os.write(descriptor, f"{os.getpid():<10}\n".encode())
        yield
    finally:
        os.close(descriptor)


def _lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        os.lseek(descriptor, _LOCKED_BYTE, os.SEEK_SET)
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        os.lseek(descriptor, 0, os.SEEK_SET)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
