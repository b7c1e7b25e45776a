"""What one computer leaves in the records' folder to tell the others of a move or a restore."""

import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dmcdesk.records import database
from dmcdesk.records.database import Position
from dmcdesk.records.home import system_account
from dmcdesk.records.notes import local_time, read_note, timestamp, write_note

# A computer that last looked earlier than this many entries before a restore is asked instead.
# It keeps the file far below the size limit for notes.
_MOST_ENTRIES_LISTED = 5000


@dataclass(frozen=True)
class Move:
    destination: str  # as the computer that moved the records spells it
    account: str
    time: str


def move_note(ledger: Path) -> Path:
    """The path of the note, beside the ledger, that says where the records were moved."""
    return ledger.with_name(f"{ledger.stem}-moved.json")


def announce_move(ledger: Path, destination: Path) -> None:
    """Leave a note beside the old ledger that tells other computers where the records are now."""
    write_note(move_note(ledger), {"to": str(destination), "by": system_account(), "at": timestamp()})


def announced_move(ledger: Path) -> Move | None:
    """Where, when and by whom these records were moved, if a note says that they were."""
    note = read_note(move_note(ledger))
    if note is None:
        return None
    return Move(str(note.get("to", "")), str(note.get("by", "someone")), local_time(note.get("at")))


def announce_restore(ledger: Path, restored: Position, given_up: Iterable[str]) -> None:
    """Leave a note that tells other computers that a backup was restored on purpose.

    `given_up` has the hashes, oldest first, of the chain that the restore replaces.
    """
    note: dict[str, Any] = {"by": system_account(), "at": timestamp(), "restored": list(restored)}
    write_note(_restore_note_path(ledger), note | {"given_up": list(given_up)[-_MOST_ENTRIES_LISTED:]})


def was_given_up(ledger: Path, connection: sqlite3.Connection, seen: Position) -> bool:
    """True if a deliberate restore explains why these records no longer reach `seen`."""
    match read_note(_restore_note_path(ledger)):
        case {"restored": [int(entries), str(head)], "given_up": list(given_up)}:
            return seen.head in given_up and database.has_passed(connection, Position(entries, head))
    return False


def _restore_note_path(ledger: Path) -> Path:
    return ledger.with_name(f"{ledger.stem}-restored.json")
