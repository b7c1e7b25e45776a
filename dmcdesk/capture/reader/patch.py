"""A patch of a picture that may be a symbol, and the ways to read it."""

from collections.abc import Iterator
from functools import cached_property

import cv2
import numpy as np

from dmcdesk.capture.reader.candidates import Candidate
from dmcdesk.capture.reader.decoders import Array, Symbol, libdmtx, zxing
from dmcdesk.capture.reader.grid import Layout, decode_grid, find_layouts
from dmcdesk.capture.reader.outline import Outline, fit_outline

_WORKING_SIDE = 280  # of the patch, after resizing
_SHARPENING = ((3, 1.5), (5, 4), (2, 0), (8, 2))  # radius in pixels, and strength
_LIBDMTX_MILLISECONDS = 150


class Patch:
    def __init__(self, image: Array, candidate: Candidate) -> None:
        self.candidate = candidate
        self.pixels, self._left, self._top = candidate.cut_from(image)
        self._scale = min(_WORKING_SIDE / self.candidate.side, 4)

    def read_as_is(self) -> list[Symbol]:
        """The symbols that zxing-cpp reads in the untouched patch."""
        found = zxing(self.pixels, try_downscale=False, try_invert=False)
        return [symbol.placed(1, self._left, self._top) for symbol in found]

    def read_by_grid(self, tries: int) -> list[Symbol]:
        """Read the symbol by recovering its modules, on each of the best `tries` grids until one decodes."""
        for layout in self._layouts[:tries]:
            if symbol := decode_grid(self._resized, layout):
                return self._in_original_image([symbol])
        return []

    def read_sharpened(self) -> list[Symbol]:
        """The symbols that zxing-cpp reads in the first sharpened version of the patch that gives any."""
        for picture in self._sharpened_versions():
            if symbols := zxing(picture, try_downscale=False):
                return self._in_original_image(symbols)
        return []

    def read_by_libdmtx(self) -> list[Symbol]:
        """The symbol that libdmtx reads in the sharpened patch, if any."""
        picture = next(self._sharpened_versions())
        is_inverted = bool(self._outlines) and self._outlines[0].is_inverted
        return self._in_original_image(
            libdmtx(255 - picture if is_inverted else picture, _LIBDMTX_MILLISECONDS)
        )

    @property
    def looks_like_symbol(self) -> bool:
        """True if the patch has a symbol's timing patterns beyond doubt, whether or not it can be read."""
        return bool(self._layouts) and self._layouts[0].is_unmistakable

    @property
    def module_pixels(self) -> float:
        """A module's width in the image's pixels. Only for a patch that looks like a symbol."""
        layout = self._layouts[0]
        return float(np.sqrt(cv2.contourArea(layout.outline.corners))) / self._scale / layout.size

    @property
    def has_quiet_zone(self) -> bool:
        """True if there is a blank margin on all four sides, as a symbol has."""
        return bool(self._outlines)

    @cached_property
    def _outlines(self) -> list[Outline]:
        """The outlines that fit the patch as dark on light or light on dark, the clearest first."""
        hull = (self.candidate.hull - np.array([self._left, self._top], np.float32)) * self._scale
        fitted = (fit_outline(self._resized, hull, is_inverted=inverted) for inverted in (False, True))
        return sorted(filter(None, fitted), key=lambda outline: -outline.clarity)

    @cached_property
    def _layouts(self) -> list[Layout]:
        """The grids of modules that fit any of the outlines, the strongest first."""
        layouts = (layout for outline in self._outlines for layout in find_layouts(self._resized, outline))
        return sorted(layouts, key=lambda layout: -layout.strength)

    @cached_property
    def _resized(self) -> Array:
        """The patch scaled to the working size, and lightly smoothed."""
        how = cv2.INTER_CUBIC if self._scale > 1 else cv2.INTER_AREA
        resized = cv2.resize(self.pixels, None, fx=self._scale, fy=self._scale, interpolation=how)
        return cv2.GaussianBlur(resized, (0, 0), 0.8)

    def _sharpened_versions(self) -> Iterator[Array]:
        """The patch with its lighting evened out, sharpened or smoothed in several ways."""
        picture = self._resized.astype(np.float32)
        detail = picture - cv2.blur(picture, (61, 61))
        level = 128 + 55 * detail / np.sqrt(cv2.blur(detail**2, (61, 61)) + 4)
        for radius, strength in _SHARPENING:
            soft = cv2.GaussianBlur(level, (0, 0), radius)
            yield np.clip(level + strength * (level - soft) if strength else soft, 0, 255).astype(np.uint8)

    def _in_original_image(self, symbols: list[Symbol]) -> list[Symbol]:
        """Symbols found in the resized patch, with their corners moved to the whole image."""
        return [symbol.placed(self._scale, self._left, self._top) for symbol in symbols]
