"""Pages, words and boxes. Lengths are in page units, about points, from the top left of the upright page."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def shared_width(self, other: "Box") -> float:
        """How far the two overlap from left to right; negative for the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def shared_height(self, other: "Box") -> float:
        return min(self.bottom, other.bottom) - max(self.top, other.top)


def enclosing(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


@dataclass(frozen=True, slots=True)
class Word:
    """Raised characters are Unicode superscripts in `text` (10⁷, ⁶⁰Co); lowered ones are plain (NK)."""

    text: str
    box: Box
    baseline: float
    size: float
    bold: bool = False
    confidence: float = 1.0  # from OCR, that of the least certain letter or digit
    starts_run: bool = False  # set apart from the word before it, as the first word of a table's cell is


@dataclass(frozen=True)
class Page:
    """`ocr` says that the words were recognised in a picture, not taken from a text layer."""

    width: float
    height: float
    ocr: bool
    words: tuple[Word, ...]
