"""Takes the text that a PDF page stores from PDFium, whether or not it can be seen."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pypdfium2 import raw

from dmcdesk.certificate.pages.fonts import character_in, is_bold
from dmcdesk.certificate.pages.pdf_objects import Axes, Colour, PageObject, address_of, colour_of
from dmcdesk.certificate.pages.typesetting import Glyph

MAX_CHARACTERS = 40_000  # on one page; a dense one has 6,000

_LEVEL_WITHIN = 2.7  # degrees
_SMALLEST_TYPE = 1  # page units; nobody can read less
_LONGEST_FONT_NAME = 128
_SPACE, _LINE_ENDS = ord(" "), (ord("\n"), ord("\r"))


class _Character(NamedTuple):
    """On the PDF's own axes: where the pen stood, and the corners of the room that the character takes."""

    text: str
    origin: tuple[float, float]
    corner: tuple[float, float]
    opposite_corner: tuple[float, float]


@dataclass(eq=False)
class TextRun:
    """The characters of one text object, which share a font, a colour and a direction."""

    source: PageObject
    font: str
    size: float
    colour: Colour
    degrees: float  # anticlockwise
    characters: list[_Character] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(character.text for character in self.characters)

    @property
    def direction(self) -> int | None:
        """In quarter turns, anticlockwise; None if the writing is slanted."""
        quarters = round(self.degrees / 90)
        return quarters % 4 if abs(self.degrees - 90 * quarters) < _LEVEL_WITHIN else None

    def glyphs(self, axes: Axes) -> list[Glyph]:
        """The run's characters placed on the upright page. The run must be level on these axes."""
        bold, glyphs = is_bold(self.font), []
        for text, origin, corner, opposite_corner in self.characters:
            left, baseline = axes.point(*origin)
            right = max(axes.point(*corner)[0], axes.point(*opposite_corner)[0])
            glyphs.append(Glyph(text, left, right, baseline, self.size, bold, self.font))
        return glyphs


def text_runs(page: Any, objects: Iterable[PageObject]) -> list[TextRun]:
    """The page's text in the order of drawing, without what is declared invisible, as a scanner's is."""
    sources = {address_of(each.handle): each for each in objects if each.is_text}
    runs: dict[int, TextRun | None] = {}
    text_page = page.get_textpage()
    handle = text_page.raw
    rect, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    for index in range(min(text_page.count_chars(), MAX_CHARACTERS)):
        code = raw.FPDFText_GetUnicode(handle, index)
        if code in _LINE_ENDS or (code == _SPACE and raw.FPDFText_IsGenerated(handle, index)):
            continue
        owner = raw.FPDFText_GetTextObject(handle, index)
        if not owner or (address := address_of(owner)) not in sources:
            continue
        if address not in runs:
            runs[address] = _empty_run(handle, index, sources[address])
        if run := runs[address]:
            raw.FPDFText_GetLooseCharBox(handle, index, rect)
            raw.FPDFText_GetCharOrigin(handle, index, x, y)
            corners = (rect.left, rect.bottom), (rect.right, rect.top)
            run.characters.append(_Character(character_in(run.font, code), (x.value, y.value), *corners))
    text_page.close()
    return [run for run in runs.values() if run]


def main_direction(runs: Iterable[TextRun]) -> int | None:
    """The direction of most characters, in quarter turns anticlockwise; None if most are slanted."""
    counts: Counter[int | None] = Counter()
    for run in runs:
        counts[run.direction] += len(run.characters)
    return max(counts, key=counts.__getitem__, default=0)


def _empty_run(text_page: Any, index: int, source: PageObject) -> TextRun | None:
    """A run in the style of the character at `index`, with no text yet; None if it is invisible or tiny."""
    matrix, name = raw.FS_MATRIX(), ctypes.create_string_buffer(_LONGEST_FONT_NAME)
    raw.FPDFText_GetMatrix(text_page, index, matrix)
    raw.FPDFText_GetFontInfo(text_page, index, name, len(name), None)
    size = abs(raw.FPDFText_GetFontSize(text_page, index)) * math.hypot(matrix.c, matrix.d)
    mode = raw.FPDFTextObj_GetTextRenderMode(source.handle)
    if mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE or size <= _SMALLEST_TYPE:
        return None
    colour = colour_of(source.handle, stroke=mode == raw.FPDF_TEXTRENDERMODE_STROKE)
    degrees = math.degrees(math.atan2(matrix.b, matrix.a))
    return TextRun(source, name.value.decode("latin-1"), round(size, 2), colour, degrees)
