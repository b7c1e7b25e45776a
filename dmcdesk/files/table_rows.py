"""A table as it is read from any kind of file, and the steps that find its header and body."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from dmcdesk.files.disk import FileError
from dmcdesk.progress import Progress

Cell = str | float  # a float only where a workbook holds a number; text is trimmed, and "" is empty
NumberedRow = tuple[int, list[Cell]]  # under the number that a spreadsheet shows
HeaderTest = Callable[[Sequence[str]], bool]

MAX_ROWS = 500_000
MAX_COLUMNS = 200
HEADER_WITHIN_ROWS = 100
NO_STORED_RESULT = "#UNCALCULATED"  # stands in a cell for a formula whose result the workbook lacks
PADDING = " \t\r\n\xa0\u202f\u200b\ufeff\x1a\0"  # trimmed from every cell

_ROWS_BETWEEN_REPORTS = 5000


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[NumberedRow]  # none is empty
    notes: list[str] = field(default_factory=list)  # what the user should know about how it was read
    upper_headings: dict[int, str] = field(default_factory=dict)  # by index, where the header has two tiers


def cell_text(cell: Cell) -> str:
    """A cell as text. A serial number that a workbook holds as 4442.0 is "4442"."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def find_header(rows: Iterator[NumberedRow], is_header: HeaderTest) -> tuple[int, list[str]] | None:
    """Take rows until one passes `is_header`, and return its number and headings; None if none does."""
    for number, cells in islice(rows, HEADER_WITHIN_ROWS):
        headings = [cell_text(cell) for cell in cells[:MAX_COLUMNS]]
        if is_header(headings):
            return number, headings
    return None


def read_body(rows: Iterable[NumberedRow], name: str, progress: Progress) -> list[NumberedRow]:
    """The rows that are not empty, less their trailing empty cells. Refuses a table that is too large."""
    body: list[NumberedRow] = []
    for number, cells in rows:
        if number % _ROWS_BETWEEN_REPORTS == 0:
            progress.report(f"Reading row {number:,} of {name}")
        while cells and cells[-1] == "":
            cells.pop()
        if not cells:
            continue
        if len(body) == MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise FileError(f"“{name}” has over {MAX_ROWS:,} rows or {MAX_COLUMNS} columns. Split it.")
        body.append((number, cells))
    return body
