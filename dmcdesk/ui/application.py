"""Starts Qt and the window, and opens a new window when the records' folder changes."""

import os
import signal
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, QSize, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from dmcdesk.bundled import resource
from dmcdesk.desk import Desk
from dmcdesk.desk.demo import demo_desk
from dmcdesk.desk.safekeeping.choosing import is_first_start
from dmcdesk.errors import DmcdeskError
from dmcdesk.records import Home
from dmcdesk.records.home import ChoiceUnreadable
from dmcdesk.ui.faults import Faults
from dmcdesk.ui.tasks import wait_for_background_work
from dmcdesk.ui.theme import Tone, apply_theme
from dmcdesk.ui.window import MainWindow

_PREFERRED_SIZE = QSize(1400, 860)
_SIGNAL_POLL_MILLISECONDS = 300


def open_window(files: list[Path], *, demo: bool) -> int:
    """Run the program's window, with these files or as the demo, and return the exit status."""
    application = QApplication(["dmcdesk"])
    application.setDesktopFileName("dmcdesk")
    application.setWindowIcon(QIcon(str(resource("icon.svg"))))
    with ExitStack() as stack:
        front = FrontWindow(application)
        front.opened.connect(lambda window: Faults(window).install())
        if demo:
            _open_demo(front, stack, files)
        else:
            front.open_default(files)
        _close_on_signals(front)
        return application.exec()


class FrontWindow(QObject):
    """Holds the main window. Every page belongs to one desk, so other records get a new window."""

    opened = Signal(object)

    window: MainWindow

    def __init__(self, application: QApplication) -> None:
        super().__init__()
        self._application = application
        application.styleHints().colorSchemeChanged.connect(self._apply_chosen_theme)

    def open_default(self, files: list[Path]) -> None:
        """Open the user's records, and ask where they are if that is not known."""
        try:
            desk = Desk()
        except ChoiceUnreadable:
            self.open(Desk(Home.on_this_computer()), files, asks_for_folder=True)
        else:
            self.open(desk, files, asks_for_folder=is_first_start(desk))

    def open(self, desk: Desk, files: list[Path], *, asks_for_folder: bool = False) -> None:
        """Show a main window for this desk and open `files` in it, after asking for a folder if told to."""
        window = self._make_window(desk)
        room = window.screen().availableSize()
        window.resize(_PREFERRED_SIZE.boundedTo(room))
        if room.width() < _PREFERRED_SIZE.width():
            window.showMaximized()
        else:
            window.show()
        QTimer.singleShot(0, window, lambda: window.start(self._application))
        then = self._ask_for_folder if asks_for_folder else window.inbox.open_files
        QTimer.singleShot(0, window, lambda: then(files))

    def _make_window(self, desk: Desk) -> MainWindow:
        """Build the main window for a desk, in that desk's theme, and hold it in place of any earlier one."""
        apply_theme(self._application, _saved_theme(desk))
        self.window = MainWindow(desk)
        self.window.shell.settings_changed.connect(self._apply_chosen_theme)
        self.window.shell.desk_chosen.connect(self._change_desk)
        self.opened.emit(self.window)
        return self.window

    def _ask_for_folder(self, files: list[Path]) -> None:
        """Ask where the records are to be kept, and then open `files`."""
        from dmcdesk.ui.safekeeping.folder_dialog import FirstStartDialog

        dialog = FirstStartDialog(self.window.shell)
        # Later, so that the files go to the window that the answer opens.
        dialog.finished.connect(
            lambda: QTimer.singleShot(0, self, lambda: self.window.inbox.open_files(files))
        )
        dialog.open()

    def _change_desk(self, desk: Desk) -> None:
        """Replace the window by one for another desk, carrying over the sticker and certificate on show."""
        old = self.window
        new = self._make_window(desk)
        new.restoreGeometry(old.saveGeometry())
        new.show()  # first, because closing the last window would end the program
        old.close()  # frees the camera and the scanner's port
        new.start(self._application)
        if certificate := old.page.session.certificate:
            new.page.session.take_certificate(certificate)
        if review := old.page.session.review:
            new.page.session.take_sticker(review.calibration, old.page.session.picture)
        new.shell.notice.say(f"The records are in “{desk.home.data}”.", Tone.GOOD)
        old.deleteLater()

    def _apply_chosen_theme(self) -> None:
        apply_theme(self._application, self.window.shell.settings.theme)


def _saved_theme(desk: Desk) -> str:
    """The theme in the desk's settings, or the last one known if they cannot be read."""
    try:
        return desk.settings.load().theme
    except DmcdeskError:  # the window says so
        return desk.settings.last_known().theme


def _open_demo(front: FrontWindow, stack: ExitStack, files: list[Path]) -> None:
    """Open a window on the demo clinic, which it fills once it is up. `stack` throws the clinic away."""
    desk = stack.enter_context(demo_desk(filled=False))
    stack.callback(wait_for_background_work)  # or a late write would make the deleted folder anew
    # Or matplotlib would leave its list of fonts, and Qt the state of its file dialog, in the user's folders.
    os.environ.setdefault("MPLCONFIGDIR", str(desk.home.cache / "matplotlib"))
    QSettings.setPath(QSettings.Format.NativeFormat, QSettings.Scope.UserScope, str(desk.home.local))
    front.open(desk, files)


def _close_on_signals(front: FrontWindow) -> None:
    """Make Ctrl-C and a request to terminate close the window in the ordinary way."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, front.window.close))
    # Python handles a signal only while it runs, and an idle window runs none.
    timer = QTimer(front, interval=_SIGNAL_POLL_MILLISECONDS)
    timer.timeout.connect(lambda: None)
    timer.start()
