"""Uploads that began and have no good ending on record."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from dmcdesk.electrometers import Plan
from dmcdesk.records import Entry, Kind, Ledger, Record, Writer, locks


@dataclass(frozen=True)
class Pending:
    start: Entry
    awaits_panel: bool  # it was read back, and only the front-panel confirmation is missing

    @cached_property
    def plan(self) -> Plan:
        return Plan.from_dict(self.start.details["plan"])

    @property
    def message(self) -> str:
        which = f"The upload of record {self.start.record} to {self.plan.place}"
        if self.awaits_panel:
            return f"{which} is unconfirmed until someone enters what its front panel shows."
        return (
            f"{which}, begun {self.start.time.astimezone():%Y-%m-%d %H:%M}, was interrupted. The state of "
            "the instrument is UNKNOWN: do not measure with it until the upload is finished or undone."
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "upload": self.start.number,
            "id": self.start.record,
            "awaits_panel": self.awaits_panel,
            "message": self.message,
            "plan": self.plan.to_dict(),
        }


def pending_uploads(ledger: Ledger, lock_folder: Path) -> list[Pending]:
    """Oldest first. An upload that another copy of the program is running is not among them."""
    with ledger.reading() as reader:
        starts = reader.unsettled_uploads()
        return [
            Pending(
                start, _latest_step(start, reader.record(start.record).entries) == Kind.UPLOAD_UNCONFIRMED
            )
            for start in starts
            if not locks.is_held(lock_folder / start.details["lock"])
        ]


def close_older_uploads(writer: Writer, record: Record, place: str, by: str) -> None:
    """Undoing one of them would now overwrite good values."""
    for older in writer.unsettled_uploads():
        if Pending(older, False).plan.place == place:
            comment = f"Record {record.id} has since been uploaded to the same place."
            writer.append(older.record, Kind.UPLOAD_CLOSED, by, {"comment": comment}, older.number)


def _latest_step(start: Entry, entries: tuple[Entry, ...]) -> str:
    return next(
        (each.kind for each in reversed(entries) if each.details.get("upload") == start.number), start.kind
    )
