"""Cuts lines into cells, and joins the lines of a wrapped cell or a paragraph."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

from dmcdesk.certificate.pages.typesetting import lines_of
from dmcdesk.certificate.pages.words import Box, Page, Word, enclosing

# All in multiples of the type size.
_CELL_GAP = 1.05
_WRAPPED_PITCH = 1.5
_PROSE_PITCH = 2.1
_PROSE_WORDS = 7

_LEADER = re.compile(r"[._·…|=*-]{3,}|\.\.|…|[|│┃]")
_STARTS_SMALL = re.compile(r"\(|[a-zäöü]{2,}(?![A-Z/])")
_LEFT_HANGING = re.compile(r"(?:\b(?:of|to|for|and|[Tt]he|[Ii]n|on|der|des|für|und)|[,/=×]|\w-)$")
_OWN_LABEL = re.compile(r"[^:.,]{2,40}\.?:(?!\d)")


@dataclass(eq=False)
class Cell:
    """A table's cell, a label, a value, a heading or a paragraph. `grid.arrange` fills in its neighbours."""

    page: int
    ocr: bool
    lines: list[list[Word]]
    box: Box
    order: int = 0  # in reading order, through the whole document
    left: "Cell | None" = field(default=None, repr=False)
    right: "Cell | None" = field(default=None, repr=False)
    up: "Cell | None" = field(default=None, repr=False)
    down: "Cell | None" = field(default=None, repr=False)
    row: "Row" = field(default_factory=lambda: Row([]), repr=False)

    @property
    def words(self) -> list[Word]:
        return [word for line in self.lines for word in line]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def size(self) -> float:
        return self.lines[0][0].size

    @property
    def bold(self) -> bool:
        return self.lines[0][0].bold

    @property
    def all_bold(self) -> bool:
        return all(word.bold for word in self.words)

    @property
    def alone(self) -> bool:
        return self.left is None and self.right is None

    @property
    def is_prose(self) -> bool:
        words = self.words
        in_table = (self.right and len(self.right.words) < _PROSE_WORDS) or (
            self.left and (self.left.left or (self.bold and self.left.bold))
        )
        if in_table and len(words) <= 2 * _PROSE_WORDS and not self.text.endswith("."):  # a long label
            return False
        if len(words) > 1.5 * _PROSE_WORDS and (self.text.isupper() or self.text.endswith(".")):
            return True
        share = 0.25 if len(words) > 2 * _PROSE_WORDS else 0.4  # German nouns have capitals
        return len(words) >= _PROSE_WORDS and sum(word.text.islower() for word in words) > share * len(words)

    def towards(self, side: str) -> Iterator["Cell"]:
        """The cells to the "left", "right", "up" or "down", nearest first."""
        cell = getattr(self, side)
        while cell:
            yield cell
            cell = getattr(cell, side)


@dataclass(eq=False)
class Row:
    cells: list[Cell]
    previous: "Row | None" = field(default=None, repr=False)  # past running headers and footers
    running: bool = False  # a running header or footer

    def gap_to(self, lower: "Row") -> float:
        return min(cell.box.top for cell in lower.cells) - max(cell.box.bottom for cell in self.cells)

    def earlier(self) -> Iterator["Row"]:
        row = self.previous
        while row:
            yield row
            row = row.previous


def cells_of(page: Page, number: int) -> list[Cell]:
    lines = [
        [Cell(number, page.ocr, [run], enclosing(word.box for word in run)) for run in _runs(line)]
        for line in lines_of(word for word in page.words if not _LEADER.fullmatch(word.text))
    ]
    margin = max((cell.box.right for line in lines for cell in line), default=0)
    whole: dict[Cell, Cell] = {}
    for index, line in enumerate(lines):
        for piece in line:
            upper = _continued(piece, lines, index, margin)
            cell = whole[upper] if upper else piece
            if upper and cell.lines[-1] is upper.lines[0]:
                cell.lines.append(piece.lines[0])
                whole[piece] = cell
            else:
                whole[piece] = piece
    cells = list(dict.fromkeys(whole.values()))
    for cell in cells:
        cell.box = enclosing(word.box for word in cell.words)
    return cells


def _runs(line: Sequence[Word]) -> Iterator[list[Word]]:
    gaps = [(word.box.left - last.box.right) / max(word.size, last.size) for last, word in pairwise(line)]
    # Justified prose has wide spaces, but equal ones.
    wordy = len(line) >= _PROSE_WORDS and sum(word.text.islower() for word in line) > len(line) / 2
    widths = [word.box.width / word.size for word in line[1:]]  # a table's equal gaps come of equal figures
    stretched = len(gaps) > 2 and max(gaps) - min(gaps) < 0.15 and max(widths) - min(widths) > 1
    space = median(gaps) if wordy or stretched else 0
    run = [line[0]]
    for gap, word in zip(gaps, line[1:], strict=True):
        apart = (gap > _CELL_GAP or word.starts_run) and gap > 1.6 * space
        if apart and word.text != ":" and not _is_bullet(run):
            yield run
            run = []
        run.append(word)
    yield run


def _is_bullet(run: Sequence[Word]) -> bool:
    return len(run) == 1 and bool(re.fullmatch(r"[•▪●◦:☐☑☒□■]|\d{1,2}[.)]|\(?[a-z]\)", run[0].text))


def _continued(lower: Cell, lines: Sequence[Sequence[Cell]], index: int, margin: float) -> Cell | None:
    """The piece of a line above that `lower` carries on from, if any."""
    for above in range(index - 1, max(index - 4, -1), -1):
        uppers = [cell for cell in lines[above] if cell.box.shared_width(lower.box) > 0]
        if not uppers:
            continue
        upper = uppers[0]
        below = sum(cell.box.shared_width(upper.box) > 0 for cell in lines[index])
        if len(uppers) > 1 or below > 1 or not _aligned(upper, lower):
            return None
        return upper if _runs_on(upper, lower, margin) or _wraps(upper, lower, lines, above, index) else None
    return None


def _pitch(upper: Cell, lower: Cell) -> float:
    return (lower.lines[0][0].baseline - upper.lines[0][0].baseline) / upper.size


def _aligned(upper: Cell, lower: Cell) -> bool:
    a, b = upper.box, lower.box
    offset = min(abs(a.left - b.left), abs(a.right - b.right), abs(a.centre[0] - b.centre[0]))
    return offset < upper.size * (3 if upper.is_prose else 0.7) and lower.size < 1.25 * upper.size


def _runs_on(upper: Cell, lower: Cell, margin: float) -> bool:
    """A paragraph's line ends because the next word would not fit."""
    if not upper.is_prose or _pitch(upper, lower) > _PROSE_PITCH:
        return False
    if _STARTS_SMALL.match(lower.text) or _LEFT_HANGING.search(upper.text):
        return True
    full = upper.box.right + lower.words[0].box.width + 3 * upper.size > max(lower.box.right, 0.9 * margin)
    unfinished = not upper.text.endswith((".", ":"))
    if _OWN_LABEL.match(lower.text):
        return False
    return (full or (unfinished and not _OWN_LABEL.match(upper.text))) and _pitch(upper, lower) < 1.7


def _wraps(upper: Cell, lower: Cell, lines: Sequence[Sequence[Cell]], above: int, index: int) -> bool:
    """A cell's second line lies close, and has no neighbours of its own unless the words run on."""
    pitch = _pitch(upper, lower)
    if (
        pitch > _WRAPPED_PITCH
        or upper.text.endswith(":")
        or (upper.bold and not lower.bold and len(lines[above]) == 1)
    ):
        return False
    starts_row = lower.text[0].isupper() and len(lines[above]) == len(lines[index]) > 1
    if _LEFT_HANGING.search(upper.text) and not (starts_row and re.search(r"\d", lines[index][-1].text)):
        return True
    if _STARTS_SMALL.match(lower.text):
        return not (_STARTS_SMALL.match(upper.text) and len(lines[index]) > 1)
    if _OWN_LABEL.match(lower.text) or re.fullmatch(r"[\d.,]+", upper.text):
        return False
    between = [cell for line in lines[above + 1 : index] for cell in line]
    if any(min(cell.box.shared_height(piece.box) for piece in (upper, lower)) > 0 for cell in between):
        return len(lines[index]) == 1 or _set_closer(lower, lines, index, pitch)
    if len(lines[above]) == len(lines[index]):
        return False
    return _set_closer(lower, lines, index, pitch) and not (
        upper.size > 1.1 * lower.size and len(lines[above]) == 1
    )


def _set_closer(lower: Cell, lines: Sequence[Sequence[Cell]], index: int, pitch: float) -> bool:
    """Whether the next line in the column lies clearly further off, as a new row does."""
    following = (cell for line in lines[index + 1 : index + 4] for cell in line)
    below = next((cell for cell in following if cell.box.shared_width(lower.box) > 0), None)
    return below is None or _pitch(lower, below) > 1.15 * pitch
