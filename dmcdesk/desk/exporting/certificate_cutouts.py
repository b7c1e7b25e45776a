"""Each field's value as the certificate prints it, for the report."""

import io
from functools import cache
from typing import TYPE_CHECKING

from dmcdesk.certificate import Box, Certificate, CrossCheck, Evidence

if TYPE_CHECKING:
    from PIL.Image import Image

_PIXELS_PER_PAGE_UNIT = 3  # sharp in print
_MARGIN = 2  # page units, so that no stroke is cut
_WIDTH = 150  # page units; all are padded to it, so that all are printed at one size


def cutouts(certificate: Certificate, check: CrossCheck) -> dict[str, bytes]:
    """For each field that was found, a PNG picture of its value on the page, by key."""
    from PIL import Image

    @cache
    def page(number: int) -> Image.Image:
        return Image.fromarray(certificate.render(number, _PIXELS_PER_PAGE_UNIT))

    pictures = {}
    for key, field in check.fields.items():
        if value := next((each for each in field.evidence if each.role == "value"), None):
            scale = page(value.page).width / certificate.pages[value.page - 1].width
            pictures[key] = _cropped_png(
                page(value.page), _box_with_unit_and_label(value, field.evidence), scale
            )
    return pictures


def _box_with_unit_and_label(value: Evidence, evidence: tuple[Evidence, ...]) -> Box:
    """The value's box, widened to take in the evidence on its line as far as there is room."""
    box = value.box
    for other in (each.box for each in evidence if each.page == value.page):
        wider = box._replace(left=min(box.left, other.left), right=max(box.right, other.right))
        if other.top < box.centre[1] < other.bottom and wider.width < _WIDTH:
            box = wider
    return box


def _cropped_png(page: "Image", box: Box, scale: float) -> bytes:
    """Cut a box out of the page, and pad it with white to the common width."""
    from PIL import Image

    left, top, right, bottom = (edge * scale for edge in box)
    margin = _MARGIN * scale
    piece = page.crop((left - margin, top - margin, right + margin, bottom + margin))
    padded = Image.new("RGB", (max(piece.width, round(_WIDTH * scale)), piece.height), "white")
    padded.paste(piece)
    file = io.BytesIO()
    padded.save(file, "PNG")
    return file.getvalue()
