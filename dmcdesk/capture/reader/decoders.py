"""The two decoders, behind one kind of result."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from dmcdesk.capture.libdmtx import Libdmtx

Array = NDArray[Any]
Point = tuple[float, float]

LIBDMTX = Libdmtx()

_DATA_MATRIX = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.DataMatrix)
# libdmtx does not know ECI markers, and delivers those for UTF-8 and for binary data as text.
_ECI_DEBRIS = (b"\x1a", b"01\n")


@dataclass(frozen=True)
class Symbol:
    data: bytes
    corners: tuple[Point, ...]  # four (x, y) in the image, from the symbol's own top left

    def placed(self, scale: float, left: float = 0, top: float = 0) -> "Symbol":
        """This symbol with its corners in the original image, from one cut at `left`, `top` and scaled."""
        return Symbol(self.data, tuple((left + x / scale, top + y / scale) for x, y in self.corners))

    def covers(self, point: Point) -> bool:
        """True if the point lies within the symbol's corners."""
        return cv2.pointPolygonTest(np.array(self.corners, np.float32), point, False) >= 0

    @property
    def centre(self) -> Point:
        return sum(x for x, _ in self.corners) / 4, sum(y for _, y in self.corners) / 4


def as_points(corners: Iterable[Iterable[float]]) -> tuple[Point, ...]:
    """Any pairs of coordinates as a tuple of (x, y) floats."""
    return tuple((float(x), float(y)) for x, y in corners)


def zxing(grey: Array, **options: Any) -> list[Symbol]:
    """The Data Matrix symbols that zxing-cpp reads in a grey image, with these options of its own."""
    symbols = []
    for found in zxingcpp.read_barcodes(np.ascontiguousarray(grey), formats=_DATA_MATRIX, **options):
        place = found.position
        corners = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
        symbols.append(Symbol(bytes(found.bytes), as_points((corner.x, corner.y) for corner in corners)))
    return symbols


def zxing_modules(dark: Array) -> bytes | None:
    """Decode a grid of modules whose finder pattern is at the bottom left."""
    modules = np.where(dark, 0, 255).astype(np.uint8)
    with_quiet_zone = np.pad(modules, 2, constant_values=255)
    picture = with_quiet_zone.repeat(2, 0).repeat(2, 1)
    found = zxing(picture, is_pure=True, try_rotate=False, try_downscale=False, try_invert=False)
    return found[0].data if found else None


def libdmtx(grey: Array, milliseconds: int, limit: int = 1) -> list[Symbol]:
    """Up to `limit` symbols that libdmtx reads in a grey image within `milliseconds`."""
    height, width = grey.shape
    found = LIBDMTX.decode(grey.tobytes(), width, height, milliseconds=milliseconds, limit=limit)
    return [Symbol(_without_eci(data), as_points(corners)) for data, corners in found if data]


def _without_eci(data: bytes) -> bytes:
    """Decoded data less the stray bytes that libdmtx makes of a leading character-set (ECI) marker."""
    return next((data.removeprefix(debris) for debris in _ECI_DEBRIS if data.startswith(debris)), data)
