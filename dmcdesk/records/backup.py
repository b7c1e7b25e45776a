"""Copies the ledger out and back in. Neither direction destroys an entry."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from dmcdesk.files.disk import replacing, write_bytes
from dmcdesk.records import database
from dmcdesk.records.audit import Audit, audit
from dmcdesk.records.database import LedgerError


def dated_name() -> str:
    return f"dmcdesk-records-{datetime.now().astimezone():%Y-%m-%d}.sqlite3"


def back_up(ledger: Path, target: Path, settings: Path | None = None) -> Audit:
    """Write an audited copy, with the `settings` file inside it.

    An existing file is replaced only if it is an earlier state of this ledger.
    """
    if not ledger.exists():
        raise LedgerError(f"There are no records in “{ledger}” to back up. Check that its folder is there.")
    if target.exists() and target.stat().st_size and not _is_earlier_backup(target, ledger):
        raise LedgerError(
            f"“{target}” exists and is not an earlier backup of these records. Choose a new name."
        )
    with replacing(target) as scratch:
        result = _copy_intact(ledger, scratch)
        if settings and settings.is_file():
            with database.writing(scratch) as copy:
                copy.execute("CREATE TABLE settings AS SELECT ? AS file", [settings.read_bytes()])
        return result


def restore(ledger: Path, source: Path) -> tuple[Audit, Path | None]:
    """Put a backup in the ledger's place. Also returns where the file that was there has been moved."""
    if not source.is_file():
        raise LedgerError(f"There is no file “{source}”. Give the name of a backup.")
    with database.explained(ledger):
        ledger.parent.mkdir(parents=True, exist_ok=True)
    with replacing(ledger) as scratch:
        result = _copy_intact(source, scratch)
        with database.writing(scratch) as copy:
            copy.execute("DROP TABLE IF EXISTS settings")
        return result, _set_aside(ledger) if ledger.exists() else None


def restore_settings(settings: Path, source: Path) -> bool:
    """Only where there are none, as on a new computer. Returns whether the backup's were taken."""
    with database.reading(source) as backup:
        has_some = backup.execute("SELECT 1 FROM sqlite_master WHERE name = 'settings'").fetchone()
        if settings.exists() or not has_some:
            return False
        settings.parent.mkdir(parents=True, exist_ok=True)
        write_bytes(settings, backup.execute("SELECT file FROM settings").fetchone()[0])
    return True


def _copy_intact(source: Path, target: Path) -> Audit:
    with (
        database.reading(source) as original,
        database.explained(target),
        closing(sqlite3.connect(target)) as copy,
    ):
        original.backup(copy)
    result = audit(target)
    if not result.intact:
        raise LedgerError(
            f"“{source}” fails the audit, so nothing was copied. {result.problems[0]} Use an earlier backup."
        )
    return result


def _is_earlier_backup(file: Path, ledger: Path) -> bool:
    if file.samefile(ledger):
        return False
    try:
        earlier = audit(file)
    except LedgerError:
        return False
    return earlier.entries == 0 or audit(ledger, earlier.head).intact


def _set_aside(ledger: Path) -> Path:
    stem = f"{ledger.stem}-before-restore-{datetime.now(UTC):%Y%m%d}"
    aside = next(name for n in count(1) if not (name := ledger.with_stem(f"{stem}-{n}")).exists())
    # A journal left by a crash belongs to the old file, and would be played into the new one.
    for suffix in ("-journal", ""):
        if (part := Path(f"{ledger}{suffix}")).exists():
            part.rename(f"{aside}{suffix}")
    return aside
