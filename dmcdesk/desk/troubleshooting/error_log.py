"""Keeps an unexpected error for whoever will fix it, and gives the user a plain sentence."""

import platform
import traceback
from datetime import UTC, datetime
from pathlib import Path

from dmcdesk import __version__
from dmcdesk.desk.troubleshooting.missing_libraries import explanation_of
from dmcdesk.records import Home, LedgerError, RecordsMemory
from dmcdesk.records.home import ChoiceUnreadable

_LARGEST_LOG_BYTES = 1_000_000  # small enough to send by mail


def log_fault(home: Home, error: BaseException) -> str:
    """Append an unexpected error's traceback to the log, and return the message for the user."""
    details = "".join(traceback.format_exception(error))
    heading = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC, dmcdesk {__version__}, {platform.platform()}"
    try:
        log = log_of(home)
        log.parent.mkdir(parents=True, exist_ok=True)
        if log.exists() and log.stat().st_size > _LARGEST_LOG_BYTES:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(f"{heading}\n{details}\n")
        where = f"The details are in “{log}”; please send that file with your report."
    except OSError:
        where = f"The details could not be logged:\n{details}"
    return explanation_of(error) or (
        f"dmcdesk met an unexpected error ({type(error).__name__}: {error}). "
        f"What was already stored is safe. {where}"
    )


def log_of(home: Home) -> Path:
    """The path of the error log: beside the records, or on this computer while their folder is away."""
    try:
        RecordsMemory(home.ledger, home.local).require_present()
    except LedgerError:
        return home.local / home.log.name
    return home.log


def home_for_log() -> Home:
    """The folders in which errors are logged: the user's own, also in the demo, whose folder is deleted."""
    try:
        return Home.default()
    except ChoiceUnreadable:
        return Home.on_this_computer()
