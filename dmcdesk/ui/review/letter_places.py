"""Finds a place for each choice's letter where it hides nothing of the certificate."""

from collections.abc import Callable, Iterator, Sequence

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QImage

LETTER_SIDE = 14  # pixels
_STEP = 2  # pixels, by which a letter moves along the line in search of a gap
_FARTHEST = 2000  # pixels, which is more than the width of a screen
_CLEARANCE = QMarginsF(6, 1, 6, 1)  # pixels from another choice's box, so that a letter is not taken for its
_PAPER_CONTRAST = 40  # of 255; shading and the grain of a scan stay below it, and faint ink does not


def is_blank(picture: QImage) -> bool:
    """True if a piece of a page shows only paper, of whatever shade."""
    grey = picture.convertToFormat(QImage.Format.Format_Grayscale8)
    pixels, stride = bytes(grey.constBits()), grey.bytesPerLine()
    shades = b"".join(pixels[start : start + grey.width()] for start in range(0, len(pixels), stride))
    return max(shades) - min(shades) <= _PAPER_CONTRAST


def place_letters(boxes: Sequence[QRectF], is_free: Callable[[QRectF], bool]) -> dict[int, QRectF]:
    """The square for each box's letter, by the box's index. A box with no free place gets none."""
    squares: dict[int, QRectF] = {}
    for index, box in enumerate(boxes):
        taken = [other + _CLEARANCE for other in boxes if other != box]
        taken += squares.values()
        for square in _squares_near(box):
            if not any(square.intersects(each) for each in taken) and is_free(square):
                squares[index] = square
                break
    return _in_reading_order(squares, boxes)


def stands_apart(square: QRectF, box: QRectF) -> bool:
    """True if a letter's square is farther along the line, and does not touch its box."""
    return square.right() < box.left() - 1 or square.left() > box.right() + 1


def _in_reading_order(squares: dict[int, QRectF], boxes: Sequence[QRectF]) -> dict[int, QRectF]:
    """The squares, with those that stand apart on one line swapped into the order of their boxes."""
    ordered = dict(squares)
    apart = [index for index, square in squares.items() if stands_apart(square, boxes[index])]
    for index in apart:
        middle = boxes[index].center().y()
        on_line = [each for each in apart if abs(boxes[each].center().y() - middle) < LETTER_SIDE / 2]
        on_line.sort(key=lambda each: boxes[each].left())
        places = sorted((ordered[each] for each in on_line), key=QRectF.left)
        ordered.update(zip(on_line, places, strict=True))
    return ordered


def _squares_near(box: QRectF) -> Iterator[QRectF]:
    """Places for a letter, the best first: touching the box, and then ever farther along its line."""
    level = QRectF(0, box.center().y() - LETTER_SIDE / 2, LETTER_SIDE, LETTER_SIDE)
    left, right = level.translated(box.left() - LETTER_SIDE, 0), level.translated(box.right(), 0)
    yield left
    yield right
    yield QRectF(box.left(), box.top() - LETTER_SIDE, LETTER_SIDE, LETTER_SIDE)
    yield QRectF(box.left(), box.bottom(), LETTER_SIDE, LETTER_SIDE)
    for distance in range(_STEP, _FARTHEST, _STEP):
        yield left.translated(-distance, 0)
        yield right.translated(distance, 0)
