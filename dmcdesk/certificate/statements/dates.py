"""Dates, each with what it is for."""

import re
from collections.abc import Iterator
from dataclasses import replace

from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.dates import WrittenDate, dates_in
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.model import Stated
from dmcdesk.certificate.statements.ownership import is_about_the_item, owner_of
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
_END_OF_CLAUSE = re.compile(r"[,;] | (?:and|und) ")
_LEADS_ON = re.compile(r"(?:ed|iert| on| am)$", re.IGNORECASE)


def dates(around: Surroundings) -> list[Stated[WrittenDate]]:
    """A day that lies within a stated period of measurement only confirms that period."""
    found = list(_dates(around))
    own = [each for each in found if not (each.aside or each.guessed)]
    for period in [each for each in own if each.value.is_period]:
        within = [day for day in own if not day.value.is_period and period.value.includes(day.value)]
        if any(not day.weak for day in within):
            found = [
                replace(each, weak=False) if each is period else each for each in found if each not in within
            ]
    return found


def _dates(around: Surroundings) -> Iterator[Stated[WrittenDate]]:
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
            last = _clause(day.span.trail.before(before)) if cell.is_prose else around.column_heading(cell)
            scopes = [day.span.lead.after(after), around.row_label(cell), last]
            labels = [scope for scope in scopes if scope and _can_label(scope, day.span)]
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


def _clause(text: Span) -> Span:
    return text.before(next((end.start for end, _ in text.matches(_END_OF_CLAUSE)), text.end))


def _can_label(words: Span, day: Span) -> bool:
    """A title or a letterhead may have the word "calibration" too, and a letter's date under it."""
    if words.passage is day.passage or words.has(Cue.DATE) or words.text.endswith(":"):
        return bool(_cues(words, Cue.DATE))
    if words.has(Cue.ORGANISATION):
        return False
    is_title = words.cell.alone and not _LEADS_ON.search(words.text)
    return bool(_cues(words)) and (not is_title or words.has(Cue.DOCUMENT, *_OTHER_DATES))


def _cues(label: Span, *more: Cue) -> list[Mention]:
    """The CAL of CAL00731 is none."""
    return [cue for cue in label.find(*_DATE_CUES, *more) if not cue.trail.text[:1].isdigit()]


def _date(around: Surroundings, day: WrittenDate, label: Span) -> Stated[WrittenDate]:
    cell, cues = day.span.cell, _cues(label)
    if cell.is_prose and not label.has(Cue.PREVIOUS, Cue.DUE):
        cues = [cue for cue in cues if not cue.means(Cue.DOCUMENT)][-1:] or cues
    own_label = label.entry
    if own_label.has(Cue.CALIBRATED):  # "Report no.: 7; Calibrated on: …"
        cues = [cue for cue in cues if cue.start >= own_label.start or not cue.means(Cue.DOCUMENT)]
    precedes = cues and (cues[-1].passage is not day.span.passage or cues[-1].start < day.span.start)
    other = _other_purpose(around, cell, cues)
    anchor = cues[-1] if precedes else day.span if cues else label
    aside = _OTHER_DATES[other] if other else owner_of(around, day.span, anchor)
    weak = not cues or (cell.is_prose and not is_about_the_item(day.span))
    return Stated(day, day.span, (label,), aside, weak, guessed=not cues)


def _other_purpose(around: Surroundings, cell: Cell, cues: list[Mention]) -> Cue | None:
    if other := next((purpose for purpose in _OTHER_DATES if any(cue.means(purpose) for cue in cues)), None):
        return other
    if cues and not cell.is_prose and cues[-1].lead.after(cues[-1].start - 12).has(Cue.OTHER_MEASURE):
        return Cue.FOREIGN  # "Leakage test"
    if any(cue.means(Cue.DOCUMENT) for cue in cues):
        return Cue.ISSUED
    topic = around.topic(cell)
    return Cue.PREVIOUS if around.is_in_past_column(cell) or (topic and topic.has(Cue.PREVIOUS)) else None
