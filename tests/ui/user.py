"""Works the window as a person does: by the words on its buttons, with real mouse and key events."""

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QTableWidget

from dmcdesk.ui.keyboard_scanner import TRAILER_SECONDS
from dmcdesk.ui.review.field_table import KEYS
from dmcdesk.ui.tasks import Tasks

PATIENCE = 60_000
TYPING_MILLISECONDS = 60
# A key that came sooner after a scan would be taken for the scanner's own last one.
REACTION_MILLISECONDS = round(1000 * TRAILER_SECONDS) + 20


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.page = qtbot, window, window.page

    @property
    def front(self):
        return QApplication.activeModalWidget() or self.window

    @property
    def review(self):
        return self.page.session.review

    def wait(self, condition=lambda: True):
        def is_idle():
            return not any(tasks.busy for tasks in self.window.findChildren(Tasks))

        self.qtbot.waitUntil(lambda: bool(condition()) and is_idle(), timeout=PATIENCE)

    def buttons(self):
        return {each.text(): each for each in self.front.findChildren(QPushButton) if each.isVisible()}

    def can(self, label):
        return label in self.buttons() and self.buttons()[label].isEnabled()

    def click(self, label):
        self.qtbot.mouseClick(self.buttons()[label], Qt.MouseButton.LeftButton)
        self.wait()

    def choose_from_menu(self, label):
        next(action for action in self.window.toolbar.actions() if action.text() == label).trigger()
        self.wait()

    def type(self, text, key=Qt.Key.Key_Return):
        """Into whatever has the focus, slowly enough not to be taken for a scanner."""
        for each in [*text, key]:
            self.qtbot.keyClick(self.front.focusWidget(), each)
            self.qtbot.wait(TYPING_MILLISECONDS)
        self.wait()

    def scan(self, text):
        self.qtbot.keyClicks(self.front.focusWidget() or self.front, text)
        self.qtbot.keyClick(self.front.focusWidget() or self.front, Qt.Key.Key_Return)
        self.qtbot.wait(REACTION_MILLISECONDS)
        self.wait()

    def drop(self, *paths):
        content = QMimeData()
        content.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        how = (Qt.DropAction.CopyAction, content, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.window, QDragEnterEvent(QPointF(9, 9), *how))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(9, 9), *how))
        self.wait()

    def paste(self):
        self.qtbot.keyClick(self.page, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        self.wait()

    def row(self, key):
        return [self.page.sticker.table.item(KEYS.index(key), column).text() for column in (1, 2, 3)]

    def sees(self, text):
        """Anywhere in the window or its dialogs."""
        shown = [label.text() for label in self.window.findChildren(QLabel) if label.isVisible()]
        for table in filter(QTableWidget.isVisible, self.window.findChildren(QTableWidget)):
            shown += [item.text() for item in table.findItems("", Qt.MatchFlag.MatchContains) if item]
        return any(text in each for each in shown)
