"""Small tools for pictures of pages, in which ink is dark and paper is light."""

import hashlib
import math
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from dmcdesk.certificate.pages.words import Box
from dmcdesk.files.images import Pixels

WHITE = 255
PAPER = 240  # lighter than this is the grain of the paper
INK = 150  # darker than this is ink, once the paper is white
FAINT_INK = 190  # the blurred edge of ink, or a hairline
BLUR = 3  # pixels that a line of one pixel covers once it is scanned
COLOURED = 60  # between the strongest and the weakest of red, green and blue; scanned black stays below

_SAMPLING = 3


def region(box: Box) -> tuple[slice, slice]:
    """The rows and columns that a box in pixels touches, as an index into a picture."""
    rows = slice(max(math.floor(box.top), 0), max(math.ceil(box.bottom), 0))
    return rows, slice(max(math.floor(box.left), 0), max(math.ceil(box.right), 0))


def mask_of(condition: NDArray[np.bool_]) -> Pixels:
    """1 where `condition` holds and 0 elsewhere, as OpenCV wants it."""
    return np.ascontiguousarray(condition).view(np.uint8)


def shapes_in(mask: Pixels) -> list[Box]:
    """The box of each connected shape."""
    if not mask.size:
        return []
    outlines = cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    outer = (outline for outline in outlines if cv2.contourArea(outline, oriented=True) <= 0)  # not the holes
    return [Box(x, y, x + width, y + height) for x, y, width, height in map(cv2.boundingRect, outer)]


def inked_box(mask: Pixels) -> Box:
    """The least box that holds all of the mask; it has no area if the mask is empty."""
    x, y, width, height = cv2.boundingRect(mask)
    return Box(x, y, x + width, y + height)


def opened(picture: Any, width: float, height: float) -> Pixels:
    """Without the bright parts in which a rectangle of this size does not fit."""
    return np.asarray(cv2.morphologyEx(picture, cv2.MORPH_OPEN, _rectangle(width, height)), np.uint8)


def closed(picture: Any, width: float, height: float) -> Pixels:
    """Without the dark parts in which a rectangle of this size does not fit."""
    return np.asarray(cv2.morphologyEx(picture, cv2.MORPH_CLOSE, _rectangle(width, height)), np.uint8)


def dilated(picture: Any, width: float, height: float) -> Pixels:
    """With its bright parts widened by a rectangle of this size."""
    return np.asarray(cv2.dilate(picture, _rectangle(width, height)), np.uint8)


def _rectangle(width: float, height: float) -> Pixels:
    """An OpenCV kernel of about this size. Its sides are odd, since an even side would shift the result."""
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def resized(picture: Any, across: float, down: float | None = None) -> Pixels:
    """Scaled by the factors `across` and `down`, which is by default the same."""
    down = across if down is None else down
    size = max(round(picture.shape[1] * across), 1), max(round(picture.shape[0] * down), 1)
    method = cv2.INTER_AREA if max(across, down) < 1 else cv2.INTER_CUBIC
    return np.asarray(cv2.resize(picture, size, interpolation=method), np.uint8)


def grey_of(picture: Pixels) -> Pixels:
    return picture if picture.ndim == 2 else np.asarray(cv2.cvtColor(picture, cv2.COLOR_RGB2GRAY), np.uint8)


def sampled(picture: Pixels) -> Pixels:
    """Every third pixel of every third row, which is enough for statistics."""
    return picture[::_SAMPLING, ::_SAMPLING]


def colourfulness(picture: Pixels) -> Pixels:
    """0 for black, grey and white, and 255 for a pure colour."""
    red, green, blue = cv2.split(picture)
    strongest, weakest = cv2.max(cv2.max(red, green), blue), cv2.min(cv2.min(red, green), blue)
    return np.asarray(cv2.subtract(strongest, weakest), np.uint8)


def stretched(grey: Pixels, black: float, white: float) -> Pixels:
    """The level `black` becomes black, and `white` becomes white."""
    levels = (np.arange(WHITE + 1) - black) * (WHITE / max(white - black, 1))
    return np.asarray(cv2.LUT(grey, levels.clip(0, WHITE).astype(np.uint8)), np.uint8)


def fingerprint(picture: Pixels) -> bytes:
    """A hash that is equal only for pictures of the same shape and pixels."""
    return hashlib.sha256(repr(picture.shape).encode() + picture.tobytes()).digest()
