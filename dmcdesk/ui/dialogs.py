"""Small questions and messages. Qt's own would take a file's name or a comment for HTML."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QListWidget, QPushButton, QWidget

from dmcdesk.ui.help.opening import HELP_KEY, show_help
from dmcdesk.ui.tasks import close_tasks_in
from dmcdesk.ui.widgets import NEXT_KEYS, STRETCH, Part, Text, button, column, row


class Dialog(QDialog):
    """Modal to its window without blocking the caller. Closing it cancels its tasks and deletes it."""

    help_topic = ""  # where F1 opens the manual, such as "records.md#recheck"; if empty, as for its parent

    def __init__(self, parent: QWidget, title: str, width: int = 460) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(width)
        QShortcut(QKeySequence(NEXT_KEYS), self, self._press_primary)
        QShortcut(QKeySequence(HELP_KEY), self, self._show_help)
        self.finished.connect(self._close_tasks)

    def _close_tasks(self) -> None:
        close_tasks_in(self)

    def _show_help(self) -> None:
        show_help(self)

    def _press_primary(self) -> None:
        for each in self.findChildren(QPushButton):
            if each.property("role") == "primary" and each.isVisible():
                each.click()
                return

    def arrange(self, *parts: Part) -> None:
        """Lay out the dialog as a column of these parts."""
        self.setLayout(column(*parts, spacing=12, margin=18))

    def main_button(self, label: str, action: Callable[[], object]) -> QPushButton:
        """Make the dialog's primary button, which Return presses."""
        made = button(label, action, "primary")
        made.setParent(self)
        made.setDefault(True)
        return made


def tell(parent: QWidget, title: str, message: str) -> None:
    """Open a dialog with a message and a Close button."""
    dialog = Dialog(parent, title, 560)
    text = Text(message, wrap=True)
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    dialog.arrange(Text(title, "heading"), text, row(STRETCH, dialog.main_button("Close", dialog.accept)))
    dialog.open()


def ask(
    parent: QWidget, title: str, question: str, then: Callable[[str], object], *, secret: bool = False
) -> None:
    """Open a dialog that asks for a line of text, and call `then` with the answer unless it is cancelled."""
    dialog = Dialog(parent, title)
    entry = QLineEdit(echoMode=QLineEdit.EchoMode.Password if secret else QLineEdit.EchoMode.Normal)
    entry.setAccessibleName(title)
    confirm = dialog.main_button("OK", dialog.accept)
    confirm.setEnabled(False)
    entry.textChanged.connect(lambda text: confirm.setEnabled(bool(text.strip())))
    dialog.arrange(Text(question, wrap=True), entry, row(STRETCH, button("Cancel", dialog.reject), confirm))
    dialog.accepted.connect(lambda: then(entry.text()))
    dialog.open()
    entry.setFocus()


def choose(parent: QWidget, title: str, choices: Sequence[str], then: Callable[[int], object]) -> None:
    """Open a dialog with a list, and call `then` with the chosen index unless it is cancelled."""
    dialog = Dialog(parent, title, 680)
    listing = QListWidget()
    listing.setAccessibleName(title)
    listing.setSpacing(3)
    listing.addItems(list(choices))
    listing.setCurrentRow(0)
    listing.itemDoubleClicked.connect(dialog.accept)
    buttons = row(STRETCH, button("Cancel", dialog.reject), dialog.main_button("Open", dialog.accept))
    dialog.arrange(Text(title, "heading"), listing, buttons)
    dialog.accepted.connect(lambda: then(listing.currentRow()))
    dialog.open()
    listing.setFocus()


def file_to_open(parent: QWidget, title: str, suffixes: Sequence[str], folder: str = "") -> Path | None:
    """Ask the user for an existing file with one of these endings; None if cancelled."""
    patterns = " ".join(f"*{suffix}" for suffix in suffixes)
    name, _ = QFileDialog.getOpenFileName(
        parent, title, folder, f"Supported files ({patterns});;All files (*)"
    )
    return Path(name) if name else None


def file_to_save(parent: QWidget, title: str, stem: str, kinds: Sequence[str]) -> Path | None:
    """Ask the user where to save a file of one of these `kinds`, suggesting `stem`; None if cancelled."""
    filters = {f"{kind.upper()} (*.{kind})": kind for kind in kinds}
    dialog = QFileDialog(parent, title, filter=";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(kinds[0])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile("".join(each if each.isalnum() else "-" for each in stem))
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path
