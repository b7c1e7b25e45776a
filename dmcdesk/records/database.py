"""Opens the SQLite file, one transaction at a time, and puts its failures into plain words."""

import os
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple, Protocol
from urllib.parse import quote

from dmcdesk.errors import DmcdeskError
from dmcdesk.files.disk import replacing
from dmcdesk.records import schema
from dmcdesk.records.entries import GENESIS

_WAIT_FOR_OTHER_COPY_SECONDS = 30


class LedgerError(DmcdeskError):
    """The records cannot be read or written."""


class Position(NamedTuple):
    """How far a chain has got: the number and hash of its newest entry."""

    entries: int
    head: str


START = Position(0, GENESIS)


class Guard(Protocol):
    """Knows what should be at a path, so that lost records are not taken for an empty clinic."""

    def require_new(self) -> None:
        """Called when the file is not there. Raises a `LedgerError` if it should be."""

    def require_current(self, connection: sqlite3.Connection) -> None:
        """Called as a transaction begins. Raises a `LedgerError` if these are not the expected records."""

    def note_written(self, position: Position) -> None:
        """Called after a commit."""


@contextmanager
def reading(path: Path, guard: Guard | None = None) -> Iterator[sqlite3.Connection]:
    """One consistent view. Where there is no database yet it is an empty one, and none is created."""
    with _explained_by(guard, path):
        is_there = is_present(path)
        if guard and not is_there:
            guard.require_new()
        with closing(_open(path) if is_there else _empty()) as connection:
            connection.execute("BEGIN")
            if guard and is_there:
                guard.require_current(connection)
            yield connection


@contextmanager
def writing(path: Path, guard: Guard | None = None) -> Iterator[sqlite3.Connection]:
    """All or nothing, on disk when the block ends, with other writers kept waiting."""
    with _explained_by(guard, path):
        if not is_present(path):
            if guard:
                guard.require_new()
            _create(path)
        with closing(_open(path)) as connection:
            connection.execute("BEGIN IMMEDIATE")
            if guard:
                guard.require_current(connection)
            yield connection
            position = position_of(connection)
            connection.execute("COMMIT")
            if guard:
                guard.note_written(position)


@contextmanager
def inspecting(path: Path) -> Iterator[sqlite3.Connection]:
    """One consistent view of a file that must exist and stay as it is, even if its format is old."""
    with explained(path), closing(_open_unmigrated(path)) as connection:
        connection.execute("BEGIN")
        position_of(connection)  # takes the lock now, while waiting for it has a limit
        yield connection


def require_writable(path: Path) -> None:
    """Raises if an existing database is read-only. It changes nothing."""
    with explained(path), closing(_open_unmigrated(path)) as connection:
        connection.execute("DELETE FROM head WHERE 0")  # BEGIN IMMEDIATE alone passes on a read-only file


def copy(source: Path, target: Path) -> None:
    """Copy one consistent state of a database, in the format that it has."""
    with inspecting(source) as original, explained(target), closing(sqlite3.connect(target)) as duplicate:
        original.backup(duplicate)


def migrate_copy(path: Path) -> None:
    """Bring a scratch copy to today's format. Unlike the records themselves, it needs no backup first."""
    with explained(path), closing(_open_unmigrated(path)) as connection:
        _migrate(connection)


def is_present(path: Path) -> bool:
    """False also where the drive does not answer, for which `Path.exists` may raise."""
    try:
        path.stat()
    except PermissionError:
        raise
    except OSError:
        return False
    return True


def is_outdated(connection: sqlite3.Connection) -> bool:
    return _pragma(connection, "user_version") < schema.VERSION


def position_of(connection: sqlite3.Connection) -> Position:
    newest = connection.execute("SELECT number, hash FROM entries ORDER BY number DESC LIMIT 1").fetchone()
    return Position(newest[0], str(newest[1])) if newest else START


def has_passed(connection: sqlite3.Connection, position: Position) -> bool:
    """True if the chain is at `position`, or has gone on from there."""
    query = "SELECT 1 FROM entries WHERE number = ? AND hash = ?"
    return position == START or bool(connection.execute(query, position).fetchone())


def _empty() -> sqlite3.Connection:
    connection = sqlite3.connect(":memory:", isolation_level=None)
    _migrate(connection)
    return connection


def _create(path: Path) -> None:
    """The file appears whole or not at all, so one without our mark is always damage."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.urandom(4).hex()}.new")
    try:
        scratch.touch()  # SQLite would make it writable by its owner alone, whatever the folder allows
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
    connection = _open_unmigrated(path)
    try:
        if is_outdated(connection):
            _migrate(connection, keep_copy_of=path)
    except BaseException:
        connection.close()
        raise
    return connection


def _open_unmigrated(path: Path) -> sqlite3.Connection:
    # The default rollback journal is kept because a write-ahead log fails on a network share.
    connection = sqlite3.connect(
        _existing_file_uri(path), timeout=_WAIT_FOR_OTHER_COPY_SECONDS, isolation_level=None, uri=True
    )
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
    except BaseException:
        connection.close()
        raise
    return connection


def _existing_file_uri(path: Path) -> str:
    """With a plain name, SQLite would make an empty file in place of one that has just gone.

    `Path.as_uri` will not do: it puts a network share's server where SQLite allows none.
    """
    name = path.absolute().as_posix()
    if not name.startswith("/"):  # it starts with a drive letter
        name = f"/{name}"
    return f"file://{quote(os.fsencode(name), safe='/:')}?mode=rw"


def _migrate(connection: sqlite3.Connection, keep_copy_of: Path | None = None) -> None:
    connection.execute("BEGIN IMMEDIATE")
    # Read under the lock, because another copy of the program may have migrated meanwhile.
    if migrations := schema.MIGRATIONS[_pragma(connection, "user_version") :]:
        if keep_copy_of:
            _keep_copy_before_migration(keep_copy_of, position_of(connection))
        for step in chain.from_iterable(migrations):
            _run_step(connection, step)
        connection.execute(f"PRAGMA user_version = {schema.VERSION}")
    connection.execute("COMMIT")


def _run_step(connection: sqlite3.Connection, step: str | Callable[[sqlite3.Connection], object]) -> None:
    if callable(step):
        step(connection)
    else:
        connection.execute(step)


def _keep_copy_before_migration(path: Path, position: Position) -> None:
    """Saves records-before-version-N.sqlite3, or a numbered name if other records have that one."""
    stem = f"{path.stem}-before-version-{schema.VERSION}"
    for number in count(1):
        target = path.with_stem(stem if number == 1 else f"{stem}-{number}")
        if not target.exists():
            break
        with suppress(LedgerError), inspecting(target) as earlier:
            if position_of(earlier) == position:  # from a migration that was interrupted
                return
    try:
        with replacing(target) as scratch:
            copy(path, scratch)
    except DmcdeskError as error:
        raise LedgerError(
            f"The records in “{path}” need a newer format. They were left untouched, because a copy "
            f"could not be saved first. {error}"
        ) from error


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


@contextmanager
def _explained_by(guard: Guard | None, path: Path) -> Iterator[None]:
    """Like `explained`, but a drive that goes in mid-transaction is not called full or damaged."""
    with explained(path):
        try:
            yield
        except (sqlite3.DatabaseError, OSError):
            if guard and not is_present(path):
                guard.require_new()
            raise


def _in_plain_words(path: Path, error: sqlite3.DatabaseError) -> LedgerError:
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
            return LedgerError(
                f"The disk that holds “{path}” is full or failing, so this step was not recorded. "
                "Earlier records are safe. Free some space, or check the connection to it, and try again."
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
