"""Measures and wraps text in DejaVu Sans. Text is never read as markup."""

import unicodedata
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from dmcdesk.printing.drawing import Drawing, Line, PrintError, Style

FONT_FAMILY = "DejaVu Sans"
CUT_MARK = "[…]"


def font_file(bold: bool) -> Path:
    """The path of DejaVu Sans, plain or bold, which is taken from matplotlib without importing it."""
    package = find_spec("matplotlib")
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    if package and package.origin:
        path = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / name
        if path.is_file():
            return path
    raise PrintError(f"The font {name} is missing from this installation. Install dmcdesk again.")


@cache
def pdf_font(bold: bool) -> Any:
    """DejaVu Sans, plain or bold, registered with ReportLab on first use."""
    from reportlab.pdfbase import pdfmetrics, ttfonts

    path = font_file(bold)
    font = ttfonts.TTFont(path.stem, str(path))
    pdfmetrics.registerFont(font)
    return font


def width_of(text: str, style: Style) -> float:
    """The width of one line of text, in points."""
    return float(pdf_font(style.bold).stringWidth(text, style.size))


def write(
    drawing: Drawing, text: str, style: Style, left: float, top: float, width: float, most: int | None = None
) -> float:
    """Add wrapped text of at most `most` lines to a drawing, and return where it ends below."""
    for line in wrap(text, style, width, most):
        drawing.lines.append(Line(left, top + style.size, line, style))
        top += style.leading
    return top


def wrap(text: str, style: Style, width: float, most: int | None = None) -> list[str]:
    """Break text into lines that fit `width`. Beyond `most` lines it is cut, and ends in "[…]"."""
    lines: list[str] = []
    for line in _wrapped_lines(text, style, width):
        if len(lines) == most:
            last = lines.pop()
            while last and width_of(f"{last} {CUT_MARK}", style) > width:
                last = last[:-1]
            return [*lines, f"{last} {CUT_MARK}"]
        lines.append(line)
    return lines


def _wrapped_lines(text: str, style: Style, width: float) -> Iterator[str]:
    for paragraph in unicodedata.normalize("NFC", text).splitlines():
        line = ""
        for word in filter(None, paragraph.replace("\t", " ").split(" ")):
            for piece in _break_long_word(_spell_out_missing_glyphs(word, style), style, width):
                longer = f"{line} {piece}" if line else piece
                if line and width_of(longer, style) > width:
                    yield line
                    longer = piece
                line = longer
        if line:
            yield line


def _break_long_word(word: str, style: Style, width: float) -> Iterator[str]:
    """A word in pieces that each fit `width`; one piece if it fits whole."""
    start, used = 0, 0.0
    for index, character in enumerate(word):
        advance = width_of(character, style)
        if used + advance > width and index > start:
            yield word[start:index]
            start, used = index, 0.0
        used += advance
    yield word[start:]


def _spell_out_missing_glyphs(word: str, style: Style) -> str:
    """A word with each character that the font lacks spelt like "[U+4E2D]", so none is lost unseen."""
    glyphs = pdf_font(style.bold).face.charToGlyph
    return "".join(
        each if glyphs.get(ord(each)) and unicodedata.category(each)[0] != "C" else f"[U+{ord(each):04X}]"
        for each in word
    )
