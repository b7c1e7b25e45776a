"""What a record's own past, and the other records of its sticker, say against relying on it."""

from collections.abc import Iterator

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.records import Ledger, Record, Row, State


def doubts_about(record: Record | None, twins: list[Record]) -> Iterator[str]:
    """`twins` are all the records of the same sticker. `record` is None for a review that is not stored."""
    if record:
        yield from _corrections(record)
    if record and record.held_by and not record.is_approved:
        yield f"It is not approved, but is still in {' and '.join(record.held_by)}. Replace it there."
    for twin in (each for each in twins if not record or each.id != record.id):
        if _differs(twin):
            summary = twin.check["summary"]
            yield f"In record {twin.id}, the same sticker differs from its certificate. {summary}"
        elif twin.is_rejected:
            yield f"The same sticker was rejected in record {twin.id}."


def credible(ledger: Ledger, rows: list[Row]) -> list[Row]:
    """Without the stickers that are known to be wrong, against which nothing is measured."""
    with ledger.reading() as reader:
        return [
            row
            for row in rows
            if row.state is not State.REJECTED
            and not (row.state is State.TO_REVIEW and _differs(reader.record(row.id)))
        ]


def _differs(record: Record) -> bool:
    """Another detector's certificate was only opened by mistake, and does not count."""
    check = record.check
    return bool(check["verdict"] == "differs" and check["fields"]["SN"]["verdict"] != "differs")


def _corrections(record: Record) -> Iterator[str]:
    for key, reading in record.readings.items():
        if (reason := reading.details["reason"]) and (read := reading.details["program_read"]):
            yield (
                f"{FIELD_NAMES[key]}: the program read “{read}” on the certificate, and {reading.person} "
                f"corrected that to “{reading.details['text']}” ({reason})."
            )
