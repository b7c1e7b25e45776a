"""The pixels around some words, made black on white, with what the page is known to hold there."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np

from dmcdesk.certificate.pages.pixels import (
    INK,
    PAPER,
    WHITE,
    closed,
    colourfulness,
    grey_of,
    region,
    stretched,
)
from dmcdesk.certificate.pages.words import Box, Page, Word, enclosing
from dmcdesk.files.images import Pixels

# In type sizes.
_ACROSS, _DOWN = 14, 2  # how far the pixels reach: past a value's unit to a figure after it
_THICKEST_STROKE = 0.5  # wider ink is a tint, a band or a watermark
_BORDER_CLEARANCE = 0.33  # from the middle of a word; a line that is nearer strikes it
_LOWEST_BORDER = 1.0  # a shorter upright line may be a figure 1

_RULE_EDGE = 0.1  # page units of blur beside a rule
_BAND_CONTRAST = 0.4  # of the paper's lightness: a darker area is a band, or the page around an inverted one


class Surroundings:
    """`words` stand together on one line of `page`, which `picture` shows at `scale` pixels a unit."""

    def __init__(self, words: Sequence[Word], page: Page, picture: Pixels, scale: float) -> None:
        self.words, self.page, self.scale = words, page, scale
        self.size = max(word.size for word in words)
        self.span = enclosing(word.box for word in words)
        area = self.span.grown(_ACROSS * self.size, _DOWN * self.size)
        rows, columns = region(area.scaled(scale))
        self._origin = columns.start, rows.start
        self._colour = picture[rows, columns]
        self.grey = self._evened(grey_of(self._colour)) if self._colour.size else self._colour[..., 0]
        own = {word.box for word in words}
        self.neighbours = [word for word in page.words if word.box.shared_area(area) and word.box not in own]
        self.rules = [
            rule
            for rule in page.rules
            if rule.grown(1).shared_area(area)
            and (rule.width > rule.height or rule.height > _LOWEST_BORDER * self.size)
        ]

    def region(self, box: Box) -> tuple[slice, slice]:
        """The part of `grey` that shows a box of the page."""
        return region(box.scaled(self.scale).moved(-self._origin[0], -self._origin[1]))

    def on_page(self, shape: Box) -> Box:
        """Where on the page a box of `grey` is."""
        return shape.moved(*self._origin).scaled(1 / self.scale)

    def colours_of_ink(self, box: Box) -> Pixels:
        """How colourful each inked pixel in a box of the page is."""
        ink = self.grey[self.region(box)] < INK
        return colourfulness(self._colour[self.region(box)])[ink] if ink.any() else np.zeros(1, np.uint8)

    def is_ruled_off(self, other: Box) -> bool:
        """True if a rule runs between the words and `other`, which is then in another cell."""
        (x0, y0), (x1, y1) = self.span.centre, other.centre
        for rule in self.rules:
            x, y = rule.centre
            if rule.height > rule.width:
                is_between = min(x0, x1) < x < max(x0, x1) and rule.top < y1 < rule.bottom
            else:
                is_border = rule.width > self.span.width + self.size  # not an underline
                clear = _BORDER_CLEARANCE * self.size
                is_between = (
                    is_border
                    and min(y0, y1) + clear < y < max(y0, y1) - clear
                    and rule.left < x1 < rule.right
                )
            if is_between:
                return True
        return False

    def words_alone(self) -> tuple[list[Word], Pixels]:
        """The pixels without their rules, and the words moved to their place in those pixels."""
        grey = self.grey.copy()
        for rule in self.rules:
            blurred = rule.grown(_RULE_EDGE)
            thickness = min(blurred.width, blurred.height) * self.scale + 1
            context = self.region(blurred.grown(thickness / self.scale))
            if grey[context].size:  # a closing across the rule spares the tails of letters that cross it
                without = grey.copy()
                without[context] = closed(
                    grey[context], *((1, thickness) if rule.width > rule.height else (thickness, 1))
                )
                grey[self.region(blurred)] = without[self.region(blurred)]
        across, down = (-edge / self.scale for edge in self._origin)
        return [
            replace(word, box=word.box.moved(across, down), baseline=word.baseline + down)
            for word in self.words
        ], grey

    def _evened(self, grey: Pixels) -> Pixels:
        """The pixels made black on white, whatever the tints and shadows."""
        own = grey[self.region(self.span)]
        if not own.size:
            return grey
        paper = float(np.median(own))
        if paper < INK and own.max() - paper > paper - own.min():
            grey, paper = WHITE - grey, WHITE - paper
        stroke = _THICKEST_STROKE * self.size * self.scale
        background = closed(grey, stroke, stroke)
        even = np.asarray(cv2.divide(grey, background, scale=WHITE), np.uint8)
        even[background < _BAND_CONTRAST * paper] = WHITE
        return stretched(even, min(int(even[self.region(self.span)].min()), INK), PAPER)
