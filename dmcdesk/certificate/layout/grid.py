"""Gives each cell its row and its neighbours. Columns go by position, and run on over page breaks."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice

from dmcdesk.certificate.layout.cells import Cell, Row, cells_of
from dmcdesk.certificate.pages.words import Page

_MARGIN = 0.12  # of the page's height, where running headers and footers stand
_MAX_ROW_GAP = 3.5  # in multiples of the type size
_ROWS_SEARCHED = 70  # upwards, past empty cells
_PAGE_NUMBER = re.compile(r"\b(?:page|seite)\s*\d", re.IGNORECASE)
_CAPITALS = re.compile(r"(?:\d[\d.]* )?[A-ZÄÖÜ :]{6,}")
_DECIMAL = re.compile(r"\d[.,]\d")


def arrange(pages: Sequence[Page]) -> list[Cell]:
    """Every cell of the document, in reading order."""
    by_page = [_rows(cells_of(page, number)) for number, page in enumerate(pages, 1)]
    _mark_running(by_page, pages)
    previous = None
    for row in (row for rows in by_page for row in rows if not row.running):
        row.previous, previous = previous, row
        _link_upwards(row)
    cells = [cell for rows in by_page for row in rows for cell in row.cells]
    for order, cell in enumerate(cells):
        cell.order = order
    return cells


class SearchUpwards:
    """Finds the nearest cell above that passes a test. It remembers, so a long column is walked only once."""

    def __init__(self, test: Callable[[Cell], bool]) -> None:
        self._test = test
        self._found: dict[Cell, Cell | None] = {}

    def __call__(self, cell: Cell) -> Cell | None:
        passed = [cell]
        while cell not in self._found and cell.up and not self._test(cell.up):
            passed.append(cell := cell.up)
        found = self._found.get(cell, cell.up)
        self._found.update(dict.fromkeys(passed, found))
        return found


def _level(a: Cell, b: Cell) -> bool:
    return a.box.shared_height(b.box) > 0.35 * min(a.size, b.size) and a.box.shared_width(b.box) <= 1


def _rows(cells: Sequence[Cell]) -> list[Row]:
    rows: list[Row] = []
    for cell in sorted(cells, key=lambda cell: cell.box.top):
        mates = rows[-1].cells if rows else []
        if any(_level(cell, mate) for mate in mates) and all(
            cell.box.shared_width(m.box) <= 1 for m in mates
        ):
            mates.append(cell)
        else:
            rows.append(Row([cell]))
    for index, row in enumerate(rows):
        row.cells.sort(key=lambda cell: cell.box.left)
        # A tall cell stands beside several rows.
        near = [cell for other in rows[max(index - 2, 0) : index + 2] for cell in other.cells]
        for cell in row.cells:
            cell.row = row
            beside = [other for other in near if other in row.cells or _level(cell, other)]
            lefts = [other for other in beside if other.box.left < cell.box.left]
            rights = [other for other in beside if other.box.left > cell.box.left]
            cell.left = _nearest(cell, lefts)
            cell.right = _nearest(cell, rights)
    return rows


def _nearest(cell: Cell, others: Sequence[Cell]) -> Cell | None:
    return max(others, key=lambda other: cell.box.shared_width(other.box), default=None)


def _mark_running(by_page: Sequence[Sequence[Row]], pages: Sequence[Page]) -> None:
    marginal = [
        (row, " ".join(cell.text for cell in row.cells))
        for rows, page in zip(by_page, pages, strict=True)
        for row in rows
        if not _MARGIN < row.cells[0].box.centre[1] / page.height < 1 - _MARGIN
    ]
    repeats = Counter(text for _, text in marginal)
    for row, text in marginal:
        # A table's headings are repeated too, but they belong to what follows them.
        heads_table = len(row.cells) > 1 and not any(
            word.text[-1].isdigit() for c in row.cells for word in c.words
        )
        row.running = bool(_PAGE_NUMBER.search(text)) or (
            repeats[text] > 1 and len(row.cells) < 3 and not heads_table
        )


def _link_upwards(row: Row) -> None:
    waiting = list(row.cells)
    lower = row
    for upper in islice(row.earlier(), _ROWS_SEARCHED):
        if _interrupts(upper, row):
            lower = upper
            continue
        if _parted(upper, lower):
            return
        for cell in list(waiting):
            if found := _above(cell, upper):
                cell.up = found
                if found.down is None or (
                    found.down.row is row and _nearest(found, (found.down, cell)) is cell
                ):
                    found.down = cell
                waiting.remove(cell)
        if not waiting or _ends_columns(upper, lower):
            return
        lower = upper


def _ends_columns(row: Row, lower: Row) -> bool:
    """A paragraph or a heading, however short it is."""
    first = row.cells[0]
    is_heading = first.all_bold or bool(_CAPITALS.fullmatch(first.text))
    # The heading of a table's first column may stand between two tiers of the others'.
    tiers = [each.cells[0] for each in (row.previous, lower) if each]
    is_in_table = all(tier.bold and tier.box.left > first.box.right for tier in tiers)
    return len(row.cells) == 1 and (first.is_prose or (is_heading and first.alone and not is_in_table))


def _parted(upper: Row, lower: Row) -> bool:
    first = lower.cells[0]
    if upper.cells[0].page != first.page:
        return not (_has_figures(upper) and _has_figures(lower)) and len(lower.cells) > 1
    return upper.gap_to(lower) > _MAX_ROW_GAP * first.size


def _has_figures(row: Row) -> bool:
    return len(row.cells) > 1 and any(_DECIMAL.search(cell.text) for cell in row.cells)


def _interrupts(upper: Row, row: Row) -> bool:
    """A line such as "Heavy filtration" or "(continued)" between two rows of one table."""
    if len(upper.cells) > 1 or not _has_figures(row):
        return False
    resumed = next((other for other in islice(upper.earlier(), 3) if len(other.cells) > 1), None)
    if resumed is None or len(resumed.cells) != len(row.cells) or len(row.cells) < 3:
        return False
    pairs = zip(resumed.cells, row.cells, strict=True)
    return all(a.box.shared_width(b.box) > 0 for a, b in pairs) and not upper.cells[0].text.endswith(".")


def _above(cell: Cell, upper: Row) -> Cell | None:
    nearest = _nearest(cell, upper.cells)
    if nearest and nearest.box.shared_width(cell.box) > 0:
        return nearest
    # Figures set flush right need not lie under a heading that is set flush left.
    if len(upper.cells) == len(cell.row.cells) > 1:
        counterpart = upper.cells[cell.row.cells.index(cell)]
        if all(counterpart.box.shared_width(other.box) <= 0 for other in cell.row.cells):
            return counterpart
    return None
