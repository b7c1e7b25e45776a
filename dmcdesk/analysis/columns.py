"""Reads a comparison table's cells as texts and numbers, and names each one that is unusable."""

import re
from collections.abc import Sequence

from dmcdesk.analysis.headings import (
    CORRECTIONS,
    GROUPING,
    KNOWN_COLUMNS,
    NUMBER_RANGES,
    REQUIRED,
    TEMPERATURE,
    full_headings,
    identify_column,
)
from dmcdesk.analysis.measurements import ComparisonError, listed
from dmcdesk.analysis.numbers import decimal_marks, read_number
from dmcdesk.files.table_rows import NO_STORED_RESULT, Cell, Table, cell_text

_MAX_PROBLEMS_LISTED = 10
_FORMULA_FAILURES = {NO_STORED_RESULT, "#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"}
_RECALCULATE = "Open the workbook in Excel or LibreOffice, recalculate it and save it"
_MAX_QUOTED_CHARACTERS = 40


class Columns:
    """The values of a table by column. Unusable cells collect until `raise_if_problems`."""

    def __init__(self, table: Table, name: str) -> None:
        self.name = name
        self.warnings = list(table.notes)
        self._problems: list[tuple[int, str]] = []
        self._headings: dict[str, str] = {}
        rows = self._data_rows(table)
        self.row_numbers = [number for number, _ in rows]
        self._cells = self._cells_by_column(full_headings(table), [cells for _, cells in rows])
        self.heading_unit = identify_column(self._headings["coefficient"])[1]
        self.texts = {key: self._read_texts(key) for key in self._cells if key not in NUMBER_RANGES}
        self.numbers = self._read_number_columns()

    def names(self) -> list[str]:
        """The keys of the columns, such as "coefficient", in the order of the table."""
        return list(self._cells)

    def note_problem(self, index: int, column: str, cause: str) -> None:
        """Note that the cell in data row `index` of `column` is unusable, and why."""
        cell = cell_text(self._cells[column][index])
        shown = f"“{cell[:_MAX_QUOTED_CHARACTERS]}”" if cell else "the cell"
        if cell == NO_STORED_RESULT:
            shown, cause = "the cell", f"is a formula with no stored result. {_RECALCULATE}"
        number = self.row_numbers[index]
        self._problems.append((number, f"Row {number}, column “{self._headings[column]}”: {shown} {cause}."))

    def raise_if_problems(self) -> None:
        """Raise one `ComparisonError` that lists the unusable cells noted so far, if there are any."""
        if not self._problems:
            return
        lines = [text for _, text in sorted(self._problems)[:_MAX_PROBLEMS_LISTED]]
        if len(self._problems) > _MAX_PROBLEMS_LISTED:
            lines.append(f"And {len(self._problems) - _MAX_PROBLEMS_LISTED:,} more.")
        raise ComparisonError(
            "\n".join([f"“{self.name}” cannot be compared. Correct it and try again.", *lines])
        )

    def _data_rows(self, table: Table) -> list[tuple[int, list[Cell]]]:
        """The rows that hold results, padded to the header's width, less remarks and repeated headers."""
        rows, remarks, width = [], [], len(table.header)
        for number, cells in table.rows:
            if len(cells) - cells.count("") == 1:
                remarks.append(f"{number} (“{cell_text(cells[-1])[:_MAX_QUOTED_CHARACTERS]}”)")
            elif len(cells) > width:
                cause = "has more cells than the header; name the column, or quote any decimal comma"
                self._problems.append((number, f"Row {number} {cause}."))
            elif not _repeats_header(cells, table.header):
                rows.append((number, cells + [""] * (width - len(cells))))
        if remarks:
            self.warnings.append(f"Rows with a single cell were taken for notes: {listed(remarks)}.")
        if not rows:
            self.raise_if_problems()
            raise ComparisonError(f"“{self.name}” has no results under its header. Add a row for each.")
        return rows

    def _cells_by_column(self, header: Sequence[str], rows: list[list[Cell]]) -> dict[str, Sequence[Cell]]:
        """Turn rows into columns under their keys. Refuses a missing or a doubled column."""
        columns: dict[str, Sequence[Cell]] = {}
        for position, (heading, cells) in enumerate(zip(header, zip(*rows, strict=True), strict=True), 1):
            if heading == NO_STORED_RESULT:
                raise ComparisonError(
                    f"Heading {position} of “{self.name}” is a formula with no stored result. {_RECALCULATE}."
                )
            known = identify_column(heading)[0]
            is_optional = known not in REQUIRED and (known or not heading)
            if is_optional and cells.count("") == len(cells):
                continue
            key = known or heading or f"column_{position}"
            if known in columns:
                raise ComparisonError(
                    f"Columns “{self._headings[key]}” and “{heading}” of “{self.name}” mean the same. "
                    "Rename or remove one."
                )
            if not known and re.match(r"k[_ ]", heading, re.IGNORECASE):
                self.warnings.append(
                    f"Column “{heading}” was not applied: only {listed(list(CORRECTIONS))} are."
                )
            key = f"{key}_{position}" if key in columns else key
            columns[key], self._headings[key] = cells, heading
        if missing := [name for name in REQUIRED if name not in columns]:
            raise ComparisonError(
                f"“{self.name}” has no column {listed(missing)}. Its header is: {listed(header, 20)}. "
                "Add or rename the column."
            )
        return columns

    def _read_texts(self, column: str) -> list[str]:
        """A column's cells as text. Notes a missing name or a failed formula as a problem."""
        texts = [cell_text(cell) for cell in self._cells[column]]
        if column in ("laboratory", *GROUPING) and column != "manufacturer":
            for index, text in enumerate(texts):
                if not text:
                    self.note_problem(index, column, "is empty")
        if column not in KNOWN_COLUMNS:
            return ["" if text == NO_STORED_RESULT else text for text in texts]
        for index, text in enumerate(texts):
            if text in _FORMULA_FAILURES:
                self.note_problem(index, column, "is a formula's error")
        return texts

    def _read_number_columns(self) -> dict[str, list[float | None]]:
        """Every numeric column as numbers, read with the decimal mark that the table proves."""
        marks = {
            column: decimal_marks(_without_unit(cell, column) for cell in set(cells) if isinstance(cell, str))
            for column, cells in self._cells.items()
            if column in NUMBER_RANGES
        }
        # Its own column says best what a mark means, then the rest of the table.
        return {
            column: self._read_numbers(column, own or "".join(marks.values()) or ".")
            for column, own in marks.items()
        }

    def _read_numbers(self, column: str, marks: str) -> list[float | None]:
        """A column's cells as numbers, None where empty or unusable. `marks` are the decimal marks."""
        cells = self._cells[column]
        values: dict[Cell, float | None] = {}
        causes: dict[Cell, str] = {}
        for cell in set(cells):
            try:
                values[cell] = _read_cell(cell, column, marks)
            except ValueError as error:
                causes[cell] = str(error)
        for index, cell in enumerate(cells):
            if cell in causes:
                self.note_problem(index, column, causes[cell])
        return [values.get(cell) for cell in cells]


def _repeats_header(cells: list[Cell], header: list[str]) -> bool:
    """True if a row that is not empty is the header again, as where two tables were pasted together."""
    return cells == list(header[: len(cells)])


def _without_unit(text: str, column: str) -> str:
    """A number's text less the unit of its column: "± 0.5 %" is "0.5", and "22 °C" is "22"."""
    if column.endswith("percent"):
        return text.removesuffix("%").removeprefix("±").strip()
    return text.removesuffix("°C").strip() if column == TEMPERATURE else text


def _read_cell(cell: Cell, column: str, marks: str) -> float | None:
    """A cell's number, or None if it may be empty and is. Raises ValueError with the cause."""
    if cell == "":
        if column in REQUIRED or column == TEMPERATURE:
            raise ValueError("is empty")
        return None
    value = read_number(_without_unit(cell, column), marks) if isinstance(cell, str) else cell
    low, high = NUMBER_RANGES[column]
    if not low <= value <= high:
        raise ValueError("must be above zero" if value <= 0 < low else f"must be from {low:g} to {high:g}")
    return value
