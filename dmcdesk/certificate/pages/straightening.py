"""Finds how a scan or photograph must be turned and warped for its lines of text to lie level."""

import math
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from dmcdesk.certificate.pages.networks import read_line, text_mask
from dmcdesk.files.images import Pixels

Matrix = NDArray[np.float64]

_SURVEY_SIDE = 800
_PAGE_SIDE = 842  # page units along the longer side, as on A4
_LINES_TO_TRY = 5


@dataclass(frozen=True, eq=False)
class Straightening:
    """`matrix` takes a point of the picture, in shares of its width and height, to page units."""

    matrix: Matrix
    width: float
    height: float

    def apply(self, picture: Pixels, scale: float) -> Pixels:
        """The upright page at `scale` pixels a unit, from the picture at any resolution."""
        size = max(round(self.width * scale), 1), max(round(self.height * scale), 1)
        shrink = max(size) / max(picture.shape[:2])
        source: Any = picture
        if shrink < 0.7:  # warping alone would drop thin strokes
            reduced = [max(round(side * shrink), 1) for side in picture.shape[1::-1]]
            source = cv2.resize(picture, reduced, interpolation=cv2.INTER_AREA)
        matrix = _scaling(scale, scale) @ self.matrix @ _scaling(1 / source.shape[1], 1 / source.shape[0])
        warped = cv2.warpPerspective(source, matrix, size, flags=cv2.INTER_CUBIC, borderValue=(255, 255, 255))
        return np.asarray(warped, np.uint8)


def find_straightening(grey: Pixels) -> Straightening:
    height, width = grey.shape
    whole = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], np.float64)
    sheet = _sheet_corners(grey)
    corners = whole if sheet is None else sheet
    flat = _framed(_scaling(width, height) if sheet is None else _squaring(sheet, width, height), corners)
    scale = _SURVEY_SIDE / _PAGE_SIDE
    lines = _text_lines(text_mask(flat.apply(grey, scale), _SURVEY_SIDE)) / scale
    if not len(lines):
        return flat
    levelling = _levelling(lines)
    level = _framed(levelling @ flat.matrix, corners)
    moved = cv2.perspectiveTransform(lines, level.matrix @ np.linalg.inv(flat.matrix))
    if _upside_down(level.apply(grey, 2), np.asarray(moved * 2, np.float64)):
        return _framed(_scaling(-1, -1) @ level.matrix, corners)
    return level


def _scaling(x: float, y: float) -> Matrix:
    return np.diag([x, y, 1.0])


def _framed(matrix: Matrix, corners: Matrix) -> Straightening:
    """`matrix`, moved and scaled so that the corners just fit on a page."""
    moved = cv2.perspectiveTransform(corners[None], matrix)[0]
    origin, extent = moved.min(axis=0), np.ptp(moved, axis=0)
    scale = _PAGE_SIDE / extent.max()
    shift = np.array([[1, 0, -origin[0]], [0, 1, -origin[1]], [0, 0, 1]])
    return Straightening(_scaling(scale, scale) @ shift @ matrix, *map(float, (extent * scale).round(1)))


def _sheet_corners(grey: Pixels) -> Matrix | None:
    """The corners of a whole sheet that lies on something darker, clockwise."""
    side = 400
    small = cv2.GaussianBlur(cv2.resize(grey, (side, side), interpolation=cv2.INTER_AREA), (5, 5), 0)
    bright = cv2.threshold(small, 0, 1, cv2.THRESH_BINARY | cv2.THRESH_OTSU)[1]
    outlines = cv2.findContours(bright, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
    if not outlines:
        return None
    hull = cv2.convexHull(max(outlines, key=cv2.contourArea))
    corners = cv2.approxPolyDP(hull, 0.02 * cv2.arcLength(hull, True), True).reshape(-1, 2)
    # A shadow across a page also has corners, but they lie on the picture's edge.
    inside = corners.min() > 0 and corners.max() < side - 1
    if len(corners) != 4 or not inside or cv2.contourArea(hull) < 0.15 * side**2:
        return None
    offsets = corners - corners.mean(axis=0)
    return np.asarray(corners[np.argsort(np.arctan2(offsets[:, 1], offsets[:, 0]))] / side, np.float64)


def _squaring(corners: Matrix, width: int, height: int) -> Matrix:
    sides = np.linalg.norm((corners - np.roll(corners, -1, axis=0)) * (width, height), axis=1)
    across, down = sides[::2].mean(), sides[1::2].mean()
    rectangle = np.array([[0, 0], [across, 0], [across, down], [0, down]], np.float32)
    return np.asarray(cv2.getPerspectiveTransform(corners.astype(np.float32), rectangle), np.float64)


def _text_lines(mask: Pixels) -> Matrix:
    """The two ends of each line of text, longest first."""
    lines = []
    for outline in cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]:
        centre, sides, _ = cv2.minAreaRect(outline)
        if max(sides) > 4 * min(sides) > 0:
            direction = cv2.fitLine(outline, cv2.DIST_L2, 0, 0.01, 0.01)[:2, 0] * max(sides) / 2
            lines.append((max(sides), [centre - direction, centre + direction]))
    return np.array([ends for _, ends in sorted(lines, key=lambda line: -line[0])], np.float64)


def _levelling(lines: Matrix) -> Matrix:
    """Turns the lines level, and makes parallel those that a tilted camera made converge."""
    spans = (lines[:, 1] - lines[:, 0]) @ np.array([1, 1j])
    angle = float(np.angle((spans**2).sum())) / 2  # squaring makes a line's two directions one
    centre = lines.mean(axis=(0, 1))
    turn = np.vstack([cv2.getRotationMatrix2D((0, 0), math.degrees(angle), 1), [0, 0, 1]])
    turn = turn @ np.array([[1, 0, -centre[0]], [0, 1, -centre[1]], [0, 0, 1]])
    slopes = np.tan(np.angle(spans) - angle)
    heights = cv2.perspectiveTransform(lines, turn)[:, :, 1].mean(axis=1)
    along = np.abs(slopes) < 0.15
    if along.sum() < 6 or np.ptp(heights[along]) < _PAGE_SIDE / 8:
        return np.asarray(turn, np.float64)
    fan, slope = np.polyfit(heights[along], slopes[along], 1, w=np.abs(spans[along]) ** 1.5)
    fan = np.clip(fan, -0.5 / _PAGE_SIDE, 0.5 / _PAGE_SIDE)
    return np.asarray(np.array([[1, 0, 0], [-slope, 1, 0], [fan, 0, 1]]) @ turn, np.float64)


def _upside_down(page: Pixels, lines: Matrix) -> bool:
    """Whether the longest lines read better when turned over."""
    advantage = 0.0
    for ends in lines[:_LINES_TO_TRY]:
        left, middle = max(int(ends[:, 0].min()), 0), int(ends[:, 1].mean())
        strip = page[max(middle - 16, 0) : middle + 16, left : left + 320]
        if strip.size:
            advantage += _legibility(np.ascontiguousarray(strip[::-1, ::-1])) - _legibility(strip)
    return advantage > 0


def _legibility(strip: Pixels) -> float:
    return sum(character.confidence**4 for character in read_line(strip) if character.text.isalnum())
