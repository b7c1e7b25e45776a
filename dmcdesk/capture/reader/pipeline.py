"""The order in which the methods are tried."""

from collections.abc import Iterator

import cv2
import numpy as np

from dmcdesk.capture.reader.candidates import find_candidates, working_level
from dmcdesk.capture.reader.decoders import Array, Symbol, libdmtx, zxing
from dmcdesk.capture.reader.patch import Patch
from dmcdesk.progress import Progress

_MOST_CANDIDATES = 24  # at each scale; enough for a sheet of stickers
_SHORTEST_SIDE = 8  # pixels; no symbol has fewer rows of modules
_MOST_FALSE_LEADS = 4  # at each scale
_WHOLE_IMAGE_MILLISECONDS = 1000
_SMALL_IMAGE = 400_000  # pixels; little more than the symbol, so there may be no patch to find


def read_symbols(image: Array, limit: int | None = None, *, progress: Progress | None = None) -> list[Symbol]:
    """The Data Matrix symbols in a grey, BGR or BGRA array. It stops as soon as it has `limit` of them."""
    grey = as_grey(image)
    found: list[Symbol] = []
    if min(grey.shape) < _SHORTEST_SIDE or (limit is not None and limit < 1):
        return found
    for symbols in _try_each_method(grey, found, limit):
        add_new(found, symbols)
        if limit and len(found) >= limit:
            break
        if progress:
            progress.report("Looking for stickers")
    return found[:limit]


def add_new(found: list[Symbol], symbols: list[Symbol]) -> None:
    """Append to `found` each of `symbols` that does not overlap one already in it."""
    for symbol in symbols:
        if not any(other.covers(symbol.centre) or symbol.covers(other.centre) for other in found):
            found.append(symbol)


def as_grey(image: Array) -> Array:
    """A grey, BGR or BGRA array of any depth as 8-bit grey, with transparent parts white."""
    image = np.asarray(image)
    if image.ndim == 3 and image.shape[2] == 1:
        image = image[..., 0]
    if image.ndim != 2 and image.shape[2:] not in ((3,), (4,)):
        raise ValueError(f"An image is a grey, BGR or BGRA array, not one of shape {image.shape}.")
    if image.dtype != np.uint8 and image.size:
        values = np.nan_to_num(image.astype(np.float32))
        image = ((values - values.min()) * (255 / (float(np.ptp(values)) or 1))).astype(np.uint8)
    if image.ndim == 2 or not image.size:
        return image.reshape(image.shape[:2])
    grey = cv2.cvtColor(np.ascontiguousarray(image[..., :3]), cv2.COLOR_BGR2GRAY)
    if image.shape[2] == 3:
        return grey
    ink, opacity = 255 - grey, image[..., 3].copy()
    return 255 - cv2.multiply(ink, opacity, scale=1 / 255)


def _try_each_method(grey: Array, found: list[Symbol], limit: int | None) -> Iterator[list[Symbol]]:
    """Yield the symbols that each attempt reads, the quickest method first.

    The caller adds them to `found`, and patches that lie under a found symbol are then skipped.
    """

    def unread(patches: list[Patch]) -> Iterator[Patch]:
        """Those of the patches that lie under no symbol found so far."""
        return (patch for patch in patches if not any(each.covers(patch.candidate.centre) for each in found))

    def patches_at(level: int, most: int) -> list[Patch]:
        """Up to `most` patches that may be symbols, in the picture halved `level` times."""
        return [Patch(grey, candidate) for candidate in find_candidates(grey, level, most)]

    level = working_level(grey)
    if limit == 1:
        yield from map(Patch.read_as_is, patches_at(level, 3))
    yield zxing(grey)
    doubtful: list[Patch] = []
    for scale in (level, level + 1, level - 1, level + 2):
        false_leads = 0
        for patch in unread(patches_at(scale, _MOST_CANDIDATES) if scale >= 0 else []):
            symbols = patch.read_as_is() or patch.read_by_grid(tries=3)
            yield symbols
            if not symbols:
                doubtful.append(patch)
                false_leads += not patch.looks_like_symbol
            if false_leads == _MOST_FALSE_LEADS:
                break
    likely = [patch for patch in doubtful if patch.looks_like_symbol]
    # Once something is read and no more is promised, only what is plainly a symbol gets the slow methods.
    others = [] if found and not limit else [patch for patch in doubtful if patch not in likely]
    others = sorted(others, key=lambda patch: not patch.has_quiet_zone)[:_MOST_FALSE_LEADS]
    yield from map(Patch.read_sharpened, unread(likely + others))
    best_other = [patch for patch in others[:1] if patch.has_quiet_zone]
    yield from map(Patch.read_by_libdmtx, unread(likely[:_MOST_FALSE_LEADS] + best_other))
    is_short = len(found) < (limit or 1)
    if is_short and (found or likely or grey.size < _SMALL_IMAGE):
        yield from _read_whole_image(grey, limit or 1)


def _read_whole_image(grey: Array, limit: int) -> Iterator[list[Symbol]]:
    """Yield what zxing-cpp reads in the image with a border added, and then what libdmtx reads."""
    # A symbol cropped to its edge has no quiet zone, and a tiny one too few pixels to a module.
    scale, border = (3 if grey.size < _SMALL_IMAGE / 4 else 1), 8
    framed = np.pad(grey, border, constant_values=grey.max())
    framed = cv2.resize(framed, None, fx=scale, fy=scale, interpolation=cv2.INTER_CUBIC)
    yield [symbol.placed(scale, -border, -border) for symbol in zxing(framed)]
    yield libdmtx(grey, _WHOLE_IMAGE_MILLISECONDS, limit)
