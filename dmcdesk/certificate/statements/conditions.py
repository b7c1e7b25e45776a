"""Dates and temperatures, each with what it is for."""

import re
from collections.abc import Iterator
from decimal import Decimal

from dmcdesk.certificate.notation.dates import WrittenDate, dates_in
from dmcdesk.certificate.notation.numbers import celsius, temperatures_in
from dmcdesk.certificate.notation.passage import Span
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
_DATE_CUES = (*_OTHER_DATES, Cue.CALIBRATED, Cue.FINISHED, Cue.DOCUMENT)
_STANDARD_PRESSURE = re.compile(r"101[.,]3|1013|\b760\b")


def dates(around: Surroundings) -> Iterator[Stated[WrittenDate]]:
    found = [(cell, dates_in(around.text(cell))) for cell in around.cells]
    orders = {day.day_first for _, days in found for day in days} - {None}
    order = orders.pop() if len(orders) == 1 else None
    for cell, days in found:
        start = 0
        for day in days:
            scopes = [day.span.lead.after(start), around.row_label(cell), around.column_heading(cell)]
            start = day.span.end
            label = next((scope for scope in scopes if scope and scope.has(*_DATE_CUES, Cue.DATE)), None)
            if label is None:
                continue
            cues = label.find(*_DATE_CUES)
            if cell.is_prose and not label.has(Cue.PREVIOUS, Cue.DUE):
                cues = [cue for cue in cues if not cue.means(Cue.DOCUMENT)][-1:] or cues
            aside = next((role for cue, role in _OTHER_DATES.items() if any(c.means(cue) for c in cues)), "")
            section = around.section(cell)
            if not aside and any(cue.means(Cue.DOCUMENT) for cue in cues):
                aside = _OTHER_DATES[Cue.ISSUED]
            if not aside and section and section.has(Cue.PREVIOUS):
                aside = _OTHER_DATES[Cue.PREVIOUS]
            aside = aside or around.owner(day.span, cues[-1] if cues else label)
            yield Stated(
                day.settled(order),
                day.span,
                (label,),
                aside,
                weak=cell.is_prose or not cues,
                guessed=not cues,
            )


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
