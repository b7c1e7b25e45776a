"""Finds the table in an XLSX workbook, and notes what was read that its user cannot see."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import Any

from dmcdesk.files.sheet_layout import MergedRange, SheetLayout, read_layout
from dmcdesk.files.table_rows import (
    HEADER_WITHIN_ROWS,
    MAX_COLUMNS,
    NO_STORED_RESULT,
    PADDING,
    Cell,
    HeaderTest,
    NumberedRow,
    Table,
    cell_text,
    find_header,
    read_body,
)
from dmcdesk.files.workbooks import opened_workbook
from dmcdesk.progress import Progress

_FORMAT_LITERAL = re.compile(r'"[^"]*"|\\.')
_MAX_NAMED_IN_NOTE = 8


def read_workbook_table(data: bytes, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    """The table of the first sheet that has one, visible sheets first; None if none has."""
    table = None
    with opened_workbook(data, name, save_as="XLSX or CSV") as book:
        for sheet in sorted(book.worksheets, key=_is_hidden):
            sheet.reset_dimensions()  # some programs declare too small a range
            if table is None:
                table = _read_sheet(sheet, name, is_header, progress)
            elif find_header(_stored_rows(sheet, SheetLayout()), is_header):
                kind = "The hidden sheet" if _is_hidden(sheet) else "Sheet"
                table.notes.append(f"{kind} “{sheet.title}” also holds a table and was not read.")
    return table


def _is_hidden(sheet: Any) -> bool:
    return bool(sheet.sheet_state != "visible")


def _read_sheet(sheet: Any, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    """The table on this sheet, with notes on its hidden parts; None if no row passes `is_header`."""
    layout = read_layout(sheet)

    def rows() -> Iterator[NumberedRow]:
        return _fill_merged_down(_stored_rows(sheet, layout), layout.merged)

    found = find_header(rows(), is_header)
    if found is None:
        return None
    top_rows = dict(islice(rows(), 2 * HEADER_WITHIN_ROWS))
    last_header_row, header, upper_headings = _tiered_header(found[0], top_rows, layout.merged)
    body = read_body(islice(rows(), last_header_row, None), name, progress)
    notes = [*_hidden_row_notes(body, layout), *_hidden_column_notes(header, layout)]
    if _is_hidden(sheet):
        notes.append(f"The table was read from the hidden sheet “{sheet.title}”.")
    return Table(header, body, notes, upper_headings)


def _stored_rows(sheet: Any, layout: SheetLayout) -> Iterator[NumberedRow]:
    """Every row of the sheet, with `NO_STORED_RESULT` for each formula that was never calculated."""
    for number, row in enumerate(sheet.iter_rows(), 1):
        yield (
            number,
            [
                NO_STORED_RESULT if (number, column) in layout.uncalculated else _cell_value(cell)
                for column, cell in enumerate(row, 1)
            ],
        )


def _cell_value(cell: Any) -> Cell:
    """An openpyxl cell as a number or trimmed text. A percentage is text: 0.0046 shown as % is "0.46%"."""
    value = cell.value
    if value is None:
        return ""
    if type(value) not in (int, float):
        return str(value).strip(PADDING)
    shown_as = cell.number_format
    if "%" in shown_as and "%" in _FORMAT_LITERAL.sub("", shown_as):
        return f"{value * 100:.12e}%"
    return float(value)


def _fill_merged_down(rows: Iterator[NumberedRow], merged: list[MergedRange]) -> Iterator[NumberedRow]:
    """Repeat a merged cell's value in each row that it spans, in its first column only.

    A row with no value of its own stays empty, so that a result two rows high counts once.
    """
    starting_in_row = defaultdict(list)
    for area in merged:
        starting_in_row[area.first_row].append(area)
    values: dict[MergedRange, Cell] = {}
    for number, cells in rows:
        values = {area: value for area, value in values.items() if area.last_row >= number}
        for area in starting_in_row.get(number, ()):
            values[area] = cells[area.first_column - 1] if area.first_column <= len(cells) else ""
        for area in values:  # LibreOffice keeps old values under a merged cell, where nobody sees them
            first_covered = area.first_column + (area.first_row == number)
            for column in range(first_covered, min(area.last_column, len(cells)) + 1):
                cells[column - 1] = ""
        if any(cell != "" for cell in cells):
            for area, value in values.items():
                cells += [""] * (area.first_column - len(cells))
                cells[area.first_column - 1] = value
        yield number, cells


def _tiered_header(
    number: int, rows: dict[int, list[Cell]], merged: list[MergedRange]
) -> tuple[int, list[str], dict[int, str]]:
    """Resolve a header found in row `number` that merged cells spread over several rows.

    Returns its last row, each column's lowest heading, and by index the heading above that, if any.
    """
    first = last = number
    if any(area.first_row <= number - 1 <= area.last_row for area in merged):
        first = number - 1
    while _continues_header(last + 1, rows, merged):
        last += 1
    tiers = [_headings_in_row(each, rows, merged, spread=each < last) for each in range(first, last + 1)]
    header, upper_headings = [], {}
    for index, stacked in enumerate(zip_longest(*tiers, fillvalue="")):
        own = [heading for heading in stacked[number - first :] if heading]
        header.append(own[-1] if own else "")
        above = [heading for heading in stacked if heading and heading != header[-1]]
        if own and above:
            upper_headings[index] = above[-1]
    return last, header, upper_headings


def _continues_header(number: int, rows: dict[int, list[Cell]], merged: list[MergedRange]) -> bool:
    """True if this row shares a merged cell with the one above, and has no cell that starts with a digit."""
    is_joined = any(area.first_row < number <= area.last_row for area in merged)
    return is_joined and number in rows and not any(cell_text(cell)[:1].isdigit() for cell in rows[number])


def _headings_in_row(
    number: int, rows: dict[int, list[Cell]], merged: list[MergedRange], *, spread: bool
) -> list[str]:
    """A row's cells as text. With `spread`, a merged heading is repeated in every column that it spans."""
    headings = [cell_text(cell) for cell in rows[number][:MAX_COLUMNS]]
    for area in merged:
        if spread and area.first_row == area.last_row == number and area.first_column <= len(headings):
            columns = range(area.first_column - 1, min(area.last_column, MAX_COLUMNS))
            headings[columns.start : columns.stop] = [headings[columns.start]] * len(columns)
    return headings


def _hidden_row_notes(body: list[NumberedRow], layout: SheetLayout) -> Iterator[str]:
    if hidden := [str(number) for number, _ in body if number in layout.hidden_rows]:
        kind = "Hidden or filtered-out" if layout.has_filter else "Hidden"
        yield f"{kind} rows were read like the others: {_first_few(hidden)}. To leave one out, delete it."


def _hidden_column_notes(header: list[str], layout: SheetLayout) -> Iterator[str]:
    hidden = [
        f"“{heading}”"
        for column, heading in enumerate(header, 1)
        if heading and any(column in columns for columns in layout.hidden_columns)
    ]
    if hidden:
        yield f"Hidden columns were read like the others: {_first_few(hidden)}. To leave one out, delete it."


def _first_few(names: list[str]) -> str:
    """The first few names, joined by commas, and how many more there are."""
    more = len(names) - _MAX_NAMED_IN_NOTE
    return ", ".join(names[:_MAX_NAMED_IN_NOTE]) + (f" and {more:,} more" if more > 0 else "")
