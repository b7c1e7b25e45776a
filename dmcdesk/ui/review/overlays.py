"""Marks over a certificate's pages: the choices for an open field, and the reader's reasoning.

Paper is white in both themes, so they always take the light colours.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate import Box, Choice, ExplainedCandidate, Role
from dmcdesk.ui.theme import LIGHT

Locate = Callable[[int, Box], QRectF]  # a box of a page, in the widget's pixels

PADDING = QMarginsF(3, 2, 3, 2)
WASH = 36  # the opacity, of 255, with which a mark of the reasoning is filled
_TAG_SIDE = 14  # pixels


@dataclass(frozen=True)
class RoleStyle:
    legend: str
    colour: str
    line: Qt.PenStyle


# None is green: these marks take no account of the sticker, and must not be read as "agrees".
ROLE_STYLES = {
    Role.OWN: RoleStyle("a stated value", LIGHT.accent, Qt.PenStyle.SolidLine),
    Role.RIVAL: RoleStyle("could be mistaken for one", LIGHT.doubt, Qt.PenStyle.DashLine),
    Role.OTHER: RoleStyle("for another purpose", LIGHT.muted, Qt.PenStyle.DotLine),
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
    """The boxes of an open field's choices, all alike, each with its letter. Two may share a box."""

    def __init__(self, choices: Sequence[Choice], locate: Locate) -> None:
        self.choices = choices
        self.highlighted: int | None = None  # by the reviewer, never by the program
        self._locate = locate

    def boxes(self, index: int) -> list[QRectF]:
        """The rectangles, in the widget's pixels, around the choice at this index."""
        return [self._locate(each.page, each.box) + PADDING for each in self.choices[index].evidence]

    def at(self, point: QPointF) -> list[int]:
        """The choice whose letter is at this point, or else all whose box is."""
        on_tag = [index for index, tag in self._tags() if tag.contains(point)]
        indices = range(len(self.choices))
        return on_tag[-1:] or [
            each for each in indices if any(box.contains(point) for box in self.boxes(each))
        ]

    def paint(self, painter: QPainter) -> None:
        painted: list[QRectF] = []
        for index in sorted(range(len(self.choices)), key=lambda each: each != self.highlighted):
            is_highlighted = index == self.highlighted
            painter.setPen(QPen(QColor(LIGHT.accent), 3 if is_highlighted else 1.5))
            painter.setBrush(translucent(LIGHT.accent, 60 if is_highlighted else 22))
            for box in (each for each in self.boxes(index) if each not in painted):
                painter.drawRoundedRect(box, 3, 3)
                painted.append(box)
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(_TAG_SIDE - 3)
        painter.setFont(font)
        for index, tag in self._tags():
            painter.setPen(QPen(QColor(LIGHT.on_accent), 1))
            painter.setBrush(QColor(LIGHT.accent))
            painter.drawRoundedRect(tag, 4, 4)
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, key_of_choice(index))

    def _tags(self) -> Iterator[tuple[int, QRectF]]:
        """Each choice's index and the square for its letter, which is level with the value at its left."""
        lettered = self.choices[: len(ascii_uppercase)]
        remaining_here = Counter(choice.evidence[0] for choice in lettered)
        for index, choice in enumerate(lettered):
            box, place = self.boxes(index)[0], choice.evidence[0]
            left = box.left() - _TAG_SIDE * remaining_here[place]
            yield index, QRectF(left, box.center().y() - _TAG_SIDE / 2, _TAG_SIDE, _TAG_SIDE)
            remaining_here[place] -= 1


class ReasoningMarks:
    """What the reader takes each candidate for. The line's pattern tells the role as well as its colour."""

    def __init__(self, candidates: Sequence[ExplainedCandidate], locate: Locate) -> None:
        self.candidates = candidates
        self._locate = locate

    def describe(self, point: QPointF) -> str:
        """A line for each candidate at this point."""
        here = (each for each in self.candidates if any(box.contains(point) for box in self._boxes(each)))
        return "\n".join(map(_description, here))

    def paint(self, painter: QPainter) -> None:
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
    because = f" Because of: {', '.join(f'“{each}”' for each in candidate.because)}." * bool(
        candidate.because
    )
    return f"{FIELD_NAMES[candidate.key]}: “{candidate.written}” is taken for {candidate.taken_for}.{because}"
