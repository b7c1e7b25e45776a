"""Reads a camera's frames. Each gets the quick method, and the slow ones take turns."""

from dataclasses import dataclass
from itertools import cycle

import cv2
import numpy as np

from dmcdesk.capture.reader.candidates import find_candidates, working_level
from dmcdesk.capture.reader.decoders import Array, Symbol, zxing
from dmcdesk.capture.reader.patch import Patch
from dmcdesk.capture.reader.pipeline import add_new

_CANDIDATES = 3  # patches tried in every frame
_DARK = 50  # a grey level; a picture whose lightest parts are below it needs more light
_FEW_PIXELS = 2.2  # to a module; near two, neighbouring modules cannot be told apart
_SATURATED, _GLARE_SHARE = 250, 0.1  # glare is a solid area this light over this share of the symbol
_CRISP = 1.7  # the mean slope, in standard deviations per module, below which a symbol is called blurred


@dataclass(frozen=True)
class Sighting:
    symbols: list[Symbol]
    hint: str = ""  # why what looks like a symbol was not read


class LiveReader:
    def __init__(self) -> None:
        methods = (
            self._read_strongest_patch,
            self._read_whole_frame,
            self._read_second_patch,
            self._read_large_patch,
        )
        self._turns = cycle(turn for method in methods for turn in (method, None))
        self._last_resorts = cycle((Patch.read_sharpened, None, Patch.read_by_libdmtx, None))

    def read(self, grey: Array) -> Sighting:
        """The symbols in one frame, or a hint. Tries the quick method, and the slow one whose turn it is."""
        patches = [Patch(grey, each) for each in find_candidates(grey, working_level(grey), _CANDIDATES)]
        found: list[Symbol] = []
        for patch in patches:
            add_new(found, patch.read_as_is())
        unread = [
            patch for patch in patches if not any(each.covers(patch.candidate.centre) for each in found)
        ]
        turn = next(self._turns)
        further = turn(grey, unread) if turn else Sighting([])
        add_new(found, further.symbols)
        is_dark = not (found or further.hint) and grey[::8, ::8].max() < _DARK
        return Sighting(found, "It is too dark. Add light." if is_dark else further.hint)

    def _read_strongest_patch(self, grey: Array, patches: list[Patch]) -> Sighting:
        """Read the first patch by its grid if it looks like a symbol, and give a hint if that fails."""
        if not (patches and patches[0].looks_like_symbol):
            return Sighting([])
        patch = patches[0]
        if symbols := patch.read_by_grid(tries=2):
            return Sighting(symbols)
        method = next(self._last_resorts)
        symbols = method(patch) if method else []
        return Sighting(symbols, "" if symbols else _hint_for_unread(patch))

    def _read_second_patch(self, grey: Array, patches: list[Patch]) -> Sighting:
        return self._read_strongest_patch(grey, patches[1:])

    def _read_whole_frame(self, grey: Array, patches: list[Patch]) -> Sighting:
        return Sighting(zxing(grey))

    def _read_large_patch(self, grey: Array, patches: list[Patch]) -> Sighting:
        """Look for a symbol held close to the camera, at half the usual resolution, and read it."""
        return self._read_strongest_patch(
            grey, [Patch(grey, each) for each in find_candidates(grey, working_level(grey) + 1, 1)]
        )


def _hint_for_unread(patch: Patch) -> str:
    """Advice to the user on why a symbol cannot be read: glare, darkness, size, blur or damage."""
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
