"""Version 1 becomes version 2 after a backup, whole or not at all."""

import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from dmcdesk.records import Ledger, LedgerError, schema
from dmcdesk.records.audit import audit
from tests.stickers import DATA

OLD = DATA / "releases" / "1" / "ways-round.sqlite3"
# Opens the records, and dies with no tidying up at the given call of SQLite's progress handler. A small
# cache makes SQLite write into the file before the commit, so that only its journal can put that right.
DYING = """
import os, sqlite3, sys
from pathlib import Path
from dmcdesk.records import Ledger

calls, connect = 0, sqlite3.connect

def count():
    global calls
    calls += 1
    if calls == int(sys.argv[2]):
        os._exit(9)

def watched(*arguments, **named):
    connection = connect(*arguments, **named)
    connection.execute("PRAGMA cache_size = 1")
    connection.set_progress_handler(count, 1)
    return connection

sqlite3.connect = watched
with Ledger(Path(sys.argv[1])).reading():
    print(calls)
"""


def contents(path):
    with closing(sqlite3.connect(path)) as connection:
        return [
            connection.execute(f"SELECT * FROM {table}").fetchall() for table in ("entries", "files", "head")
        ]


def version(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


def old_records(folder):
    folder.mkdir()
    return shutil.copy(OLD, folder / "records.sqlite3")


def open_and_die(path, moment):
    return subprocess.run([sys.executable, "-c", DYING, path, str(moment)], capture_output=True, text=True)


def assert_migrated(path, original):
    blocked = {row.id for row in Ledger(path).search() if row.state == "blocked"}
    assert (blocked, version(path), audit(path).intact) == ({1, 3}, schema.VERSION, True)
    (backup,) = path.parent.glob("records-before-version-*.sqlite3")
    assert version(backup) == 1
    assert contents(path) == contents(backup) == original


def test_the_migration_keeps_a_backup_and_changes_no_entry(tmp_path):
    path = old_records(tmp_path / "records")
    assert_migrated(path, contents(path))


def test_the_migration_survives_being_killed(tmp_path):
    calls = int(open_and_die(old_records(tmp_path / "whole"), 0).stdout)
    left_journal = []
    for moment in range(2, calls, calls // 8):
        path = old_records(tmp_path / str(moment))
        original = contents(path)
        assert open_and_die(path, moment).returncode == 9
        left_journal.append(path.with_name(f"{path.name}-journal").exists())
        assert_migrated(path, original)
    assert any(left_journal)


def test_a_damaged_record_does_not_keep_the_others_shut(tmp_path):
    path = old_records(tmp_path / "records")
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("DROP TRIGGER entries_no_update")
        connection.execute("UPDATE entries SET body = '{}' WHERE record = 5")
    ledger = Ledger(path)
    assert ledger.record(9).is_approved
    assert {row.id: row.state for row in ledger.search()}[5] == "blocked"
    with pytest.raises(LedgerError, match="was changed"):
        ledger.record(5)
