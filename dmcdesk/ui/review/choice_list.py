"""The choices for an open field, side by side, for the mouse and for the keyboard."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QListView, QListWidget

from dmcdesk.certificate import Choice
from dmcdesk.desk.reviewing.choices import choice_label
from dmcdesk.ui.review.overlays import key_of_choice
from dmcdesk.ui.widgets import COMMAND_MODIFIERS

NONE_KEY = "0"
_SPACING = 3  # pixels
_MOST_IN_ONE_ROW = 5
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class ChoiceList(QListWidget):
    """The list of choices. None is current at first, so that Return cannot pick one unseen."""

    picked = Signal(int)
    declined = Signal()  # none of these

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("The choices")
        self.setProperty("role", "choices")
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setSpacing(_SPACING)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMouseTracking(True)
        self.entered.connect(self.setCurrentIndex)
        self.clicked.connect(self._pick_clicked)

    def show_choices(self, choices: Sequence[Choice]) -> None:
        """List the choices with their letters, in one row or two."""
        self.clear()
        is_on_several_pages = len({choice.evidence[0].page for choice in choices}) > 1
        for index, choice in enumerate(choices):
            label = choice_label(choice)
            if letter := key_of_choice(index):
                label = f"{letter}:  {label}"
            if is_on_several_pages:
                label += f"  · page {choice.evidence[0].page}"
            self.addItem(label)
        rows = 1 if len(choices) <= _MOST_IN_ONE_ROW else 2
        self.setFixedHeight(rows * (max(self.sizeHintForRow(0), 0) + 2 * _SPACING) + _SPACING + 2)

    def focusInEvent(self, event: QFocusEvent) -> None:
        QFrame.focusInEvent(self, event)  # a list would make its first row current

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Ignore a double click's second click, which would pick for the next field."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.take_key(event)

    def take_key(self, event: QKeyEvent) -> None:
        """Move, pick or decline by a key, which may have been pressed elsewhere, as on the page."""
        text = "" if event.modifiers() & COMMAND_MODIFIERS or event.isAutoRepeat() else event.text().upper()
        keys = {key_of_choice(index): index for index in range(self.count())}
        if step := _STEPS.get(Qt.Key(event.key())):
            self.setCurrentRow(min(max(self.currentRow() + step, 0), self.count() - 1))
        elif text and text in keys:
            self.picked.emit(keys[text])
        elif text == NONE_KEY:
            self.declined.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self.picked.emit(self.currentRow())
        else:
            event.ignore()

    def _pick_clicked(self, index: QModelIndex) -> None:
        self.picked.emit(index.row())
