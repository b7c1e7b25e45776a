"""A date that is labelled only "Date", on a certificate that labels no other as the calibration's."""

from collections.abc import Sequence
from itertools import islice, takewhile

from dmcdesk.certificate.layout.cell import Row
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.statements.candidate import Date, Name, Role, own, unstated_alternative
from dmcdesk.certificate.statements.context.document import Document
from dmcdesk.certificate.statements.dates.labelled import OTHER_DATES
from dmcdesk.certificate.statements.dates.relating import BETWEEN_CALIBRATIONS
from dmcdesk.certificate.vocabulary import Cue, squashed

_ROWS_IN_A_BLOCK = 5  # between the date and the serial number
_UNMISTAKABLE = (OTHER_DATES[Cue.DUE], OTHER_DATES[Cue.RECEIVED])


def accept_bare_date(document: Document, dates: list[Date], serials: Sequence[Name]) -> None:
    """Takes a bare "Date" beside the serial number for the calibration's, if no other date could be.

    It may yet be only the day of writing. So an unread candidate is added, and no sticker differs from it.
    """
    serial_rows = [serial.cell.row for serial in serials if serial.role is Role.OWN]
    bare = next((each for each in dates if _is_bare_and_beside(each, serial_rows)), None)
    if bare is None or _has_unread_date(document) or any(_is_alternative(each, bare) for each in dates):
        return
    bare.explanation = own(*bare.explanation.evidence)
    dates.append(unstated_alternative(bare.span, "a day of measurement that is not stated"))


def _is_bare_and_beside(date: Date, serial_rows: Sequence[Row]) -> bool:
    """True for a date that is labelled only "Date", within a few rows of a serial number."""
    if date.role is not Role.UNRELATED or not date.explanation.evidence or date.cell.is_prose:
        return False
    return any(
        row in _block_up_to(date.cell.row) or date.cell.row in _block_up_to(row) for row in serial_rows
    )


def _block_up_to(row: Row) -> list[Row]:
    """The row and the few before it, as far as a paragraph."""
    earlier = takewhile(lambda each: not each.cells[0].is_prose, row.earlier())
    return [row, *islice(earlier, _ROWS_IN_A_BLOCK)]


def _is_alternative(date: Date, bare: Date) -> bool:
    """True if `date` is another day than `bare`, and could as well be the day of calibration."""
    if date.is_contender or not (date.value and bare.value):
        return date.role is not Role.OTHER
    is_same_day = bool(set(date.value.readings) & set(bare.value.readings))
    is_far_off = abs(date.value.last_day - bare.value.last_day) > BETWEEN_CALIBRATIONS
    return not (is_same_day or date.purpose in _UNMISTAKABLE or (is_far_off and date.role is Role.OTHER))


def _has_unread_date(document: Document) -> bool:
    """True if a sentence about calibrating has a month's name and no date that could be read."""
    months = document.vocabulary.months
    for verb in document.mentions_of(Cue.CALIBRATED):
        names_month = any(squashed(word) in months for word in verb.sentence.text.split())
        if names_month and verb.sentence.has_digits and not dates_in(verb.sentence):
            return True
    return False
