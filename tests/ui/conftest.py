import pytest

from dmcdesk.ui.theme import apply_theme
from dmcdesk.ui.window import MainWindow
from tests.ui.user import User


@pytest.fixture
def open_window(qtbot, qapp):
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

    return open_window


@pytest.fixture
def user(open_window, desk):
    desk.settings.update(name="Reviewer", valid_years=10)
    return open_window(desk)
