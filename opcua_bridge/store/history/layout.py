"""How history lies in its file.

A table with a row a sample, ordered by point, would rewrite a page for every point at every commit and wear
out an SD card. So samples are appended to `recent`, which costs a page or two a commit, and are folded from
time to time into compressed chunks of one point each. When retention deletes a point's oldest chunks, the
last sample in them stays as its `anchor`, since a steady value has no newer one.

The last row of `recent` is always a heartbeat: when the bridge was last alive, and its `service`, the seconds
for which it has recorded in all. Age is counted in service, which no wrong clock can advance.
"""

import json
import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate, repeat
from operator import sub
from typing import Any, NamedTuple

from opcua_bridge.plan.samples import SECOND, Sample

FILE = "history.sqlite"
SCHEMA = (
    """
    CREATE TABLE recent (id INTEGER PRIMARY KEY, point TEXT NOT NULL, sample TEXT NOT NULL);
    CREATE TABLE chunk (
        id INTEGER PRIMARY KEY, point TEXT NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL,
        service REAL NOT NULL, samples BLOB NOT NULL
    );
    CREATE INDEX chunk_by_time ON chunk (point, first, last);
    CREATE TABLE anchor (point TEXT PRIMARY KEY, sample TEXT NOT NULL) WITHOUT ROWID;
    CREATE TABLE event (
        id INTEGER PRIMARY KEY, time INTEGER NOT NULL, device TEXT NOT NULL, service REAL NOT NULL,
        record TEXT NOT NULL
    );
    CREATE INDEX event_by_time ON event (time);
    -- The points whose record has not been ended by an out-of-service sample.
    CREATE TABLE recording (point TEXT PRIMARY KEY) WITHOUT ROWID;
    -- Times from which the clock was set back, and which it has yet to reach again.
    CREATE TABLE rewind (time INTEGER NOT NULL)
    """,
)
HEARTBEAT = ""  # in place of a point
CHUNK_SAMPLES = 1000
CHUNK_SPAN = 3600 * SECOND  # readers rely on it to find the chunks that hold a time
# For `recent`, grouped by point. One row a point, as a thread waits for the interpreter after every row.
GATHERED = "group_concat('[' || id || ',' || sample || ']')"

to_json = json.JSONEncoder(separators=(",", ":")).encode
_sample = partial(tuple.__new__, Sample)  # skips the constructor, which would be a third of a read's time


class Heartbeat(NamedTuple):
    time: int
    service: float


class Damage(sqlite3.DatabaseError):
    """Found by us, in a file that SQLite has no quarrel with."""

    sqlite_errorcode = sqlite3.SQLITE_CORRUPT


def last_heartbeat(database: sqlite3.Connection) -> Heartbeat | None:
    row = database.execute("SELECT sample FROM recent ORDER BY id DESC LIMIT 1").fetchone()
    try:
        time, service = json.loads(row[0]) if row else (0, 0)
        return Heartbeat(int(time), float(service)) if row else None
    except (ValueError, TypeError):
        raise Damage("the heartbeat is unreadable") from None


def ungather(text: str) -> list[Sample]:
    """The samples of a GATHERED text, in the order of recording."""
    try:
        rows = sorted(json.loads(f"[{text}]"))
        return [_sample((time + 0, quality, value, unit)) for _, (time, quality, value, unit) in rows]
    except (ValueError, TypeError):
        raise Damage("a sample is unreadable") from None


def runs(samples: list[Sample]) -> Iterator[list[Sample]]:
    """Cuts samples, in the order of recording, into what may be a chunk: in order of time, of one unit."""
    begin, previous = 0, 0
    first, _, _, unit = samples[0]
    for at, (time, _, _, measured_in) in enumerate(samples):
        if at and (
            time < previous or measured_in != unit or time - first > CHUNK_SPAN or at - begin == CHUNK_SAMPLES
        ):
            yield samples[begin:at]
            begin, first, unit = at, time, measured_in
        previous = time
    yield samples[begin:]


def pack(run: Sequence[Sample]) -> bytes:
    """JSON, deflated: the unit, each time less the one before, the qualities and the values."""
    times, qualities, values, units = zip(*run, strict=True)
    steps = list(map(sub, times, (0, *times)))
    return zlib.compress(to_json([units[0], steps, qualities, values]).encode())


def unpack(packed: bytes) -> list[Sample]:
    try:
        unit, steps, qualities, values = json.loads(zlib.decompress(packed))
        return list(map(_sample, zip(accumulate(steps), qualities, values, repeat(unit))))
    except (zlib.error, ValueError, TypeError):
        raise Damage("a chunk of samples is unreadable") from None


def insert(database: sqlite3.Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
    """Many rows a statement: `executemany` would wait for a busy event loop's interpreter after each one."""
    size, at = 128, 0
    while at < len(rows):
        while size > len(rows) - at:
            size //= 2  # a few lengths only, so that the statements stay cached
        marks = ",".join([f"({','.join('?' * len(rows[0]))})"] * size)
        database.execute(
            f"INSERT INTO {into} VALUES {marks}", [x for row in rows[at : at + size] for x in row]
        )
        at += size
