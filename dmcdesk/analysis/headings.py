"""The columns that a comparison table can have, and their headings as people write them."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from dmcdesk.files.table_rows import Table

UNCERTAINTY = "expanded_uncertainty_percent"
TEMPERATURE = "reference_temperature_c"
CORRECTIONS = {name: f"{name}_{UNCERTAINTY}" for name in ("k_q", "k_area", "k_rate")}
REQUIRED = ("laboratory", "coefficient", UNCERTAINTY)
GROUPING = ("instrument", "manufacturer", "model", "serial", "quantity", "beam_quality")


class _Range(NamedTuple):
    low: float
    high: float


_PERCENT = _Range(0, 100)
NUMBER_RANGES = {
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
_MAX_HEADING_LENGTH = 200  # keeps the search for a unit quick in a cell of any length
_HEADING_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.+)[)\]]")


def _heading_key(heading: str) -> str:
    """A heading without its case, spaces and punctuation: "Beam quality" is "beamquality"."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold().replace("%", "percent"))


KNOWN_COLUMNS = (*REQUIRED, *GROUPING, *NUMBER_RANGES, "unit", "detector_type")
_COLUMN_BY_KEY = {
    _heading_key(spelling): name for name in KNOWN_COLUMNS for spelling in (name, *_OTHER_NAMES.get(name, ()))
}


def identify_column(heading: str) -> tuple[str | None, str]:
    """The column that a heading names, or None, and any unit in it: "Coefficient (mGy/nC)" has one."""
    if name := _COLUMN_BY_KEY.get(_heading_key(heading)):
        return name, ""
    parts = _HEADING_WITH_UNIT.fullmatch(heading[:_MAX_HEADING_LENGTH])
    if parts and _COLUMN_BY_KEY.get(_heading_key(parts[1])) == "coefficient":
        return "coefficient", parts[2]
    return None, ""


def is_header(cells: Sequence[str]) -> bool:
    """True if a row names at least two known columns; one could be a word in a title."""
    return len({identify_column(cell)[0] for cell in cells} - {None}) >= 2


def full_headings(table: Table) -> list[str]:
    """One heading for each column, also where the header has two tiers: "Serial" over "number"."""
    headings = list(table.header)
    for index, upper in table.upper_headings.items():
        lower = headings[index]
        if lower.casefold() == "value" and identify_column(upper)[0]:
            headings[index] = upper
        elif identify_column(f"{upper} {lower}")[0] or (
            identify_column(upper)[0] and not identify_column(lower)[0]
        ):
            headings[index] = f"{upper} {lower}"
    return headings
