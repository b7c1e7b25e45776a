"""Looks at the ink on and around some words for what a pen or an editor has added."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import cv2
import numpy as np

from dmcdesk.certificate.pages.pixels import (
    COLOURED,
    FAINT_INK,
    INK,
    PAPER,
    WHITE,
    closed,
    colourfulness,
    grey_of,
    mask_of,
    opened,
    region,
    shapes_in,
    stretched,
)
from dmcdesk.certificate.pages.words import Box, Page, Word, enclosing
from dmcdesk.files.images import Pixels

# All in type sizes.
_REACH_ACROSS, _REACH_DOWN = 2.5, 1.0  # how far from a value a correction is looked for
_STRIKE_TOP, _STRIKE_BOTTOM = 0.6, 0.12  # above the baseline: clear of serifs and of underlines
_SHORTEST_STRIKE = 1.1  # longer than any letter or dash
_SURE_STRIKE = 1.6  # longer than the bars of two letters that touch
_STRIKE_COVERS = 0.9  # of a word's width, if that is between these two
_ABOVE_FOURS = 0.28  # the bars of 44 may join into one stroke, which lies lower than this
_STRIKE_SLOPES = (0, -0.06, 0.06, -0.12, 0.12, -0.2, 0.2, -0.3, 0.3, -0.45, 0.45)
_OVERHANG = 0.12  # of ink beyond its word's box
_SMALLEST_WRITING = 0.42  # the height of a raised digit; specks and stops are smaller
_THINNEST_WRITING = 0.12  # the width of a 1; what is left of a rule is thinner
_SQUEEZED_IN = 0.85  # baselines that are closer than this are not those of two lines
_THICKEST_STROKE = 0.5  # wider ink is a tint, a band or a watermark


class Surroundings:
    """The pixels around some words that stand together on one line."""

    def __init__(self, words: Sequence[Word], page: Page, picture: Pixels, scale: float) -> None:
        self.words, self._page, self._scale = words, page, scale
        self.size = max(word.size for word in words)
        self.span = enclosing(word.box for word in words)
        self._reach = self.span.grown(_REACH_ACROSS * self.size, _REACH_DOWN * self.size)
        # Wider than the reach, so that the neighbours within it are seen whole.
        rows, columns = region(self._reach.grown(_REACH_ACROSS * self.size, self.size).scaled(scale))
        self._origin = columns.start, rows.start
        self._colour = picture[rows, columns]
        self._neighbours = [
            word for word in page.words if word.box.shared_area(self._reach) and word not in words
        ]
        self.grey = self._evened(grey_of(self._colour)) if self._colour.size else self._colour[..., 0]
        self._ink = mask_of(self.grey < INK)

    def is_struck_through(self) -> bool:
        return self._is_struck(self.words)

    def has_correction_nearby(self) -> bool:
        """True if a figure nearby is struck through, squeezed in between the lines, or in another ink."""
        if not any(map(_has_digit, self.words)):
            return False
        for other in filter(_has_digit, self._neighbours):
            is_over_or_under = other.box.shared_width(self.span) > self.size / 2
            distance = abs(other.baseline - self.words[0].baseline)
            if is_over_or_under and distance < _SQUEEZED_IN * min(self.size, other.size):
                return True
            is_rival = any(_looks_alike(other, word) for word in self.words) and not self._is_ruled_off(
                other.box
            )
            if is_rival and (
                self._is_struck([other]) or self._is_coloured(other.box) != self._is_coloured(self.span)
            ):
                return True
        return False

    def has_unexplained_writing(self) -> bool:
        """True if there is ink of the size of writing that belongs to no word, rule, tick box or stamp."""
        page, unexplained = self._page, self._ink.copy()
        known = [word.box.grown(_OVERHANG * word.size) for word in page.words]
        known += [rule.grown(1) for rule in page.rules]
        known += [each.box.grown(each.box.width / 2) for each in page.tick_boxes]
        for box in known:
            if box.shared_area(self._reach.grown(self.size)):
                unexplained[region(self._in_pixels(box))] = 0
        size = self.size * self._scale
        for shape in shapes_in(unexplained):
            place = shape.moved(*self._origin).scaled(1 / self._scale)
            is_writing = shape.height >= _SMALLEST_WRITING * size and shape.width >= _THINNEST_WRITING * size
            if is_writing and self._reach.contains(*place.centre) and not self._is_ruled_off(place):
                return True
        return False

    def words_alone(self) -> tuple[list[Word], Pixels]:
        """The pixels without the rules that pass by, and the words moved to their place in those pixels."""
        grey, core = self.grey.copy(), self._strike_band(self.words)
        for rule in self._page.rules:
            if rule.shared_area(self._reach) and (rule.height > rule.width or not rule.shared_area(core)):
                grey[region(self._in_pixels(rule))] = WHITE
        across, down = (-edge / self._scale for edge in self._origin)
        moved = [
            replace(word, box=word.box.moved(across, down), baseline=word.baseline + down)
            for word in self.words
        ]
        return moved, grey

    def _evened(self, grey: Pixels) -> Pixels:
        """Black on white, whatever the tints and shadows."""
        own = grey[region(self._in_pixels(self.span))]
        if not own.size:
            return grey
        paper = float(np.median(own))
        if paper < INK and own.max() - paper > paper - own.min():
            grey = WHITE - grey
        stroke = _THICKEST_STROKE * self.size * self._scale
        even = np.asarray(cv2.divide(grey, closed(grey, stroke, stroke), scale=WHITE), np.uint8)
        darkest = int(even[region(self._in_pixels(self.span))].min())
        return stretched(even, min(darkest, INK), PAPER)

    def _in_pixels(self, box: Box) -> Box:
        return box.scaled(self._scale).moved(-self._origin[0], -self._origin[1])

    def _strike_band(self, words: Sequence[Word]) -> Box:
        span, size, baseline = enclosing(word.box for word in words), words[0].size, words[0].baseline
        bottom = _ABOVE_FOURS if any("44" in word.text for word in words) else _STRIKE_BOTTOM
        return Box(span.left, baseline - _STRIKE_TOP * size, span.right, baseline - bottom * size)

    def _is_struck(self, words: Sequence[Word]) -> bool:
        """True if an unbroken stroke runs through the middle of the words, level or at a slant."""
        band, size = self._in_pixels(self._strike_band(words)), words[0].size * self._scale
        if not self._page.ocr and any(self._strikes(rule, words) for rule in self._page.rules):
            return True
        ink = mask_of(self.grey[region(band)] < FAINT_INK)
        if not ink.size:
            return False
        narrowest = min(word.box.width for word in words) * self._scale
        length = float(np.clip(_STRIKE_COVERS * narrowest, _SHORTEST_STRIKE * size, _SURE_STRIKE * size))
        return any(opened(np.pad(sheared, 1), length, 1).any() for sheared in _sheared(ink))

    def _strikes(self, rule: Box, words: Sequence[Word]) -> bool:
        """True for a drawn line through the middle of even one character."""
        height = (words[0].baseline - rule.centre[1]) / words[0].size
        is_over = any(rule.shared_width(word.box) > word.size / 3 for word in words)
        return rule.width > rule.height and is_over and _STRIKE_BOTTOM < height < _STRIKE_TOP

    def _is_coloured(self, box: Box) -> bool:
        place = region(self._in_pixels(box))
        ink = self._ink[place].astype(bool)
        return bool(ink.any() and np.median(colourfulness(self._colour[place])[ink]) > COLOURED)

    def _is_ruled_off(self, other: Box) -> bool:
        """True if a rule runs between the words and `other`, which is then in another cell."""
        (x0, y0), (x1, y1) = self.span.centre, other.centre
        for rule in self._page.rules:
            x, y = rule.centre
            if rule.width > rule.height:
                is_border = rule.width > self.span.width + self.size  # not an underline or a strike
                if (
                    is_border
                    and min(y0, y1) + self.size / 3 < y < max(y0, y1) - self.size / 3
                    and rule.left < x1 < rule.right
                ):
                    return True
            elif min(x0, x1) < x < max(x0, x1) and rule.top < y1 < rule.bottom:
                return True
        return False


def _sheared(ink: Pixels) -> Iterator[Pixels]:
    """The mask again and again, with strokes of each slope made level."""
    height, width = ink.shape
    for slope in _STRIKE_SLOPES:
        rise = int(abs(slope) * width) + 1
        matrix = np.array([[1, 0, 0], [slope, 1, rise if slope < 0 else 0]], np.float64)
        yield np.asarray(
            cv2.warpAffine(ink, matrix, (width, height + rise), flags=cv2.INTER_NEAREST), np.uint8
        )


def _has_digit(word: Word) -> bool:
    return any(mark.isdigit() for mark in word.text)


def _looks_alike(word: Word, other: Word) -> bool:
    """True if one could be a correction of the other: about as many digits, and not the same ones."""
    digits, others = ([mark for mark in each.text if mark.isdigit()] for each in (word, other))
    return digits != others and abs(len(digits) - len(others)) <= 1
