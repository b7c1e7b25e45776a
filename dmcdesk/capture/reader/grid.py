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
_ROUNDS = 8  # of refining an unmistakable symbol
_DOUBTFUL_ROUNDS = 2  # for any other, which is mostly a false lead
_BEYOND_CHANCE = 4.5  # a strength of timing patterns; print and clutter reach about 4
_CLEAR_SHARE = 0.55  # of a perfect pattern's strength, which grows with the symbol's size
_NEARLY_PERFECT_SHARE = 0.8  # asked of a small symbol, which has too few modules to get beyond chance
_SIZES_FITTED_FINELY = 3
_FRACTIONS = 8  # steps to a pixel, in which modules are placed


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
        """True if the timing patterns are too strong to be print or clutter."""
        return self.strength > max(_BEYOND_CHANCE, _CLEAR_SHARE * self._perfect_strength)

    @property
    def is_nearly_perfect(self) -> bool:
        """True if the timing patterns are almost as strong as those of a clean symbol of this size."""
        return self.strength > _NEARLY_PERFECT_SHARE * self._perfect_strength

    @property
    def _perfect_strength(self) -> float:
        return float(np.sqrt(self.size * _REGIONS[self.size]))


def find_layouts(grey: Array, outline: Outline) -> list[Layout]:
    """The grids of modules that fit the timing patterns within an outline, the clearest first."""
    flat = outline.straightened(grey)
    sizes = sorted(_REGIONS, key=lambda size: -_fit_layout(flat, outline, size, _COARSE).strength)
    layouts = [_fit_layout(flat, outline, size, _FINE) for size in sizes[:_SIZES_FITTED_FINELY]]
    present = [each for each in layouts if each.is_unmistakable or each.is_nearly_perfect]
    return sorted(present, key=lambda layout: -layout.strength)


def decode_grid(grey: Array, layout: Layout) -> Symbol | None:
    """Decode the symbol on this grid by undoing its blur and lighting; None if that fails."""
    data = _decode_by_refining(grey, layout)
    return Symbol(data, as_points(layout.outline.corners)) if data else None


@cache
def _trial_spacings(size: int, search: _Search) -> Array:
    """Each set of positions to try for the modules' middles along a side, in fractions of a pixel."""
    along = (np.arange(-_QUIET, size + _QUIET) + 0.5) / size
    middles = [
        along
        + (start * (1 - along) + end * along) / size
        + along * (1 - along) * (wrap * (2 * along - 1) + lean)
        for start, end, wrap, lean in product(search.ends, search.ends, search.wraps, search.leans)
    ]
    return np.rint(_FRACTIONS * (RIM + SIDE * np.array(middles))).astype(np.intp)


def _fit_layout(flat: Array, outline: Outline, size: int, search: _Search) -> Layout:
    """The grid of `size` modules a side that best follows the top and right timing patterns."""
    across, columns = _fit_top_timing(flat, size, search)
    down, rows = _fit_top_timing(flat[::-1, ::-1].T, size, search)  # the right side, seen as a top side
    strength = min(across, down) + (across + down) / 2
    return Layout(outline, strength, size, columns, SIDE + 2 * RIM - rows[::-1])


def _fit_top_timing(flat: Array, size: int, search: _Search) -> tuple[float, Array]:
    """The strength of the timing patterns along the top, and the columns' positions that fit them best."""
    regions, spacings = _REGIONS[size], _trial_spacings(size, search)
    tops = (RIM + SIDE * (np.arange(regions) / regions + 0.5 / size)).astype(int)
    profile = cv2.resize(flat[tops].mean(axis=0, keepdims=True), None, fx=_FRACTIONS, fy=1)
    sampled = profile.take(spacings[:, _QUIET:-_QUIET])
    # Capped, so that a few strong modules cannot outvote a faint but steady rhythm.
    steps = np.tanh(3 * (sampled[:, 1:] - sampled[:, :-1]))
    swings = steps[:, ::2].sum(axis=1) - steps[:, 1::2].sum(axis=1)
    return float(swings.max()) * np.sqrt(regions / size) / 2, spacings[swings.argmax()] / _FRACTIONS


@cache
def _fixed_modules(size: int) -> Array:
    """The modules that all symbols of this size share: +1 light, -1 dark, and 0 where the data are."""
    side = size // _REGIONS[size]
    region = np.zeros((side, side), np.float32)
    region[0] = np.where(np.arange(side) % 2, 1, -1)
    region[:, -1] = np.where(np.arange(side) % 2, -1, 1)
    region[:, 0] = region[-1] = -1
    return np.pad(np.tile(region, (_REGIONS[size],) * 2), _QUIET, constant_values=1)


def _decode_by_refining(grey: Array, layout: Layout) -> bytes | None:
    """Improve the estimates of blur, lighting, modules and grid in turn, until the data decode or None."""
    outline, fixed, pitch = layout.outline, _fixed_modules(layout.size), SIDE / layout.size
    points = np.stack(np.meshgrid(layout.columns, layout.rows), axis=-1).astype(np.float32)
    picture = grey.astype(np.float32) * (-1 if outline.is_inverted else 1)

    def sample(across: float = 0, down: float = 0) -> Array:
        """The picture's brightness at each point of the grid, moved by so many modules."""
        places = outline.in_image(points + np.array([across, down]) * pitch)
        return cv2.remap(
            picture, places[..., 0], places[..., 1], cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
        )

    seen = sample()
    sharp = seen - _local_mean(seen, 1.2) + 0.25 * (seen - _local_mean(seen, 4))
    modules = np.where(fixed, fixed, np.sign(sharp))
    for _ in range(_ROUNDS if layout.is_unmistakable else _DOUBTFUL_ROUNDS):
        kernel = _estimate_blur(modules, seen)
        gain, shade = _estimate_lighting(_blurred(modules, kernel), seen)
        modules = _deblur_modules((seen - shade) / gain, kernel, modules, fixed)
        dark = modules[_QUIET:-_QUIET, _QUIET:-_QUIET] < 0
        if data := zxing_modules(dark) or zxing_modules(dark[::-1, ::-1].T):  # or mirrored
            return data
        modules = np.tanh(3 * modules)
        slopes = [(sample(*step) - sample(*-step)) / (0.6 * gain) for step in np.eye(2) * 0.3]
        points += pitch * _estimate_grid_shift(_blurred(modules, kernel) - (seen - shade) / gain, slopes)
        seen = sample()
    return None


def _local_mean(values: Array, modules: float) -> Array:
    """A Gaussian average of each value's surroundings, with a radius of `modules`."""
    return cv2.GaussianBlur(values, (0, 0), modules)


def _blurred(modules: Array, kernel: Array) -> Array:
    return cv2.filter2D(modules, -1, kernel, borderType=cv2.BORDER_REPLICATE)


def _estimate_blur(modules: Array, seen: Array) -> Array:
    """The 3 × 3 kernel that best turns the modules into what is seen; symmetric, so it hides no shift."""
    detail, pattern = (each - _local_mean(each, 5) for each in (seen, modules))
    neighbours = sliding_window_view(pattern, (3, 3)).reshape(-1, 9)
    kernel = np.linalg.lstsq(neighbours, detail[1:-1, 1:-1].ravel(), rcond=None)[0]
    kernel = np.maximum(kernel + kernel[::-1], 0) + 1e-6
    symmetric: Array = (kernel / kernel.sum()).reshape(3, 3).astype(np.float32)
    return symmetric


def _estimate_lighting(expected: Array, seen: Array) -> tuple[Array, Array]:
    """Contrast and brightness from place to place, by local regression."""
    mean_expected, mean_seen = _local_mean(expected, 2.5), _local_mean(seen, 2.5)
    covariance = _local_mean(expected * seen, 2.5) - mean_expected * mean_seen
    gain = covariance / (_local_mean(expected**2, 2.5) - mean_expected**2 + 1e-3)
    gain = np.maximum(gain, 0.1 * abs(float(np.median(gain))) + 1e-3)
    return gain, mean_seen - gain * mean_expected


def _deblur_modules(seen: Array, kernel: Array, start: Array, fixed: Array) -> Array:
    """Estimate the modules, from -1 for ink to +1 for paper, that `kernel` would blur into `seen`."""
    modules = ahead = start * 0.5
    for _ in range(40):
        better = np.where(
            fixed, fixed, np.clip(ahead + _blurred(seen - _blurred(ahead, kernel), kernel), -1, 1)
        )
        modules, ahead = better, better + 0.8 * (better - modules)
    return modules


def _estimate_grid_shift(misfit: Array, slopes: list[Array]) -> Array:
    """The smooth movement of the grid, in modules, that removes most of the misfit."""
    down, across = np.meshgrid(*[np.linspace(-1, 1, len(misfit))] * 2, indexing="ij")
    shapes = np.stack([across**i * down**j for i in range(4) for j in range(4 - i)], axis=-1)
    terms = np.concatenate([slope[..., None] * shapes for slope in slopes], axis=-1)[1:-1, 1:-1]
    terms = terms.reshape(-1, terms.shape[-1])
    normal = terms.T @ terms + np.eye(terms.shape[1])
    amounts = np.linalg.solve(normal, terms.T @ np.clip(misfit[1:-1, 1:-1], -0.7, 0.7).ravel())
    movement: Array = np.clip(1.5 * shapes @ amounts.reshape(2, -1).T, -0.4, 0.4).astype(np.float32)
    return movement
