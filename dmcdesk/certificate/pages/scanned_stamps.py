"""Finds stamps and watermarks in pixels: rows of large letters that are slanted, pale or coloured."""

from collections.abc import Iterator, Sequence
from statistics import mean
from string import punctuation
from typing import NamedTuple

import cv2
import numpy as np

from dmcdesk.certificate.pages.line_finding import lines_in
from dmcdesk.certificate.pages.networks import read_line
from dmcdesk.certificate.pages.pixels import (
    BLUR,
    COLOURED,
    INK,
    WHITE,
    closed,
    colourfulness,
    dilated,
    grey_of,
    inked_box,
    mask_of,
    region,
    resized,
    sampled,
)
from dmcdesk.certificate.pages.second_reading import text_of
from dmcdesk.certificate.pages.words import Box, Stamp, enclosing
from dmcdesk.files.images import Pixels

# In page units.
_SMALLEST_COLOURED, _SMALLEST_BLACK = 6, 12  # letters; black ones must stand out from the text by size
_WATERMARK_LETTER = 22  # a level row of lower letters is read with the text
_LARGEST_LETTER = 330
_TEXT_STROKE = 3.4  # thinner lines are the page's own text

_TINT = 14  # grey levels darker than the paper
_PAPER_PATCH = 15  # the paper's own shade is the lightest in patches this many to a page
_SLANTED = 5  # degrees
_LEAST_FILL = 0.13  # of a letter's box; a frame fills less
_NEIGHBOURS = 1.45  # letter sizes between the middles of two letters of a stamp
_LIKE_SIZE = 1.7
_FEWEST_SHAPES = 3
_LETTER_SHAPE = 0.6  # the shorter side over the longer; small words whose letters touch are flatter
_MOST_LETTERS = 80
_FEWEST_LETTERS = 4  # as in VOID
_MAX_SHAPES, _MAX_GROUPS = 600, 6  # the largest are tried; more belong to a photograph or an ornament
_READING_HEIGHT = 36  # pixels of a letter
_BLURRED_EDGE = 5  # pixels
_TALLEST_ROW = 1.9  # letter sizes, with its margins
_READING_MARGIN = 7  # pixels
_PAPER_SCALE = 1 / 8  # the paper's shade changes slowly
_LEGIBLE = 0.85  # the mean confidence of a line
_BLACK = 70  # darker than this under a pale or coloured stamp is the page's own text


class _Group(NamedTuple):
    """Shapes of like size that stand together. `ink` is their mask within `box`, in pixels."""

    box: Box
    ink: Pixels
    letter_size: float
    degrees: float


def lift_stamps(picture: Pixels, scale: float, page: Pixels) -> list[Stamp]:
    """The stamps in a colour picture. They are erased from `page`, the same view whitened at any scale."""
    stamps: list[Stamp] = []
    for mask, smallest, is_black in _inks(picture, scale):
        for group in _groups(mask, smallest * scale, _LARGEST_LETTER * scale):
            box = group.box.scaled(1 / scale).rounded()
            is_slanted = _SLANTED < group.degrees % 90 < 90 - _SLANTED
            is_watermark = not is_black and group.letter_size >= _WATERMARK_LETTER * scale
            is_new = not any(stamp.box.shared_area(box) > box.area / 2 for stamp in stamps)
            if is_new and (is_slanted or is_watermark) and (text := _text_of(group)):
                stamps.append(Stamp(text, box))
                _erase(group, page, page.shape[1] / picture.shape[1])
    return stamps


def _inks(picture: Pixels, scale: float) -> Iterator[tuple[Pixels, float, bool]]:
    """Masks of coloured, of pale and of black ink, each with its smallest letter and whether it is black."""
    colour, grey = colourfulness(picture), grey_of(picture)
    coloured = mask_of(colour > np.median(sampled(colour)) + COLOURED / 2)
    yield closed(coloured, BLUR, BLUR), _SMALLEST_COLOURED, False
    broad = closed(grey, _TEXT_STROKE * scale, _TEXT_STROKE * scale)
    coarse = resized(broad, _PAPER_SCALE)
    patch = max(coarse.shape) / _PAPER_PATCH
    paper = cv2.resize(closed(coarse, patch, patch), grey.shape[::-1])
    yield mask_of((cv2.subtract(paper, broad) > _TINT) & (broad > _BLACK)), _WATERMARK_LETTER, False
    yield mask_of(cv2.divide(grey, paper, scale=WHITE) < INK), _SMALLEST_BLACK, True


def _groups(mask: Pixels, smallest: float, largest: float) -> Iterator[_Group]:
    """The groups of letter-like shapes in a mask, of letters between these two sizes in pixels."""
    if not mask.any():
        return
    _, labels, shapes, centres = cv2.connectedComponentsWithStats(mask)
    _, _, width, height, area = shapes.T
    size = np.maximum(width, height)
    is_letter = (size >= smallest) & (size <= largest) & (area >= _LEAST_FILL * width * height)
    is_letter[0] = False  # the background
    letters = np.flatnonzero(is_letter)
    letters = letters[np.argsort(-size[letters])][:_MAX_SHAPES]
    clusters = [letters[members] for members in _clusters(centres[letters], size[letters])]
    roundness = np.minimum(width, height) / np.maximum(size, 1)
    rows = [
        each
        for each in clusters
        if len(each) >= _FEWEST_SHAPES and np.median(roundness[each]) > _LETTER_SHAPE
    ]
    for members in [each for each in rows if len(each) <= _MOST_LETTERS][:_MAX_GROUPS]:
        box = enclosing(Box(x, y, x + w, y + h) for x, y, w, h, _ in shapes[members].tolist())
        ink = mask_of(np.isin(labels[region(box)], members))
        _, (along, across), degrees = cv2.minAreaRect(cv2.findNonZero(ink))
        yield _Group(box, ink, float(np.median(size[members])), degrees if along >= across else degrees + 90)


def _clusters(centres: np.ndarray, sizes: np.ndarray) -> Iterator[list[int]]:
    """The indices of shapes that are linked by being close and alike."""
    distances = np.linalg.norm(centres[:, None] - centres[None], axis=2)
    larger, smaller = np.maximum.outer(sizes, sizes), np.minimum.outer(sizes, sizes)
    linked = (distances < _NEIGHBOURS * larger) & (larger < _LIKE_SIZE * smaller)
    is_free = np.ones(len(sizes), bool)
    for first in range(len(sizes)):
        if is_free[first]:
            members, is_free[first] = [first], False
            for member in members:
                found = np.flatnonzero(linked[member] & is_free)
                is_free[found] = False
                members.extend(found.tolist())
            yield members


def _text_of(group: _Group) -> str:
    """What the group says when turned level, either way up; "" if it is no writing."""
    level = _turned(resized(group.ink * np.uint8(WHITE), _READING_HEIGHT / group.letter_size), group.degrees)
    readings = [_legible_lines(np.ascontiguousarray(WHITE - each)) for each in (level, level[::-1, ::-1])]
    text = " ".join(line for line, _ in max(readings, key=_weight))
    return text if sum(map(str.isalpha, text)) >= _FEWEST_LETTERS else ""


def _weight(lines: Sequence[tuple[str, float]]) -> float:
    """A score for a reading, which is higher the longer and the more certain its lines are."""
    return sum(len(text) * (confidence - _LEGIBLE) for text, confidence in lines)


def _legible_lines(picture: Pixels) -> list[tuple[str, float]]:
    """The text and confidence of each line that can be read with confidence, from top to bottom."""
    if len(picture) < _TALLEST_ROW * _READING_HEIGHT:  # one row, however widely its letters are spaced
        strips = [picture]
    else:
        lines = [
            line
            for line in lines_in(picture, _READING_HEIGHT / _SMALLEST_BLACK)
            if line.letters >= _FEWEST_SHAPES
        ]
        strips = [line.strip for line in sorted(lines[:_MAX_GROUPS], key=lambda line: line.baseline)]
    readings = map(read_line, strips)
    rated = (
        (text_of(each).strip(punctuation), mean(character.confidence for character in each))
        for each in readings
        if each
    )
    return [(text, confidence) for text, confidence in rated if confidence >= _LEGIBLE]


def _turned(mask: Pixels, degrees: float) -> Pixels:
    """The mask rotated by `degrees`, and cropped to its ink with a margin."""
    height, width = mask.shape
    side = int(np.hypot(height, width)) + 2
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, 1)
    matrix[:, 2] += (side - width) / 2, (side - height) / 2
    turned = np.asarray(cv2.warpAffine(mask, matrix, (side, side)), np.uint8)
    return np.pad(turned[region(inked_box(turned))], _READING_MARGIN)


def _erase(group: _Group, page: Pixels, enlargement: float) -> None:
    """Whitens a stamp in `page`, but spares the page's own text under it, which is much darker."""
    area = page[region(group.box.scaled(enlargement))]
    ink = cv2.resize(group.ink, area.shape[::-1])
    own_text = min(float(np.median(area[ink > 0])) - _BLACK, INK)
    area[(dilated(ink, _BLURRED_EDGE, _BLURRED_EDGE) > 0) & (area > own_text)] = WHITE
