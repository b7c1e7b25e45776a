"""Looks at the ink on and around some words for what a pen or an editor has added."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from dmcdesk.certificate.pages.pixels import (
    COLOURED,
    FAINT_INK,
    INK,
    closed,
    mask_of,
    opened,
    region,
    shapes_in,
)
from dmcdesk.certificate.pages.surroundings import Surroundings
from dmcdesk.certificate.pages.words import Box, Word, enclosing
from dmcdesk.files.images import Pixels

# In type sizes.
_STRIKE_TOP, _STRIKE_BOTTOM = 0.6, 0.12  # above the baseline: clear of serifs and of underlines
_ABOVE_FOURS = 0.28  # the bars of 44 may join into one stroke, which lies lower than this
_STRIKE_THROUGH_FIGURES = 1.05  # a stroke this long is more than two figures that touch
_STRIKE_THROUGH_LETTERS = 1.7  # letters have more level strokes that may join
_CORRECTION_REACH = (10, 1.0)  # across and down: beside a value's unit, or a line above it
_WRITING_REACH = (2.5, 1.0)  # for ink that was not read, which may be anything
_SQUEEZED_IN = 0.87  # baselines that are closer than this are not those of two lines
_OVERHANG = 0.12  # of ink beyond its word's box
_SMALLEST_WRITING = 0.42  # the height of a raised digit; specks and stops are smaller
_THINNEST_WRITING = 0.12  # the width of a 1; what is left of a rule is thinner
_NARROWEST_FIGURE = 0.33
_THICKEST_PEN = 0.3

_STRIKE_SLOPES = sorted(np.arange(-0.48, 0.5, 0.04), key=abs)
_PEN_CONTRAST = 90  # grey levels; a security pattern behind the text is paler
_BLACK, _BLACK_PERCENT = 20, 33  # a black word has no more colour than this in so much of its ink
_SECOND_INK = (0.1, 0.7)  # shares of a word's ink: less is a coloured fringe, and more is its own colour


def words_drawn_over(
    words: Sequence[Word], rules: Sequence[Box], graphics: Pixels, scale: float
) -> Iterator[Word]:
    """The figures of a text page through which anything is drawn. `graphics` is the page without its text."""
    for word in filter(_has_digit, words):
        band = _strike_band([word])
        behind = graphics[region(band.scaled(scale))]
        if not behind.size or np.ptp(behind) < _PEN_CONTRAST:
            continue
        pen = _THICKEST_PEN * word.size * scale
        strokes = closed(behind, pen, pen) - behind >= _PEN_CONTRAST
        for rule in rules:
            if rule.height > max(rule.width, word.size):  # a long entry may overflow its cell
                strokes[region(rule.grown(1).moved(-band.left, -band.top).scaled(scale))] = False
        if strokes.sum() > pen:
            yield word


def is_struck_through(around: Surroundings, words: Sequence[Word]) -> bool:
    """True if a stroke runs through the middle of the words, level, at a slant or in another ink."""
    band, size = _strike_band(words), words[0].size
    for rule in around.rules:
        is_through = _STRIKE_BOTTOM < (words[0].baseline - rule.centre[1]) / size < _STRIKE_TOP
        if (
            is_through
            and rule.height < min(rule.width, _THICKEST_PEN * size)
            and rule.shared_width(band) > _NARROWEST_FIGURE * size
        ):
            return True
    if any(_is_in_two_inks(around, word) for word in words if word.recognised and _has_digit(word)):
        return True
    figures = [word for word in words if _has_digit(word) and not any(map(str.isalpha, word.text))]
    return _has_stroke(around, words, _STRIKE_THROUGH_LETTERS) or any(
        _has_stroke(around, [word], _STRIKE_THROUGH_FIGURES) for word in figures
    )


def has_correction_nearby(around: Surroundings) -> bool:
    """True if a like figure nearby is struck through, squeezed in between the lines, or in another ink."""
    if not any(map(_has_digit, around.words)):
        return False
    reach = around.span.grown(*(distance * around.size for distance in _CORRECTION_REACH))
    for other in around.neighbours:
        is_over_or_under = other.box.shared_width(around.span) > min(around.size, other.box.width) / 2
        distance = abs(other.baseline - around.words[0].baseline)
        # A single digit may be written over the one that it replaces.
        if is_over_or_under and other.text.isdigit() and distance < _SQUEEZED_IN * around.size:
            return True
        is_rival = any(_may_correct(other, word) for word in around.words)
        if not is_rival or not other.box.shared_area(reach) or around.is_ruled_off(other.box):
            continue
        if is_over_or_under and distance < _SQUEEZED_IN * max(around.size, other.size):
            return True
        if _is_coloured(around, other.box) != _is_coloured(around, around.span) or is_struck_through(
            around, [other]
        ):
            return True
    return False


def has_unexplained_writing(around: Surroundings) -> bool:
    """True if there is ink of the size of writing that belongs to no word, rule or tick box."""
    unexplained = mask_of(around.grey < INK)
    known = [word.box.grown(_OVERHANG * word.size) for word in (*around.words, *around.neighbours)]
    known += [rule.grown(1) for rule in around.rules]
    known += [each.box.grown(each.box.width / 2) for each in around.page.tick_boxes]
    for box in known:
        unexplained[around.region(box)] = 0
    reach = around.span.grown(*(distance * around.size for distance in _WRITING_REACH))
    for shape in map(around.on_page, shapes_in(unexplained)):
        is_writing = (
            shape.height >= _SMALLEST_WRITING * around.size and shape.width >= _THINNEST_WRITING * around.size
        )
        if is_writing and reach.contains(*shape.centre) and not around.is_ruled_off(shape):
            return True
    return False


def _strike_band(words: Sequence[Word]) -> Box:
    """The box through the middle of the words in which a stroke would strike them out."""
    span, size, baseline = enclosing(word.box for word in words), words[0].size, words[0].baseline
    return Box(span.left, baseline - _STRIKE_TOP * size, span.right, baseline - _STRIKE_BOTTOM * size)


def _has_stroke(around: Surroundings, words: Sequence[Word], type_sizes: float) -> bool:
    """True if the middle of the words holds a straight, unbroken stroke of this length."""
    band = _strike_band(words)
    if any("44" in word.text for word in words):
        band = band._replace(bottom=words[0].baseline - _ABOVE_FOURS * words[0].size)
    ink = np.pad(mask_of(around.grey[around.region(band)] < FAINT_INK), 1)
    length = type_sizes * words[0].size * around.scale
    if not opened(ink.max(axis=0, keepdims=True), length, 1).any():  # as with nearly all sound words
        return False
    return any(opened(sheared, length, 1).any() for sheared in _sheared(ink))


def _sheared(ink: Pixels) -> Iterator[Pixels]:
    """The mask again and again, with strokes of each slope made level."""
    height, width = ink.shape
    for slope in _STRIKE_SLOPES:
        rise = int(abs(slope) * width) + 1
        matrix = np.array([[1, 0, 0], [slope, 1, rise if slope < 0 else 0]], np.float64)
        yield np.asarray(
            cv2.warpAffine(ink, matrix, (width, height + rise), flags=cv2.INTER_NEAREST), np.uint8
        )


def _is_coloured(around: Surroundings, box: Box) -> bool:
    return bool(np.median(around.colours_of_ink(box)) > COLOURED)


def _is_in_two_inks(around: Surroundings, word: Word) -> bool:
    """True for a black word with a stroke of a coloured pen in it."""
    colours = around.colours_of_ink(_strike_band([word]))
    is_black = np.percentile(colours, _BLACK_PERCENT) < _BLACK
    return bool(is_black and _SECOND_INK[0] < (colours > COLOURED).mean() < _SECOND_INK[1])


def _has_digit(word: Word) -> bool:
    return any(mark.isdigit() for mark in word.text)


def _may_correct(word: Word, other: Word) -> bool:
    """True if one could be a correction of the other: about as many digits, and not the same ones."""
    digits, others = ([mark for mark in each.text if mark.isdigit()] for each in (word, other))
    return bool(digits and others) and digits != others and abs(len(digits) - len(others)) <= 1
