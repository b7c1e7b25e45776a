"""Opens a file as sheets: pages that can be both read and drawn."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from dmcdesk.certificate.errors import CertificateError, PasswordRequired
from dmcdesk.certificate.pages.words import Annotation, Page, Picture
from dmcdesk.files import kinds
from dmcdesk.files.disk import FileError
from dmcdesk.progress import Progress

if TYPE_CHECKING:
    from dmcdesk.certificate.pages.straightening import Straightening
    from dmcdesk.files.images import Pixels

MAX_PAGES = 200
MAX_SCANNED_PAGES = 30
MAX_RENDER_MEGAPIXELS = 40

_SCAN_SIDE = 2600  # pixels along the longer side of a PDF page that goes to OCR


@dataclass(frozen=True)
class Sheet:
    page: Page
    # Takes the pixels to a unit, and whether in colour. It is not straightened.
    picture: Callable[[float, bool], "Pixels"] = field(repr=False)
    needs_ocr: bool = False
    has_figure: bool = False
    straightening: "Straightening | None" = None
    pictures: tuple[Picture, ...] = ()  # still to be read
    annotations: tuple[Annotation, ...] = ()
    # As `picture`, without the watermarks that can be left out.
    unstamped: Callable[[float, bool], "Pixels"] | None = field(default=None, repr=False)

    def render(self, scale: float, *, stamps: bool = True) -> "Pixels":
        draw = self.picture if stamps else self.unstamped or self.picture
        scale = min(
            scale, math.sqrt(MAX_RENDER_MEGAPIXELS * 1e6 / max(self.page.width * self.page.height, 1))
        )
        with plain_errors():
            picture = draw(scale, True)
        return self.straightening.apply(picture, scale) if self.straightening else picture


@contextmanager
def plain_errors() -> Iterator[None]:
    try:
        yield
    except FileError as error:
        raise CertificateError(str(error)) from error


def open_sheets(data: bytes, name: str, password: str | None, progress: Progress) -> list[Sheet]:
    """Quick: a sheet that `needs_ocr` has no usable words until it has been through `recognised`."""
    if kinds.is_own_pdf(data):  # a sticker would be checked against a print of itself
        raise CertificateError(
            f"“{name}” is a label or report of dmcdesk. Open the laboratory's certificate."
        )
    with plain_errors():
        if kinds.is_pdf(data):
            return _pdf_sheets(data, name, password, progress)
        if kinds.is_image(data):
            return _picture_sheets(data, name)
    raise CertificateError(f"“{name}” is neither a PDF nor a picture. Open the certificate's PDF or a scan.")


def recognised(sheets: list[Sheet], name: str, progress: Progress) -> list[Sheet]:
    waiting = [index for index, sheet in enumerate(sheets) if sheet.needs_ocr]
    _check_length(name, len(waiting), MAX_SCANNED_PAGES, "scanned pages")
    done = list(sheets)

    def report(turn: int, share: float) -> None:
        message = f"Recognising the text of page {waiting[turn] + 1} of {len(sheets)}"
        progress.report(message, (turn + share) / len(waiting))

    for turn, index in enumerate(waiting):
        done[index] = _recognised(sheets[index], partial(report, turn))
    return done


def _recognised(sheet: Sheet, report: Callable[[float], None]) -> Sheet:
    from dmcdesk.certificate.pages.ocr import recognise

    side = max(sheet.page.width, sheet.page.height, 1)
    with plain_errors():
        page, straightening = recognise(sheet.picture(_SCAN_SIDE / side, False), report)
    enlarged = max(page.width, page.height) / side
    return Sheet(
        page, lambda scale, colour: sheet.picture(scale * enlarged, colour), False, False, straightening
    )


def _pdf_sheets(data: bytes, name: str, password: str | None, progress: Progress) -> list[Sheet]:
    from dmcdesk.certificate.pages.garbled_text import FontTrust
    from dmcdesk.certificate.pages.text_layer import draw_upright, read_text_layer
    from dmcdesk.files import pdf

    def picture(index: int, turns: int, without: tuple[int, ...], scale: float, colour: bool) -> "Pixels":
        with pdf.open_pdf(data, name, password) as document:
            return draw_upright(document, index, turns, scale, colour, without)

    sheets, fonts = [], FontTrust()
    try:
        with pdf.open_pdf(data, name, password) as document:
            count = len(document)
            _check_length(name, count, MAX_PAGES, "pages")
            for index in range(count):
                progress.report(f"Reading page {index + 1} of {count}", index / count)
                layer = read_text_layer(document, index, fonts)
                draw = partial(picture, index, layer.turns)
                sheets.append(
                    Sheet(
                        layer.page,
                        partial(draw, ()),
                        layer.needs_ocr,
                        bool(layer.pictures),
                        None,
                        layer.pictures,
                        layer.annotations,
                        partial(draw, layer.stamp_objects),
                    )
                )
    except pdf.PasswordRequired as error:
        raise PasswordRequired(str(error)) from None
    return sheets


def _picture_sheets(data: bytes, name: str) -> list[Sheet]:
    from dmcdesk.files.images import count_pages, decode_image

    def picture(index: int, _scale: float, colour: bool) -> "Pixels":
        return decode_image(data, name, page=index, colour=colour)

    unread = Page(0, 0, True, ())
    return [
        Sheet(unread, partial(picture, index), needs_ocr=True) for index in range(count_pages(data, name))
    ]


def _check_length(name: str, count: int, limit: int, what: str) -> None:
    if count > limit:
        raise CertificateError(
            f"“{name}” has {count} {what} and the limit is {limit}. "
            "Save the certificate's own pages and open those."
        )
