"""Keeps an unexpected error for whoever will fix it, and gives the user a plain sentence."""

import platform
import traceback
from datetime import UTC, datetime

from dmcdesk import __version__
from dmcdesk.records import Home

_LARGEST_LOG = 1_000_000


def log_fault(home: Home, error: BaseException) -> str:
    details = "".join(traceback.format_exception(error))
    heading = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC, dmcdesk {__version__}, {platform.platform()}"
    try:
        home.log.parent.mkdir(parents=True, exist_ok=True)
        if home.log.exists() and home.log.stat().st_size > _LARGEST_LOG:
            home.log.replace(home.log.with_suffix(".old.log"))
        with home.log.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(f"{heading}\n{details}\n")
        where = f"The details are in “{home.log}”; please send that file with your report."
    except OSError:
        where = f"The details could not be logged:\n{details}"
    return (
        f"dmcdesk met an unexpected error ({type(error).__name__}: {error}). "
        f"What was already stored is safe. {where}"
    )
