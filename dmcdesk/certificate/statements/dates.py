"""Candidates for the date of calibration."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import islice, takewhile
from typing import Any

from dmcdesk.certificate.layout.cell import Cell, Row
from dmcdesk.certificate.notation.dates import WrittenDate, dates_in
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    Candidate,
    Explanation,
    Role,
    other,
    own,
)
from dmcdesk.certificate.statements.context import Context, Document
from dmcdesk.certificate.statements.labels import lacks_value
from dmcdesk.certificate.statements.owners import other_owner
from dmcdesk.certificate.statements.purposes import other_purpose
from dmcdesk.certificate.vocabulary import Cue, squashed

Date = Candidate[WrittenDate]

# Two calibrations of one detector lie further apart than this, and the dates of one do not.
BETWEEN_CALIBRATIONS = timedelta(days=150)

_OTHER_DATES = {
    Cue.PREVIOUS: "the date of the previous calibration",
    Cue.DUE: "the date that the next calibration is due",
    Cue.RECEIVED: "the date of receipt",
    Cue.ISSUED: "the date of issue",
    Cue.FOREIGN: "the date of something else",
}
_PLAIN_PURPOSES = [_OTHER_DATES[cue] for cue in (Cue.DUE, Cue.RECEIVED)]
_DATE_CUES = (*_OTHER_DATES, Cue.CALIBRATED, Cue.STARTED, Cue.FINISHED, Cue.DOCUMENT)
_LONGEST_LABEL = 5  # words, of one that does not say "date"
_WORDS_TO_VERB = 3  # from "next" or "last", as in "next due for calibration"
_ROWS_IN_A_BLOCK = 5
_LEADS_ON = ("ed", "iert", " on", " am")  # the ends of a line such as "Calibrated on"


def dates(document: Document) -> list[Date]:
    found = [dates_in(text) for text in document.texts]
    day_first = _order_of_dates([day for days in found for day in days])
    candidates = []
    for days in found:
        for day in days:
            context = document.context(day.span, [each.span for each in days])
            candidates.append(Candidate(day.span, day.settled(day_first), _explain(document, context)))
    _join_starts_and_ends(candidates)
    _explain_days_within_periods(candidates)
    _explain_repeated_dates_of_issue(candidates)
    candidates += _possible_periods(candidates)
    candidates += _settle_by_date_of_issue(candidates)
    return [*candidates, *_labels_without_dates(document, candidates)]


def _order_of_dates(days: Sequence[WrittenDate]) -> bool | None:
    """True for day first. 19/08/2024 shows it, and so does 04/09/15 beside the same day in words."""
    orders = {day.day_first for day in days} - {None}
    plain = {day.readings for day in days if len(day.readings) == 1}
    for day in (day for day in days if len(day.readings) > 1):
        orders |= {order for order in (True, False) if day.settled(order).readings in plain}
    return orders.pop() if len(orders) == 1 else None


def doubt_distant_dates(candidates: Sequence[Date]) -> None:
    """An unexplained date long after the labelled one is a rival: that may be an earlier calibration's."""
    labelled = [each.value.last_day for each in candidates if each.value and each.role is Role.OWN]
    for each in (each for each in candidates if labelled and not each.explanation.purpose):
        if (
            each.value
            and each.role is Role.UNRELATED
            and each.value.last_day - max(labelled) > BETWEEN_CALIBRATIONS
        ):
            each.explanation = UNEXPLAINED


def accept_only_date(document: Document, candidates: list[Date], serials: Sequence[Candidate[Any]]) -> None:
    """A bare "Date" beside the serial number is the calibration's, if no other date could be.

    It may yet be only the day of writing. So an unread candidate is added, and no sticker differs from it.
    """
    serial_rows = [serial.span.cell.row for serial in serials if serial.role is Role.OWN]
    for each in candidates:
        cell = each.span.cell
        is_bare = each.role is Role.UNRELATED and each.explanation.evidence and not cell.is_prose
        if is_bare and any(_are_in_one_block(cell.row, row) for row in serial_rows):
            if not any(_may_be_calibration(other, each) for other in candidates) and not _has_unread_date(
                document
            ):
                each.explanation = own(*each.explanation.evidence)
                unstated = Explanation(Role.UNRELATED, "a day of measurement that is not stated")
                candidates.append(Candidate(each.span, None, unstated))
            return


def _may_be_calibration(candidate: Date, bare: Date) -> bool:
    """True unless it is the same day, or its own label says what it is for, or it lies far off."""
    if candidate.is_contender or not (candidate.value and bare.value):
        return candidate.role is not Role.OTHER
    if set(candidate.value.readings) & set(bare.value.readings):
        return False
    is_far = abs(candidate.value.last_day - bare.value.last_day) > BETWEEN_CALIBRATIONS
    is_explained = candidate.explanation.purpose in _PLAIN_PURPOSES
    return not is_explained and not (is_far and candidate.role is Role.OTHER)


def _has_unread_date(document: Document) -> bool:
    """True if a sentence about calibrating has a month's name and no date that could be read."""
    months = document.vocabulary.months
    sentences = (word.sentence for text in document.texts for word in text.find(Cue.CALIBRATED))
    return any(
        sentence.has_digits
        and not dates_in(sentence)
        and any(squashed(word) in months for word in sentence.text.split())
        for sentence in sentences
    )


def _are_in_one_block(one: Row, other: Row) -> bool:
    return one in _rows_near(other) or other in _rows_near(one)


def _rows_near(row: Row) -> list[Row]:
    """The row and the few before it, as far as a paragraph."""
    earlier = takewhile(lambda each: not each.cells[0].is_prose, row.earlier())
    return [row, *islice(earlier, _ROWS_IN_A_BLOCK)]


def _settle_by_date_of_issue(candidates: Sequence[Date]) -> list[Date]:
    """12/02/2021 is in February if the report is of October. The other reading is kept as a candidate."""
    issued = [
        each.value.last_day
        for each in candidates
        if each.value and each.explanation.purpose == _OTHER_DATES[Cue.ISSUED] and _is_this_reports_date(each)
    ]
    ruled_out = []
    for each in candidates if issued else ():
        if each.value and each.role is Role.OWN and len(each.value.readings) > 1:
            earlier, later = sorted(map(each.value.settled, (True, False)), key=lambda day: day.last_day)
            if earlier.last_day <= max(issued) < later.last_day:
                each.value = earlier
                ruled_out.append(
                    Candidate(each.span, later, Explanation(Role.UNRELATED, "a day after the date of issue"))
                )
    return ruled_out


def _is_this_reports_date(issued: Date) -> bool:
    """False for the date of a form's or a procedure's revision."""
    word = issued.explanation.evidence[0]
    return not word.cell.is_prose and (
        word.has(Cue.DOCUMENT) or word.text.lower().startswith(("issue", "ausge", "ausst"))
    )


def _explain(document: Document, context: Context) -> Explanation:
    place = context.place
    labels = [label for label in _labels(document, context) if _can_label(label, place)]
    label = next(
        (each for each in labels if _cues(each) and (each is labels[0] or not each.cell.alone)), None
    )
    cues = _deciding_cues(label, place) if label else []
    for meaning, purpose in _OTHER_DATES.items():
        if telling := [cue for cue in cues if cue.means(meaning)]:
            return other(purpose, telling[-1])
    if documents := [cue for cue in cues if cue.means(Cue.DOCUMENT)]:
        return other(_OTHER_DATES[Cue.ISSUED], documents[-1])
    if cues and (measures := cues[-1].words_before(2).find(Cue.OTHER_MEASURE)):  # "Leakage test"
        return other(_OTHER_DATES[Cue.FOREIGN], measures[-1])
    anchor = (
        cues[-1]
        if cues and (cues[-1].passage is not place.passage or cues[-1].start < place.start)
        else place
    )
    elsewhere = other_purpose(context, [Cue.PREVIOUS, Cue.EXAMPLE]) or other_owner(document, place, anchor)
    if elsewhere and (cues or elsewhere.role is Role.OTHER):
        return elsewhere
    if cues:
        return own(label.trimmed() if label and not label.cell.is_prose else cues[-1])
    return Explanation(Role.UNRELATED, "", tuple(labels[:1]))


def _labels(document: Document, context: Context) -> list[Span]:
    place = context.place
    if place.cell.is_prose:
        return [context.lead, *context.row_labels[:1], context.tail]  # German puts the verb last
    if context.lead.text.rstrip().endswith(":"):  # it has a label of its own
        return [context.lead, *context.row_labels[:1]]
    heading = _label_below(document, place.cell) or context.column_heading
    return [context.lead, *context.row_labels[:1], *filter(None, [heading]), context.tail]


def _label_below(document: Document, cell: Cell) -> Span | None:
    """A label such as those under signature lines: it has no date beside or below it."""
    label = cell.down
    if (
        not document.is_figures(cell)
        or label is None
        or label.has_digits
        or label.is_prose
        or label.text.endswith(":")
    ):
        return None
    if any(each and dates_in(document.text(each)) for each in (label.right, label.down)):
        return None
    above = cell.up and document.text(cell.up)
    is_labelled_above = (
        above and above.has(Cue.DATE) and not (cell.up and cell.up.up and dates_in(document.text(cell.up.up)))
    )
    return document.text(label) if document.text(label).has(Cue.DATE) and not is_labelled_above else None


def _can_label(words: Span, place: Span) -> bool:
    """A title or a letterhead may have the word "calibration" too, and a letter's date under it."""
    if words.passage is place.passage or words.has(Cue.DATE) or words.text.endswith(":"):
        return bool(_cues(words)) or words.has(Cue.DATE)
    is_title = (
        words.cell.alone or len(words.text.split()) > _LONGEST_LABEL
    ) and not words.text.lower().endswith(_LEADS_ON)
    if words.has(Cue.ORGANISATION) or (is_title and not words.has(Cue.DOCUMENT, *_OTHER_DATES)):
        return False
    return bool(_cues(words))


def _cues(label: Span) -> list[Mention]:
    """The words that say what a date is for. The CAL of CAL00731 is none."""
    return [cue for cue in label.find(*_DATE_CUES) if not cue.trail.text[:1].isdigit()]


def _deciding_cues(label: Span, place: Span) -> list[Mention]:
    """All of a label's cues. In a sentence, the last verb, with a "last" or "next" that belongs to it."""
    cues = _cues(label)
    if label.entry.has(Cue.CALIBRATED):  # "Report no.: 7; Calibrated on: …"
        cues = [cue for cue in cues if cue.start >= label.entry.start or not cue.means(Cue.DOCUMENT)]
    verbs = [cue for cue in cues if not cue.means(Cue.DOCUMENT)]
    if not label.cell.is_prose or not verbs:
        return cues
    clause = verbs[-1].words_before(_WORDS_TO_VERB)
    return [cue for cue in verbs[:-1] if cue.means(Cue.PREVIOUS, Cue.DUE) and cue.overlaps(clause)] + verbs[
        -1:
    ]


def _join_starts_and_ends(candidates: Sequence[Date]) -> None:
    """ "Started" and "completed" make one period. A start with no end is only a rival."""
    start = None
    for each in (each for each in candidates if each.role is Role.OWN):
        label = each.explanation.evidence[0]
        if label.has(Cue.STARTED):
            start, each.explanation = each, UNEXPLAINED
        elif start and start.value and each.value and label.has(Cue.FINISHED):
            each.value, each.parts = each.value.since(start.value), (start.span,)
            start.explanation = Explanation(Role.UNRELATED, "the start of the measurements")
            start = None


def _explain_repeated_dates_of_issue(candidates: Sequence[Date]) -> None:
    """The date of issue stands again, with no label, in footers and beside signatures."""
    issued = {
        each.value.readings: each.explanation
        for each in candidates
        if each.value and each.explanation.purpose == _OTHER_DATES[Cue.ISSUED]
    }
    for each in candidates:
        if each.value and each.role is Role.UNRELATED:
            each.explanation = issued.get(each.value.readings, each.explanation)


def _possible_periods(candidates: Sequence[Date]) -> list[Date]:
    """An unexplained date shortly before “completed” may be the start of the measurements."""
    stated = [
        each
        for each in candidates
        if each.role is Role.OWN and each.explanation.evidence[0].has(Cue.FINISHED)
    ]
    unexplained = [
        each.value
        for each in candidates
        if each.value and each.role is not Role.OWN and each.explanation.purpose not in _OTHER_DATES.values()
    ]
    periods = [(each.span, each.value.since(start)) for each in stated if each.value for start in unexplained]
    maybe = Explanation(Role.UNRELATED, "a period that may have ended then")
    return [Candidate(span, period, maybe) for span, period in periods if period.is_period]


def _explain_days_within_periods(candidates: Sequence[Date]) -> None:
    """A day within a stated period of measurement only confirms that period."""
    stated = [(each, each.value) for each in candidates if each.value and each.role is Role.OWN]
    for period in (value for _, value in stated if value.is_period):
        for each, day in stated:
            if day.readings != period.readings and period.includes(day):
                each.explanation = Explanation(Role.UNRELATED, "a day of the measurements")


def _labels_without_dates(document: Document, candidates: Sequence[Date]) -> Iterator[Date]:
    used = {label.passage for each in candidates for label in (each.span, *each.explanation.evidence)}
    for text in document.texts:
        words = text.find(Cue.CALIBRATED, Cue.DATE)
        is_label = (
            text.has(Cue.CALIBRATED) and text.has(Cue.DATE) and not text.has(Cue.DOCUMENT, *_OTHER_DATES)
        )
        if is_label and text.passage not in used and lacks_value(document, words[-1]):
            elsewhere = other_purpose(document.context(text), [Cue.PREVIOUS, Cue.EXAMPLE])
            yield Candidate(text, None, elsewhere or other_owner(document, text, text) or UNEXPLAINED)
