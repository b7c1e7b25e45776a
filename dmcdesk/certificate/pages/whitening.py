"""Makes a scan black on white, whatever its shadows, tints and dark bands."""

import math

import cv2
import numpy as np

from dmcdesk.certificate.pages.pixels import (
    BLUR,
    PAPER,
    WHITE,
    closed,
    dilated,
    mask_of,
    opened,
    region,
    sampled,
    shapes_in,
    stretched,
)
from dmcdesk.files.images import Pixels

_THICKEST_STROKE = 8  # page units; a wider dark area is a shadow or a tint
_DARKEST_SHARE = 0.2  # per cent of a page is taken for full ink
_PALEST_INK = 170  # on a blank page, the grain must not be stretched to black
_PAPER_PERCENTILE = 90  # even a dark page shows this much of its paper
_DARK_BAND = 0.45  # of the paper's lightness: writing on anything darker is light
_BAND_HEIGHT, _BAND_WIDTH = 9, 25  # page units, at least
_LIGHT_STROKE = 5  # page units, at most, of the letters on a band
_BAND_FILLS = 0.8  # of its box; large letters and logos fill less


def whitened(grey: Pixels, scale: float) -> Pixels:
    """The scan with its paper made white and its ink black. `grey` has `scale` pixels a page unit."""
    grey = _with_dark_bands_inverted(grey, scale)
    lightest = np.ascontiguousarray(dilated(grey, scale, scale)[:: int(scale), :: int(scale)])
    stroke = _THICKEST_STROKE * scale / int(scale)
    coarse = closed(lightest, stroke, stroke)
    paper = cv2.resize(cv2.blur(coarse, (BLUR, BLUR)), grey.shape[::-1])
    even = np.asarray(cv2.divide(grey, paper, scale=WHITE), np.uint8)
    return stretched(even, min(float(np.percentile(sampled(even), _DARKEST_SHARE)), _PALEST_INK), PAPER)


def _with_dark_bands_inverted(grey: Pixels, scale: float) -> Pixels:
    """The scan with white writing on dark bands, such as a table's headings, made dark on light."""
    coarse = np.asarray(cv2.resize(grey, [math.ceil(side / scale) for side in grey.shape[::-1]]), np.uint8)
    dark = mask_of(coarse < _DARK_BAND * np.percentile(sampled(coarse), _PAPER_PERCENTILE))
    solid = opened(closed(opened(dark, BLUR, 1), _LIGHT_STROKE, _LIGHT_STROKE), _BAND_WIDTH, _BAND_HEIGHT)
    bands = [
        box for box in shapes_in(closed(solid, _BAND_WIDTH, 1)) if dark[region(box)].mean() > _BAND_FILLS
    ]
    if bands:
        grey = grey.copy()
    for band in bands:
        place = region(band.scaled(scale))
        grey[place] = stretched(WHITE - grey[place], 0, WHITE - float(np.median(grey[place])))
    return grey
