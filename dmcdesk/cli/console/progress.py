"""Shows that a long command is at work."""

import time

from dmcdesk.cli.console.output import note
from dmcdesk.progress import Progress

_SECONDS_BETWEEN_REPORTS = 2  # often enough to show life, and seldom enough for a log file


def progress_on_terminal() -> Progress:
    """A `Progress` that prints its message on standard error, at most every two seconds."""
    next_report, last_message = 0.0, ""

    def show(message: str, _fraction: float | None) -> None:
        """Print the message if it is a new one, and the last was printed long enough ago."""
        nonlocal next_report, last_message
        if time.monotonic() >= next_report and message != last_message:
            note(f"{message}… (Ctrl+C cancels)")
            next_report, last_message = time.monotonic() + _SECONDS_BETWEEN_REPORTS, message

    return Progress(show)
