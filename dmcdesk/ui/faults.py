"""Catches the errors that nothing else did, so that the window stays open."""

import sys
import threading
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal

from dmcdesk.desk.troubleshooting.error_log import home_for_log, log_fault
from dmcdesk.ui import dialogs
from dmcdesk.ui.window import MainWindow


class Faults(QObject):
    """Logs an unexpected error from any thread and shows it in a dialog, so that the window stays open."""

    _occurred = Signal(str)

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._already_shown: set[str] = set()
        self._occurred.connect(self._show_message, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        """Become the handler of uncaught exceptions on every thread."""
        sys.excepthook = self._log_and_report
        threading.excepthook = lambda fault: self._log_and_report(
            fault.exc_type, fault.exc_value, fault.exc_traceback
        )

    def _log_and_report(
        self, kind: type[BaseException], error: BaseException | None, _: TracebackType | None
    ) -> None:
        self._occurred.emit(log_fault(home_for_log(), error or kind()))

    def _show_message(self, message: str) -> None:
        """Show a fault in a dialog the first time, and in the window's banner if it repeats."""
        # A fault in painting repeats without end, and must not open a dialog each time.
        if message in self._already_shown:
            self._window.shell.complain(message)
        else:
            self._already_shown.add(message)
            dialogs.tell(self._window, "Unexpected error", message)
