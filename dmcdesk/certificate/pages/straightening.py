"""Finds how a scan or photograph must be turned and warped for its lines of text to lie level."""

import cmath
import math
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from dmcdesk.certificate.pages.networks import read_line
from dmcdesk.certificate.pages.pixels import FAINT_INK, WHITE, closed, mask_of, region, resized, shapes_in
from dmcdesk.certificate.pages.whitening import whitened
from dmcdesk.certificate.pages.words import A4_HEIGHT, Box
from dmcdesk.files.images import Pixels

Matrix = NDArray[np.float64]

_SURVEY_SCALE = 1.6  # pixels a page unit at which the lines of text are looked for
_WARP_KEEPS_STROKES = 0.5  # a picture that shrinks more is first reduced by averaging

_OUTLINE_SIDE = 400  # pixels of the picture in which a sheet's outline is looked for
_OUTLINE_BLUR = (5, 5)
_CORNER_TOLERANCE = 0.02  # of the outline's length
_SMALLEST_SHEET = 0.15  # of the picture

_LINE_SHAPE = 4  # a line of text is at least this many times as long as it is thick
_SMALLEST_LETTER = 3  # page units
_LETTER_GAP, _WORD_GAP = 0.33, 1.3  # letter heights
_PARALLEL = 0.15  # the greatest slope between lines of one page
_MAX_PROPOSALS = 100  # the longest lines, one of whose directions is the page's
_FEWEST_FOR_PERSPECTIVE = 6  # lines
_LEAST_SPREAD = A4_HEIGHT / 8  # of those lines, down the page
_GREATEST_FAN = 0.5 / A4_HEIGHT  # the change of slope per page unit
_LONG_LINE_WEIGHT = 1.5  # a power of its length

_LINES_TO_TRY = 7
_TRIAL_STRIP = (110, 16)  # page units
_CLEAR_ADVANTAGE = 12  # in characters read with certainty
_CERTAINTY_POWER = 4  # makes hesitant characters count for little


@dataclass(frozen=True, eq=False)
class Straightening:
    """`matrix` takes a point of the picture, in shares of its width and height, to page units."""

    matrix: Matrix
    width: float
    height: float

    def apply(self, picture: Pixels, scale: float, *, sharp: bool = False) -> Pixels:
        """The upright page at `scale` pixels a unit, from the picture at any resolution."""
        size = max(round(self.width * scale), 1), max(round(self.height * scale), 1)
        shrink = max(size) / max(picture.shape[:2])
        source = resized(picture, shrink) if shrink < _WARP_KEEPS_STROKES else picture
        matrix = _scaling(scale, scale) @ self.matrix @ _scaling(1 / source.shape[1], 1 / source.shape[0])
        method = cv2.INTER_CUBIC if sharp else cv2.INTER_LINEAR
        warped = cv2.warpPerspective(source, matrix, size, flags=method, borderValue=(WHITE,) * 3)
        return np.asarray(warped, np.uint8)

    def moved(self, box: Box) -> Box:
        """Where a box of the picture, given in shares of its width and height, lies on the upright page."""
        corners = np.array(
            [[(x, y) for x in (box.left, box.right) for y in (box.top, box.bottom)]], np.float64
        )
        points = cv2.perspectiveTransform(corners, self.matrix)[0]
        return Box(*points.min(axis=0), *points.max(axis=0)).rounded()


def find_straightening(grey: Pixels) -> Straightening:
    height, width = grey.shape
    whole = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], np.float64)
    sheet = _sheet_corners(grey)
    corners = whole if sheet is None else sheet
    flat = _framed(_scaling(width, height) if sheet is None else _squaring(sheet, width, height), corners)
    survey = whitened(flat.apply(grey, _SURVEY_SCALE), _SURVEY_SCALE)
    lines = _text_lines(survey) / _SURVEY_SCALE
    if not len(lines):
        return flat
    levelling = _levelling(lines)
    level = _framed(levelling @ flat.matrix, corners)
    onto_level = level.matrix @ np.linalg.inv(flat.matrix)
    levelled = Straightening(onto_level @ _scaling(flat.width, flat.height), level.width, level.height)
    if _upside_down(
        levelled.apply(survey, _SURVEY_SCALE),
        np.asarray(cv2.perspectiveTransform(lines, onto_level), np.float64),
    ):
        return _framed(_scaling(-1, -1) @ level.matrix, corners)
    return level


def _scaling(x: float, y: float) -> Matrix:
    return np.diag([x, y, 1.0])


def _framed(matrix: Matrix, corners: Matrix) -> Straightening:
    """`matrix`, moved and scaled so that the corners just fit on a page."""
    moved = cv2.perspectiveTransform(corners[None], matrix)[0]
    origin, extent = moved.min(axis=0), np.ptp(moved, axis=0)
    scale = A4_HEIGHT / extent.max()
    shift = np.array([[1, 0, -origin[0]], [0, 1, -origin[1]], [0, 0, 1]])
    return Straightening(_scaling(scale, scale) @ shift @ matrix, *map(float, (extent * scale).round(1)))


def _sheet_corners(grey: Pixels) -> Matrix | None:
    """The corners of a whole sheet that lies on something darker, clockwise."""
    side = _OUTLINE_SIDE
    small = cv2.GaussianBlur(cv2.resize(grey, (side, side), interpolation=cv2.INTER_AREA), _OUTLINE_BLUR, 0)
    bright = cv2.threshold(small, 0, 1, cv2.THRESH_BINARY | cv2.THRESH_OTSU)[1]
    outlines = cv2.findContours(bright, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
    if not outlines:
        return None
    hull = cv2.convexHull(max(outlines, key=cv2.contourArea))
    corners = cv2.approxPolyDP(hull, _CORNER_TOLERANCE * cv2.arcLength(hull, True), True).reshape(-1, 2)
    # A shadow across a page also has corners, but they lie on the picture's edge.
    inside = corners.min() > 0 and corners.max() < side - 1
    if len(corners) != 4 or not inside or cv2.contourArea(hull) < _SMALLEST_SHEET * side**2:
        return None
    offsets = corners - corners.mean(axis=0)
    return np.asarray(corners[np.argsort(np.arctan2(offsets[:, 1], offsets[:, 0]))] / side, np.float64)


def _squaring(corners: Matrix, width: int, height: int) -> Matrix:
    """The perspective transform that takes a sheet's four corners to those of a rectangle."""
    sides = np.linalg.norm((corners - np.roll(corners, -1, axis=0)) * (width, height), axis=1)
    across, down = sides[::2].mean(), sides[1::2].mean()
    rectangle = np.array([[0, 0], [across, 0], [across, down], [0, down]], np.float32)
    return np.asarray(cv2.getPerspectiveTransform(corners.astype(np.float32), rectangle), np.float64)


def _text_lines(page: Pixels) -> Matrix:
    """The two ends of each line of text, longest first. The lines may run in any direction."""
    ink = mask_of(page < FAINT_INK)
    letters = [box for box in shapes_in(ink) if _is_like_a_letter(box)]
    if not letters:
        return np.empty((0, 2, 2))
    size = float(np.median([max(box.width, box.height) for box in letters]))
    writing = np.zeros_like(ink)
    for box in letters:
        if max(box.width, box.height) < _LINE_SHAPE * size:
            writing[region(box)] = ink[region(box)]
    # Letters stand closer together than lines do, so the words show which way the lines run.
    words = _long_shapes(closed(writing, _LETTER_GAP * size, _LETTER_GAP * size), _LINE_SHAPE / 2)
    if not len(words):
        return words
    reach = round(_WORD_GAP * size / 2)
    step = cmath.rect(reach, _common_direction(words))
    along_line = np.zeros((2 * reach + 1, 2 * reach + 1), np.uint8)
    ends = [(round(reach + sign * step.real), round(reach + sign * step.imag)) for sign in (-1, 1)]
    cv2.line(along_line, ends[0], ends[1], 1)
    return _long_shapes(np.asarray(cv2.dilate(writing, along_line), np.uint8), _LINE_SHAPE)


def _is_like_a_letter(box: Box) -> bool:
    shorter, longer = sorted((box.width, box.height))
    return _SMALLEST_LETTER * _SURVEY_SCALE <= longer < _LINE_SHAPE * shorter


def _long_shapes(mask: Pixels, elongation: float) -> Matrix:
    """The two ends of each shape that is so many times as long as it is thick, longest first."""
    found = []
    for outline in cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]:
        centre, sides, _ = cv2.minAreaRect(outline)
        if max(sides) > elongation * min(sides) > 0:
            moments = cv2.moments(outline)
            angle = math.atan2(2 * moments["mu11"], moments["mu20"] - moments["mu02"]) / 2
            half = np.array([math.cos(angle), math.sin(angle)]) * max(sides) / 2
            found.append((max(sides), [centre - half, centre + half]))
    return np.array([ends for _, ends in sorted(found, key=lambda shape: -shape[0])], np.float64)


def _spans(lines: Matrix) -> NDArray[np.complex128]:
    """The step from one end of each line to the other, as a complex number."""
    return np.asarray((lines[:, 1] - lines[:, 0]) @ np.array([1, 1j]), np.complex128)


def _common_direction(lines: Matrix) -> float:
    """The angle in radians at which most lines run. Those that run another way, as a stamp's, are ignored."""
    doubled = _spans(lines) ** 2  # squaring makes a line's two directions one
    agreeing = np.abs(np.angle(doubled[:, None] / doubled[None, :_MAX_PROPOSALS])) < _PARALLEL
    best = (np.sqrt(np.abs(doubled)) @ agreeing).argmax()
    return float(np.angle(doubled[agreeing[:, best]].sum())) / 2


def _levelling(lines: Matrix) -> Matrix:
    """Turns the lines level, and makes parallel those that a tilted camera made converge."""
    spans, angle = _spans(lines), _common_direction(lines)
    centre = lines.mean(axis=(0, 1))
    turn = np.vstack([cv2.getRotationMatrix2D((0, 0), math.degrees(angle), 1), [0, 0, 1]])
    turn = turn @ np.array([[1, 0, -centre[0]], [0, 1, -centre[1]], [0, 0, 1]])
    slopes = np.tan(np.angle(spans) - angle)
    heights = cv2.perspectiveTransform(lines, turn)[:, :, 1].mean(axis=1)
    along = np.abs(slopes) < _PARALLEL
    if along.sum() < _FEWEST_FOR_PERSPECTIVE or np.ptp(heights[along]) < _LEAST_SPREAD:
        return np.asarray(turn, np.float64)
    fan, slope = np.polyfit(heights[along], slopes[along], 1, w=np.abs(spans[along]) ** _LONG_LINE_WEIGHT)
    fan = np.clip(fan, -_GREATEST_FAN, _GREATEST_FAN)
    return np.asarray(np.array([[1, 0, 0], [-slope, 1, 0], [fan, 0, 1]]) @ turn, np.float64)


def _upside_down(page: Pixels, lines: Matrix) -> bool:
    """Whether the longest lines read better when turned over."""
    advantage = 0.0
    width, height = _TRIAL_STRIP
    for ends in lines[:_LINES_TO_TRY]:
        x, y = ends.mean(axis=0)
        strip = page[region(Box(x, y, x, y).grown(width / 2, height / 2).scaled(_SURVEY_SCALE))]
        if strip.size:
            advantage += _legibility(np.ascontiguousarray(strip[::-1, ::-1])) - _legibility(strip)
        if abs(advantage) > _CLEAR_ADVANTAGE:
            break
    return advantage > 0


def _legibility(strip: Pixels) -> float:
    """Roughly how many letters and digits OCR reads with certainty in the strip."""
    return sum(
        character.confidence**_CERTAINTY_POWER for character in read_line(strip) if character.text.isalnum()
    )
