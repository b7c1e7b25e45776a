"""What a restore says about the decisions that an old backup lacks."""

import shutil

import pytest

from tests.letters import CORRECTED, reads, write_certificate
from tests.stickers import sticker

BY = ("--by", "Reviewer")


@pytest.fixture
def old_backup(command, tmp_path):
    """A backup in which record 1 is approved."""
    command("add", sticker())
    command("approve", 1, *BY, *reads())
    command("backup", tmp_path / "old.sqlite3")
    return tmp_path / "old.sqlite3"


def lost(command, backup):
    ran = command("restore", backup, "--json")
    assert ran.status == 0
    return {each["id"]: each["message"] for each in ran.json["lost_decisions"]}


def test_a_withdrawal_is_named_and_the_restore_goes_ahead(command, old_backup):
    command("reject", 1, *BY, "--comment", "recalled")
    ran = command("restore", old_backup)
    assert (ran.status, "Record 1 (Exradin A12" in ran.out, "“recalled”" in ran.out) == (0, True, True)
    assert command("current", "XA112347").status == 0


def test_a_difference_in_a_record_that_the_backup_lacks_is_named(command, old_backup, tmp_path):
    command("add", sticker(), "--certificate", write_certificate(tmp_path / "a.pdf", CF=CORRECTED))
    assert "49.31 mGy/nC" in lost(command, old_backup)[1]


def test_a_calibration_that_is_current_again_is_named(command, old_backup):
    command("add", sticker(CN="LK250417", CD="2025-04-17T12:00:00Z"))
    command("approve", 2, *BY, *reads(CN="LK250417", CD="17 April 2025"))
    assert "current again" in lost(command, old_backup)[1]


@pytest.mark.parametrize("mishap", [shutil.rmtree, lambda home: (home / "records.sqlite3").write_text("x")])
def test_an_automatic_backup_speaks_for_records_that_are_lost(command, old_backup, home, mishap):
    command("reject", 1, *BY, "--comment", "recalled")
    mishap(home)
    assert "recalled" in lost(command, old_backup)[1]


def test_going_on_with_an_old_copy_names_them_too(command, old_backup, home):
    command("reject", 1, *BY, "--comment", "recalled")
    shutil.copy(old_backup, home / "records.sqlite3")
    ran = command("records", "--accept")
    assert (ran.status, "“recalled”" in ran.err) == (0, True)


def test_a_withdrawal_that_was_taken_back_or_is_in_the_backup_is_not_named(command, old_backup, tmp_path):
    command("reopen", 1, *BY, "--comment", "a second look")
    command("backup", tmp_path / "reopened.sqlite3")
    command("approve", 1, *BY)
    assert lost(command, old_backup) == {}
    command("reject", 1, *BY, "--comment", "recalled")
    assert lost(command, tmp_path / "reopened.sqlite3") == {}
