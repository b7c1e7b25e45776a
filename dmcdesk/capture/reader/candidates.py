"""Finds where a symbol may be: solid patches with edges in two directions. Lines of print are too thin."""

from dataclasses import dataclass

import cv2
import numpy as np

from dmcdesk.capture.reader.decoders import Array, Point

_WORKING_SIDE = 800  # larger pictures are halved until they fit
_CELL = 4  # pixels along a side of the cells in which texture is measured
_SOLID = np.ones((4, 4), np.uint8)  # the smallest patch, in cells; a line of print is thinner
_SHARE_OF_PEAK = 0.45  # a patch ends where its texture falls below this share of its strongest
_ABOVE_NOISE = 1.6  # times the texture of blank paper, below which nothing is a patch
_MARGIN = 0.22  # of a patch's side: room for the quiet zone, and for corners that the patch missed


@dataclass(frozen=True)
class Candidate:
    hull: Array  # of the patch, as points in the image
    centre: Point
    side: float

    def cut_from(self, grey: Array) -> tuple[Array, int, int]:
        """Cut the patch out of the image, with room for its quiet zone. Also returns its left and top."""
        margin = _MARGIN * self.side + 8
        left, top = np.maximum(self.hull.min(axis=0) - margin, 0).astype(int)
        right, bottom = (self.hull.max(axis=0) + margin).astype(int)
        return grey[top:bottom, left:right], int(left), int(top)


def working_level(grey: Array) -> int:
    """How many times the picture must be halved to fit the size at which symbols are sought."""
    return max(0, int(np.ceil(np.log2(max(grey.shape) / _WORKING_SIDE))))


def find_candidates(grey: Array, level: int, most: int) -> list[Candidate]:
    """Up to `most` places where a symbol may be, strongest first, in the picture halved `level` times."""
    scale = _CELL * 2**level
    height, width = (side // scale for side in grey.shape)
    if min(height, width) < len(_SOLID):
        return []
    small = grey[: height * scale, : width * scale]
    if level:
        small = cv2.resize(small, (width * _CELL, height * _CELL), interpolation=cv2.INTER_AREA)
    texture = cv2.morphologyEx(_two_way_edge_strength(small), cv2.MORPH_OPEN, _SOLID)
    floor = _ABOVE_NOISE * float(np.percentile(texture[::4, ::4], 20)) + 1
    return [_candidate_from_border(border, scale) for border in _patch_borders(texture, floor, most)]


def _two_way_edge_strength(grey: Array) -> Array:
    """For each cell, the strength of the gradients in their weaker direction."""
    across, down = (cv2.Sobel(grey, cv2.CV_32F, *order, ksize=1) for order in ((1, 0), (0, 1)))
    size = grey.shape[1] // _CELL, grey.shape[0] // _CELL

    def mean(product: Array) -> Array:
        """A product of gradients, averaged over each cell and its neighbours."""
        half = cv2.resize(product, (2 * size[0], 2 * size[1]), interpolation=cv2.INTER_AREA)
        return cv2.blur(cv2.resize(half, size, interpolation=cv2.INTER_AREA), (2, 2), anchor=(0, 0))

    xx, yy, xy = mean(across * across), mean(down * down), mean(across * down)
    weaker: Array = np.sqrt(np.maximum(xx + yy - cv2.magnitude(xx - yy, 2 * xy), 0) / 2)
    return weaker


def _patch_borders(texture: Array, floor: float, most: int) -> list[Array]:
    """The borders of up to `most` patches whose texture exceeds `floor`. Erases them from `texture`."""
    smooth = cv2.blur(texture, (5, 5))
    patches: list[Array] = []
    for _ in range(3 * most):
        _, peak, _, (x, y) = cv2.minMaxLoc(smooth)
        if peak < floor or len(patches) == most:
            break
        mask = np.zeros((texture.shape[0] + 2, texture.shape[1] + 2), np.uint8)
        reach = float(texture[y, x]) - _SHARE_OF_PEAK * min(peak, float(texture[y, x]))
        flags = 4 | cv2.FLOODFILL_MASK_ONLY | cv2.FLOODFILL_FIXED_RANGE
        cv2.floodFill(texture, mask, (x, y), 0, reach, 1e6, flags)
        patch = mask[1:-1, 1:-1]
        smooth[cv2.dilate(patch, np.ones((5, 5), np.uint8)) > 0] = 0
        texture[patch > 0] = 0
        if cv2.countNonZero(patch) > _SOLID.size and reach > 0:
            patches.append(cv2.findContours(patch, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0][0])
    return patches


def _candidate_from_border(border: Array, scale: int) -> Candidate:
    """A patch's border in cells as a `Candidate` in the image's pixels."""
    # An opening with an even side moves a patch by one cell, as much as the cells' own offset.
    hull = cv2.convexHull(border).reshape(-1, 2).astype(np.float32) * scale
    x, y = (hull.min(axis=0) + hull.max(axis=0)) / 2
    return Candidate(hull, (float(x), float(y)), float(np.sqrt(cv2.contourArea(hull))) + scale)
