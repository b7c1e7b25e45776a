"""Marks over a certificate's pages: the choices for an open field, and the reader's reasoning.

Paper is white in both themes, so they always take the light colours.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QRegion

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate import Box, Choice, ExplainedCandidate, Role
from dmcdesk.ui.review.letter_places import LETTER_SIDE, place_letters, stands_apart
from dmcdesk.ui.theme import LIGHT

Locate = Callable[[int, Box], QRectF]  # a box of a page, in the widget's pixels

PADDING = QMarginsF(3, 2, 3, 2)
WASH = 36  # the opacity, of 255, with which a mark of the reasoning is filled


@dataclass(frozen=True)
class RoleStyle:
    """How candidates of one role are outlined, and their words in the legend."""

    legend: str
    colour: str
    line: Qt.PenStyle


# None is green: these marks take no account of the sticker, and must not be read as "agrees".
ROLE_STYLES = {
    Role.OWN: RoleStyle("a stated value", LIGHT.accent, Qt.PenStyle.SolidLine),
    Role.RIVAL: RoleStyle("a look-alike", LIGHT.doubt, Qt.PenStyle.DashLine),
    Role.OTHER: RoleStyle("another purpose", LIGHT.muted, Qt.PenStyle.DotLine),
    Role.UNRELATED: RoleStyle("unrelated", LIGHT.muted, Qt.PenStyle.NoPen),
}


def key_of_choice(index: int) -> str:
    """The letter that picks a choice, or "" once they run out. A digit could be taken for part of a value."""
    return ascii_uppercase[index : index + 1]


def translucent(colour: str, alpha: int) -> QColor:
    faint = QColor(colour)
    faint.setAlpha(alpha)
    return faint


class ChoiceMarks:
    """The boxes of an open field's choices, all alike, each with its letter. Two may share a box.

    `is_free` tells whether a rectangle of the widget lies on blank paper.
    """

    def __init__(self, locate: Locate, is_free: Callable[[QRectF], bool]) -> None:
        self.choices: Sequence[Choice] = ()
        self.highlighted: int | None = None  # by the reviewer, never by the program
        self._locate, self._is_free = locate, is_free
        self._letters: dict[int, QRectF] | None = None  # worked out when first wanted

    def show(self, choices: Sequence[Choice]) -> None:
        """Mark these choices, with none highlighted."""
        self.choices, self.highlighted = choices, None
        self.forget_letter_places()

    def forget_letter_places(self) -> None:
        """Have the letters placed anew, because the zoom or a page's picture has changed."""
        self._letters = None

    def boxes(self, index: int) -> list[QRectF]:
        """The rectangles, in the widget's pixels, around the choice at this index."""
        return [self._locate(each.page, each.box) + PADDING for each in self.choices[index].evidence]

    def letters(self) -> dict[int, QRectF]:
        """The square of each choice's letter, by the choice's index."""
        if self._letters is None:
            count = min(len(self.choices), len(ascii_uppercase))
            self._letters = place_letters([self.boxes(index)[0] for index in range(count)], self._is_free)
        return self._letters

    def at(self, point: QPointF) -> list[int]:
        """The index of the choice whose letter is at this point, or else of all whose box is."""
        on_letter = [index for index, square in self.letters().items() if square.contains(point)]
        indices = range(len(self.choices))
        return on_letter or [each for each in indices if any(box.contains(point) for box in self.boxes(each))]

    def paint_boxes(self, painter: QPainter) -> None:
        """Outline each choice, but not across another one, where the line would seem to strike it out."""
        boxes = [(index, box) for index in range(len(self.choices)) for box in self.boxes(index)]
        painted: list[QRectF] = []
        for index, box in sorted(boxes, key=lambda each: each[0] != self.highlighted):
            if box in painted:
                continue
            room = QRegion((box + PADDING).toAlignedRect())
            for other in (other for _, other in boxes if other != box and not other.contains(box)):
                room -= QRegion((other - PADDING).toRect())
            is_highlighted = index == self.highlighted
            painter.setClipRegion(room)
            painter.setPen(QPen(QColor(LIGHT.accent), 3 if is_highlighted else 1.5))
            painter.setBrush(translucent(LIGHT.accent, 60 if is_highlighted else 22))
            painter.drawRoundedRect(box, 3, 3)
            painted.append(box)
        painter.setClipping(False)

    def paint_leaders(self, painter: QPainter) -> None:
        """Join each letter that stands apart to its box, by a faint line under the print."""
        painter.setPen(QPen(translucent(LIGHT.accent, 110), 1))
        for index, square in self.letters().items():
            box = self.boxes(index)[0]
            if stands_apart(square, box):
                height = box.bottom() - PADDING.bottom()
                end = box.left() if square.left() < box.left() else box.right()
                painter.drawLine(QPointF(square.center().x(), height), QPointF(end, height))

    def paint_letters(self, painter: QPainter) -> None:
        """Draw each choice's letter, white on a blue square."""
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(LETTER_SIDE - 3)
        painter.setFont(font)
        for index, square in self.letters().items():
            painter.setPen(QPen(QColor(LIGHT.on_accent), 1))
            painter.setBrush(QColor(LIGHT.accent))
            painter.drawRoundedRect(square, 4, 4)
            painter.drawText(square, Qt.AlignmentFlag.AlignCenter, key_of_choice(index))


class ReasoningMarks:
    """Outlines that show what the reader takes each value for, by their pattern and colour."""

    def __init__(self, candidates: Sequence[ExplainedCandidate], locate: Locate) -> None:
        self.candidates = candidates
        self._locate = locate

    def describe(self, point: QPointF) -> str:
        """A line for each candidate at this point."""
        here = (each for each in self.candidates if any(box.contains(point) for box in self._boxes(each)))
        return "\n".join(map(_description, here))

    def paint(self, painter: QPainter) -> None:
        """Outline each candidate in the style of its role."""
        for candidate in self.candidates:
            style = ROLE_STYLES[candidate.role]
            painter.setPen(QPen(QColor(style.colour), 1.5, style.line))
            painter.setBrush(translucent(style.colour, WASH))
            for box in self._boxes(candidate):
                painter.drawRect(box)

    def _boxes(self, candidate: ExplainedCandidate) -> list[QRectF]:
        places = (each for each in candidate.evidence if each.role == "value")
        return [self._locate(each.page, each.box) + PADDING for each in places]


def _description(candidate: ExplainedCandidate) -> str:
    """What a candidate is taken for, and the words on the page that say so."""
    sentence = f"{FIELD_NAMES[candidate.key]}: “{candidate.written}” is taken for {candidate.taken_for}."
    if not candidate.because:
        return sentence
    reasons = ", ".join(f"“{each}”" for each in candidate.because)
    return f"{sentence} Because of: {reasons}."
