"""Reads a camera's frames. Each gets the cheap method; the dear ones take turns."""

from dataclasses import dataclass
from itertools import cycle

import cv2
import numpy as np

from dmcdesk.capture.reader.candidates import find_candidates, working_level
from dmcdesk.capture.reader.decoders import Array, Symbol, zxing
from dmcdesk.capture.reader.pipeline import add_new
from dmcdesk.capture.reader.rescue import Patch

_CANDIDATES = 3
_DARK = 50
_FEW_PIXELS = 2.2  # to a module
_SATURATED, _GLARE_SHARE = 250, 0.1
_CRISP = 1.7  # the mean slope, in standard deviations per module


@dataclass(frozen=True)
class Sighting:
    symbols: list[Symbol]
    hint: str = ""  # why what looks like a symbol was not read


class LiveReader:
    def __init__(self) -> None:
        methods = (self._by_grid, self._whole_frame, self._runner_up, self._close_up)
        self._turns = cycle(turn for method in methods for turn in (method, None))
        self._stubborn = cycle((Patch.read_sharpened, None, Patch.read_by_libdmtx, None))

    def read(self, grey: Array) -> Sighting:
        patches = [Patch(grey, each) for each in find_candidates(grey, working_level(grey), _CANDIDATES)]
        found: list[Symbol] = []
        for patch in patches:
            add_new(found, patch.read_plainly())
        unread = [
            patch for patch in patches if not any(each.covers(patch.candidate.centre) for each in found)
        ]
        turn = next(self._turns)
        further = turn(grey, unread) if turn else Sighting([])
        add_new(found, further.symbols)
        is_dark = not (found or further.hint) and grey[::8, ::8].max() < _DARK
        return Sighting(found, "It is too dark. Add light." if is_dark else further.hint)

    def _by_grid(self, grey: Array, patches: list[Patch]) -> Sighting:
        if not (patches and patches[0].looks_like_symbol):
            return Sighting([])
        patch = patches[0]
        if symbols := patch.read_by_grid(tries=2):
            return Sighting(symbols)
        method = next(self._stubborn)
        symbols = method(patch) if method else []
        return Sighting(symbols, "" if symbols else _hint(patch))

    def _runner_up(self, grey: Array, patches: list[Patch]) -> Sighting:
        return self._by_grid(grey, patches[1:])

    def _whole_frame(self, grey: Array, patches: list[Patch]) -> Sighting:
        return Sighting(zxing(grey))

    def _close_up(self, grey: Array, patches: list[Patch]) -> Sighting:
        return self._by_grid(
            grey, [Patch(grey, each) for each in find_candidates(grey, working_level(grey) + 1, 1)]
        )


def _hint(patch: Patch) -> str:
    height, width = patch.pixels.shape
    middle = patch.pixels[height // 4 : -height // 4, width // 4 : -width // 4]
    if np.mean(cv2.erode(middle, np.ones((15, 15), np.uint8)) >= _SATURATED) > _GLARE_SHARE:
        return "There is glare on the sticker. Tilt it a little."
    if np.percentile(middle, 95) < _DARK:
        return "The sticker is too dark. Add light."
    if patch.module_pixels < _FEW_PIXELS:
        return "The sticker is too small. Bring it closer."
    slope = np.sqrt(sum(np.mean(each**2) for each in np.gradient(middle.astype(np.float32))))
    if slope * patch.module_pixels < _CRISP * middle.std():
        return "The sticker is blurred. Hold it still, and a little farther away."
    return "A symbol is in view but cannot be read. Hold it flat, and check it for damage."
