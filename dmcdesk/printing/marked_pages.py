"""A certificate's pages with numbered marks, each beside a list that says what the marks were taken for."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import groupby
from typing import Any

from dmcdesk.files.kinds import PDF_CREATOR
from dmcdesk.printing.drawing import A4, WHITE, Drawing, Style
from dmcdesk.printing.typesetting import pdf_font, width_of, write

Place = tuple[float, float, float, float]  # left, top, right and bottom, in the page's own units

_INK, _MUTED, _RULE, _EVIDENCE = "#1b2430", "#586573", "#cfd6de", "#fff0a8"
_SHEET_WIDTH, _SHEET_HEIGHT = 2 * A4[0], A4[1]  # A3, so that an A4 page stays nearly its own size
_MARGIN, _GUTTER = 24, 8
_PAGE_WIDTH, _PAGE_HEIGHT = A4[0] - _MARGIN, _SHEET_HEIGHT - 2 * _MARGIN
_LIST_LEFT = A4[0] + _MARGIN
_LIST_WIDTH = _SHEET_WIDTH - _LIST_LEFT - _MARGIN
_COLUMNS = {"No.": 0.07, "Written": 0.21, "Taken for": 0.38, "Because of": 0.34}
_LONG_RUN = 6
_MOST_LINES = 3  # of one cell
_PLAIN, _STRONG, _SMALL = Style(7.5, colour=_INK), Style(8.5, bold=True, colour=_INK), Style(7, colour=_MUTED)
_TAG = Style(5.5, bold=True, colour=WHITE)
_TAG_HEIGHT = 7


class Meaning(Enum):
    """A kind of line as well as a colour, because pages are printed in black and white."""

    COUNTS = ("Counts: stated for this field", "#14713a", 1.1, ())
    RIVAL = ("Rival: not explained, so it can make the field unclear", "#c2410c", 1.3, (3, 1.5))
    SET_ASIDE = ("Set aside: stated for another purpose", "#2457a6", 0.8, (1, 1.5))
    UNRELATED = ("Unrelated: it only looks like the field", "#77828e", 0.3, ())

    def __init__(self, legend: str, colour: str, line_width: float, dashes: tuple[float, ...]) -> None:
        self.legend, self.colour, self.line_width, self.dashes = legend, colour, line_width, dashes


@dataclass(frozen=True, kw_only=True)
class MarkedValue:
    number: int
    meaning: Meaning
    field: str
    written: str
    taken_for: str
    because: str
    place: Place
    evidence: Sequence[Place]


@dataclass(frozen=True)
class MarkedPage:
    number: int
    width: float
    height: float
    picture: bytes  # a JPEG file
    words: Sequence[Place]  # which the numbers of the marks keep clear of
    values: Sequence[MarkedValue]  # field by field


def render_marked_pages(name: str, pages: Iterable[MarkedPage], cautions: Sequence[str]) -> bytes:
    """An A3 PDF of each marked page beside its list. A long list goes on beside the same page again."""
    from reportlab.pdfgen.canvas import Canvas

    file = io.BytesIO()
    canvas = Canvas(file, (_SHEET_WIDTH, _SHEET_HEIGHT), initialFontName=pdf_font(False).fontName)
    canvas.setTitle(f"How {name} is read")
    canvas.setCreator(PDF_CREATOR)  # so that it is never taken for a certificate
    for page in pages:
        remaining, title = list(page.values), f"{name}, page {page.number}"
        while True:
            text = Drawing(_SHEET_WIDTH, _SHEET_HEIGHT)
            top = _heading(canvas, text, title, cautions)
            count = _list(canvas, text, remaining, top)
            _page(canvas, page, remaining[:count])
            for line in text.lines:
                _string(canvas, line.left, line.baseline, line.text, line.style)
            canvas.showPage()
            remaining, title = remaining[count:], f"{name}, page {page.number}, continued"
            if not remaining:
                break
    canvas.save()
    return file.getvalue()


def _heading(canvas: Any, text: Drawing, title: str, cautions: Sequence[str]) -> float:
    """Draws the title, the legend and the cautions, and returns where they end below."""
    top = write(text, title, Style(12, bold=True, colour=_INK), _LIST_LEFT, _MARGIN, _LIST_WIDTH, 2)
    notice = "How dmcdesk reads this page, with no sticker in sight. This is not a certificate."
    top = write(text, notice, _SMALL, _LIST_LEFT, top + 1, _LIST_WIDTH) + 6
    for index, meaning in enumerate([*Meaning, None]):
        left, row_top = _LIST_LEFT + index % 2 * 0.45 * _LIST_WIDTH, top + index // 2 * 13
        sample = (left + 1, row_top + 2, left + 17, row_top + 8)
        if meaning:
            _outline(canvas, sample, meaning)
        else:
            _highlight(canvas, sample)
        legend = meaning.legend if meaning else "The labels and headings that say so"
        write(text, legend, _PLAIN, left + 24, row_top, _LIST_WIDTH / 2)
    top += 3 * 13 + 2
    warning = Style(8, bold=True, colour=Meaning.RIVAL.colour)
    return write(text, " ".join(cautions), warning, _LIST_LEFT, top, _LIST_WIDTH, 2 * _MOST_LINES) + 2


def _list(canvas: Any, text: Drawing, values: Sequence[MarkedValue], top: float) -> int:
    """Draws the list of values from `top` down, and returns how many of them fit the sheet."""
    if not values:
        write(text, "Nothing on this page is taken for a field.", _PLAIN, _LIST_LEFT, top, _LIST_WIDTH)
        return 0
    top = _cells(text, list(_COLUMNS), _SMALL, top)
    count = 0
    for field, group in groupby(values, lambda value: value.field):
        for index, alike in enumerate(_rows(group)):
            value = alike[0]
            if count and top + _STRONG.leading + _MOST_LINES * _PLAIN.leading > _SHEET_HEIGHT - _MARGIN:
                return count
            if index == 0:
                _fill(canvas, (_LIST_LEFT, top + 2, _LIST_LEFT + _LIST_WIDTH, top + 2.4), _RULE)
                top = write(text, field, _STRONG, _LIST_LEFT, top + 4, _LIST_WIDTH) + 1
            _tag(canvas, _LIST_LEFT, top + 1.3, value)
            written = value.written
            if len(alike) > 1:
                written = f"{written} and {len(alike) - 1} more, to no. {alike[-1].number}"
            top = _cells(text, ["", written, value.taken_for, value.because], _PLAIN, top)
            count += len(alike)
    return count


def _rows(values: Iterable[MarkedValue]) -> Iterator[list[MarkedValue]]:
    """A row for each value, but one row for a long run that is explained alike, such as a column of beams."""
    for _, group in groupby(values, lambda value: (value.meaning, value.taken_for, value.because)):
        run = list(group)
        yield from [run] if len(run) >= _LONG_RUN else ([value] for value in run)


def _cells(text: Drawing, cells: Sequence[str], style: Style, top: float) -> float:
    """Writes one row of the list, and returns where it ends below."""
    left, lowest = float(_LIST_LEFT), top
    for cell, share in zip(cells, _COLUMNS.values(), strict=True):
        lowest = max(lowest, write(text, cell, style, left, top, share * _LIST_WIDTH - _GUTTER, _MOST_LINES))
        left += share * _LIST_WIDTH
    return lowest + 1


def _page(canvas: Any, page: MarkedPage, values: Sequence[MarkedValue]) -> None:
    """Draws the certificate's page, with each value outlined and numbered and its evidence highlighted."""
    from reportlab.lib.utils import ImageReader

    scale = min(_PAGE_WIDTH / max(page.width, 1), _PAGE_HEIGHT / max(page.height, 1))

    def on_sheet(place: Place) -> Place:
        left, top, right, bottom = (_MARGIN + edge * scale for edge in place)
        return left, top, right, bottom

    frame = _rectangle(on_sheet((0, 0, page.width, page.height)))
    canvas.drawImage(ImageReader(io.BytesIO(page.picture)), *frame)
    _outline(canvas, on_sheet((0, 0, page.width, page.height)), Meaning.UNRELATED)
    # A heading that sixty values share is marked once.
    for place in dict.fromkeys(place for value in values for place in value.evidence):
        _highlight(canvas, on_sheet(place))
    taken = [on_sheet(place) for place in (*page.words, *(value.place for value in values))]
    for value in values:
        _outline(canvas, on_sheet(value.place), value.meaning)
    for value in values:
        options = _tag_places(on_sheet(value.place), _tag_width(value))
        place = min(options, key=lambda option: sum(_shared_area(option, other) for other in taken))
        taken.append(place)
        _tag(canvas, place[0], place[1], value)


def _tag_places(place: Place, width: float) -> Iterator[Place]:
    """Where the number of a mark may stand, the best place first."""
    left, top, right, bottom = place
    middle, above, below = (top + bottom - _TAG_HEIGHT) / 2, top - _TAG_HEIGHT - 1, bottom + 1
    corners = [(right + 2, middle), (left - width - 2, middle), (left, above), (left, below)]
    return ((x, y, x + width, y + _TAG_HEIGHT) for x, y in corners)


def _shared_area(one: Place, other: Place) -> float:
    width = min(one[2], other[2]) - max(one[0], other[0])
    height = min(one[3], other[3]) - max(one[1], other[1])
    return max(width, 0) * max(height, 0)


def _tag_width(value: MarkedValue) -> float:
    return width_of(str(value.number), _TAG) + 3


def _tag(canvas: Any, left: float, top: float, value: MarkedValue) -> None:
    """Draws a value's number on a small patch in the colour of its meaning."""
    _fill(canvas, (left, top, left + _tag_width(value), top + _TAG_HEIGHT), value.meaning.colour)
    _string(canvas, left + 1.5, top + _TAG.size, str(value.number), _TAG)


def _outline(canvas: Any, place: Place, meaning: Meaning) -> None:
    left, top, right, bottom = place
    canvas.setStrokeColor(meaning.colour)
    canvas.setLineWidth(meaning.line_width)
    canvas.setDash(list(meaning.dashes))
    canvas.rect(*_rectangle((left - 1.5, top - 0.5, right + 1.5, bottom + 0.5)))


def _highlight(canvas: Any, place: Place) -> None:
    canvas.saveState()
    canvas.setBlendMode("Darken")  # the print stays black, and marks that overlap get no darker
    _fill(canvas, place, _EVIDENCE)
    canvas.restoreState()


def _fill(canvas: Any, place: Place, colour: str) -> None:
    canvas.setFillColor(colour)
    canvas.rect(*_rectangle(place), stroke=0, fill=1)


def _string(canvas: Any, left: float, baseline: float, text: str, style: Style) -> None:
    """Draws one line of text. `baseline` is measured from the top of the sheet."""
    canvas.setFillColor(style.colour)
    canvas.setFont(pdf_font(style.bold).fontName, style.size)
    canvas.drawString(left, _SHEET_HEIGHT - baseline, text)


def _rectangle(place: Place) -> tuple[float, float, float, float]:
    """A place as a PDF has it: the lower left corner, the width and the height."""
    left, top, right, bottom = place
    return left, _SHEET_HEIGHT - bottom, right - left, bottom - top
