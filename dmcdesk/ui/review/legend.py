"""Says what the marks of the reader's reasoning mean."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmcdesk.certificate import Role
from dmcdesk.ui.review.overlays import ROLE_STYLES, WASH, RoleStyle, translucent
from dmcdesk.ui.widgets import STRETCH, Text, column, row


class _Sample(QWidget):
    """A small piece of paper with one kind of mark on it."""

    def __init__(self, style: RoleStyle) -> None:
        super().__init__()
        self._style = style
        self.setFixedSize(24, 16)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)
            painter.setPen(QPen(QColor(self._style.colour), 2, self._style.line))
            painter.setBrush(translucent(self._style.colour, WASH))
            painter.drawRect(self.rect().adjusted(2, 2, -2, -2))


class Legend(QWidget):
    """A row with a sample of each kind of mark, above a line that says which field they are for."""

    def __init__(self) -> None:
        super().__init__()
        self.subject = Text(role="muted", wrap=True)
        samples = row(spacing=5)
        for role in (Role.OWN, Role.RIVAL, Role.OTHER, Role.UNRELATED):
            samples.addWidget(_Sample(ROLE_STYLES[role]))
            samples.addWidget(Text(ROLE_STYLES[role].legend))
            samples.addSpacing(6)
        layout = column(row(samples, STRETCH), self.subject, spacing=2)
        layout.setContentsMargins(12, 0, 8, 5)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.hide()
