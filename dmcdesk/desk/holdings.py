"""Keeps the ledger's account of which calibration is in which electrometer."""

from dmcdesk.desk.pending import Pending
from dmcdesk.records import Kind, Record, Writer


def displace_others(writer: Writer, record: Record, place: str, by: str, *, holds_many: bool = False) -> None:
    """`record` is in `place` now. An instrument that `holds_many` keeps its other detectors and beams."""
    for other in writer.held_in(place):
        if other.id != record.id and (not holds_many or _series(other) == _series(record)):
            writer.append(other.id, Kind.REPLACED, by, {"to": place, "by_record": record.id})


def close_older_uploads(writer: Writer, record: Record, place: str, by: str) -> None:
    """Undoing one of them would now overwrite good values."""
    for older in writer.unsettled_uploads():
        if Pending(older, False).plan.place == place:
            comment = f"Record {record.id} has since been uploaded to the same place."
            writer.append(older.record, Kind.UPLOAD_CLOSED, by, {"comment": comment}, older.number)


def _series(record: Record) -> tuple[str, str]:
    return record.stored.details["detector"], record.stored.details["series"]
