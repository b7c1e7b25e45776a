"""Progress reports and cancellation for slow work, with no knowledge of who is watching."""

import threading
from collections.abc import Callable

from dmcdesk.errors import DmcdeskError


class Cancelled(DmcdeskError):
    def __init__(self) -> None:
        super().__init__("Cancelled.")


class Progress:
    """Handed to slow work, which calls `report` between its steps. Any thread may `cancel`."""

    def __init__(self, listener: Callable[[str, float | None], None] | None = None) -> None:
        self._listener = listener
        self._cancelled = threading.Event()

    def report(self, message: str, fraction: float | None = None) -> None:
        """Say what is being done and, if known, how far it is from 0 to 1. Raises `Cancelled`."""
        if self.cancelled:
            raise Cancelled
        if self._listener:
            self._listener(message, fraction)

    def cancel(self) -> None:
        self._cancelled.set()

    @property
    def cancelled(self) -> bool:
        return self._cancelled.is_set()
