"""A sticker on a page of its own, at true size, with its values in words beside it."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dmcdesk.adcl import Calibration
from dmcdesk.printing.drawing import MM, WHITE, Box, Drawing, PrintError, Style
from dmcdesk.printing.pdf import to_pdf
from dmcdesk.printing.raster import to_image, to_png
from dmcdesk.printing.svg import from_svg, to_svg
from dmcdesk.printing.symbol import QUIET_MODULES, DataMatrix, module_for
from dmcdesk.printing.typesetting import write

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels

LABEL_KINDS = ("pdf", "svg", "png")

_TEXT_WIDTH = 34 * MM  # with the usual symbol, the label fits 62 mm tape
_MAX_ISSUER = 200  # characters; more would swamp the label
_STRONG, _PLAIN, _SMALL = Style(7, bold=True), Style(6), Style(4.8)
# The wording that the specification recommends.
_DISCLAIMER = (
    "The {name} has verified the calibration data incorporated into this Data Matrix bar code report. "
    "It is up to the user to verify that the data is transferred accurately to a readout device and that "
    "the correct data is used for dosimetry measurements."
)


@dataclass(frozen=True)
class Issuer:
    """Who makes the label. Only a named calibration laboratory vouches for its data."""

    name: str
    is_laboratory: bool = False

    @property
    def statement(self) -> str:
        """The small print on who made the label. A laboratory's is the specification's disclaimer."""
        name = " ".join(self.name.split())
        if len(name) > _MAX_ISSUER:
            raise PrintError(f"The issuer's name has over {_MAX_ISSUER} characters. Shorten it.")
        if not self.is_laboratory:
            clinic = f"the clinic ({name})" if name else "the clinic"
            return f"Label made by {clinic}, not by the calibration laboratory. The certificate prevails."
        if not name:
            raise PrintError("A laboratory's label must name the laboratory. Enter its name.")
        return _DISCLAIMER.format(name=name.removeprefix("The ").removeprefix("the "))


def render_label(calibration: Calibration, kind: str, *, issuer: Issuer, dpi: int = 600) -> bytes:
    """A "pdf", "svg" or "png" file whose symbol holds `calibration.text` unchanged.

    `dpi` is the printer's: in every kind, a module is a whole number of its dots.
    """
    _check_kind(kind)
    drawing = _lay_out(calibration, issuer, module_for(dpi))
    if kind == "pdf":
        return to_pdf([drawing], f"Calibration label, {calibration.detector}")
    return to_svg(drawing) if kind == "svg" else to_png(drawing, dpi)


def rasterize_label(data: bytes, kind: str, *, dpi: int = 300) -> "Pixels":
    """A label's file as grey pixels, to be decoded before it is saved. A PNG keeps its own resolution."""
    import numpy as np

    from dmcdesk.files.images import decode_image
    from dmcdesk.files.pdf import open_pdf, render_page

    _check_kind(kind)
    if kind == "pdf":
        with open_pdf(data, "the label") as document:
            return render_page(document, 0, dpi)
    return np.array(to_image(from_svg(data), dpi)) if kind == "svg" else decode_image(data, "the label")


def _check_kind(kind: str) -> None:
    """Raise `PrintError` unless `kind` is "pdf", "svg" or "png"."""
    if kind not in LABEL_KINDS:
        raise PrintError(f"A label cannot be saved as “{kind}”. Choose PDF, SVG or PNG.")


def _lay_out(calibration: Calibration, issuer: Issuer, module: float) -> Drawing:
    """The label as a drawing: the symbol at the left, its values beside it, and small print below."""
    matrix = DataMatrix.of(calibration.text)
    side, margin = matrix.side(module), QUIET_MODULES * module
    drawing = Drawing(math.ceil((side + _TEXT_WIDTH + margin) / module) * module, 0)
    bottom = margin - 1
    for text, style in _printed_lines(calibration):
        bottom = write(drawing, text, style, side, bottom, _TEXT_WIDTH)
    top = max(side, bottom + 2)
    bottom = write(drawing, issuer.statement, _SMALL, margin, top, drawing.width - 2 * margin)
    # A PDF is measured from its foot, so only a whole number of modules keeps them on the printer's dots.
    drawing.height = math.ceil((bottom + margin) / module) * module
    drawing.boxes = [Box(0, 0, drawing.width, drawing.height, WHITE), *matrix.boxes(0, 0, module)]
    return drawing


def _printed_lines(calibration: Calibration) -> list[tuple[str, Style]]:
    """The lines of text that stand beside the symbol, each with its style."""

    def displayed(*keys: str) -> str:
        """These fields of the sticker in one line, leaving out those that it omits."""
        return " · ".join(filter(None, map(calibration.display, keys)))

    day, number = calibration.calibration_date, calibration.certificate_number
    return [
        (displayed("TN"), _STRONG),
        (f"S/N {calibration.serial}", _STRONG),
        (displayed("MF"), _PLAIN),
        (displayed("CF"), _STRONG),
        (displayed("ME"), _PLAIN),
        (displayed("CS", "CT", "DN"), _PLAIN),
        (f"Calibrated {day}" if day else "", _PLAIN),
        (f"Certificate {number}" if number else "", _PLAIN),
    ]
