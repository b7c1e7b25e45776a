"""A page as plain marks, in points from its top left corner, so that one layout serves every file kind."""

from dataclasses import dataclass, field

from dmcdesk.errors import DmcdeskError

INCH = 72.0
MM = INCH / 25.4
A4 = (210 * MM, 297 * MM)
MARGIN = 15 * MM  # wide enough for an A4 page to print whole, at true size, on Letter paper

BLACK = "#000000"
WHITE = "#ffffff"


class PrintError(DmcdeskError):
    """Something cannot be printed as asked."""


@dataclass(frozen=True)
class Style:
    size: float
    bold: bool = False
    colour: str = BLACK

    @property
    def leading(self) -> float:
        """The distance from one line of text to the next, in points."""
        return self.size * 1.28


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    width: float
    height: float
    colour: str = BLACK


@dataclass(frozen=True)
class Line:
    """One line of text."""

    left: float
    baseline: float
    text: str
    style: Style


@dataclass(frozen=True)
class Picture:
    """An image file, shrunk or stretched in proportion to fit its frame."""

    frame: Box
    data: bytes


@dataclass
class Drawing:
    """Boxes lie under pictures, and pictures under text."""

    width: float
    height: float
    boxes: list[Box] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
