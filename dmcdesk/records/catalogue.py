"""The index that lists and searches records without replaying the ledger."""

import re
import sqlite3
import unicodedata
from typing import NamedTuple

from dmcdesk.adcl import Calibration, parse
from dmcdesk.records.record import Record, State


class Row(NamedTuple):
    """A record in a list. Its sticker is parsed only if someone looks."""

    id: int
    state: State
    sticker: str
    detector: str  # equal for all spellings of one detector
    from_certificate: bool

    @property
    def calibration(self) -> Calibration:
        return parse(self.sticker)


# A series is one beam and quantity of a detector. Its newest approved calibration supersedes the rest.
_ROWS = """
    SELECT record,
        CASE WHEN state IN ('approved', 'uploaded') AND EXISTS (
            SELECT 1 FROM catalogue AS newer INDEXED BY catalogue_approved
            WHERE newer.state IN ('approved', 'uploaded')
                AND newer.detector = this.detector AND newer.series = this.series
                AND (newer.day, newer.record) > (this.day, this.record) AND newer.sticker != this.sticker
        ) THEN 'superseded' ELSE state END AS shown,
        sticker, detector, from_certificate
    FROM catalogue AS this WHERE {condition}
    ORDER BY detector, series, day DESC, record DESC"""
_STATES = {state.value: state for state in State}
_MAX_SEARCH_WORDS = 20


def columns_of(record: Record) -> tuple[int | str, ...]:
    calibration = record.calibration
    details = record.stored.details
    searched = [calibration.display(key) for key in ("MF", "TN", "SN", "CN", "CS", "ME")]
    day = calibration.calibration_date.isoformat() if calibration.calibration_date else ""
    return (
        record.id,
        record.state.value,
        calibration.text,
        details["detector"],
        details["series"],
        day,
        _loose(calibration.serial),
        _loose(calibration.certificate_number or ""),
        " ".join(_folded(text) for text in [*searched, calibration.quantity, day]),
        record.from_certificate,
    )


def update(connection: sqlite3.Connection, record: Record) -> None:
    connection.execute("REPLACE INTO catalogue VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", columns_of(record))


def search(connection: sqlite3.Connection, text: str, state: State | None) -> list[Row]:
    """Records that hold every word of `text`, whatever its case, accents and punctuation."""
    words = [_folded(word) or word for word in text.split()[:_MAX_SEARCH_WORDS]]
    conditions = ["instr(words, ?)"] * len(words)
    if state:
        conditions.append("shown = ?")
        words.append(state.value)
    return _rows(connection, " AND ".join(conditions) or "1", *words)


def with_sticker(connection: sqlite3.Connection, sticker: str) -> list[Row]:
    return _rows(connection, "sticker = ?", sticker)


def related(connection: sqlite3.Connection, calibration: Calibration) -> list[Row]:
    """Records with a like serial number or certificate number."""
    number = _loose(calibration.certificate_number or "") or None
    return _rows(connection, "serial = ? OR certificate_number = ?", _loose(calibration.serial), number)


def _rows(connection: sqlite3.Connection, condition: str, *values: str | None) -> list[Row]:
    found = connection.execute(_ROWS.format(condition=condition), values)
    return [
        Row(record, _STATES.get(state, State.TO_REVIEW), sticker, detector, bool(from_certificate))
        for record, state, sticker, detector, from_certificate in found
    ]


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def _loose(identifier: str) -> str:
    return re.sub(r"(?<!\d)0+(?=\d)", "", _folded(identifier))
