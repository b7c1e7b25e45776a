"""Finds the codes in a file: a picture, a PDF or a text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dmcdesk.files.disk import MEGABYTE, FileError
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.files.text import decode_text
from dmcdesk.progress import Progress

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels

MAX_PAGES = 30
MAX_TEXT_MEGABYTES = 1
_PDF_DPI = 300  # over four pixels to the smallest conforming module
_STICKER_LIKE = re.compile(r"(?:^|;)(?:CF|ME|SN|UN)[^;]+;")
_WHOLE_STICKER = re.compile(r"\b(?:[A-Z]{2}[^;]{1,60};){5,20}\d{1,5}\b")


class TooManyPages(FileError):
    """A file has more pages than are searched for stickers."""


@dataclass(frozen=True)
class Code:
    data: bytes
    picture: bytes | None = None  # the symbol, upright, as PNG


def read_codes(
    data: bytes, name: str, *, password: str | None = None, progress: Progress | None = None
) -> list[Code]:
    """The distinct codes in a picture, a PDF or a text file. Raises `FileError` or `Cancelled`."""
    progress = progress or Progress()
    if is_pdf(data):
        codes = _codes_in_pdf(data, name, password, progress)
    elif is_image(data):
        codes = _codes_in_picture(data, name, progress)
    else:
        codes = _codes_in_text(data, name)
    first: dict[bytes, Code] = {}
    for code in codes:
        first.setdefault(code.data, code)
    return list(first.values())


def _codes_in_picture(data: bytes, name: str, progress: Progress) -> list[Code]:
    from dmcdesk.files.images import count_pages, decode_image

    pages = _page_indices(count_pages(data, name), name)
    # A symbol has its own error correction, so what is left of a damaged picture may be enough.
    codes = _codes_in_pages(
        (decode_image(data, name, page=page, allow_partial=True) for page in pages), progress
    )
    if not codes:
        for page in pages:
            decode_image(data, name, page=page)  # raises if damage may be why there is no code
    return codes


def _codes_in_pdf(data: bytes, name: str, password: str | None, progress: Progress) -> list[Code]:
    """The symbols on a PDF's pages or, if there are none, the stickers spelt out in its text."""
    from dmcdesk.files.pdf import open_pdf, render_page

    def rendered_page(page: int) -> "Pixels":
        with open_pdf(data, name, password) as document:
            return render_page(document, page, _PDF_DPI)

    with open_pdf(data, name, password) as document:
        pages = _page_indices(len(document), name)
        texts = [document[page].get_textpage().get_text_bounded() for page in pages]
    if codes := _codes_in_pages(map(rendered_page, pages), progress):
        return codes
    return [Code(sticker.encode()) for text in texts for sticker in _WHOLE_STICKER.findall(text)]


def _page_indices(count: int, name: str) -> range:
    """The indices of a file's `count` pages. Raises `TooManyPages` beyond the limit."""
    if count > MAX_PAGES:
        raise TooManyPages(
            f"“{name}” has {count} pages, and stickers are sought in at most {MAX_PAGES}. Split it."
        )
    return range(count)


def _codes_in_pages(pages: Iterable["Pixels"], progress: Progress) -> list[Code]:
    """Decode the symbols in grey pages, each with a small picture of itself."""
    from dmcdesk.capture.reader.cutout import cutout
    from dmcdesk.capture.reader.pipeline import read_symbols

    return [
        Code(symbol.data, cutout(grey, symbol))
        for grey in pages
        for symbol in read_symbols(grey, progress=progress)
    ]


def _codes_in_text(data: bytes, name: str) -> list[Code]:
    """The lines of a text file that look like stickers or, if none does, the whole text as one code."""
    if len(data) > MAX_TEXT_MEGABYTES * MEGABYTE:
        raise FileError(
            f"“{name}” is not a picture or a PDF, and too large for a text of stickers "
            f"(the limit is {MAX_TEXT_MEGABYTES} MB). Choose another file."
        )
    text = decode_text(data, name).text.strip()
    lines = [_unquoted(line.strip()) for line in re.split("[\r\n]+", text)]
    stickers = [line for line in lines if _STICKER_LIKE.search(line)]
    return [Code(code.encode()) for code in stickers or [text] if code]


def _unquoted(line: str) -> str:
    """A line less the quotation marks that a spreadsheet puts around a cell with semicolons."""
    return line[1:-1].replace('""', '"') if line.startswith('"') and line.endswith('"') else line
