"""The only door to PDFium, which is not thread-safe: every use holds one lock."""

import logging
import math
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Any

import pypdfium2

from dmcdesk.errors import PasswordNeeded
from dmcdesk.files.disk import MEGABYTE, FileError

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels

MAX_RENDER_MEGAPIXELS = 40

_MAX_ATTACHMENT_MEGABYTES = 50
_ATTACHMENTS_NAMED = 5
_COVER_WORDS = ("portfolio", "pdf package", "pdf-paket")

_PDFIUM = threading.RLock()

# It warns on the console about each form that has an XFA copy of its ordinary pages.
logging.getLogger("pypdfium2").setLevel(logging.ERROR)


class PasswordRequired(FileError, PasswordNeeded):
    """The PDF opens only with a password, and none or a wrong one was given."""


@contextmanager
def open_pdf(data: bytes, name: str, password: str | None = None) -> Iterator[Any]:
    """A `pypdfium2.PdfDocument`. Other threads wait, so keep the block short; keep nothing of PDFium's."""
    with _PDFIUM:
        document = None
        try:
            document = pypdfium2.PdfDocument(data, password=password)
            if document.get_formtype() == pypdfium2.raw.FORMTYPE_XFA_FULL:
                raise FileError(
                    f"“{name}” is an XFA form, which only Adobe Reader can show. "
                    "Print it from there to a PDF, and open that."
                )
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


def unwrapped(data: bytes, name: str, password: str | None = None) -> bytes:
    """The one PDF that a portfolio holds, or `data` itself if it is no portfolio."""
    with open_pdf(data, name, password) as document:
        attachments = [document.get_attachment(index) for index in range(document.count_attachments())]
        if not attachments or not _is_portfolio(document, data):
            return data
        names = [attachment.get_name() for attachment in attachments]
        pdfs = [each for each in attachments if each.get_name().lower().endswith(".pdf")]
        if len(pdfs) == 1 and len(inner := pdfs[0].get_data()) <= _MAX_ATTACHMENT_MEGABYTES * MEGABYTE:
            return bytes(inner)
    listed = ", ".join(f"“{each}”" for each in names[:_ATTACHMENTS_NAMED])
    more = " and more" if len(names) > _ATTACHMENTS_NAMED else ""
    raise FileError(
        f"“{name}” is a PDF portfolio that holds {listed}{more}. "
        "Open it in a PDF viewer, save the file that you need by itself, and open that."
    )


def _is_portfolio(document: Any, data: bytes) -> bool:
    """PDFium does not say. The entry that does may be compressed, but then the cover sheet tells."""
    if b"/Collection" in data:
        return True
    if len(document) != 1:
        return False
    with closing(document[0]) as cover:
        text = cover.get_textpage().get_text_range().lower()
    return any(word in text for word in _COVER_WORDS)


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
