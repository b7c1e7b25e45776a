import pytest
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QDialog, QWidget

from dmcdesk.ui.theme import apply_theme
from dmcdesk.ui.window import MainWindow
from tests.ui.user import User


class StrayWindows(QObject):
    """A part that is shown before it has a parent flashes up as a window, and takes the focus with it."""

    def __init__(self):
        super().__init__()
        self.seen = []

    def eventFilter(self, watched, event):
        is_window = isinstance(watched, QWidget) and watched.windowType() == Qt.WindowType.Window
        if event.type() == QEvent.Type.Show and is_window and not isinstance(watched, MainWindow | QDialog):
            self.seen.append(watched.accessibleName() or type(watched).__name__)
        return False


@pytest.fixture
def open_window(qtbot, qapp):
    strays = StrayWindows()
    qapp.installEventFilter(strays)

    def open_window(desk):
        apply_theme(qapp, "light")
        window = MainWindow(desk)
        qtbot.addWidget(window)
        window.resize(1366, 700)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        window.start(qapp)
        return User(qtbot, window)

    yield open_window
    qapp.removeEventFilter(strays)
    assert strays.seen == []


@pytest.fixture
def user(open_window, desk):
    desk.settings.update(name="Reviewer", valid_years=10)
    return open_window(desk)
