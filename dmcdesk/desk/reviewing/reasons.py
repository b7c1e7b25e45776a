"""Decides which readings need a reason: those that contradict the page or an earlier reading."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from dmcdesk.certificate import Certificate, CrossCheck, FieldVerdict
from dmcdesk.records import Entry, Record
from dmcdesk.records.readings import keys_read

_DECIDED = (FieldVerdict.AGREES, FieldVerdict.DIFFERS)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def overruled_keys(
    record: Record,
    certificate: Certificate | None,
    key: str,
    *,
    program: CrossCheck,
    before: CrossCheck,
    after: CrossCheck,
) -> list[str]:
    """The fields in which a new reading of `key` goes against the page as the program reads it.

    `program` is the check with no readings; `before` and `after` are those without and with the new one.
    """
    if record.is_blind and key == "CF" and after.fields["CF"].verdict is not FieldVerdict.AGREES:
        return []  # a refusal would let the reviewer try again, and leave no trace of the first attempt
    touched = [
        each
        for each, field in after.fields.items()
        if each == key or field.verdict is not before.fields[each].verdict
    ]
    return [each for each in touched if _overrules(record, certificate, each, program, after)]


def _overrules(
    record: Record, certificate: Certificate | None, key: str, program: CrossCheck, after: CrossCheck
) -> bool:
    read, typed = program.fields[key], after.fields[key]
    if read.verdict in _DECIDED:
        return typed.verdict is not read.verdict
    if typed.verdict is not FieldVerdict.AGREES:
        return False
    if key in record.stored.details.get("set_by_hand", ()):
        return True
    # OCR may have misread a digit, but a PDF's own text holds every number that it prints.
    if key == "CF" and certificate and read.source == "text":
        return not _is_printed(typed.certificate, certificate)
    return False


def _is_printed(coefficient: str, certificate: Certificate) -> bool:
    """Whether some number on the pages rounds to the coefficient's digits, at any power of ten."""
    typed = [_significand(number) for number in _NUMBER.findall(coefficient)]
    if not typed:
        return True
    wanted = max(typed, key=lambda number: len(number.as_tuple().digits))
    rounding = Context(prec=len(wanted.as_tuple().digits), rounding=ROUND_HALF_UP)
    words = (word.text for page in certificate.pages for word in page.words)
    return any(rounding.plus(_significand(number)) == wanted for number in _NUMBER.findall(" ".join(words)))


def _significand(number: str) -> Decimal:
    value = Decimal(number.replace(",", "."))
    return value.scaleb(-value.adjusted())


def is_explained_correction(reading: Entry) -> bool:
    """Whether the reviewer knew that this reading went against the page, and said why."""
    details = reading.details
    # Entries of database version 1 have no "overrules".
    return bool(details["reason"] and details.get("overrules", details["program_read"]))


def unexplained_keys(record: Record, program: CrossCheck, check: CrossCheck) -> list[str]:
    """The fields that differ as the program reads them, and were read otherwise with no reason given."""
    explained = {
        each
        for key, reading in record.readings.items()
        if is_explained_correction(reading)
        for each in (*keys_read(key, reading.details["check"]), *reading.details.get("overrules", ()))
    }
    return [
        key
        for key, field in program.fields.items()
        if field.verdict is FieldVerdict.DIFFERS
        and check.fields[key].verdict is not FieldVerdict.DIFFERS
        and key not in explained
    ]
