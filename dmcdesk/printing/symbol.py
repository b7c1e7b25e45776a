"""Encodes text as a square Data Matrix symbol, upright: the finder pattern is at the bottom left."""

from dataclasses import dataclass
from itertools import groupby
from typing import Self

from dmcdesk.printing.drawing import INCH, MM, Box, Drawing, PrintError
from dmcdesk.printing.raster import to_png

QUIET_MODULES = 3
_SMALLEST_MODULE, _LARGEST_MODULE = 0.380 * MM, 0.615 * MM  # the specification's range
_PREFERRED_MODULE = INCH / 50  # 0.508 mm: whole dots at 200, 300 and 600 dpi
_RESOLUTIONS = range(150, 2401)


@dataclass(frozen=True)
class DataMatrix:
    rows: tuple[tuple[bool, ...], ...]  # true where dark

    @classmethod
    def of(cls, text: str) -> Self:
        """Encode text, as UTF-8, in a square symbol. Raises `PrintError` if it is too long."""
        import numpy as np
        import zxingcpp

        try:
            # Given a str, the writer would choose Latin-1 and break the checksum. An ECI marker, which
            # eci=0 leaves out, reaches many readers as stray characters.
            code = zxingcpp.create_barcode(
                text.encode(), zxingcpp.BarcodeFormat.DataMatrix, force_square=True, eci=0
            )
        except (ValueError, RuntimeError) as error:
            raise PrintError(
                f"A text of {len(text)} characters does not fit a Data Matrix symbol. "
                "Ask the laboratory for a shorter sticker."
            ) from error
        image = np.asarray(zxingcpp.write_barcode_to_image(code, scale=1, add_quiet_zones=False))
        return cls(tuple(map(tuple, (image < 128).tolist())))

    def side(self, module: float) -> float:
        """The length of the symbol's side with its quiet zone, for modules of this size."""
        return (len(self.rows) + 2 * QUIET_MODULES) * module

    def boxes(self, left: float, top: float, module: float) -> list[Box]:
        """The dark modules as boxes to draw, with the quiet zone's corner at `left` and `top`."""
        boxes = []
        for down, row in enumerate(self.rows, QUIET_MODULES):
            across = QUIET_MODULES
            for dark, run in groupby(row):
                length = len(list(run))
                if dark:
                    boxes.append(Box(left + across * module, top + down * module, length * module, module))
                across += length
        return boxes


def module_for(dpi: int) -> float:
    """The module size, in points, for a printer: within the specification, and whole dots at `dpi`."""
    if not _RESOLUTIONS[0] <= dpi <= _RESOLUTIONS[-1]:
        raise PrintError(
            f"A label cannot be made at {dpi} dpi. Choose {_RESOLUTIONS[0]} to {_RESOLUTIONS[-1]} dpi."
        )
    dot = INCH / dpi
    conforming = [n * dot for n in range(1, dpi) if _SMALLEST_MODULE <= n * dot <= _LARGEST_MODULE]
    return min(conforming, key=lambda module: abs(module - _PREFERRED_MODULE))


def symbol_png(text: str, module_pixels: int = 8) -> bytes:
    """A PNG of the bare symbol with its quiet zone. `text` is encoded as it is, sticker or not."""
    if module_pixels < 1:
        raise PrintError("A module must be at least one pixel wide.")
    matrix, module = DataMatrix.of(text), _PREFERRED_MODULE
    drawing = Drawing(matrix.side(module), matrix.side(module), matrix.boxes(0, 0, module))
    return to_png(drawing, module_pixels * INCH / module)
