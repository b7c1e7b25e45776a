"""Finds the table in a CSV or XLSX file, however it was saved."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from dmcdesk.files.disk import FileError, read_bytes
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.files.text import decode_text
from dmcdesk.files.workbooks import OLD_WORKBOOK_SIGNATURE, opened_workbook
from dmcdesk.progress import Progress

Cell = str | float  # a float only where a workbook holds a number; text is trimmed, and "" is empty
HeaderTest = Callable[[Sequence[str]], bool]

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
MAX_MEGABYTES = 50
MAX_ROWS = 500_000
MAX_COLUMNS = 200
HEADER_WITHIN_ROWS = 100

_SEPARATORS = ",;\t|"
_PADDING = " \t\r\n\xa0\u202f\u200b\ufeff\x1a"
_PROGRESS_ROWS = 5000
_FORMAT_LITERAL = re.compile(r'"[^"]*"|\\.')


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[tuple[int, list[Cell]]]  # each under the number that a spreadsheet shows; none is empty
    notes: list[str] = field(default_factory=list)  # what the user should know about how it was read


def read_table(path: Path, is_header: HeaderTest, progress: Progress | None = None) -> Table | None:
    """The rows under the first one that passes `is_header`; None if none does."""
    data = read_bytes(path, MAX_MEGABYTES)
    if data.startswith(OLD_WORKBOOK_SIGNATURE):
        raise FileError(f"“{path.name}” is an old or password-protected workbook. Save it as XLSX or CSV.")
    if is_pdf(data) or is_image(data):
        raise FileError(f"“{path.name}” is a PDF or a picture, not a table. Choose a CSV or XLSX file.")
    read = _read_workbook if data.startswith(b"PK\x03\x04") else _read_text
    return read(data, path.name, is_header, progress or Progress())


def cell_text(cell: Cell) -> str:
    """A serial number that a workbook holds as 4442.0 is "4442"."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _read_text(data: bytes, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    decoded = decode_text(data, name)
    text = unicodedata.normalize("NFC", decoded.text)
    for separator in _SEPARATORS:
        rows = _text_rows(text, separator, name)
        try:
            header = _find_header(rows, is_header)
        except FileError:  # under the wrong separator, quotation marks make no sense
            continue
        if header:
            table = Table(header, _body(rows, name, progress))
            if decoded.guessed:
                table.notes.append(
                    "The file is not UTF-8 and was read as Windows-1252. "
                    "If a name looks wrong, save it as “CSV UTF-8”."
                )
            return table
    return None


def _text_rows(text: str, separator: str, name: str) -> Iterator[tuple[int, list[Cell]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    number, lines_read = 0, 0
    try:
        for number, cells in enumerate(reader, 1):
            # An unclosed quotation mark swallows the rows after it into one cell.
            if reader.line_num > lines_read + 1 and _holds_rows(cells, separator):
                raise _unclosed_quote(name, number)
            lines_read = reader.line_num
            yield number, [cell.strip(_PADDING) for cell in cells]
    except csv.Error as error:
        raise _unclosed_quote(name, number + 1) from error


def _holds_rows(cells: list[str], separator: str) -> bool:
    later_lines = (line for cell in cells for line in cell.splitlines()[1:])
    return any(line.count(separator) >= max(len(cells) - 1, 2) for line in later_lines)


def _unclosed_quote(name: str, row: int) -> FileError:
    return FileError(f"Row {row} of “{name}” has an unclosed quotation mark or an overlong cell. Correct it.")


def _read_workbook(data: bytes, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    with opened_workbook(data, name, save_as="XLSX or CSV") as book:
        return _first_table(book, name, is_header, progress)


def _first_table(book: Any, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    table = None
    for sheet in sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
        sheet.reset_dimensions()  # some programs declare too small a range
        rows = ((number, [_cell(cell) for cell in row]) for number, row in enumerate(sheet.iter_rows(), 1))
        header = _find_header(rows, is_header)
        if header and table:
            table.notes.append(f"Sheet “{sheet.title}” also holds a table and was not read.")
        elif header:
            table = Table(header, _body(rows, name, progress))
    return table


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if type(value) not in (int, float):
        return str(value).strip(_PADDING)
    # A cell that shows 0.46 % holds 0.0046.
    shown_as = cell.number_format
    if "%" in shown_as and "%" in _FORMAT_LITERAL.sub("", shown_as):
        return f"{value * 100:.12e}%"
    return float(value)


def _find_header(rows: Iterator[tuple[int, list[Cell]]], is_header: HeaderTest) -> list[str] | None:
    for _, cells in islice(rows, HEADER_WITHIN_ROWS):
        names = [cell_text(cell) for cell in cells[:MAX_COLUMNS]]
        if is_header(names):
            return names
    return None


def _body(
    rows: Iterable[tuple[int, list[Cell]]], name: str, progress: Progress
) -> list[tuple[int, list[Cell]]]:
    body: list[tuple[int, list[Cell]]] = []
    for number, cells in rows:
        if number % _PROGRESS_ROWS == 0:
            progress.report(f"Reading row {number:,} of {name}")
        while cells and cells[-1] == "":
            cells.pop()
        if not cells:
            continue
        if len(body) == MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise FileError(f"“{name}” has over {MAX_ROWS:,} rows or {MAX_COLUMNS} columns. Split it.")
        body.append((number, cells))
    return body
