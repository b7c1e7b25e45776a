"""Tries in a folder what the records will need of it, and leaves nothing behind."""

import os
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from dmcdesk.desk.safekeeping.sync_services import local_locking_option, sync_service_of
from dmcdesk.errors import Refused
from dmcdesk.files.disk import patiently

_TEST_CONTENT = b"dmcdesk is trying this folder. This file can be deleted.\n"


class UnfitFolder(Refused):
    """The records cannot be kept in this folder."""


def try_folder(folder: Path) -> None:
    """Raises `UnfitFolder` unless files can be written, replaced and locked there.

    A folder that does not exist yet is tried by way of its parent.
    """
    place = folder if os.path.lexists(folder) else folder.parent
    if not os.path.isdir(place):  # noqa: PTH112 - `Path.is_dir` raises for a drive that does not answer
        raise UnfitFolder(
            f"There is no folder “{place}”. Check the name, and that its drive or share is connected."
        )
    try_writing(place)
    _try_locking(place)


def try_writing(folder: Path) -> None:
    """Raise `UnfitFolder` unless a file can be written, replaced, read back and deleted there.

    It really writes, because `os.access` calls every folder on Windows writable.
    """
    first, second = _scratch_name(folder), _scratch_name(folder)
    try:
        for file in (first, second):
            with file.open("xb") as stream:
                stream.write(_TEST_CONTENT)
                stream.flush()
                os.fsync(stream.fileno())
        patiently(lambda: first.replace(second))
        read_back = patiently(second.read_bytes)
        patiently(second.unlink)  # SQLite ends each transaction by deleting its journal
    except OSError as error:
        raise UnfitFolder(
            f"“{folder}” cannot be written: {error.strerror}. Ask for the right to create, change and "
            "delete files there, or choose another folder."
        ) from error
    finally:
        _remove_quietly(first, second)
    if read_back != _TEST_CONTENT:
        raise UnfitFolder(f"“{folder}” did not give back what was written to it. Choose another folder.")


def warnings_about(folder: Path) -> list[str]:
    """Warn if a sync service copies the folder, or if its locks do not reach other computers."""
    warnings = []
    if service := sync_service_of(folder):
        warnings.append(
            f"{service} seems to copy “{folder}”. A sync service does not pass locks on, so it can lose "
            "approvals or damage the records. Use a folder on a file server instead."
        )
    if option := local_locking_option(folder):
        warnings.append(
            f"“{folder}” is mounted with “{option}”, so its locks do not reach other computers, and two "
            "people who save at once can damage the records. Mount it with locking."
        )
    return warnings


def _try_locking(folder: Path) -> None:
    """Raise `UnfitFolder` unless a second writer to a scratch database there is kept out."""
    scratch = _scratch_name(folder)
    try:
        with closing(_connect(scratch)) as writer, closing(_connect(scratch)) as rival:
            writer.execute("CREATE TABLE trial (number)")
            writer.execute("BEGIN IMMEDIATE")
            problem = None if _is_locked_out(rival) else "a second writer was let in"
    except sqlite3.Error as error:
        problem = str(error)
    finally:
        _remove_quietly(scratch, Path(f"{scratch}-journal"))
    if problem:
        raise UnfitFolder(
            f"Files in “{folder}” cannot be locked ({problem}), so two people who save at once could "
            "damage the records. Choose a folder on a file server that supports locking."
        )


def _is_locked_out(connection: sqlite3.Connection) -> bool:
    """True if this connection cannot begin to write, because another holds the lock."""
    try:
        connection.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            return True
        raise
    return False


def _connect(database: Path) -> sqlite3.Connection:
    """A connection that fails at once on a lock, instead of waiting for it."""
    return sqlite3.connect(database, timeout=0, isolation_level=None)


def _scratch_name(folder: Path) -> Path:
    """A random path for a hidden trial file in this folder."""
    return folder / f".dmcdesk-trial-{os.urandom(4).hex()}"


def _remove_quietly(*files: Path) -> None:
    for file in files:
        with suppress(OSError):
            file.unlink()
