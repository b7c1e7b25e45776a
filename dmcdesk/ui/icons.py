"""The marks that carry a verdict by shape as well as by colour."""

from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from dmcdesk.ui.theme import Colours, Tone, colours

# Strokes in a square of side 1.
_STROKES = {
    Tone.GOOD: [[(0.29, 0.52), (0.44, 0.67), (0.71, 0.36)]],
    Tone.BAD: [[(0.34, 0.34), (0.66, 0.66)], [(0.66, 0.34), (0.34, 0.66)]],
    Tone.DOUBT: [[(0.5, 0.27), (0.5, 0.53)], [(0.5, 0.72), (0.5, 0.73)]],
    Tone.NEUTRAL: [[(0.32, 0.5), (0.68, 0.5)]],
}


def tone_icon(tone: Tone) -> QIcon:
    """The round icon of a tone in the present theme: a tick, a cross, an exclamation mark or a dash."""
    return _draw_icon(tone, colours())


@cache
def _draw_icon(tone: Tone, theme: Colours) -> QIcon:
    """Draw a disc in the tone's colour, with the tone's strokes on it."""
    side = 96
    pixmap = QPixmap(side, side)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(side, side)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.of(tone)))
        painter.drawEllipse(QRectF(0.02, 0.02, 0.96, 0.96))
        pen = QPen(QColor(theme.surface), 0.12)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        for stroke in _STROKES[tone]:
            painter.drawPolyline([QPointF(*point) for point in stroke])
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon
