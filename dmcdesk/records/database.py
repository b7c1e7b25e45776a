"""Opens the SQLite file, one transaction at a time, and puts its failures into plain words."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from dmcdesk.errors import DmcdeskError
from dmcdesk.records import schema

_WAIT_FOR_OTHER_COPY_SECONDS = 30


class LedgerError(DmcdeskError):
    """The records cannot be read or written."""


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """One consistent view. Where there is no database yet it is an empty one, and none is created."""
    with explained(path), closing(_open(path) if path.exists() else _empty()) as connection:
        connection.execute("BEGIN")
        yield connection


@contextmanager
def writing(path: Path) -> Iterator[sqlite3.Connection]:
    """All or nothing, on disk when the block ends, with other writers kept waiting."""
    with explained(path):
        if not path.exists():
            _create(path)
        with closing(_open(path)) as connection:
            connection.execute("BEGIN IMMEDIATE")
            yield connection
            connection.execute("COMMIT")


def _empty() -> sqlite3.Connection:
    connection = sqlite3.connect(":memory:", isolation_level=None)
    _migrate(connection)
    return connection


def _create(path: Path) -> None:
    """The file appears whole or not at all, so one without our mark is always damage."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.urandom(4).hex()}.new")
    try:
        with closing(sqlite3.connect(scratch, isolation_level=None)) as connection:
            _migrate(connection)
        with suppress(FileExistsError):  # another copy of the program was first
            _claim(scratch, path)
    finally:
        scratch.unlink(missing_ok=True)


def _claim(scratch: Path, path: Path) -> None:
    try:
        path.hardlink_to(scratch)
    except OSError:
        if not path.exists():  # a file system without links
            scratch.rename(path)


def _open(path: Path) -> sqlite3.Connection:
    # The default rollback journal is kept because a write-ahead log fails on a network share.
    connection = sqlite3.connect(path, timeout=_WAIT_FOR_OTHER_COPY_SECONDS, isolation_level=None)
    try:
        connection.text_factory = lambda stored: stored.decode("utf-8", "replace")
        connection.execute("PRAGMA synchronous = EXTRA")
        if _pragma(connection, "application_id") != schema.APPLICATION_ID:
            raise damaged(path, "it is not a dmcdesk database")
        version = _pragma(connection, "user_version")
        if version > schema.VERSION:
            raise LedgerError(
                f"The records in “{path}” come from a newer version of dmcdesk (format {version}; this one "
                f"reads up to {schema.VERSION}). They were left untouched. Update dmcdesk."
            )
        if version < schema.VERSION:
            _migrate(connection)
    except BaseException:
        connection.close()
        raise
    return connection


def _migrate(connection: sqlite3.Connection) -> None:
    connection.execute("BEGIN IMMEDIATE")
    for migration in schema.MIGRATIONS[_pragma(connection, "user_version") :]:
        for statement in migration:
            connection.execute(statement)
    connection.execute(f"PRAGMA user_version = {schema.VERSION}")
    connection.execute("COMMIT")


def _pragma(connection: sqlite3.Connection, name: str) -> int:
    return int(connection.execute(f"PRAGMA {name}").fetchone()[0])


def damaged(path: Path, cause: str) -> LedgerError:
    return LedgerError(
        f"The records in “{path}” are damaged: {cause}. The file was left untouched. "
        "Restore a backup with “dmcdesk restore FILE”."
    )


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.ProgrammingError:
        raise
    except sqlite3.DatabaseError as error:
        raise _in_plain_words(path, error) from error
    except OSError as error:
        raise _inaccessible(path, str(error.strerror)) from error


def _in_plain_words(path: Path, error: sqlite3.DatabaseError) -> LedgerError:
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
            return LedgerError(
                f"The disk that holds “{path}” is full or failing, so this step was not recorded. "
                "Earlier records are safe. Free some space and try again."
            )
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return LedgerError(f"Another program is holding “{path}”. Let it finish and try again.")
        case sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_READONLY | sqlite3.SQLITE_PERM:
            return _inaccessible(path, str(error))
    return damaged(path, str(error))


def _inaccessible(path: Path, cause: str) -> LedgerError:
    return LedgerError(
        f"The records in “{path}” cannot be used: {cause}. Check that the folder is there, "
        "that you may write to it, and that its disk has room."
    )
