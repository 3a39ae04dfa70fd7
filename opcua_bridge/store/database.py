"""Opens the SQLite files of the state folder.

A file's format version is SQLite's `user_version`. A schema is the list of scripts that lead from an
empty file to the current version, so a released script is never edited: a change appends one.
"""

import logging
import sqlite3
import time
from collections.abc import Sequence
from pathlib import Path

from opcua_bridge.terms.errors import BridgeError

log = logging.getLogger(__name__)


class NewerFormat(BridgeError):
    def __init__(self, path: Path, found: int, known: int) -> None:
        super().__init__(
            f"{path} has format {found}, from a newer opcua-bridge; this release reads up to {known}. "
            "Upgrade, or move the file away."
        )


def open_database(path: Path, schema: Sequence[str], timeout: float = 1.0) -> sqlite3.Connection:
    """For writing, from one thread at a time. A damaged file is set aside and a new one begun."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        return _open(path, schema, timeout)
    except sqlite3.DatabaseError as error:
        if not is_damage(error):
            raise
    set_aside(path)
    return _open(path, schema, timeout)


def open_for_reading(path: Path, schema: Sequence[str]) -> sqlite3.Connection | None:
    """Beside a running bridge too. None when nothing has been stored yet."""
    if not path.exists():
        return None
    database = sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True, check_same_thread=False)
    try:
        if _version(database, path, schema):
            return database
    except BaseException as error:
        database.close()
        if isinstance(error, sqlite3.Error):
            raise BridgeError(f"{path} cannot be read: {error}") from None
        raise
    database.close()
    return None


def is_damage(error: BaseException) -> bool:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def set_aside(path: Path) -> Path:
    """Renames a damaged file, which must be closed, with its journal. Nothing is deleted."""
    stamp = time.strftime("%Y%m%dT%H%M%SZ", time.gmtime())
    aside = path.with_name(f"{path.name}.damaged-{stamp}")
    while aside.exists():
        aside = aside.with_name(f"{aside.name}+")
    for suffix in ("-wal", "-shm", ""):
        if (part := Path(f"{path}{suffix}")).exists():
            part.rename(f"{aside}{suffix}")
    log.error("%s is damaged. It is kept as %s, and a new one is begun", path, aside.name)
    return aside


def _open(path: Path, schema: Sequence[str], timeout: float) -> sqlite3.Connection:
    database = sqlite3.connect(path, timeout=timeout, check_same_thread=False)
    try:
        version = _version(database, path, schema)
        if not version:
            database.execute("PRAGMA auto_vacuum = INCREMENTAL")  # can be chosen only while the file is empty
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("PRAGMA synchronous = FULL")
        for number, script in enumerate(schema[version:], version + 1):
            database.executescript(f"BEGIN; {script}; PRAGMA user_version = {number}; COMMIT")
    except BaseException:
        database.close()
        raise
    return database


def _version(database: sqlite3.Connection, path: Path, schema: Sequence[str]) -> int:
    version: int = database.execute("PRAGMA user_version").fetchone()[0]
    if version > len(schema):
        raise NewerFormat(path, version, len(schema))
    return version
