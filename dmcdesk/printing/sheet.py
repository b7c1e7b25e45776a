"""A sheet of true-size test stickers, for accepting a camera or a scanner."""

from collections.abc import Iterable

from dmcdesk.printing.drawing import A4, INCH, MARGIN, MM, Box, Drawing, Line, PrintError, Style
from dmcdesk.printing.pdf import to_pdf
from dmcdesk.printing.symbol import DataMatrix
from dmcdesk.printing.typesetting import width_of, write

_DOT = INCH / 600
# The smallest, the usual and the largest conforming module that is whole dots at 600 dpi.
_MODULES = (9 * _DOT, 12 * _DOT, 14 * _DOT)
_WIDTH = A4[0] - 2 * MARGIN
_CAPTION_WIDTH = 54 * MM
_COLUMN = (_WIDTH - _CAPTION_WIDTH) / len(_MODULES)
_RULER_MM = 100
_TITLE, _HEADING, _PLAIN, _SMALL = Style(14, bold=True), Style(8, bold=True), Style(8), Style(6.5)
_ADVICE = (
    "For testing only: never put these on a detector. Print at 100 % (actual size), check that the ruler "
    f"is {_RULER_MM} mm long, and cover the neighbours of the sticker that you scan."
)


def render_test_sheet(items: Iterable[tuple[str, str]]) -> bytes:
    """An A4 PDF with a row for each `(text, caption)`; further rows go on further pages.

    A text is encoded as it is, so it may have a bad checksum on purpose.
    """
    page, top = _new_page()
    pages = [page]
    for text, caption in items:
        matrix = DataMatrix.of(text)
        height = matrix.side(_MODULES[-1])
        if height > _COLUMN:
            raise PrintError(f"The sticker “{caption}” is too large for the test sheet. Shorten its text.")
        if top + height > A4[1] - MARGIN:
            page, top = _new_page()
            pages.append(page)
        page.boxes.append(Box(MARGIN, top, _WIDTH, 0.3, "#b0b0b0"))
        top += 1 * MM
        most_lines = int(height / _PLAIN.leading) - 1
        write(page, caption, _PLAIN, MARGIN, top + 1.5 * MM, _CAPTION_WIDTH - 4 * MM, most_lines)
        for index, module in enumerate(_MODULES):
            page.boxes += matrix.boxes(_round_to_dots(_column_left(index)), _round_to_dots(top), module)
        top += height + 1 * MM
    return to_pdf(pages, "Test stickers")


def _new_page() -> tuple[Drawing, float]:
    """A page with the title, advice, ruler and column headings, and the height at which rows start."""
    page = Drawing(_round_to_dots(A4[0]), _round_to_dots(A4[1]))
    top = write(page, "Test stickers", _TITLE, MARGIN, MARGIN, _WIDTH)
    top = write(page, _ADVICE, _PLAIN, MARGIN, top + 1, _WIDTH)
    top = _draw_ruler(page, top + 2 * MM) + 2 * MM
    for index, module in enumerate(_MODULES):
        write(page, f"{module / MM:.3f} mm modules", _HEADING, _column_left(index) + 1.3 * MM, top, _COLUMN)
    return page, top + _HEADING.leading + 1 * MM


def _draw_ruler(page: Drawing, top: float) -> float:
    """Draw the ruler by which the print's scale is checked, and return where it ends below."""
    stroke = 0.4
    page.boxes.append(Box(MARGIN, top, _RULER_MM * MM, stroke))
    for millimetre in range(_RULER_MM + 1):
        left = MARGIN + millimetre * MM
        length = _tick_millimetres(millimetre)
        page.boxes.append(Box(left - stroke / 2, top, stroke, length * MM))
        if millimetre % 10 == 0:
            number = str(millimetre)
            page.lines.append(Line(left - width_of(number, _SMALL) / 2, top + 5.6 * MM, number, _SMALL))
    page.lines.append(Line(MARGIN + (_RULER_MM + 3.5) * MM, top + 5.6 * MM, "mm", _SMALL))
    return top + 6 * MM


def _tick_millimetres(position: int) -> float:
    """How long the ruler's tick at this millimetre is: longest at every tenth."""
    if position % 10 == 0:
        return 3
    return 2.2 if position % 5 == 0 else 1.4


def _column_left(index: int) -> float:
    return MARGIN + _CAPTION_WIDTH + index * _COLUMN


def _round_to_dots(length: float) -> float:
    """A length in points, rounded to whole dots of a 600 dpi printer."""
    return round(length / _DOT) * _DOT
