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
    """matplotlib ships the font; finding the package does not import it."""
    package = find_spec("matplotlib")
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    if package and package.origin:
        path = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / name
        if path.is_file():
            return path
    raise PrintError(f"The font {name} is missing from this installation. Install dmcdesk again.")


@cache
def pdf_font(bold: bool) -> Any:
    from reportlab.pdfbase import pdfmetrics, ttfonts

    path = font_file(bold)
    font = ttfonts.TTFont(path.stem, str(path))
    pdfmetrics.registerFont(font)
    return font


def width_of(text: str, style: Style) -> float:
    return float(pdf_font(style.bold).stringWidth(text, style.size))


def write(
    drawing: Drawing, text: str, style: Style, left: float, top: float, width: float, most: int | None = None
) -> float:
    """Add a paragraph of at most `most` lines, and return where it ends. A cut is marked."""
    for line in wrap(text, style, width, most):
        drawing.lines.append(Line(left, top + style.size, line, style))
        top += style.leading
    return top


def wrap(text: str, style: Style, width: float, most: int | None = None) -> list[str]:
    lines: list[str] = []
    for line in _lines(text, style, width):
        if len(lines) == most:
            last = lines.pop()
            while last and width_of(f"{last} {CUT_MARK}", style) > width:
                last = last[:-1]
            return [*lines, f"{last} {CUT_MARK}"]
        lines.append(line)
    return lines


def _lines(text: str, style: Style, width: float) -> Iterator[str]:
    for paragraph in unicodedata.normalize("NFC", text).splitlines():
        line = ""
        for word in filter(None, paragraph.replace("\t", " ").split(" ")):
            for piece in _pieces(_printable(word, style), style, width):
                longer = f"{line} {piece}" if line else piece
                if line and width_of(longer, style) > width:
                    yield line
                    longer = piece
                line = longer
        if line:
            yield line


def _pieces(word: str, style: Style, width: float) -> Iterator[str]:
    """A word, broken only if it is wider than a whole line."""
    start, used = 0, 0.0
    for index, character in enumerate(word):
        advance = width_of(character, style)
        if used + advance > width and index > start:
            yield word[start:index]
            start, used = index, 0.0
        used += advance
    yield word[start:]


def _printable(word: str, style: Style) -> str:
    """What the font lacks is spelt as its code point, so that no character goes missing unseen."""
    glyphs = pdf_font(style.bold).face.charToGlyph
    return "".join(
        each if glyphs.get(ord(each)) and unicodedata.category(each)[0] != "C" else f"[U+{ord(each):04X}]"
        for each in word
    )
