"""The camera's picture, with an outline on each symbol and a hint when one cannot be read."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from dmcdesk.ui.theme import DARK, Tone
from dmcdesk.ui.widgets import STRETCH, Text, column, frame, row

Outline = Sequence[tuple[float, float]]

_ADVICE = "Hold the sticker flat and still, 15 to 25 cm from the camera."


class Screen(QWidget):
    """Shows a camera's frame, scaled to fit, with an outline around each symbol."""

    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()
        self.outlines: Sequence[Outline] = ()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_frame(self, image: QImage, outlines: Sequence[Outline]) -> None:
        self.image, self.outlines = image, outlines
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(DARK.sunken))
            if self.image.isNull():
                return
            size = QSizeF(self.image.size()).scaled(QSizeF(self.size()), Qt.AspectRatioMode.KeepAspectRatio)
            scale = size.width() / self.image.width()
            painter.setRenderHints(
                QPainter.RenderHint.SmoothPixmapTransform | QPainter.RenderHint.Antialiasing
            )
            painter.translate((self.width() - size.width()) / 2, (self.height() - size.height()) / 2)
            painter.drawImage(QRectF(QPointF(), size), self.image)
            painter.setPen(QPen(QColor(DARK.good), 3))
            for outline in self.outlines:
                painter.drawPolygon([QPointF(x, y) * scale for x, y in outline])


class LiveView(QWidget):
    """The large camera view: the choice of camera, its picture, and a hint under it."""

    def __init__(self) -> None:
        super().__init__()
        self.cameras = QComboBox()
        self.cameras.setAccessibleName("Camera")
        self.cameras.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.hint = Text(role="strong", wrap=True)
        self.picture = Screen()
        top = row(Text("Camera", "strong"), self.cameras, STRETCH, margin=6)
        top.insertSpacing(0, 6)
        self.setLayout(
            column(top, frame("rule"), self.picture, row(self.hint, margin=12), spacing=0, margin=1)
        )

    def show_cameras(self, names: list[str], current: int) -> None:
        self.cameras.clear()
        self.cameras.addItems(names)
        self.cameras.setCurrentIndex(current)

    def show_hint(self, hint: str) -> None:
        self.hint.say(hint or _ADVICE, Tone.DOUBT if hint else Tone.NEUTRAL)
