"""Tells old results from the current one where only their dates do."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import TypeVar

from dmcdesk.certificate.layout.cells import Row
from dmcdesk.certificate.layout.grid import SearchUpwards
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.model import PREVIOUS, Coefficient, Stated, Statements
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue

T = TypeVar("T")

_LONG_AGO = timedelta(days=150)
_YEAR_IN_LABEL = re.compile(r"(?<![\w./-])((?:19|20)\d\d)(?![\w/-]|[.,]\d)")
_YEAR_IN_PROSE = re.compile(r"\b(?:[Ii]n|[Ff]rom|[Ii]m|[Vv]on) (?:[A-Z]\w+ )?((?:19|20)\d\d)\b")


def with_history_aside(statements: Statements, around: Surroundings) -> Statements:
    dated_above = SearchUpwards(lambda cell: _is_row_of_dates(cell.row, around))
    days = {found: max(_days(found, around, dated_above), default=None) for found in statements.coefficients}
    stated = [
        period.last for day in statements.dates if not day.aside for period in day.value.readings[0]
    ] or [day for day in days.values() if day]
    newest = max(stated, default=date.min + _LONG_AGO)
    old = {found for found, day in days.items() if day and day < newest - _LONG_AGO}
    # In a row with the current result too, the date and the number are not the old one's alone.
    current_rows = {found.number.span.cell.row for found in days if found not in old}
    rows = {found.number.span.cell.row for found in old} - current_rows
    rows |= _old_sections(statements, around, newest)
    old |= {found for found in days if found.number.span.cell.row in rows}
    # A bare "Date" in the row of the current result is that result's.
    dates = [
        replace(day, guessed=False)
        if day.span.cell.row in current_rows and not day.span.cell.is_prose
        else day
        for day in statements.dates
    ]
    return replace(
        statements,
        coefficients=[
            replace(found, number=replace(found.number, aside=PREVIOUS)) if found in old else found
            for found in days
        ],
        dates=_set_aside(dates, rows, "the date of an earlier calibration"),
        temperatures=_set_aside(statements.temperatures, rows, "that of an earlier calibration"),
        names=statements.names
        | {"CN": _set_aside(statements.names["CN"], rows, "an earlier certificate's number")},
    )


def _old_sections(statements: Statements, around: Surroundings, newest: date) -> set[Row]:
    """The rows of each section whose only dates of calibration lie long before that of another result."""
    is_recent: dict[Span | None, bool] = {}
    for day in statements.dates:
        if not (day.aside or day.guessed):
            section = around.section(day.span.cell)
            recent = day.value.readings[0][-1].last >= newest - _LONG_AGO
            is_recent[section] = recent or is_recent.get(section, False)
    old = {section for section, recent in is_recent.items() if section and not recent}
    results = {around.section(c.number.span.cell) for c in statements.coefficients if not c.number.aside}
    if not any(is_recent.get(section) for section in results):
        return set()
    return {cell.row for cell in around.cells if around.section(cell) in old} if old else set()


def _is_row_of_dates(row: Row, around: Surroundings) -> bool:
    return (
        sum(bool(_YEAR_IN_LABEL.fullmatch(cell.text) or dates_in(around.text(cell))) for cell in row.cells)
        > 1
    )


def _days(found: Coefficient, around: Surroundings, dated_above: SearchUpwards) -> Iterator[date]:
    """The days that a coefficient's own sentence, row or column heading gives it."""
    place = found.number.span
    if place.cell.is_prose:
        yield from _days_in(place.sentence, _YEAR_IN_PROSE)
        return
    for label in found.number.context:
        yield from _days_in(label, _YEAR_IN_LABEL)
    if above := dated_above(place.cell):
        yield from _days_in(around.text(above), _YEAR_IN_LABEL)
    for cell in (*place.cell.towards("left"), *place.cell.towards("right")):
        heading = around.column_heading(cell)
        if around.is_data(cell) and (dates_in(around.text(cell)) or (heading and heading.has(Cue.DATE))):
            yield from _days_in(around.text(cell), _YEAR_IN_LABEL)


def _days_in(text: Span, years: re.Pattern[str]) -> list[date]:
    full = [period.last for day in dates_in(text) for reading in day.readings for period in reading]
    return full or [date(int(year), 12, 31) for year in years.findall(text.text)]


def _set_aside(statements: Sequence[Stated[T]], rows: set[Row], aside: str) -> list[Stated[T]]:
    return [
        replace(each, aside=aside) if each.span.cell.row in rows and not each.span.cell.is_prose else each
        for each in statements
    ]
