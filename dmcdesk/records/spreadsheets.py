"""Writes rows as CSV or XLSX so that a spreadsheet program leaves their text as text."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

Cell = str | int | Decimal | date | None
Table = Sequence[Sequence[Cell]]  # the first row is the heading

# A short whole number, a time in UTC and a hash come through unharmed.
_HARMLESS = re.compile(r"0|[1-9]\d{0,10}|\d{4}-\d\d-\d\dT[\d:]{8}Z|(?=.*[a-df])[0-9a-f]{64}")
# What a spreadsheet would run as a formula, or turn into a number, a date or a truth value.
_REINTERPRETED = re.compile(
    r"\s|['=+\-@＝＋－＠#$€£(.,\d]|(true|false)$"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/. ]?\d",
    re.IGNORECASE,
)
_WIDEST_COLUMN = 45  # characters
_ROWS_MEASURED = 100  # for the columns' widths


def to_csv(table: Table) -> bytes:
    """The table as a UTF-8 CSV file for Excel. Text that it would reinterpret gets a leading apostrophe."""
    text = io.StringIO(newline="")
    csv.writer(text).writerows([_escape_if_risky(cell) for cell in row] for row in table)
    return text.getvalue().encode("utf-8-sig")


def _escape_if_risky(cell: Cell) -> Cell:
    """Put an apostrophe before text that a spreadsheet would take for a formula, number or date."""
    at_risk = isinstance(cell, str) and _REINTERPRETED.match(cell) and not _HARMLESS.fullmatch(cell)
    return f"'{cell}" if at_risk else cell


def to_xlsx(table: Table) -> bytes:
    """The table as an XLSX file in which text stays text and a decimal shows every digit."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Calibrations")
    sheet.freeze_panes = "A2"
    for number, values in enumerate(zip(*table[:_ROWS_MEASURED], strict=True), 1):
        width = min(max(len(str(value or "")) for value in values) + 2, _WIDEST_COLUMN)
        sheet.column_dimensions[get_column_letter(number)].width = width
    for number, row in enumerate(table):
        cells = [WriteOnlyCell(sheet, value) for value in row]
        for cell, value in zip(cells, row, strict=True):
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
            elif isinstance(value, Decimal):
                cell.number_format = f"0.{'0' * max(len(value.as_tuple().digits) - 1, 1)}E+00"
            if number == 0:
                cell.font = Font(bold=True)
        sheet.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
