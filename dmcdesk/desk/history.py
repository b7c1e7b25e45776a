"""A record's entries in words, for the library, the report and the command line alike."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.records import Entry, Kind, Record


@dataclass(frozen=True)
class Event:
    when: datetime
    what: str
    person: str
    account: str
    detail: str

    @property
    def local_time(self) -> str:
        return f"{self.when.astimezone():%Y-%m-%d %H:%M}"


def history_of(record: Record) -> list[Event]:
    return [
        Event(entry.time, _what(entry), entry.person, entry.account, _detail(entry).strip())
        for entry in record.entries
    ]


_TITLES: dict[str, str] = {
    Kind.READ: "Read on the certificate",
    Kind.UPLOAD_UNCONFIRMED: "Written, unconfirmed",
    Kind.PANEL_CONFIRMED: "Front panel confirmed",
}


def _what(entry: Entry) -> str:
    details = entry.details
    if entry.kind == Kind.STORED:
        return "Written from the certificate" if details["from_certificate"] else "Scanned"
    if entry.kind == Kind.VERIFIED:
        return "Instrument verified" if details["verification"]["holds"] else "Instrument differs"
    title = _TITLES.get(entry.kind) or entry.kind.replace("_", " ").capitalize()
    return f"{title} (manual)" if details.get("manual") else title


def _detail(entry: Entry) -> str:
    details = entry.details
    match entry.kind:
        case Kind.STORED | Kind.CERTIFICATE_ATTACHED:
            return f"Certificate: {details['certificate']['name']}" if "certificate" in details else ""
        case Kind.READ:
            verdict = details["check"]["fields"][details["key"]]["verdict"]
            meaning = details.get("meaning") or details["text"]
            taken_as = f", taken as {meaning}" if meaning != details["text"] else ""
            reading = f"{FIELD_NAMES[details['key']]}: “{details['text']}” ({verdict}){taken_as}."
            overruled = f" The program read “{details['program_read']}”." if details["program_read"] else ""
            return f"{reading}{overruled} {details['reason']}"
        case Kind.RESOLVED:
            return f"{' '.join(details['lifted'])} Reason: {details['comment']}"
        case Kind.UPLOAD_STARTED:
            changes = details["plan"]["changes"]
            return "Held before: " + "; ".join(f"{change['label']} {change['old']}" for change in changes)
        case Kind.UPLOADED | Kind.UPLOAD_UNCONFIRMED | Kind.UPLOAD_FAILED | Kind.VERIFIED:
            return _instrument_detail(entry)
        case Kind.REPLACED:
            return f"In {details['to']}, by record {details['by_record']}."
        case Kind.PANEL_CONFIRMED:
            return f"It shows {details['shown']}."
        case Kind.LABEL_MADE:
            return f"{details['kind'].upper()}. {details['statement']}"
    return str(details.get("comment", ""))


def _instrument_detail(entry: Entry) -> str:
    details = entry.details
    result: dict[str, Any] = details.get("outcome") or details["verification"]
    rows = result.get("read_back") or result.get("rows", [])
    found = "; ".join(f"{row['label']} {row['found']}" for row in rows)
    lead = result["message"] if entry.kind in (Kind.UPLOAD_FAILED, Kind.VERIFIED) else f"{details['to']}."
    if details.get("manual"):
        return f"{details['to']}. Typed back: {found}."
    return f"{lead} Read back: {found}." if found else lead
