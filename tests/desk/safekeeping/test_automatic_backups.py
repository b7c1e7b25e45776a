import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest

from dmcdesk.desk.safekeeping import after_loss, automatic_backups
from dmcdesk.desk.safekeeping.automatic_backups import back_up_if_due, existing
from dmcdesk.records import LedgerError
from dmcdesk.records.audit import audit
from tests.records.filling import add

NOON = datetime(2026, 3, 2, 12).astimezone().astimezone(UTC)


def change_and_back_up(desk, **later):
    add(desk.ledger, SN=f"N{len(desk.ledger.search())}")
    return back_up_if_due(desk, NOON + timedelta(**later))


def entries_kept(desk):
    return [backup.position.entries for backup in existing(desk)]


def test_the_last_backup_of_each_of_five_days_is_kept(desk):
    for day in (0, 1, 2, 30, 31, 32, 90):
        for hour in (0, 1):
            change_and_back_up(desk, days=day, hours=hour)
    assert entries_kept(desk) == [14, 12, 10, 8, 6]
    assert all(audit(backup.file).intact for backup in existing(desk))


def test_empty_or_unchanged_records_are_not_copied(desk):
    assert back_up_if_due(desk, NOON) is None
    assert change_and_back_up(desk)
    assert back_up_if_due(desk, NOON + timedelta(days=9)) is None


def test_large_records_are_copied_at_most_hourly(desk, monkeypatch):
    monkeypatch.setattr(automatic_backups, "_QUICK_TO_COPY_BYTES", 0)
    assert [bool(change_and_back_up(desk, minutes=each)) for each in (0, 59, 61)] == [True, False, True]


def test_a_backup_with_entries_that_were_lost_is_never_removed(desk):
    add(desk.ledger)
    older = desk.ledger.path.read_bytes()
    only_copy = change_and_back_up(desk)
    desk.ledger.path.write_bytes(older)
    after_loss.accept_as_they_are(desk)
    add(desk.ledger, SN="other")
    for day in range(1, 9):
        change_and_back_up(desk, days=day)
    assert only_copy in existing(desk)


def test_records_that_fail_the_audit_displace_no_backup(desk):
    sound = change_and_back_up(desk)
    with closing(sqlite3.connect(desk.ledger.path)) as connection:
        connection.executescript("DROP TRIGGER entries_no_update; UPDATE entries SET person = 'Other'")
    add(desk.ledger, SN="2")
    with pytest.raises(LedgerError, match="fails the audit"):
        back_up_if_due(desk, NOON + timedelta(hours=2))
    assert list(sound.file.parent.iterdir()) == [sound.file]
