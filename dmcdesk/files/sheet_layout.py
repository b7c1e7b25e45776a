"""Finds what a worksheet's values do not tell: merged cells, hidden parts, and formulas with no result."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.parsers import expat

_SHEET_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RECALCULATE_ON_LOAD = re.compile(rb"fullCalcOnLoad=[\"'](1|true)")


class MergedRange(NamedTuple):
    """Rows and columns count from 1, and the last ones are included."""

    first_column: int
    first_row: int
    last_column: int
    last_row: int


@dataclass
class SheetLayout:
    merged: list[MergedRange] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    has_filter: bool = False
    uncalculated: set[tuple[int, int]] = field(default_factory=set)  # row and column of each such formula


def read_layout(sheet: Any) -> SheetLayout:
    """The layout of a read-only openpyxl sheet, taken from its XML because openpyxl skips it in that mode."""
    archive = sheet.parent._archive
    # XlsxWriter and its like store 0 for every formula, and ask the next program to recalculate.
    zero_is_placeholder = any(
        _RECALCULATE_ON_LOAD.search(archive.read(part))
        for part in archive.namelist()
        if part.endswith("workbook.xml")
    )
    collector = _LayoutCollector(zero_is_placeholder)
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = collector.start_element
    parser.CharacterDataHandler = collector.take_text
    with sheet._get_source() as xml:
        parser.ParseFile(xml)
    return collector.layout


class _LayoutCollector:
    """Fills a `SheetLayout` from the XML parser's events."""

    def __init__(self, zero_is_placeholder: bool) -> None:
        from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

        self._parse_address, self._parse_range = coordinate_to_tuple, range_boundaries
        self.layout = SheetLayout()
        self._placeholders = ("", "0") if zero_is_placeholder else ("",)
        self._row = self._column = 0
        self._cell_type = self._element = ""
        self._is_formula = False

    def start_element(self, qualified_name: str, attributes: dict[str, str]) -> None:
        """Note what this XML element says about the layout."""
        namespace, _, name = qualified_name.rpartition(" ")
        self._element = name if namespace == _SHEET_NAMESPACE else ""  # extensions reuse these names
        match self._element:
            case "c":
                address = attributes.get("r")
                self._column = self._parse_address(address)[1] if address else self._column + 1
                self._cell_type, self._is_formula = attributes.get("t", "n"), False
            case "f":
                self._is_formula = True
                if self._cell_type != "str":  # a text result may rightly be empty
                    self.layout.uncalculated.add((self._row, self._column))
            case "row":
                self._row, self._column = int(float(attributes.get("r", self._row + 1))), 0
                if _is_hidden(attributes, size="ht"):
                    self.layout.hidden_rows.add(self._row)
            case "col" if _is_hidden(attributes, size="width"):
                self.layout.hidden_columns.append(range(int(attributes["min"]), int(attributes["max"]) + 1))
            case "mergeCell":
                self.layout.merged.append(MergedRange(*self._parse_range(attributes["ref"])))
            case "filterColumn":
                self.layout.has_filter = True

    def take_text(self, text: str) -> None:
        """Count the current formula as calculated if this text is its stored result."""
        if self._is_formula and self._element == "v" and text.strip() not in self._placeholders:
            self.layout.uncalculated.discard((self._row, self._column))


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    """True for a row or column that is marked hidden, or whose `size` attribute is zero."""
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size, 1)) == 0
