"""A comparison table's columns: their names as people write them, and their cells as values."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from dmcdesk.analysis.measurements import ComparisonError, listed
from dmcdesk.analysis.numbers import decimal_marks, read_number
from dmcdesk.files.table_rows import NO_STORED_RESULT, Cell, Table, cell_text

UNCERTAINTY = "expanded_uncertainty_percent"
TEMPERATURE = "reference_temperature_c"
CORRECTIONS = {name: f"{name}_{UNCERTAINTY}" for name in ("k_q", "k_area", "k_rate")}
REQUIRED = ("laboratory", "coefficient", UNCERTAINTY)
GROUPING = ("instrument", "manufacturer", "model", "serial", "quantity", "beam_quality")


class _Range(NamedTuple):
    low: float
    high: float


_PERCENT = _Range(0, 100)
NUMBERS = {
    "coefficient": _Range(1e-30, 1e30),
    UNCERTAINTY: _Range(1e-4, 100),
    "stability_percent": _PERCENT,
    "correlated_percent": _PERCENT,
    TEMPERATURE: _Range(0, 40),
    **dict.fromkeys(CORRECTIONS, _Range(0.1, 10)),
    **dict.fromkeys(CORRECTIONS.values(), _PERCENT),
}
_OTHER_NAMES = {
    "laboratory": ("lab", "participant", "institute"),
    "coefficient": ("calibration coefficient", "calibration factor"),
    UNCERTAINTY: ("expanded uncertainty", "expanded uncertainty % k=2", "uncertainty % k=2"),
    "unit": ("units",),
    "instrument": ("detector", "chamber"),
    "serial": ("serial number", "serial no", "s/n"),
    "beam_quality": ("beam", "quality", "radiation quality"),
    TEMPERATURE: ("reference temperature",),
}
_HEADING_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.+)[)\]]")
_MOST_PROBLEMS = 10
_FORMULA_FAILURES = {NO_STORED_RESULT, "#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"}
_RECALCULATE = "Open the workbook in Excel or LibreOffice, recalculate it and save it"


def _squeezed(heading: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold().replace("%", "percent"))


_KNOWN = {
    _squeezed(spelling): name
    for name in (*REQUIRED, *GROUPING, *NUMBERS, "unit", "detector_type")
    for spelling in (name, *_OTHER_NAMES.get(name, ()))
}


def recognise(heading: str) -> tuple[str | None, str]:
    """The column that a heading names, and the unit in a heading such as "Coefficient (mGy/nC)"."""
    if name := _KNOWN.get(_squeezed(heading)):
        return name, ""
    parts = _HEADING_WITH_UNIT.fullmatch(heading[:200])
    if parts and _KNOWN.get(_squeezed(parts[1])) == "coefficient":
        return "coefficient", parts[2]
    return None, ""


def is_header(cells: Sequence[str]) -> bool:
    return len({recognise(cell)[0] for cell in cells} - {None}) >= 2


def _full_headings(table: Table) -> list[str]:
    """One heading for each column, also where the header has two tiers: "Serial" over "number"."""
    headings = list(table.header)
    for index, upper in table.upper_headings.items():
        lower = headings[index]
        if lower.casefold() == "value" and recognise(upper)[0]:
            headings[index] = upper
        elif recognise(f"{upper} {lower}")[0] or (recognise(upper)[0] and not recognise(lower)[0]):
            headings[index] = f"{upper} {lower}"
    return headings


class Columns:
    """The values of a table by column. Unusable cells collect until `refuse_problems`."""

    def __init__(self, table: Table, name: str) -> None:
        self.name = name
        self.warnings = list(table.notes)
        self._problems: list[tuple[int, str]] = []
        self._headings: dict[str, str] = {}
        rows = self._data_rows(table)
        self.row_numbers = [number for number, _ in rows]
        self._cells = self._by_column(_full_headings(table), [cells for _, cells in rows])
        self.heading_unit = recognise(self._headings["coefficient"])[1]
        self.texts = {key: self._texts(key) for key in self._cells if key not in NUMBERS}
        self.numbers = self._all_numbers()

    def names(self) -> list[str]:
        return list(self._cells)

    def complain(self, index: int, column: str, cause: str) -> None:
        cell = cell_text(self._cells[column][index])
        shown = f"“{cell[:40]}”" if cell else "the cell"
        if cell == NO_STORED_RESULT:
            shown, cause = "the cell", f"is a formula with no stored result. {_RECALCULATE}"
        number = self.row_numbers[index]
        self._problems.append((number, f"Row {number}, column “{self._headings[column]}”: {shown} {cause}."))

    def refuse_problems(self) -> None:
        if not self._problems:
            return
        lines = [text for _, text in sorted(self._problems)[:_MOST_PROBLEMS]]
        if len(self._problems) > _MOST_PROBLEMS:
            lines.append(f"And {len(self._problems) - _MOST_PROBLEMS:,} more.")
        raise ComparisonError(
            "\n".join([f"“{self.name}” cannot be compared. Correct it and try again.", *lines])
        )

    def _data_rows(self, table: Table) -> list[tuple[int, list[Cell]]]:
        rows, remarks, width = [], [], len(table.header)
        heading = next(filter(None, table.header))
        start = table.header.index(heading)
        for number, cells in table.rows:
            if len(cells) - cells.count("") == 1:
                remarks.append(f"{number} (“{cell_text(cells[-1])[:40]}”)")
            elif len(cells) > width:
                cause = "has more cells than the header; name the column, or quote any decimal comma"
                self._problems.append((number, f"Row {number} {cause}."))
            elif cells[start : start + 1] != [heading] or cells != list(table.header[: len(cells)]):
                rows.append((number, cells + [""] * (width - len(cells))))
        if remarks:
            self.warnings.append(f"Rows with a single cell were taken for notes: {listed(remarks)}.")
        if not rows:
            self.refuse_problems()
            raise ComparisonError(f"“{self.name}” has no results under its header. Add a row for each.")
        return rows

    def _by_column(self, header: Sequence[str], rows: list[list[Cell]]) -> dict[str, Sequence[Cell]]:
        columns: dict[str, Sequence[Cell]] = {}
        for position, (heading, cells) in enumerate(zip(header, zip(*rows, strict=True), strict=True), 1):
            if heading == NO_STORED_RESULT:
                raise ComparisonError(
                    f"Heading {position} of “{self.name}” is a formula with no stored result. {_RECALCULATE}."
                )
            known = recognise(heading)[0]
            if known not in REQUIRED and (known or not heading) and cells.count("") == len(cells):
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

    def _texts(self, column: str) -> list[str]:
        texts = [cell_text(cell) for cell in self._cells[column]]
        if column in ("laboratory", *GROUPING) and column != "manufacturer":
            for index in (index for index, text in enumerate(texts) if not text):
                self.complain(index, column, "is empty")
        if column not in _KNOWN.values():
            return ["" if text == NO_STORED_RESULT else text for text in texts]
        for index, text in enumerate(texts):
            if text in _FORMULA_FAILURES:
                self.complain(index, column, "is a formula's error")
        return texts

    def _all_numbers(self) -> dict[str, list[float | None]]:
        marks = {
            column: decimal_marks(_bare(cell, column) for cell in set(cells) if isinstance(cell, str))
            for column, cells in self._cells.items()
            if column in NUMBERS
        }
        # Its own column says best what a mark means, then the rest of the table.
        return {
            column: self._numbers(column, own or "".join(marks.values()) or ".")
            for column, own in marks.items()
        }

    def _numbers(self, column: str, marks: str) -> list[float | None]:
        cells = self._cells[column]
        values: dict[Cell, float | None] = {}
        causes: dict[Cell, str] = {}
        for cell in set(cells):
            try:
                values[cell] = _value(cell, column, marks)
            except ValueError as error:
                causes[cell] = str(error)
        for index, cell in enumerate(cells if causes else ()):
            if cell in causes:
                self.complain(index, column, causes[cell])
        return [values.get(cell) for cell in cells]


def _bare(text: str, column: str) -> str:
    if column.endswith("percent"):
        return text.removesuffix("%").removeprefix("±").strip()
    return text.removesuffix("°C").strip() if column == TEMPERATURE else text


def _value(cell: Cell, column: str, marks: str) -> float | None:
    if cell == "":
        if column in REQUIRED or column == TEMPERATURE:
            raise ValueError("is empty")
        return None
    value = read_number(_bare(cell, column), marks) if isinstance(cell, str) else cell
    low, high = NUMBERS[column]
    if not low <= value <= high:
        raise ValueError("must be above zero" if value <= 0 < low else f"must be from {low:g} to {high:g}")
    return value
