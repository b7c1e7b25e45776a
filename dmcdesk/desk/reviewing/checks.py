"""A record's cross-check, with its reviewers' readings in the place of the program's."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate import (
    Certificate,
    CrossCheck,
    FieldCheck,
    FieldVerdict,
    ReadingError,
    cross_check,
)
from dmcdesk.records import Entry, Record
from dmcdesk.records.readings import keys_read

# A beam or a maker has no plain form, so only the vocabulary of the day could say what was meant.
_NAMED_BY_VOCABULARY = {"CS", "MF"}


def check_with_readings(
    record: Record, certificate: Certificate | None, vocabulary: Path, typed: Mapping[str, str] | None = None
) -> CrossCheck:
    """Today's verdict. `typed` holds new readings, and only those can raise `ReadingError`.

    A stored reading is compared by its stored meaning, so it needs no vocabulary. One that has only its
    words, and that today's reader cannot understand, keeps the verdict that it had.
    """
    typed = dict(typed or {})
    stored = {key: entry for key, entry in record.readings.items() if key not in typed}
    texts = {key: entry.details.get("meaning") or entry.details["text"] for key, entry in stored.items()}
    kept: dict[str, FieldCheck] = {}
    while True:
        try:
            check = cross_check(record.calibration, certificate, texts | typed, vocabulary=vocabulary)
        except ReadingError as error:
            if error.key not in texts:
                raise
            del texts[error.key]
            kept |= _fields_as_stored(stored[error.key])
        else:
            break
    kept = {key: field for key, field in kept.items() if key not in texts | typed}
    for key in _NAMED_BY_VOCABULARY & stored.keys():
        as_stored = _fields_as_stored(stored[key])[key]
        if as_stored.verdict is not check.fields[key].verdict:
            kept[key] = as_stored
    return _with_fields(check, kept)


def differing_keys(check: CrossCheck) -> list[str]:
    return [key for key, field in check.fields.items() if field.verdict is FieldVerdict.DIFFERS]


def field_names(keys: list[str] | tuple[str, ...]) -> str:
    """For example "coefficient (CF), serial number (SN)"."""
    return ", ".join(f"{FIELD_NAMES[key].lower()} ({key})" for key in keys)


def _fields_as_stored(reading: Entry) -> dict[str, FieldCheck]:
    key, check = reading.details["key"], reading.details["check"]
    keys = keys_read(key, check)
    if keys == ["CF"] and check["fields"]["CF"]["verdict"] == FieldVerdict.AGREES:
        return {}  # a bare number, which agreed only because it was given the sticker's own unit
    return {each: FieldCheck.from_dict(each, check["fields"][each]) for each in keys}


def _with_fields(check: CrossCheck, fields: Mapping[str, FieldCheck]) -> CrossCheck:
    if not fields:
        return check
    check = replace(check, fields={**check.fields, **fields})
    if differing := differing_keys(check):
        summary = f"The sticker differs from the certificate in: {field_names(differing)}."
    elif check.open_keys:
        summary = f"A reviewer must read on the certificate: {field_names(check.open_keys)}."
    else:
        summary = "The sticker agrees with the certificate."
    return replace(check, summary=summary)
