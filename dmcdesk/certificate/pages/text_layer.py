"""Takes the visible text of a PDF page from PDFium, turned so that it reads upright."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from pypdfium2 import raw

from dmcdesk.certificate.pages.typesetting import Glyph, words_from_glyphs
from dmcdesk.certificate.pages.words import Page

MAX_CHARACTERS = 40_000  # on one page; a dense one has 6,000

_SCAN_COVERS = 0.5  # of the page
_FIGURE_COVERS = 0.06
_STAMP_CHARACTERS = 250  # what a stamp or a signature adds to a scan
_BOLD_FACE = re.compile(rb"bold|black|heavy|demi|(?:cm|sf)bx|-medi\b", re.IGNORECASE)  # TeX's among them
_RULES_AND_SPACES = re.compile(r"[\s._·…=*|+\u2500-\u257f-]")  # a form may have more dots than letters
_SYMBOL_FONT = {0xF06D: "µ", 0xF0B4: "×", 0xF0B0: "°", 0xF0D7: "·", 0xF02D: "−", 0xF0B1: "±", 0xF0B7: "·"}


class TextLayer(NamedTuple):
    page: Page
    turns: int  # quarter turns, anticlockwise, from the page as PDFium draws it to the upright page
    needs_ocr: bool
    has_figure: bool  # a picture large enough to be a pasted table


class _Style(NamedTuple):
    size: float
    bold: bool
    turns: int | None  # of the writing, anticlockwise; None if it is slanted or invisible


def read_text_layer(document: Any, index: int) -> TextLayer:
    page = _flattened(document, index)
    try:
        characters = list(_characters(page))
        directions = Counter(style.turns for _, _, style in characters)
        direction = max(directions, key=directions.__getitem__, default=0) or 0
        bounds = page.get_bbox()
        glyphs = [_glyph(*character, bounds) for character in characters if character[2].turns == direction]
        width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
        cover, hides_text = _largest_picture(page, width * height)
        width, height = (height, width) if direction % 2 else (width, height)
        words = words_from_glyphs(glyph for glyph in glyphs if 0 <= glyph.baseline <= height)
        scanned = cover > _SCAN_COVERS and (hides_text or len(glyphs) < _STAMP_CHARACTERS)
        drawn = not _legible(glyphs) and raw.FPDFPage_CountObjects(page) > 0
        turns = (page.get_rotation() // 90 - direction) % 4
        upright = Page(width, height, False, tuple(words))
        return TextLayer(upright, turns, scanned or drawn, cover > _FIGURE_COVERS)
    finally:
        page.close()


def _flattened(document: Any, index: int) -> Any:
    """The page with the entries of its form fields made ordinary text."""
    page = document[index]
    if not raw.FPDFPage_GetAnnotCount(page):
        return page
    raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
    page.close()
    return document[index]


def _characters(page: Any) -> Iterator[tuple[str, tuple[float, ...], _Style]]:
    """Each visible character with its box and origin in the PDF's own coordinates."""
    text_page = page.get_textpage()
    handle = text_page.raw
    rect, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    styles: dict[int, _Style] = {}
    for index in range(min(text_page.count_chars(), MAX_CHARACTERS)):
        code = raw.FPDFText_GetUnicode(handle, index)
        if code in (10, 13) or (code == 32 and raw.FPDFText_IsGenerated(handle, index)):
            continue
        if not (owner := raw.FPDFText_GetTextObject(handle, index)):
            continue
        address = ctypes.addressof(owner.contents)
        style = styles.get(address) or styles.setdefault(address, _style(handle, index, owner))
        if style.turns is not None:
            raw.FPDFText_GetLooseCharBox(handle, index, rect)
            raw.FPDFText_GetCharOrigin(handle, index, x, y)
            known = 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF
            text = _SYMBOL_FONT.get(code) or (chr(code) if known else "\ufffd")
            yield text, (rect.left, rect.bottom, rect.right, rect.top, x.value, y.value), style
    text_page.close()


def _style(handle: Any, index: int, owner: Any) -> _Style:
    matrix, name = raw.FS_MATRIX(), ctypes.create_string_buffer(128)
    raw.FPDFText_GetMatrix(handle, index, matrix)
    raw.FPDFText_GetFontInfo(handle, index, name, len(name), None)
    size = abs(raw.FPDFText_GetFontSize(handle, index)) * math.hypot(matrix.c, matrix.d)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    hidden = raw.FPDFTextObj_GetTextRenderMode(owner) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
    usable = abs(quarters - round(quarters)) < 0.03 and size > 1 and not hidden
    return _Style(
        round(size, 2), bool(_BOLD_FACE.search(name.value)), round(quarters) % 4 if usable else None
    )


def _glyph(text: str, place: tuple[float, ...], style: _Style, bounds: tuple[float, ...]) -> Glyph:
    left, bottom, right, top, x, y = place
    page_left, page_bottom, page_right, page_top = bounds
    match style.turns:
        case 0:
            along = x - page_left, right - page_left, page_top - y
        case 1:
            along = y - page_bottom, top - page_bottom, x - page_left
        case 2:
            along = page_right - x, page_right - left, y - page_bottom
        case _:
            along = page_top - y, page_top - bottom, page_right - x
    return Glyph(text, *along, style.size, style.bold)


def _largest_picture(page: Any, area: float) -> tuple[float, bool]:
    """The share of the page that pictures cover, and whether they are all drawn over its text."""
    covered, text_on_top = 0.0, False
    for item in page.get_objects(filter=(raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_TEXT), max_depth=4):
        if item.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = item.get_bounds()
            covered += (right - left) * (top - bottom) / max(area, 1)
        elif covered > _SCAN_COVERS:
            text_on_top = True
    return covered, not text_on_top


def _legible(glyphs: list[Glyph]) -> bool:
    """False for text drawn as outlines, and for a font that does not say which letters it draws."""
    text = _RULES_AND_SPACES.sub("", "".join(glyph.text for glyph in glyphs))
    return sum(mark.isalnum() and mark.isascii() for mark in text) > 0.5 * len(text)
