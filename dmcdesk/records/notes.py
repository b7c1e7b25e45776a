"""Small JSON files that the program writes for itself, beside the records or on one computer."""

import json
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from dmcdesk.files.disk import FileError, write_bytes
from dmcdesk.files.text import read_configuration

VERSION = 1


def read_note(path: Path) -> dict[str, Any] | None:
    """A JSON note's content; None if there is no such file, and empty if it cannot be understood."""
    try:
        if not path.is_file():
            return None
    except OSError:  # its drive does not answer
        return None
    try:
        note = json.loads(read_configuration(path))
    except (FileError, ValueError, RecursionError):
        return {}
    return note if isinstance(note, dict) else {}


def write_note(path: Path, note: dict[str, Any]) -> None:
    """Save a JSON note. Its folder must exist: one that has gone with its drive is not made again."""
    write_bytes(path, json.dumps({"version": VERSION} | note, indent=2).encode())


def write_local_note(path: Path, note: dict[str, Any]) -> None:
    """Like `write_note`, for this computer's own folder, which is made if need be."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(
            f"The folder “{path.parent}” cannot be made: {error.strerror}. "
            "Get the right to write there, or set DMCDESK_LOCAL to another folder."
        ) from error
    write_note(path, note)


def timestamp() -> str:
    """The present time in UTC, as ISO 8601 text."""
    return datetime.now(UTC).isoformat(timespec="seconds")


def local_time(stamp: object) -> str:
    """A `timestamp` as this computer's clock would show it."""
    try:
        return f"{datetime.fromisoformat(str(stamp)).astimezone():%Y-%m-%d %H:%M}"
    except ValueError:
        return "an unknown day"
