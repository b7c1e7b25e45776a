"""Tells which stored text puts ink on the page, by rendering the page with that text and without it.

One test thus finds text that is white, transparent, covered, clipped, cropped or on a layer that is off.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

import cv2
import numpy as np

from dmcdesk.certificate.pages.pdf_objects import Axes, PageObject, switched_off
from dmcdesk.certificate.pages.pixels import WHITE, mask_of, region
from dmcdesk.certificate.pages.stored_text import TextRun
from dmcdesk.certificate.pages.typesetting import Glyph
from dmcdesk.certificate.pages.words import Box
from dmcdesk.files.images import Pixels

_LEGIBLE_CONTRAST = 16  # grey levels
_WATERMARK_CONTRAST = 5  # large letters are seen when much paler
_MAX_LAYERS = 4  # of text on top of text; each costs a rendering

# The core of a glyph, which its neighbours' ink does not reach.
_CORE_TOP, _CORE_BOTTOM = 0.6, 0.1  # above the baseline, in type sizes
_CORE_INSET = 0.2  # of its width, on each side


class InkTest:
    """Tells which text of one page can be seen. `render` draws it upright in grey, `scale` pixels a unit."""

    def __init__(
        self, render: Callable[[], Pixels], objects: Sequence[PageObject], axes: Axes, scale: float
    ) -> None:
        self._render, self._axes, self._scale = render, axes, scale
        self._text = [each for each in objects if each.is_text]
        self.page = render()
        self.has_graphics = len(self._text) < len(objects)
        self.graphics = self._with_only([]) if self.has_graphics else np.full_like(self.page, WHITE)

    def visible_glyphs(self, runs: Sequence[TextRun]) -> list[Glyph]:
        """The glyphs of level runs that can be seen, in the order of drawing."""
        glyphs = {run: run.glyphs(self._axes) for run in runs}
        visible: dict[TextRun, list[Glyph]] = {}
        for layer in self._layers(glyphs):
            ink = mask_of(self._contrast(layer) >= _LEGIBLE_CONTRAST)
            inked = iter(self._have_ink([glyph for run in layer for glyph in glyphs[run]], ink))
            for run in layer:
                visible[run] = list(_seen([(glyph, next(inked)) for glyph in glyphs[run]]))
        return [glyph for run in runs for glyph in visible[run]]

    def visible_runs(self, runs: Sequence[TextRun]) -> list[TextRun]:
        """Those of which anything can be seen. They may be slanted."""
        if not runs:
            return []
        ink = self._contrast(runs) >= _WATERMARK_CONTRAST
        return [
            run for run in runs if ink[region(self._axes.box(run.source.bounds).scaled(self._scale))].any()
        ]

    def _contrast(self, runs: Sequence[TextRun]) -> Pixels:
        """How many grey levels these runs change each pixel by, against the page without text."""
        return np.asarray(cv2.absdiff(self._with_only(runs), self.graphics), np.uint8)

    def _with_only(self, runs: Sequence[TextRun]) -> Pixels:
        """The page rendered with its graphics and these runs, but no other text."""
        kept = {id(run.source) for run in runs}
        others = [each for each in self._text if id(each) not in kept and _has_area(each)]
        if not others:
            return self.page
        with switched_off(others):
            return self._render()

    def _layers(self, glyphs: dict[TextRun, list[Glyph]]) -> list[list[TextRun]]:
        """Sorts overlapping runs into different layers, so that one's ink is not taken for the other's."""
        depths = np.zeros_like(self.page)
        layers: list[list[TextRun]] = [[] for _ in range(_MAX_LAYERS)]
        for run, its_glyphs in glyphs.items():
            marks = [glyph for glyph in its_glyphs if not glyph.text.isspace()] or its_glyphs
            first, last = _core(marks[0]), _core(marks[-1])
            place = depths[region(Box(first.left, first.top, last.right, first.bottom).scaled(self._scale))]
            depth = min(int(place.max(initial=0)), _MAX_LAYERS - 1)
            place[:] = depth + 1
            layers[depth].append(run)
        return [layer for layer in layers if layer]

    def _have_ink(self, glyphs: Sequence[Glyph], ink: Pixels) -> list[bool]:
        """For each glyph, whether the mask `ink` has anything in the middle of its place."""
        left, right, baseline, size = (
            np.array([(glyph.left, glyph.right, glyph.baseline, glyph.size) for glyph in glyphs]).T
            * self._scale
        )
        is_mark = np.array([not glyph.text.isalnum() for glyph in glyphs])
        # Punctuation lies above or below the core of the line.
        top = baseline - size * np.where(is_mark, 1 - _CORE_BOTTOM, _CORE_TOP)
        bottom = baseline + size * np.where(is_mark, 2 * _CORE_BOTTOM, -_CORE_BOTTOM)
        inset = _CORE_INSET * (right - left)
        x0, x1 = np.clip([np.floor(left + inset), np.ceil(right - inset)], 0, ink.shape[1]).astype(int)
        y0, y1 = np.clip([np.floor(top), np.ceil(bottom)], 0, ink.shape[0]).astype(int)
        sums = cv2.integral(ink)
        return list(sums[y1, x1] - sums[y0, x1] - sums[y1, x0] + sums[y0, x0] > 0)


def _has_area(text: PageObject) -> bool:
    left, bottom, right, top = text.bounds
    return right > left and top > bottom


def _core(glyph: Glyph) -> Box:
    """The middle part of a glyph's box, which its neighbours' ink does not reach."""
    inset = _CORE_INSET * (glyph.right - glyph.left)
    top, bottom = (glyph.baseline - height * glyph.size for height in (_CORE_TOP, _CORE_BOTTOM))
    return Box(glyph.left + inset, top, glyph.right - inset, bottom)


def _seen(glyphs: Sequence[tuple[Glyph, bool]]) -> Iterator[Glyph]:
    """The glyphs that have ink, with the spaces, and the punctuation of words whose letters all have ink."""
    if not any(has_ink for glyph, has_ink in glyphs if not glyph.text.isspace()):
        yield from (glyph for glyph, _ in glyphs if all(each.text.isspace() for each, _ in glyphs))
        return
    for is_space, members in groupby(glyphs, lambda pair: pair[0].text.isspace()):
        word = list(members)
        letters = [has_ink for glyph, has_ink in word if glyph.text.isalnum()]
        is_whole = is_space or (bool(letters) and all(letters))
        yield from (glyph for glyph, has_ink in word if has_ink or is_whole)
