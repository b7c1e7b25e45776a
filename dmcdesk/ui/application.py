"""Starts Qt and the window, and catches what nothing else did."""

import signal
import sys
import threading
from contextlib import ExitStack
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from dmcdesk.bundled import resource
from dmcdesk.capture import CameraInfo
from dmcdesk.desk import Desk
from dmcdesk.desk.faults import log_fault
from dmcdesk.records import Home, SettingsError
from dmcdesk.ui import dialogs
from dmcdesk.ui.theme import apply_theme
from dmcdesk.ui.window import MainWindow

_PREFERRED_SIZE = QSize(1400, 860)
_SIGNAL_POLL_MILLISECONDS = 300


def open_window(files: list[Path], *, demo: bool) -> int:
    application = QApplication(["dmcdesk"])
    application.setDesktopFileName("dmcdesk")
    application.setWindowIcon(QIcon(str(resource("icon.svg"))))
    with ExitStack() as stack:
        window = _demo_window(application, stack) if demo else _themed_window(application, Desk())
        Faults(window).install()
        _close_on_signals(window)
        room = window.screen().availableSize()
        window.resize(_PREFERRED_SIZE.boundedTo(room))
        if room.width() < _PREFERRED_SIZE.width():
            window.showMaximized()
        else:
            window.show()
        QTimer.singleShot(0, lambda: window.start(application))
        QTimer.singleShot(0, lambda: window.inbox.open_files(files))
        return application.exec()


def _demo_window(application: QApplication, stack: ExitStack) -> MainWindow:
    from dmcdesk.desk import demo

    window = _themed_window(application, stack.enter_context(demo.demo_desk()))
    window.webcam.videos.append(CameraInfo("Sample video", str(demo.VIDEO)))
    return window


def _themed_window(application: QApplication, desk: Desk) -> MainWindow:
    def follow_theme() -> None:
        try:
            apply_theme(application, desk.settings.load().theme)
        except SettingsError:  # the window says so
            apply_theme(application)

    follow_theme()
    window = MainWindow(desk)
    window.shell.settings_changed.connect(follow_theme)
    application.styleHints().colorSchemeChanged.connect(follow_theme)
    return window


def _close_on_signals(window: MainWindow) -> None:
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, window.close))
    # Python handles a signal only while it runs, and an idle window runs none.
    timer = QTimer(window, interval=_SIGNAL_POLL_MILLISECONDS)
    timer.timeout.connect(lambda: None)
    timer.start()


class Faults(QObject):
    """An unexpected error, on any thread, goes to the log and a plain dialog. The window stays."""

    _occurred = Signal(str)

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._told: set[str] = set()
        self._occurred.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._caught
        threading.excepthook = lambda fault: self._caught(
            fault.exc_type, fault.exc_value, fault.exc_traceback
        )

    def _caught(
        self, kind: type[BaseException], error: BaseException | None, _: TracebackType | None
    ) -> None:
        # The demo's own folder is thrown away, and its log would be lost with it.
        self._occurred.emit(log_fault(Home.default(), error or kind()))

    def _tell(self, message: str) -> None:
        # A fault in painting repeats without end, and must not open a dialog each time.
        if message in self._told:
            self._window.shell.complain(message)
        else:
            self._told.add(message)
            dialogs.tell(self._window, "Unexpected error", message)
