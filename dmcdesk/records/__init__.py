"""What the clinic keeps: the hash-chained ledger, its catalogue, and the settings."""

from dmcdesk.records.catalogue import Row
from dmcdesk.records.database import LedgerError
from dmcdesk.records.entries import Entry, Kind
from dmcdesk.records.home import Home
from dmcdesk.records.ledger import Ledger, Writer
from dmcdesk.records.memory import RecordsMemory, RecordsUnavailable
from dmcdesk.records.record import Record, State
from dmcdesk.records.settings import Settings, SettingsError, SettingsFile

__all__ = [
    "Entry",
    "Home",
    "Kind",
    "Ledger",
    "LedgerError",
    "Record",
    "RecordsMemory",
    "RecordsUnavailable",
    "Row",
    "Settings",
    "SettingsError",
    "SettingsFile",
    "State",
    "Writer",
]
