"""What reviewers have read on a sticker's certificates, taken from the stored entries alone."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from dmcdesk.records.entries import REVIEW_KINDS, Entry, Kind
from dmcdesk.records.record import Record

StoredCheck = Mapping[str, Any]  # a cross-check as `CrossCheck.to_dict` wrote it


def is_other_certificate(check: StoredCheck) -> bool:
    """True if the check shows the certificate to be another detector's, or another calibration's.

    One wrong field on a sticker must not pass for a wrong file, so it takes more than one sign.
    A certificate that cannot be told either way counts as the sticker's own.
    """
    verdicts = {key: field["verdict"] for key, field in check["fields"].items()}
    if verdicts["SN"] == "differs" and "agrees" not in (verdicts["CN"], verdicts["CF"]):
        return True
    differing = {key for key in ("SN", "CN", "CD", "CS") if verdicts[key] == "differs"}
    return len(differing) >= 2 and bool(differing & {"SN", "CN"})


def own_certificate_entries(record: Record) -> list[Entry]:
    """The entries of the record's review, less the checks that were made against a wrong certificate."""
    entries = [entry for entry in record.entries if entry.kind in REVIEW_KINDS]
    by_certificate: list[list[Entry]] = [[]]  # the paper, if there was one, and then the file
    for entry in entries:
        if entry.kind == Kind.CERTIFICATE_ATTACHED:
            by_certificate.append([])
        if "check" in entry.details:
            by_certificate[-1].append(entry)
    mistaken = {
        entry.number
        for checks in by_certificate
        if checks and is_other_certificate(checks[-1].details["check"])
        for entry in checks
    }
    return [entry for entry in entries if entry.number not in mistaken]


def keys_read(key: str, check: StoredCheck) -> list[str]:
    """The fields that a reading of `key` stands for: a coefficient with its unit also gives UN and UD."""
    units = ("UN", "UD") if key == "CF" else ()
    return [key, *(unit for unit in units if check["fields"][unit]["source"] == "reviewer")]


def is_explained_correction(reading: Entry) -> bool:
    """Whether the reviewer knew that this reading went against the page, and said why."""
    details = reading.details
    # Entries of database version 1 have no "overrules".
    return bool(details["reason"] and details.get("overrules", details["program_read"]))


@dataclass(frozen=True)
class Contradiction:
    """Two readings of one field that cannot both be right."""

    earlier: Entry
    later: Entry


class LatestReadings:
    """Follows a sticker's entries in order, and knows the last reading of each field."""

    def __init__(self) -> None:
        self._by_key: dict[str, Entry] = {}

    def follow(self, entry: Entry) -> None:
        """Take the next entry into account: a reading becomes the latest, and a resolution may drop some."""
        if entry.kind == Kind.READ:
            self._by_key |= dict.fromkeys(keys_read(entry.details["key"], entry.details["check"]), entry)
        elif entry.kind == Kind.RESOLVED:
            self._by_key = {
                key: each for key, each in self._by_key.items() if not _is_set_aside_by(each, entry)
            }

    def contradicted_by(self, key: str, check: StoredCheck) -> Entry | None:
        """The earlier reading that a new reading of `key`, which led to `check`, contradicts; or None."""
        for each in keys_read(key, check):
            earlier = self._by_key.get(each)
            if earlier and not _say_the_same(earlier.details["check"]["fields"][each], check["fields"][each]):
                return earlier
        return None


def latest_readings(records: Iterable[Record]) -> LatestReadings:
    """The last reading of each field, over all these records of one sticker."""
    latest = LatestReadings()
    for entry in _review_entries_in_order(records):
        latest.follow(entry)
    return latest


def contradictions(records: Iterable[Record]) -> Iterator[Contradiction]:
    """Every reading of one sticker that contradicted the one before it, in whichever record."""
    latest = LatestReadings()
    for entry in _review_entries_in_order(records):
        details = entry.details
        if entry.kind == Kind.READ and (earlier := latest.contradicted_by(details["key"], details["check"])):
            yield Contradiction(earlier, entry)
        latest.follow(entry)


def _review_entries_in_order(records: Iterable[Record]) -> list[Entry]:
    """The records' review entries, less checks against a wrong certificate, oldest first."""
    entries = (entry for record in records for entry in own_certificate_entries(record))
    return sorted(entries, key=lambda entry: entry.number)


def _is_set_aside_by(reading: Entry, resolution: Entry) -> bool:
    """True if the resolution set this reading aside: it is in the same record, and did not agree."""
    field = reading.details["check"]["fields"][reading.details["key"]]
    return reading.record == resolution.record and field["verdict"] != "agrees"


def _say_the_same(one: Mapping[str, Any], other: Mapping[str, Any]) -> bool:
    """True if two stored checks of one field found the same value on the certificate, however spelt."""
    if one.get("meaning") and one["meaning"] == other.get("meaning"):
        return True  # even if the verdicts differ, as when a near match is accepted
    if one["verdict"] != other["verdict"]:
        return False
    return bool(one["verdict"] == "agrees" or one["certificate"] == other["certificate"])
