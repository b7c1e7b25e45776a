"""Fits a symbol's four sides to the step from its quiet zone to its ink."""

from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

from dmcdesk.capture.reader.decoders import Array

SIDE = 160  # of the straightened symbol
RIM = 48  # around it
_BAND = 5  # about a module
_STRIPS = 16  # along a side, in each of which the step is measured
_LEAST_STEP = 0.45  # in standard deviations of the inside; a smaller step is no quiet zone
_WIDE_REACH = 40  # pixels that a side may move in the first, rough fit
_REACHES = (_WIDE_REACH, 14, 5)
_LEAST_AREA = 200  # pixels; the smallest symbol has 100 modules
_SQUARE = np.array([[0, 0], [SIDE, 0], [SIDE, SIDE], [0, SIDE]], np.float32) + RIM


@dataclass(frozen=True)
class Outline:
    corners: Array  # clockwise, turned so that the solid sides are the last two
    is_inverted: bool  # light on dark
    clarity: float  # the weakest side's step, in standard deviations of the inside

    def straightened(self, grey: Array) -> Array:
        """The symbol warped to an upright square with a rim around it, always dark on light."""
        flat = _straightened(grey, self.corners)
        return -flat if self.is_inverted else flat

    def in_image(self, points: Array) -> Array:
        """Convert points in the straightened picture to points in the image."""
        return _in_image(self.corners, points)


def fit_outline(grey: Array, hull: Array, *, is_inverted: bool) -> Outline | None:
    """Fit a symbol's four sides around a patch; None unless each has a quiet zone outside it."""
    corners = _enclosing_parallelogram(hull)
    steps = np.zeros(4)
    for reach in _REACHES:
        flat = _straightened(grey, corners) * (-1 if is_inverted else 1)
        sides = [_find_top_side(np.rot90(flat, turn), reach) for turn in range(4)]
        steps = np.array([step for step, _, _ in sides])
        if steps.min() < _LEAST_STEP * (0.5 if reach == _WIDE_REACH else 1):
            return None
        corners = _in_image(corners, _corners_from_sides([(start, end) for _, start, end in sides]))
        if not _could_be_symbol(corners):
            return None
    first_solid = int(np.argmax(steps + np.roll(steps, -1)))
    return Outline(np.roll(corners, 2 - first_solid, axis=0), is_inverted, float(steps.min()))


def _could_be_symbol(corners: Array) -> bool:
    """True if the corners make a convex shape that is large enough for a symbol."""
    if not np.isfinite(corners).all():
        return False
    return cv2.isContourConvex(corners) and cv2.contourArea(corners) > _LEAST_AREA


def _enclosing_parallelogram(hull: Array) -> Array:
    """The corners, clockwise, of a tight parallelogram around a hull: the shape of a tilted symbol."""
    moments = cv2.moments(hull)
    spread = np.array([[moments["mu20"], moments["mu11"]], [moments["mu11"], moments["mu02"]]])
    strengths, axes = np.linalg.eigh(spread / max(moments["m00"], 1) + np.eye(2))
    stretch = axes * np.sqrt(strengths) @ axes.T
    box = cv2.boxPoints(cv2.minAreaRect((hull @ np.linalg.inv(stretch)).astype(np.float32))) @ stretch
    corners: Array = box.astype(np.float32)
    return corners if cv2.contourArea(corners, True) > 0 else corners[::-1].copy()


def _straightened(grey: Array, corners: Array) -> Array:
    """Warp what lies within `corners` to a square with a rim, with mean 0 and deviation 1 inside."""
    warp = cv2.getPerspectiveTransform(corners, _SQUARE - 0.5)
    size = (SIDE + 2 * RIM,) * 2
    flat = cv2.warpPerspective(grey, warp, size, borderMode=cv2.BORDER_REPLICATE).astype(np.float32)
    mean, deviation = cv2.meanStdDev(flat[RIM:-RIM, RIM:-RIM])
    scaled: Array = (flat - float(mean[0, 0])) / (float(deviation[0, 0]) + 1)
    return scaled


def _in_image(corners: Array, points: Array) -> Array:
    """Convert points in the square straightened from `corners` to points in the image."""
    warp = cv2.getPerspectiveTransform(_SQUARE, corners)
    return cv2.perspectiveTransform(points.astype(np.float32).reshape(-1, 1, 2), warp).reshape(points.shape)


def _find_top_side(flat: Array, reach: int) -> tuple[float, float, float]:
    """The clearest step from light above to dark below: its height, and its offset at either end."""
    strips = flat[: 2 * RIM, RIM:-RIM].reshape(2 * RIM, _STRIPS, -1)
    strips = np.ascontiguousarray(strips.transpose(2, 0, 1))  # numpy reduces the first axis fastest
    means, darkest = strips.mean(axis=0), strips.min(axis=0)
    # Judging the outside by its darkest pixels tells a quiet zone from a row that is merely mostly light.
    outside, inside = (cv2.blur(each, (1, _BAND)) for each in ((means + darkest) / 2, means))
    step = np.roll(outside, _BAND // 2 + 1, axis=0) - np.roll(inside, -(_BAND // 2), axis=0)
    offsets, lines = _lines_within(reach)
    heights = step.take(lines).mean(axis=0)
    start, end = np.unravel_index(heights.argmax(), heights.shape)
    return float(heights[start, end]), float(offsets[start]), float(offsets[end])


@cache
def _lines_within(reach: int) -> tuple[Array, Array]:
    """The offsets to try, and for each pair of them the place where that line crosses each strip."""
    offsets = np.linspace(-reach, reach, 41 if reach == _WIDE_REACH else 21)
    strips = np.arange(_STRIPS)[:, None, None]
    along = (strips + 0.5) / _STRIPS
    rows = RIM + offsets[:, None] * (1 - along) + offsets[None, :] * along
    return offsets, np.rint(rows).astype(int) * _STRIPS + strips


def _corners_from_sides(sides: list[tuple[float, float]]) -> Array:
    """The four points where the sides meet. Each side is its two ends' offsets from the square's."""
    following = np.roll(_SQUARE, -1, axis=0)
    inward, offsets = (np.roll(following, -1, axis=0) - following) / SIDE, np.array(sides)
    starts, ends = _SQUARE + offsets[:, :1] * inward, following + offsets[:, 1:] * inward
    lines = np.cross(np.column_stack([starts, np.ones(4)]), np.column_stack([ends, np.ones(4)]))
    crossings = np.cross(np.roll(lines, 1, axis=0), lines)
    points: Array = crossings[:, :2] / crossings[:, 2:]
    return points
