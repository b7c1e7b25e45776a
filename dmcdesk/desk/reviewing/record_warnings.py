"""What a record's own past, and the other records of its sticker, say against relying on it."""

from collections.abc import Iterator

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.desk.reissues.question import warnings_of_replaced_issue
from dmcdesk.records import Entry, Kind, Record, Row, State
from dmcdesk.records.ledger import Reader
from dmcdesk.records.readings import (
    Contradiction,
    contradictions,
    is_explained_correction,
    is_other_certificate,
)
from dmcdesk.records.standing import Standing, objections_in


def doubts_about(record: Record | None, standing: Standing) -> Iterator[str]:
    """`record` is None for a review that is not stored."""
    others = [each for each in standing.records if not record or each.id != record.id]
    for other in others:
        yield from (objection.sentence for objection in objections_in(other))
    for each in standing.records:
        if each.is_approved or (record and each.id == record.id):
            yield from map(_correction, filter(is_explained_correction, each.readings.values()))
            yield from warnings_of_replaced_issue(each)
            yield from (
                _acceptance(each, key) for key, entry in each.readings.items() if "accepted" in entry.details
            )
        if each.is_approved:
            yield from _approved_in_spite_of_cautions(each)
        yield from (_resolution(entry) for entry in each.entries if entry.kind == Kind.RESOLVED)
    yield from map(_both_readings, contradictions(standing.records))
    for other in filter(_was_rejected_for_no_known_fault, others):
        yield f"The same sticker was rejected in record {other.id}."


def blocked_in_instruments(reader: Reader, record: Record | None, standing: Standing) -> Iterator[str]:
    """Whoever withdraws one record must learn where the sticker's other records have put it."""
    for other in standing.records if standing.objections else ():
        if not (record and record.id == other.id) and (places := reader.record(other.id).held_by):
            yield f"Record {other.id} put the same sticker in {' and '.join(places)}. Replace it there."


def withdrawn_relatives(
    reader: Reader, calibration: Calibration, related: list[Row], standing: Standing
) -> Iterator[str]:
    """A recalled coefficient may come back on a sticker that words another field differently."""
    own = {record.id for record in standing.records}
    for row in related:
        if row.id not in own and row.state is State.REJECTED and _same_result(calibration, row.calibration):
            objections = objections_in(reader.review_of(row.id))
            for withdrawal in (each for each in objections if each.is_withdrawal):
                yield (
                    f"Record {row.id} has the same certificate number and coefficient, and its approval was "
                    f"withdrawn (“{withdrawal.entry.details['comment']}”)."
                )


def credible(reader: Reader, rows: list[Row]) -> list[Row]:
    """Without the stickers that are known to be wrong, against which nothing is measured."""
    objected_to = reader.objected_to(row.id for row in rows)
    return [row for row in rows if row.state is not State.REJECTED and row.id not in objected_to]


def _same_result(one: Calibration, other: Calibration) -> bool:
    return (one.certificate_number, one.coefficient) == (other.certificate_number, other.coefficient)


def _was_rejected_for_no_known_fault(record: Record) -> bool:
    """A wrong file that was dropped on the sticker, and rejected, says nothing about the sticker."""
    is_accounted_for = objections_in(record) or record.latest(Kind.RESOLVED)
    return record.is_rejected and not (is_accounted_for or is_other_certificate(record.check))


def _correction(reading: Entry) -> str:
    details = reading.details
    found = f"read “{details['program_read']}”" if details["program_read"] else "did not find this value"
    return (
        f"{FIELD_NAMES[details['key']]}: the program {found} on the certificate, and {reading.person} "
        f"corrected that to “{details['text']}” ({details['reason']})."
    )


def _acceptance(record: Record, key: str) -> str:
    reading = record.readings[key]
    return (
        f"{FIELD_NAMES[key]}: the sticker has “{record.calibration.display(key)}” and the certificate "
        f"“{reading.details['text']}”. {reading.person} accepted that ({reading.details['reason']})."
    )


def _approved_in_spite_of_cautions(record: Record) -> Iterator[str]:
    approval = record.latest(Kind.APPROVED)
    if approval and (cautions := record.check.get("cautions")):
        reason = approval.details.get("reason") or "no reason given"
        yield f"{' '.join(cautions)} {approval.person} approved it all the same ({reason})."


def _both_readings(contradiction: Contradiction) -> str:
    earlier, later = contradiction.earlier, contradiction.later
    reason = later.details["reason"] or "no reason given"
    return (
        f"{FIELD_NAMES[later.details['key']]}: {earlier.person} first read “{earlier.details['text']}”, and "
        f"{later.person} then read “{later.details['text']}” ({reason})."
    )


def _resolution(entry: Entry) -> str:
    return f"{' '.join(entry.details['lifted'])} {entry.person} resolved that: “{entry.details['comment']}”."
