"""Reads one cell of an XLSX workbook, with the label that says what it is."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from dmcdesk.files.disk import FileError, read_bytes
from dmcdesk.files.workbooks import OLD_WORKBOOK_SIGNATURE, opened_workbook

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
MAX_MEGABYTES = 50
MAX_ROWS = 5000
MAX_COLUMNS = 200

_ADDRESS = re.compile(r"(?:(?P<sheet>.+)[!.])?\$?(?P<column>[A-Za-z]{1,3})\$?(?P<row>[1-9]\d{0,6})", re.ASCII)
_DIGITS_KEPT = 14  # a spreadsheet keeps 15, and a formula's result may be off in the last
_LABEL_LENGTH = 80

_Position = tuple[int, int]  # row and column, from 1


class CellError(FileError):
    """The workbook opens, but the cell is not there or holds no value."""


@dataclass(frozen=True)
class WorkbookCell:
    address: str  # in one spelling: "Sheet!B4", or the name that the workbook defines for it
    value: Decimal | str
    label: str  # the nearest words to its left, or else above it; empty if there are none


def read_cell(path: Path, address: str, label: str | None = None) -> WorkbookCell:
    """Read a workbook's cell at an `address` like B4, Sheet!B4 or a defined name.

    With `label`, the cell is refused if that is no longer the text beside or above it.
    """
    data = read_bytes(path, MAX_MEGABYTES)
    if data.startswith(OLD_WORKBOOK_SIGNATURE):
        raise FileError(f"“{path.name}” is an old or password-protected workbook. Save a plain XLSX copy.")
    with opened_workbook(data, path.name, save_as="XLSX") as book:
        name, target = _resolve_defined_name(book, address.strip())
        sheet, position = _find_sheet_and_position(book, target, path.name)
        values = _values_by_position(sheet)
    address = name or f"{sheet.title}!{_address_of(position)}"
    where, value = f"Cell {address} of “{path.name}”", values.get(position)
    # A defined name moves with its cell, so its label proves nothing.
    found_label = "" if name else _nearest_label(values, position)
    if label is not None and found_label.casefold() != label.casefold():
        raise _moved_cell_error(where, label, found_label, values)
    # A program that does not calculate stores nothing for a formula, or else zero.
    if not value and _is_formula(data, path.name, sheet.title, position):
        raise CellError(
            f"{where} is a formula with no stored result. Open the workbook in Excel or LibreOffice, "
            "recalculate it and save it."
        )
    return WorkbookCell(address, _number_or_text(value, where), found_label)


def _resolve_defined_name(book: Any, address: str) -> tuple[str, str]:
    """A defined name as the workbook spells it, and its cell; ("", `address`) if it is no such name."""
    scopes = [book.defined_names, *(sheet.defined_names for sheet in book.worksheets)]
    found = [
        each for scope in scopes for each in scope.values() if each.name.casefold() == address.casefold()
    ]
    if not found:
        return "", address
    if len(found) > 1 or not _ADDRESS.fullmatch(found[0].value) or "#REF" in found[0].value:
        targets = " and ".join(each.value for each in found)
        raise CellError(f"The name “{address}” stands for {targets}, not for one cell. Link the cell itself.")
    return found[0].name, found[0].value


def _find_sheet_and_position(book: Any, address: str, file_name: str) -> tuple[Any, _Position]:
    """The sheet, and the row and column, that an address like Sheet!B4 means. Raises `CellError`."""
    from openpyxl.utils import column_index_from_string

    if not (parts := _ADDRESS.fullmatch(address)):
        raise CellError(
            f"“{address}” is no cell of “{file_name}”. Write it like B4 or Sheet1!B4, or give a name that "
            "the workbook defines."
        )
    position = int(parts["row"]), column_index_from_string(parts["column"].upper())
    if position[0] > MAX_ROWS or position[1] > MAX_COLUMNS:
        raise CellError(
            f"Only the first {MAX_ROWS:,} rows and {MAX_COLUMNS} columns are read. Move the cell."
        )
    sheets = book.worksheets
    titles = ", ".join(f"“{sheet.title}”" for sheet in sheets)
    if parts["sheet"] is None:
        if len(sheets) > 1:
            raise CellError(
                f"“{file_name}” has several sheets: {titles}. Name one, as in {sheets[0].title}!{address}."
            )
        return sheets[0], position
    title = parts["sheet"].removeprefix("$").strip("'").replace("''", "'")
    for sheet in sheets:
        if sheet.title.casefold() == title.casefold():
            return sheet, position
    raise CellError(
        f"“{file_name}” has no sheet “{title}”; it has {titles}. If it was renamed, link the cell again."
    )


def _values_by_position(sheet: Any) -> dict[_Position, Any]:
    """The values of a sheet's cells that are not empty, by row and column."""
    sheet.reset_dimensions()  # some programs declare too small a range
    rows = islice(sheet.iter_rows(max_col=MAX_COLUMNS, values_only=True), MAX_ROWS)
    return {
        (row, column): value
        for row, cells in enumerate(rows, 1)
        for column, value in enumerate(cells, 1)
        if value is not None
    }


def _nearest_label(values: dict[_Position, Any], position: _Position) -> str:
    """The nearest words to the left of a cell, or else above it; empty if there are none."""
    row, column = position
    to_the_left = ((row, each) for each in range(column - 1, 0, -1))
    above = ((each, column) for each in range(row - 1, 0, -1))
    return next(filter(None, (_as_label(values.get(each)) for each in (*to_the_left, *above))), "")


def _as_label(value: object) -> str:
    """A cell's words, tidied and shortened; empty if it has no letter, like a number or an equals sign."""
    is_label = isinstance(value, str) and any(map(str.isalpha, value))
    return " ".join(str(value).split())[:_LABEL_LENGTH] if is_label else ""


def _moved_cell_error(where: str, label: str, found_label: str, values: dict[_Position, Any]) -> CellError:
    """The error for a cell whose label has changed, with where that label is now."""

    def described(text: str) -> str:
        return f"“{text}”" if text else "nothing"

    now_at = [
        _address_of(position)
        for position, value in values.items()
        if label and _as_label(value).casefold() == label.casefold()
    ]
    hint = f" That label is now in {now_at[0]}." if len(now_at) == 1 else ""
    return CellError(
        f"{where} seems to have moved: it was labelled {described(label)}, and is now labelled "
        f"{described(found_label)}.{hint} Link the coefficient's cell again."
    )


def _is_formula(data: bytes, file_name: str, sheet_title: str, position: _Position) -> bool:
    with opened_workbook(data, file_name, save_as="XLSX", formulas=True) as book:
        sheet = book[sheet_title]
        sheet.reset_dimensions()
        return bool(sheet.cell(*position).data_type == "f")


def _number_or_text(value: object, where: str) -> Decimal | str:
    """A cell's value as a `Decimal` or trimmed text. Refuses an empty cell, a date or an error."""
    if type(value) in (int, float):
        return Decimal(f"{value:.{_DIGITS_KEPT}g}")
    if value is None or not str(value).strip():
        raise CellError(f"{where} is empty. If the coefficient has moved, link its cell again.")
    if not isinstance(value, str):
        raise CellError(f"{where} holds {value}, not a number. If the coefficient has moved, link it again.")
    if value.startswith("#"):
        raise CellError(f"{where} shows the error {value:.20}. Correct its formula, and save the workbook.")
    return value.strip()


def _address_of(position: _Position) -> str:
    """A row and column as an address: (4, 2) is "B4"."""
    from openpyxl.utils import get_column_letter

    return f"{get_column_letter(position[1])}{position[0]}"
