"""Turns what a reviewer typed into an entry that stands by itself, or refuses it for want of a reason."""

from pathlib import Path
from typing import Any

from dmcdesk.certificate import Certificate, FieldVerdict, cross_check
from dmcdesk.desk import rules
from dmcdesk.desk.reviewing.blinding import blinded
from dmcdesk.desk.reviewing.checks import check_with_readings, field_names
from dmcdesk.desk.reviewing.reasons import overruled_keys
from dmcdesk.records import Record
from dmcdesk.records.readings import latest_readings
from dmcdesk.records.standing import Standing, objections_in


def reading_details(
    record: Record,
    standing: Standing,
    certificate: Certificate | None,
    vocabulary: Path,
    *,
    key: str,
    text: str,
    reason: str,
) -> dict[str, Any]:
    """The details of a READ entry. Raises `ReadingError` or `NeedsReason`."""
    after = check_with_readings(record, certificate, vocabulary, {key: text})
    before = check_with_readings(record, certificate, vocabulary)
    program = (
        cross_check(record.calibration, certificate, vocabulary=vocabulary) if record.readings else before
    )
    overrules = overruled_keys(record, certificate, key, program=program, before=before, after=after)
    check = (blinded(after) if record.is_blind and key != "CF" else after).to_dict()
    earlier = latest_readings(standing.records).contradicted_by(key, check)
    # Someone who finds a difference on another copy of the certificate must not be talked out of it.
    is_first_to_differ = key not in record.readings and after.fields[key].verdict is FieldVerdict.DIFFERS
    has_differed = any(key in objection.differing_keys for objection in objections_in(record))

    needed_for = None
    if overrules:
        needed_for = f"Correcting what the program read for {field_names([key])}"
    elif earlier and not is_first_to_differ:
        needed_for = f"{earlier.person} read “{earlier.details['text']}” before. Changing that to “{text}”"
    elif has_differed and after.fields[key].verdict is FieldVerdict.AGREES:
        needed_for = f"The {field_names([key])} differed in an earlier check. Reading it otherwise"
    return {
        "key": key,
        "text": text,
        "meaning": after.fields[key].meaning,
        "reason": rules.remark(reason, needed_for=needed_for),
        "program_read": program.fields[key].certificate,
        "overrules": overrules,
        "check": check,
    }
