"""Temperatures: the reference for the coefficient, or only that of the room."""

import re
from collections.abc import Iterator
from decimal import Decimal

from dmcdesk.certificate.notation.numbers import celsius, temperatures_in
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.model import Stated
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue

_STANDARD_PRESSURE = re.compile(r"101[., ]3|1013|\b760\b|\b(?:1|one) (?:standard )?atm")


def temperatures(around: Surroundings) -> Iterator[Stated[Decimal]]:
    for cell in around.cells:
        text = around.text(cell)
        found = list(temperatures_in(text))
        bare = re.fullmatch(r"2\d\d?(?:[.,]\d+)?", text.text)
        topic = around.topic(cell)
        if not (found or bare) or (topic and topic.has(Cue.CONVERSION, Cue.PREVIOUS)):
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
    ends = [place.end + index for index, mark in enumerate(place.trail.text) if mark == ";"]
    clause = place.sentence.before(min(ends, default=place.sentence.end))
    if clause.has(Cue.CONVERSION, Cue.PREVIOUS) or re.search(r"(?:±|\d ?(?:-|to)) ?$", place.lead.text):
        return None
    for scope in filter(None, scopes):
        if cues := scope.find(Cue.REFERENCE, Cue.AMBIENT):
            aside = "" if cues[-1].means(Cue.REFERENCE) else "the temperature during the measurement"
            return Stated(value, place, (cues[-1],), aside)
    if value in (20, 22) and _STANDARD_PRESSURE.search(place.sentence.text):
        return Stated(value, place, weak=True)
    return None
