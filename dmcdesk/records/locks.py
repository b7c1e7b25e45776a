"""Locks that end with their process, on every platform, because SQLite holds them."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from dmcdesk.records.errors import explain_errors


@contextmanager
def holding(lock: Path, wait_seconds: float = 5) -> Iterator[None]:
    """Hold a lock file for the length of the block. Raises if it is not free within `wait_seconds`."""
    with explain_errors(lock):
        lock.parent.mkdir(exist_ok=True)  # not its parents: the records' folder may be away
        with suppress(FileExistsError):
            lock.touch(exist_ok=False)  # SQLite would make it writable by its owner alone
        connection = sqlite3.connect(lock, timeout=wait_seconds, isolation_level=None)
    with closing(connection):
        with explain_errors(lock):
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
        yield


def is_held(lock: Path) -> bool:
    """True if some program holds this lock file now."""
    if not lock.exists():
        return False
    try:
        with closing(sqlite3.connect(lock, timeout=0)) as connection:
            connection.execute("PRAGMA schema_version")
    except sqlite3.OperationalError as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False
