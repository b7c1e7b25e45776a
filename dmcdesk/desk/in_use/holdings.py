"""Keeps the ledger's account of which calibration is in which place."""

from collections.abc import Callable

from dmcdesk.records import Kind, Record, Writer
from dmcdesk.records.holdings import holdings


def displace_others(writer: Writer, record: Record, place: str, by: str, *, holds_many: bool = False) -> None:
    """`record` is in `place` now. An instrument that `holds_many` keeps its other detectors and beams."""
    for other in writer.held_in(place):
        if other.id != record.id and (not holds_many or _series(other) == _series(record)):
            writer.append(other.id, Kind.REPLACED, by, {"to": place, "by_record": record.id})


def retire_from(
    writer: Writer, place: str, by: str, comment: str, stays: Callable[[Record], bool] = lambda _: False
) -> None:
    """The records that were in `place`, or were looked for there, no longer concern it."""
    for holding in holdings(writer, place):
        if not stays(writer.review_of(holding.record_id)):
            details = {"to": place, "by_record": None, "comment": comment}
            writer.append(holding.record_id, Kind.REPLACED, by, details)


def places_in_doubt(record: Record) -> list[str]:
    """Those that store this record, but whose latest check or measurement did not bear out its use."""
    in_doubt: dict[tuple[str, bool], bool] = {}  # by place, and by whether it was measured
    for entry in record.entries:
        details = entry.details
        if entry.kind == Kind.MEASURED:
            in_doubt[details["to"], True] = details["proof"]["verdict"] == "differs"
        elif entry.kind in (Kind.UPLOADED, Kind.VERIFIED) and "to" in details:
            use = (details.get("outcome") or details.get("verification") or {}).get("use")
            in_doubt[details["to"], False] = use is not None and not use["passes"]
            if entry.kind == Kind.UPLOADED:
                in_doubt[details["to"], True] = False
    return [place for place in record.held_by if in_doubt.get((place, True)) or in_doubt.get((place, False))]


def _series(record: Record) -> tuple[str, str]:
    return record.stored.details["detector"], record.stored.details["series"]
