"""Finds the level and upright lines of a page in its pixels, so that only visible ones count."""

from collections.abc import Iterable, Iterator

import cv2
import numpy as np

from dmcdesk.certificate.pages.pixels import (
    BLUR,
    FAINT_INK,
    WHITE,
    closed,
    dilated,
    mask_of,
    opened,
    region,
    shapes_in,
)
from dmcdesk.certificate.pages.words import Box, enclosing
from dmcdesk.files.images import Pixels

_VISIBLE_STEP = 8  # grey levels; a tint of 5 % is 13

# In page units.
_SHORTEST_DRAWN = 7  # the side of the lowest table cell
_DASH_GAP = 3.5  # the gap in a dotted or dashed line
_THICKEST = 3  # two edges that are closer than this are the sides of one line
_SHORTEST_SCANNED_LEVEL = 30  # longer than a dash, or the joined serifs of a word
_SHORTEST_SCANNED_UPRIGHT = 18  # taller than the letters of a title
_SHORTEST_SCANNED_BETWEEN_RULES = 8  # a cell's side, which touches a rule at both ends
_THICKEST_DOT = 1.7
_SCANNED_GAP = 6  # a faint line breaks up


def drawn_rules(graphics: Pixels, scale: float) -> list[Box]:
    """Lines, and the edges of tinted areas, in a page rendered without its text at `scale` pixels a unit."""
    level = _level_edges(graphics, scale)
    upright = _level_edges(np.asarray(cv2.transpose(graphics), np.uint8), scale)
    return [box.scaled(1 / scale) for box in (*level, *map(_transposed, upright))]


def _level_edges(graphics: Pixels, scale: float) -> Iterator[Box]:
    """The level lines and level edges of tinted areas, as boxes in pixels."""
    if len(graphics) < 2:
        return
    steps = mask_of(cv2.absdiff(graphics[1:], graphics[:-1]) >= _VISIBLE_STEP)
    rows = np.flatnonzero(cv2.reduce(steps, 1, cv2.REDUCE_MAX))
    if not len(rows):
        return
    # Most rows are blank, so only the others are searched.
    steps[rows] = opened(closed(steps[rows], _DASH_GAP * scale, 1), _SHORTEST_DRAWN * scale, 1)
    edges = [box.moved(0, 1 / 2) for box in shapes_in(steps)]  # a step lies between two rows
    for line in _joined(edges, gap=0, offset=_THICKEST * scale / 2):
        if line.height <= 2 * _THICKEST * scale and line.width > 2 * line.height:
            yield line


def scanned_rules(page: Pixels, scale: float) -> tuple[list[Box], Pixels]:
    """The rules of a whitened scan, and the scan without them: they would be read as ones and dashes."""
    ink = mask_of(page < FAINT_INK)
    level = _thin(opened(ink, _SHORTEST_SCANNED_LEVEL * scale, 1), 1, 2 * _THICKEST * scale)
    level |= _dotted(ink, scale)
    upright = _thin(opened(ink, 1, _SHORTEST_SCANNED_UPRIGHT * scale), 2 * _THICKEST * scale, 1)
    _add_cell_sides(upright, ink, level, scale)
    gap, offset = _SCANNED_GAP * scale, scale / 2
    boxes = _joined(shapes_in(level), gap, offset)
    boxes += map(_transposed, _joined(map(_transposed, shapes_in(upright)), gap, offset))
    cleared = cv2.max(page, dilated(cv2.bitwise_or(level, upright), BLUR, BLUR) * np.uint8(WHITE))
    return [box.scaled(1 / scale).rounded() for box in boxes], np.asarray(cleared, np.uint8)


def _dotted(ink: Pixels, scale: float) -> Pixels:
    """Level lines that a scanner has broken into dots. A shading of dots holds none."""
    near_letters = dilated(opened(ink, 1, _THICKEST_DOT * scale), _DASH_GAP * scale, _THICKEST_DOT * scale)
    dots = dilated(cv2.subtract(ink, near_letters), 1, BLUR)
    lines = opened(closed(dots, _DASH_GAP * scale, 1), _SHORTEST_SCANNED_LEVEL * scale, 1)
    if not lines.any():
        return lines
    shading = opened(closed(dots, _DASH_GAP * scale, _DASH_GAP * scale), _DASH_GAP * scale, _THICKEST * scale)
    return opened(cv2.subtract(lines, shading), _SHORTEST_SCANNED_LEVEL * scale, 1)


def _thin(lines: Pixels, width: float, height: float) -> Pixels:
    """The mask without the parts that a rectangle of this size fits in, such as the strokes of a logo."""
    return np.asarray(cv2.subtract(lines, opened(lines, width, height)), np.uint8)


def _add_cell_sides(upright: Pixels, ink: Pixels, level: Pixels, scale: float) -> None:
    """Marks in `upright` the short lines that run from one level rule to another."""
    if not level.any():
        return
    strokes = opened(ink, 1, _SHORTEST_SCANNED_BETWEEN_RULES * scale)
    for box in shapes_in(strokes):
        touched = level[region(box)]
        if box.width <= _THICKEST * scale and touched[:2].any() and touched[-2:].any():
            upright[region(box)] |= strokes[region(box)]


def _joined(pieces: Iterable[Box], gap: float, offset: float) -> list[Box]:
    """Level pieces become one where they are at most `gap` apart along the line and `offset` across it."""
    finished: list[Box] = []
    growing: list[Box] = []
    for piece in sorted(pieces, key=lambda box: box.top):
        finished += [line for line in growing if line.bottom + offset < piece.top]
        growing = [line for line in growing if line.bottom + offset >= piece.top]
        touching = [line for line in growing if line.shared_width(piece) >= -gap]
        growing = [line for line in growing if line not in touching] + [enclosing([piece, *touching])]
    return finished + growing


def _transposed(box: Box) -> Box:
    return Box(box.top, box.left, box.bottom, box.right)
