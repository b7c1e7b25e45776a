"""The only door to PDFium, which is not thread-safe: every use holds one lock."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import pypdfium2

from dmcdesk.errors import PasswordNeeded
from dmcdesk.files.disk import FileError

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels

MAX_RENDER_MEGAPIXELS = 40

_PDFIUM = threading.RLock()


class PasswordRequired(FileError, PasswordNeeded):
    """The PDF opens only with a password, and none or a wrong one was given."""


@contextmanager
def open_pdf(data: bytes, name: str, password: str | None = None) -> Iterator[Any]:
    """A `pypdfium2.PdfDocument`. Other threads wait, so keep the block short; keep nothing of PDFium's."""
    with _PDFIUM:
        document = None
        try:
            document = pypdfium2.PdfDocument(data, password=password)
            document.init_forms()
            yield document
        except pypdfium2.PdfiumError as error:
            if error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD:
                cause = "does not open with that password" if password else "is protected by a password"
                raise PasswordRequired(f"“{name}” {cause}. Enter its password.") from None
            raise FileError(f"“{name}” is damaged or is not a PDF. Download or save it again.") from error
        finally:
            if document is not None:
                document.close()


def render_page(document: Any, index: int, dpi: float, *, colour: bool = False) -> "Pixels":
    """A grey array, or an RGB one. An outsize page is drawn at a lower resolution than asked."""
    page = document[index]
    try:
        return draw_page(page, dpi / 72, colour=colour)
    finally:
        page.close()


def draw_page(page: Any, scale: float, *, colour: bool = False, annotations: bool = True) -> "Pixels":
    """As `render_page`, for a page that is open, at `scale` pixels a point."""
    width, height = page.get_size()
    scale = min(scale, math.sqrt(MAX_RENDER_MEGAPIXELS * 1e6 / max(width * height, 1)))
    bitmap = page.render(
        scale=scale,
        grayscale=not colour,
        rev_byteorder=colour,
        prefer_bgrx=False,
        draw_annots=annotations,
        may_draw_forms=annotations,
    )
    shared = bitmap.to_numpy()
    pixels: Pixels = (shared[..., :3] if colour else shared.reshape(shared.shape[:2])).copy()
    bitmap.close()
    return pixels
