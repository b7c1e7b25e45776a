"""Dates and temperatures, each with what it is for."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from dmcdesk.certificate.notation.dates import WrittenDate, dates_in
from dmcdesk.certificate.notation.numbers import celsius, temperatures_in
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.model import Stated
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue

_OTHER_DATES = {
    Cue.PREVIOUS: "the date of the previous calibration",
    Cue.DUE: "the date that the next calibration is due",
    Cue.RECEIVED: "the date of receipt",
    Cue.ISSUED: "the date of issue",
    Cue.FOREIGN: "the date of something else",
}
_DATE_CUES = (*_OTHER_DATES, Cue.CALIBRATED, Cue.STARTED, Cue.FINISHED, Cue.DOCUMENT)
_STANDARD_PRESSURE = re.compile(r"101[.,]3|1013|\b760\b")


def dates(around: Surroundings) -> Iterator[Stated[WrittenDate]]:
    found = [(cell, dates_in(around.text(cell))) for cell in around.cells]
    orders = {day.day_first for _, days in found for day in days} - {None}
    order = orders.pop() if len(orders) == 1 else None
    start: Stated[WrittenDate] | None = None
    for cell, days in found:
        borders = (
            [0, *(day.span.end for day in days)],
            [*(day.span.start for day in days[1:]), len(cell.text)],
        )
        for day, after, before in zip(days, *borders, strict=False):
            # German puts the verb last: "wurde am 7. Mai kalibriert".
            last = day.span.trail.before(before) if cell.is_prose else around.column_heading(cell)
            scopes = [day.span.lead.after(after), around.row_label(cell), last]
            labels = [scope for scope in scopes if scope and _cues(scope, Cue.DATE)]
            # A bare "Date" gets its meaning from a table's heading, but not from the document's title.
            telling = (each for each in labels if _cues(each) and (each is labels[0] or not each.cell.alone))
            if label := next(telling, labels[0] if labels else None):
                stated = _date(around, day.settled(order), label)
                if label.has(Cue.STARTED) and not stated.aside:
                    start = stated
                elif start and label.has(Cue.FINISHED):
                    yield replace(stated, value=stated.value.since(start.value))
                    start = None
                else:
                    yield stated
    if start:
        yield replace(start, guessed=True)


def _cues(label: Span, *more: Cue) -> list[Mention]:
    """The CAL of CAL00731 is none."""
    return [cue for cue in label.find(*_DATE_CUES, *more) if not cue.trail.text[:1].isdigit()]


def _date(around: Surroundings, day: WrittenDate, label: Span) -> Stated[WrittenDate]:
    cell, cues = day.span.cell, _cues(label)
    if cell.is_prose and not label.has(Cue.PREVIOUS, Cue.DUE):
        cues = [cue for cue in cues if not cue.means(Cue.DOCUMENT)][-1:] or cues
    aside = next((role for cue, role in _OTHER_DATES.items() if any(c.means(cue) for c in cues)), "")
    section = around.section(cell)
    if not aside and any(cue.means(Cue.DOCUMENT) for cue in cues):
        aside = _OTHER_DATES[Cue.ISSUED]
    if not aside and section and section.has(Cue.PREVIOUS):
        aside = _OTHER_DATES[Cue.PREVIOUS]
    precedes = cues and (cues[-1].passage is not day.span.passage or cues[-1].start < day.span.start)
    aside = aside or around.owner(day.span, cues[-1] if precedes else day.span if cues else label)
    return Stated(day, day.span, (label,), aside, weak=cell.is_prose or not cues, guessed=not cues)


def temperatures(around: Surroundings) -> Iterator[Stated[Decimal]]:
    for cell in around.cells:
        text = around.text(cell)
        found = list(temperatures_in(text))
        bare = re.fullmatch(r"2\d\d?(?:[.,]\d+)?", text.text)
        if not found and not bare:
            continue
        labels = [scope for scope in (around.row_label(cell), around.column_heading(cell)) if scope]
        if (
            bare
            and labels
            and labels[0].has(Cue.TEMPERATURE, Cue.REFERENCE)
            and re.search("°|K\\b", labels[0].text)
        ):
            found = [(text, celsius(Decimal(text.text.replace(",", "."))))]
        for place, value in found:
            if stated := _temperature(place, value, [place.lead, *labels, around.section(cell)]):
                yield stated


def _temperature(place: Span, value: Decimal, scopes: list[Span | None]) -> Stated[Decimal] | None:
    if place.sentence.has(Cue.CONVERSION, Cue.PREVIOUS) or re.search(
        r"(?:±|\d ?(?:-|to)) ?$", place.lead.text
    ):
        return None
    for scope in filter(None, scopes):
        if cues := scope.find(Cue.REFERENCE, Cue.AMBIENT):
            aside = "" if cues[-1].means(Cue.REFERENCE) else "the temperature during the measurement"
            return Stated(value, place, (cues[-1],), aside)
    if value in (20, 22) and _STANDARD_PRESSURE.search(place.sentence.text):
        return Stated(value, place, weak=True)
    return None
