"""Recovers a square symbol's modules through blur, smear, glare, curvature and scratches.

The timing patterns give the size and a first grid. Then three guesses improve each other in turn: the
modules, the blur that turns them into the picture, and where the grid lies. The result is drawn as a
clean symbol for zxing-cpp, whose error correction has the last word.
"""

from functools import cache
from itertools import product
from typing import NamedTuple

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from dmcdesk.capture.reader.decoders import Array, Symbol, as_points, zxing_modules
from dmcdesk.capture.reader.outline import RIM, SIDE, Outline

# Modules along a side, and data regions along it (ISO/IEC 16022, ECC 200).
_REGIONS = {**dict.fromkeys(range(10, 28, 2), 1), **dict.fromkeys(range(32, 56, 4), 2), 64: 4, 72: 4, 80: 4}
_QUIET = 1  # modules of quiet zone in the grid
_ROUNDS = 8
_BEYOND_CHANCE = 4.5  # print and clutter reach about 4
_FRACTIONS = 8


class _Search(NamedTuple):
    ends: tuple[float, ...]  # in modules
    wraps: tuple[float, ...]  # the squeeze at both ends of a label on a cylinder
    leans: tuple[float, ...]


_COARSE = _Search((-0.5, 0, 0.5), (0, 0.08, 0.16, 0.24), (0,))
_FINE = _Search((-0.8, -0.4, 0, 0.4, 0.8), (0, 0.04, 0.08, 0.12, 0.16, 0.2, 0.25), (-0.03, 0, 0.03))


class Layout(NamedTuple):
    outline: Outline
    strength: float  # of the timing patterns
    size: int
    columns: Array  # the modules' middles in the straightened picture
    rows: Array

    @property
    def is_unmistakable(self) -> bool:
        perfect = float(np.sqrt(self.size * _REGIONS[self.size]))
        return self.strength > max(_BEYOND_CHANCE, 0.55 * perfect)


def find_layouts(grey: Array, outline: Outline) -> list[Layout]:
    """The sizes whose timing patterns are there, the clearest first."""
    flat = outline.straightened(grey)
    likely = sorted(_REGIONS, key=lambda size: -_layout(flat, outline, size, _COARSE).strength)[:3]
    layouts = (_layout(flat, outline, size, _FINE) for size in likely)
    # A small symbol has too few modules to be unmistakable, so its pattern must be nearly perfect.
    there = [
        each
        for each in layouts
        if each.is_unmistakable or each.strength > 0.8 * np.sqrt(each.size * _REGIONS[each.size])
    ]
    return sorted(there, key=lambda layout: -layout.strength)


def decode_grid(grey: Array, layout: Layout) -> Symbol | None:
    data = _refine(grey, layout)
    return Symbol(data, as_points(layout.outline.corners)) if data else None


@cache
def _spacings(size: int, search: _Search) -> Array:
    """Where the modules' middles may lie, in fractions of a pixel: the ends a little off, and squeezed."""
    along = (np.arange(-_QUIET, size + _QUIET) + 0.5) / size
    middles = [
        along
        + (start * (1 - along) + end * along) / size
        + along * (1 - along) * (wrap * (2 * along - 1) + lean)
        for start, end, wrap, lean in product(search.ends, search.ends, search.wraps, search.leans)
    ]
    return np.rint(_FRACTIONS * (RIM + SIDE * np.array(middles))).astype(np.intp)


def _layout(flat: Array, outline: Outline, size: int, search: _Search) -> Layout:
    across, columns = _timing(flat, size, search)
    down, rows = _timing(flat[::-1, ::-1].T, size, search)  # the right side, seen as a top side
    strength = min(across, down) + (across + down) / 2
    return Layout(outline, strength, size, columns, SIDE + 2 * RIM - rows[::-1])


def _timing(flat: Array, size: int, search: _Search) -> tuple[float, Array]:
    """The spacing that best follows the timing patterns along the top of each region."""
    regions, spacings = _REGIONS[size], _spacings(size, search)
    tops = (RIM + SIDE * (np.arange(regions) / regions + 0.5 / size)).astype(int)
    profile = cv2.resize(flat[tops].mean(axis=0, keepdims=True), None, fx=_FRACTIONS, fy=1)
    sampled = profile.take(spacings[:, _QUIET:-_QUIET])
    # Capped, so that a few strong modules cannot outvote a faint but steady rhythm.
    steps = np.tanh(3 * (sampled[:, 1:] - sampled[:, :-1]))
    swings = steps[:, ::2].sum(axis=1) - steps[:, 1::2].sum(axis=1)
    return float(swings.max()) * np.sqrt(regions / size) / 2, spacings[swings.argmax()] / _FRACTIONS


@cache
def _fixed_modules(size: int) -> Array:
    """+1 light, -1 dark, and 0 where the data are."""
    side = size // _REGIONS[size]
    region = np.zeros((side, side), np.float32)
    region[0] = np.where(np.arange(side) % 2, 1, -1)
    region[:, -1] = np.where(np.arange(side) % 2, -1, 1)
    region[:, 0] = region[-1] = -1
    return np.pad(np.tile(region, (_REGIONS[size],) * 2), _QUIET, constant_values=1)


def _refine(grey: Array, layout: Layout) -> bytes | None:
    outline, fixed, pitch = layout.outline, _fixed_modules(layout.size), SIDE / layout.size
    points = np.stack(np.meshgrid(layout.columns, layout.rows), axis=-1).astype(np.float32)
    picture = grey.astype(np.float32) * (-1 if outline.is_inverted else 1)

    def sample(across: float = 0, down: float = 0) -> Array:
        places = outline.in_image(points + np.array([across, down]) * pitch)
        return cv2.remap(
            picture, places[..., 0], places[..., 1], cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
        )

    seen = sample()
    sharp = seen - _nearby(seen, 1.2) + 0.25 * (seen - _nearby(seen, 4))
    modules = np.where(fixed, fixed, np.sign(sharp))
    for _ in range(_ROUNDS if layout.is_unmistakable else 2):
        kernel = _blur_between(modules, seen)
        gain, shade = _lighting(_blurred(modules, kernel), seen)
        modules = _unblurred((seen - shade) / gain, kernel, modules, fixed)
        dark = modules[_QUIET:-_QUIET, _QUIET:-_QUIET] < 0
        if data := zxing_modules(dark) or zxing_modules(dark[::-1, ::-1].T):  # or mirrored
            return data
        modules = np.tanh(3 * modules)
        slopes = [(sample(*step) - sample(*-step)) / (0.6 * gain) for step in np.eye(2) * 0.3]
        points += pitch * _shift(_blurred(modules, kernel) - (seen - shade) / gain, slopes)
        seen = sample()
    return None


def _nearby(values: Array, modules: float) -> Array:
    return cv2.GaussianBlur(values, (0, 0), modules)


def _blurred(modules: Array, kernel: Array) -> Array:
    return cv2.filter2D(modules, -1, kernel, borderType=cv2.BORDER_REPLICATE)


def _blur_between(modules: Array, seen: Array) -> Array:
    """The 3 × 3 kernel that explains the picture best. It is made symmetric, so it hides no shift."""
    detail, pattern = (each - _nearby(each, 5) for each in (seen, modules))
    neighbours = sliding_window_view(pattern, (3, 3)).reshape(-1, 9)
    kernel = np.linalg.lstsq(neighbours, detail[1:-1, 1:-1].ravel(), rcond=None)[0]
    kernel = np.maximum(kernel + kernel[::-1], 0) + 1e-6
    symmetric: Array = (kernel / kernel.sum()).reshape(3, 3).astype(np.float32)
    return symmetric


def _lighting(expected: Array, seen: Array) -> tuple[Array, Array]:
    """Contrast and brightness from place to place, by local regression."""
    mean_expected, mean_seen = _nearby(expected, 2.5), _nearby(seen, 2.5)
    covariance = _nearby(expected * seen, 2.5) - mean_expected * mean_seen
    gain = covariance / (_nearby(expected**2, 2.5) - mean_expected**2 + 1e-3)
    gain = np.maximum(gain, 0.1 * abs(float(np.median(gain))) + 1e-3)
    return gain, mean_seen - gain * mean_expected


def _unblurred(seen: Array, kernel: Array, start: Array, fixed: Array) -> Array:
    """Least squares, helped much by knowing that no module is lighter than paper or darker than ink."""
    modules = ahead = start * 0.5
    for _ in range(40):
        better = np.where(
            fixed, fixed, np.clip(ahead + _blurred(seen - _blurred(ahead, kernel), kernel), -1, 1)
        )
        modules, ahead = better, better + 0.8 * (better - modules)
    return modules


def _shift(misfit: Array, slopes: list[Array]) -> Array:
    """The smooth movement of the grid, in modules, that removes most of the misfit."""
    down, across = np.meshgrid(*[np.linspace(-1, 1, len(misfit))] * 2, indexing="ij")
    shapes = np.stack([across**i * down**j for i in range(4) for j in range(4 - i)], axis=-1)
    terms = np.concatenate([slope[..., None] * shapes for slope in slopes], axis=-1)[1:-1, 1:-1]
    terms = terms.reshape(-1, terms.shape[-1])
    normal = terms.T @ terms + np.eye(terms.shape[1])
    amounts = np.linalg.solve(normal, terms.T @ np.clip(misfit[1:-1, 1:-1], -0.7, 0.7).ravel())
    movement: Array = np.clip(1.5 * shapes @ amounts.reshape(2, -1).T, -0.4, 0.4).astype(np.float32)
    return movement
