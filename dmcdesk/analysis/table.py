"""Turns a table of results into groups of measurements, each in one unit and at one temperature."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from dmcdesk.adcl import DetectorType
from dmcdesk.adcl.conversion import UnitError, convertible, factor
from dmcdesk.adcl.names import model_key, serial_key
from dmcdesk.adcl.units import ZERO_CELSIUS
from dmcdesk.analysis.columns import Columns
from dmcdesk.analysis.headings import CORRECTIONS, GROUPING, REQUIRED, TEMPERATURE, UNCERTAINTY, is_header
from dmcdesk.analysis.measurements import ComparisonError, Dataset, Group, Measurement, listed
from dmcdesk.analysis.names import beam_key, name_key, quantity_key
from dmcdesk.files.table_rows import HEADER_WITHIN_ROWS
from dmcdesk.files.tables import read_table
from dmcdesk.progress import Progress

_UNVENTED = {kind.casefold() for kind in DetectorType if kind is not DetectorType.OPEN}
_SYMBOLS = {symbol.casefold(): symbol for symbol in ("Gy", "C", "A", "R", "m", "h", "min", "s")}
_ANY_CASE_SYMBOL = re.compile(r"\b([pnuμmck]?)(gy|c|a|r|min|m|h|s)(?![a-z])")


def read_dataset(path: Path, progress: Progress | None = None) -> Dataset:
    """Read a CSV or XLSX table of results into groups. Raises `ComparisonError`, naming unusable cells."""
    progress = progress or Progress()
    table = read_table(path, is_header, progress)
    if table is None:
        raise ComparisonError(
            f"“{path.name}” has no header in its first {HEADER_WITHIN_ROWS} rows. "
            f"A table needs the columns {listed(REQUIRED)}."
        )
    progress.report(f"Checking {path.name}")
    columns = Columns(table, path.name)
    columns.raise_if_problems()
    progress.report(f"Grouping {path.name}")
    rows = _Rows(columns)
    groups = [rows.make_group(indices) for indices in rows.indices_by_group()]
    columns.raise_if_problems()
    return Dataset(path.name, groups, [*columns.warnings, *_repeated_laboratory_warnings(groups)])


class _Rows:
    """A table's checked values, looked up by the index of a data row."""

    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        self._count = len(columns.row_numbers)
        names = columns.names()
        values: list[Sequence[object]] = [columns.texts.get(name) or columns.numbers[name] for name in names]
        self._stated = [dict(zip(names, row, strict=True)) for row in zip(*values, strict=True)]
        self._units = [unit or columns.heading_unit for unit in self._texts("unit")]
        self._corrections = [name for name in CORRECTIONS if name in columns.numbers]
        self._uncertainties = [name for name in (UNCERTAINTY, *CORRECTIONS.values()) if name in names]

    def indices_by_group(self) -> list[list[int]]:
        """The rows' indices, in one list for each instrument, quantity and beam."""
        groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
        key = cache(_group_key)
        for index, names in enumerate(zip(*map(self._texts, GROUPING), strict=True)):
            groups[key(*names)].append(index)
        return list(groups.values())

    def make_group(self, indices: list[int]) -> Group:
        """These rows as a group, in their commonest unit and at the first row's reference temperature."""
        first = indices[0]
        unit = Counter(self._units[index] for index in indices).most_common(1)[0][0]
        celsius = self._number(TEMPERATURE, first)
        measurements = [self._measurement(index, unit, celsius) for index in indices]
        instrument, maker, model, serial, quantity, beam = (
            str(self._stated[first].get(name, "")) for name in GROUPING
        )
        name = " ".join(filter(None, (instrument, model or maker, serial)))
        return Group(name, quantity, beam, unit, measurements, celsius)

    def _measurement(self, index: int, unit: str, celsius: float | None) -> Measurement:
        """A row's result after its corrections, converted to `unit` and the temperature `celsius`."""
        coefficient = (self._number("coefficient", index) or 0) * self._unit_factor(index, unit)
        for name in self._corrections:
            coefficient /= self._number(name, index) or 1
        own_celsius = self._number(TEMPERATURE, index)
        if celsius is not None and own_celsius is not None and self._is_vented(index):
            coefficient *= (float(ZERO_CELSIUS) + celsius) / (float(ZERO_CELSIUS) + own_celsius)
        return Measurement(
            self._columns.texts["laboratory"][index],
            coefficient,
            math.hypot(*[self._number(name, index) or 0 for name in self._uncertainties]),
            self._columns.row_numbers[index],
            self._stated[index],
            self._number("stability_percent", index),
            self._number("correlated_percent", index) or 0,
        )

    def _unit_factor(self, index: int, unit: str) -> float:
        """The factor from a row's unit to `unit`. If there is none, notes a problem and returns 1."""
        own = self._units[index]
        if own == unit:
            return 1
        try:
            return float(factor(_correct_unit_case(own), _correct_unit_case(unit)))
        except UnitError:
            others = f"“{unit}”" if unit else "no unit"
            cause = "does not convert to the unit of its group" if own else "is empty"
            self._columns.note_problem(index, "unit", f"{cause}, whose other rows have {others}")
            return 1

    def _is_vented(self, index: int) -> bool:
        """True unless the row's detector type says that the chamber is not open to the air."""
        return str(self._stated[index].get("detector_type", "")).casefold() not in _UNVENTED

    def _texts(self, column: str) -> list[str]:
        """A text column's cells; all empty if the table has no such column."""
        return self._columns.texts.get(column) or [""] * self._count

    def _number(self, column: str, index: int) -> float | None:
        """The number in one cell; None if the cell is empty or there is no such column."""
        values = self._columns.numbers.get(column)
        return values[index] if values else None


def _group_key(
    instrument: str, maker: str, model: str, serial: str, quantity: str, beam: str
) -> tuple[str, ...]:
    """A key that is equal for rows of one instrument, quantity and beam, however they are spelt."""
    make = model_key(model) if model else name_key(maker)
    return model_key(instrument), make, serial_key(serial), quantity_key(quantity), beam_key(beam)


def _correct_unit_case(unit: str) -> str:
    """Restore a unit's letter case: "GY/UC" is "Gy/uC". "MGY/C" is left, as M could be milli or mega."""
    if re.fullmatch(r"1[.,]0+", unit):
        return "1"
    if convertible(unit, unit) or re.fullmatch(r"(?i)mgy.*/ ?[ca]", unit):
        return unit
    return _ANY_CASE_SYMBOL.sub(lambda parts: parts[1] + _SYMBOLS[parts[2]], unit.casefold())


def _repeated_laboratory_warnings(groups: Sequence[Group]) -> list[str]:
    """One warning if any laboratory has several results in a group; else none."""
    repeats = []
    for group in groups:
        first_rows: dict[str, int] = {}
        for each in group.measurements:
            first = first_rows.setdefault(name_key(each.laboratory), each.row)
            if first != each.row:
                repeats.append(f"{each.laboratory} in rows {first} and {each.row}")
    if not repeats:
        return []
    return [
        f"A laboratory has several results in one group, and each was counted: {listed(repeats, 3, '; ')}."
    ]
