"""The index that lists and searches records without replaying the ledger."""

import json
import re
import sqlite3
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from dmcdesk.adcl import Calibration, StickerError, parse
from dmcdesk.records.entries import COLUMNS, Entry
from dmcdesk.records.record import Record, State, parse_stored
from dmcdesk.records.standing import objections_in, sticker_key


class Row(NamedTuple):
    """A record in a list. Its sticker is parsed only if someone looks."""

    id: int
    state: State
    sticker: str
    detector: str  # equal for all spellings of one detector
    from_certificate: bool

    @property
    def calibration(self) -> Calibration:
        return parse_stored(self.sticker)


# An objection in any record of a sticker blocks them all, as in `Standing`.
# A series is one beam and quantity of a detector. Its newest usable calibration supersedes the rest.
_ROWS = """
    WITH blocked AS (SELECT sticker_key FROM catalogue INDEXED BY catalogue_objecting WHERE objects)
    SELECT record,
        CASE WHEN state NOT IN ('approved', 'uploaded') THEN state
        WHEN sticker_key IN blocked THEN 'blocked'
        WHEN EXISTS (
            SELECT 1 FROM catalogue AS newer INDEXED BY catalogue_approved
            WHERE newer.state IN ('approved', 'uploaded')
                AND newer.detector = this.detector AND newer.series = this.series
                AND (newer.day, newer.record) > (this.day, this.record)
                AND newer.sticker_key != this.sticker_key AND newer.sticker_key NOT IN blocked
        ) THEN 'superseded' ELSE state END AS shown,
        sticker, detector, from_certificate
    FROM catalogue AS this WHERE {condition}
    ORDER BY {order}"""
# Python gives up its interpreter lock for each row that it fetches, and then waits for any busy thread,
# such as one that draws a plot. So all rows come as one, with an array for each column.
_AS_COLUMNS = """
    SELECT json_group_array(record), json_group_array(shown), json_group_array(sticker),
        json_group_array(detector), json_group_array(from_certificate)
    FROM ({rows})"""
_BY_DETECTOR = "detector, series, day DESC, record DESC"
_NEWEST_FIRST = "day DESC, detector, record"
_STATES = {state.value: state for state in State}
_MAX_SEARCH_WORDS = 20


def columns_of(record: Record) -> tuple[int | str, ...]:
    """The values of a record's row in the table `catalogue`, worked out from its entries."""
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
        _identifier_key(calibration.serial),
        _identifier_key(calibration.certificate_number or ""),
        " ".join(_letters_and_digits(text) for text in [*searched, calibration.quantity, day]),
        record.from_certificate,
        sticker_key(calibration),
        bool(objections_in(record)),
    )


def update(connection: sqlite3.Connection, record: Record) -> None:
    """Write a record's row in the catalogue, in place of any earlier one."""
    columns = columns_of(record)
    connection.execute(f"REPLACE INTO catalogue VALUES ({', '.join('?' * len(columns))})", columns)


def fill_standings(connection: sqlite3.Connection) -> None:
    """Work out the columns `sticker_key` and `objects` from the entries, for a migration."""
    for record_id, sticker in connection.execute("SELECT record, sticker FROM catalogue").fetchall():
        rows = connection.execute(
            f"SELECT {COLUMNS} FROM entries WHERE record = ? ORDER BY number", [record_id]
        )
        entries = tuple(Entry(*row) for row in rows)
        # One damaged record must not keep the others shut. It blocks its sticker, and the audit names it.
        is_intact = all(entry.hash == entry.digest() for entry in entries)
        objects = not is_intact or bool(objections_in(Record(entries)))
        with suppress(StickerError):
            connection.execute(
                "UPDATE catalogue SET sticker_key = ?, objects = ? WHERE record = ?",
                [sticker_key(parse(sticker)), objects, record_id],
            )


def search(connection: sqlite3.Connection, text: str, state: State | None) -> list[Row]:
    """Records that hold every word of `text`, whatever its case, accents and punctuation.

    They come by detector, but those to review are a queue, with the newest calibration first.
    """
    words = [_letters_and_digits(word) or word for word in text.split()[:_MAX_SEARCH_WORDS]]
    conditions = ["instr(words, ?)"] * len(words)
    if state:
        conditions.append("shown = ?")
        words.append(state.value)
    order = _NEWEST_FIRST if state is State.TO_REVIEW else _BY_DETECTOR
    return _rows_where(connection, " AND ".join(conditions) or "1", *words, order=order)


def with_sticker(connection: sqlite3.Connection, sticker: str) -> list[Row]:
    """The rows of the records whose sticker has exactly this text."""
    return _rows_where(connection, "sticker = ?", sticker)


def ids_of_sticker(connection: sqlite3.Connection, calibration: Calibration) -> list[int]:
    """The records of every spelling of this sticker, newest first."""
    query = "SELECT record FROM catalogue WHERE sticker_key = ? ORDER BY record DESC"
    return [record_id for (record_id,) in connection.execute(query, [sticker_key(calibration)])]


def ids_by_sticker_key(connection: sqlite3.Connection) -> dict[str, list[int]]:
    """The records of each sticker, however it is spelt."""
    ids = defaultdict(list)
    for key, record_id in connection.execute("SELECT sticker_key, record FROM catalogue"):
        ids[key].append(record_id)
    return dict(ids)


def objected_to(connection: sqlite3.Connection, ids: Iterable[int]) -> set[int]:
    """Those of these record ids whose sticker has an unresolved objection in any record."""
    query = """SELECT record FROM catalogue AS this WHERE record IN (SELECT value FROM json_each(?))
        AND EXISTS (SELECT 1 FROM catalogue WHERE objects AND sticker_key = this.sticker_key)"""
    return {record_id for (record_id,) in connection.execute(query, [json.dumps(list(ids))])}


def current_of_detectors(connection: sqlite3.Connection, detectors: Iterable[str]) -> list[Row]:
    """The approved records of these detectors that nothing supersedes or blocks."""
    condition = "detector IN (SELECT value FROM json_each(?)) AND shown IN ('approved', 'uploaded')"
    return _rows_where(connection, condition, json.dumps(list(detectors)))


def related(connection: sqlite3.Connection, calibration: Calibration) -> list[Row]:
    """The records with this calibration's serial number or certificate number, however spelt."""
    number = _identifier_key(calibration.certificate_number or "") or None
    return _rows_where(
        connection, "serial = ? OR certificate_number = ?", _identifier_key(calibration.serial), number
    )


def _rows_where(
    connection: sqlite3.Connection, condition: str, *values: str | None, order: str = _BY_DETECTOR
) -> list[Row]:
    """The catalogue's rows that meet an SQL condition, each with the state that the library shows."""
    query = _AS_COLUMNS.format(rows=_ROWS.format(condition=condition, order=order))
    ids, states, stickers, detectors, drafted = map(json.loads, connection.execute(query, values).fetchone())
    states = [_STATES.get(state, State.TO_REVIEW) for state in states]
    return list(map(Row._make, zip(ids, states, stickers, detectors, map(bool, drafted), strict=True)))


def _letters_and_digits(text: str) -> str:
    """Text in lower case, without accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def _identifier_key(identifier: str) -> str:
    """A serial or certificate number without case, punctuation or leading zeros: "A-007" is "a7"."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", _letters_and_digits(identifier))
