"""A green frame that fades, to say "read" to someone who is looking at the sticker and not the screen."""

from PySide6.QtCore import Qt, QVariantAnimation
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from dmcdesk.ui.theme import colours


class Flash(QWidget):
    """A green frame around its parent, which shows for a moment after a good scan."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._covered = parent
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._fading = QVariantAnimation(self, startValue=1.0, endValue=0.0, duration=450)
        self._fading.valueChanged.connect(lambda _: self.update())
        self._fading.finished.connect(self.hide)
        self.hide()

    def fire(self) -> None:
        """Show the green frame over the parent widget, and start fading it."""
        self.setGeometry(self._covered.rect())
        self.raise_()
        self.show()
        self._fading.stop()
        self._fading.start()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setOpacity(self._fading.currentValue())
            painter.setPen(QPen(QColor(colours().good), 16))
            painter.drawRect(self.rect())
