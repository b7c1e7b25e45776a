"""`dmcdesk records`, as three people at three computers use it."""

import shutil

import pytest

from dmcdesk.desk import Desk
from dmcdesk.files.disk import FileError
from dmcdesk.records import announcements, database, locks
from dmcdesk.records.audit import audit
from tests.computers import disconnected
from tests.stickers import CERTIFICATE, DATA, sticker


@pytest.fixture
def at(command, tmp_path, monkeypatch):
    """`at("reviewer", WORDS...)` runs a command on that person's computer."""
    monkeypatch.delenv("DMCDESK_HOME")

    def at(person, *words):
        monkeypatch.setenv("DMCDESK_LOCAL", str(tmp_path / person))
        monkeypatch.setattr("platform.node", lambda: f"{person}-pc")
        return command(*words)

    return at


@pytest.fixture
def share(at, tmp_path):
    """With one record, and joined by the physicist and the reviewer."""
    folder = tmp_path / "share"
    assert at("physicist", "records", "--new", folder).status == 0
    at("physicist", "add", sticker(), "--certificate", CERTIFICATE)
    assert at("reviewer", "records", "--join", folder).status == 0
    return folder


def test_three_people_do_one_job(at, share, keithley):
    assert at("reviewer", "approve", 1, "--by", "Reviewer").status == 0
    assert at("technician", "list").out == "There are no records yet.\n"
    assert at("technician", "records", "--join", share).status == 0
    upload = ["upload", 1, "--driver", "keithley", "--port", keithley.port, "--by", "Technician", "--yes"]
    assert at("technician", *upload).status == 0
    assert at("physicist", "list", "--json").json[0]["state"] == "uploaded"
    for person in ("physicist", "reviewer", "technician"):
        (backup,) = at(person, "records", "--json").json["backups"]
        assert person in backup["file"]


def test_joining_brings_ones_own_settings_but_not_ones_rules(at, share):
    at("physicist", "settings", "valid_years=3", "name=Physicist")
    at("technician", "settings", "name=Technician", "scanner_port=COM7", "drift_limit_percent=9")
    at("technician", "records", "--join", share)
    settings = at("technician", "settings", "--json").json
    assert (settings["name"], settings["scanner_port"]) == ("Technician", "COM7")
    assert (settings["valid_years"], settings["drift_limit_percent"]) == (3, "1")
    assert at("physicist", "settings", "--json").json["scanner_port"] == ""


def test_a_mistaken_folder_is_neither_joined_nor_overwritten(at, share, tmp_path):
    assert "no records" in at("technician", "records", "--join", tmp_path / "shore").err
    assert "no folder" in at("technician", "records", "--new", tmp_path / "drive" / "share").err
    assert "holds records already" in at("technician", "records", "--new", share).err
    at("technician", "add", sticker(SN="2"))
    assert "cannot be merged" in at("technician", "records", "--move", share).err
    assert not (tmp_path / "shore").exists() and not (tmp_path / "drive").exists()


def test_records_that_may_only_be_read_are_not_joined(at, share, monkeypatch):
    # Permissions do not bind root, so SQLite is told to open the file as it would a read-only one.
    monkeypatch.setattr(database, "_existing_file_uri", lambda path: f"{path.as_uri()}?mode=ro")
    assert "that you may write to it" in at("technician", "records", "--join", share).err


def test_leaving_records_behind_needs_consent(at, share):
    at("technician", "add", sticker(SN="2"))
    assert "--yes" in at("technician", "records", "--join", share).err
    assert at("technician", "records", "--join", share, "--yes").status == 0
    assert at("technician", "records", "--join", "this-computer", "--yes").status == 0
    assert at("technician", "list", "--json").json[0]["fields"]["SN"] == "2"


def test_a_share_under_a_new_name_is_joined_but_an_old_copy_is_questioned(at, share, tmp_path):
    old = shutil.copytree(share, tmp_path / "old")
    at("reviewer", "approve", 1, "--by", "Reviewer")
    renamed = share.rename(tmp_path / "renamed")
    assert "does not have all" in at("reviewer", "records", "--join", old).err
    assert at("reviewer", "records", "--join", renamed).status == 0


def test_older_formats_are_upgraded_only_with_consent(at, tmp_path):
    folder = shutil.copytree(DATA / "releases" / "1", tmp_path / "share")
    before = (folder / "records.sqlite3").read_bytes()
    assert "must then update" in at("reviewer", "records", "--join", folder).err
    assert (folder / "records.sqlite3").read_bytes() == before
    assert at("reviewer", "records", "--join", folder, "--yes").status == 0
    assert len(at("reviewer", "list", "--json").json) == 4


def test_a_synced_folder_needs_consent(at, tmp_path):
    folder = tmp_path / "OneDrive - Example Hospital"
    folder.mkdir()
    ran = at("physicist", "records", "--new", folder)
    assert (ran.status, "OneDrive seems to copy" in ran.err, list(folder.iterdir())) == (1, True, [])
    assert at("physicist", "records", "--new", folder, "--yes").status == 0
    assert "OneDrive seems to copy" in at("physicist", "records").out


def test_new_shared_records_are_missed_before_their_first_entry(at, tmp_path):
    at("physicist", "records", "--new", tmp_path / "share")
    with disconnected(tmp_path / "share"):
        assert at("physicist", "add", sticker()).status == 1


def test_a_move_keeps_the_original_and_sends_colleagues_after_it(at, share, tmp_path):
    at("physicist", "settings", "valid_years=3")
    (share / "profiles").mkdir()
    (share / "profiles" / "own.toml").write_text("# ours")
    original, new = (share / "records.sqlite3").read_bytes(), tmp_path / "new"
    assert at("physicist", "records", "--move", new).status == 0
    assert audit(new / "records.sqlite3") == audit(share / "records.sqlite3")
    assert len(at("physicist", "records", "--json").json["backups"]) == 1
    assert (new / "profiles" / "own.toml").read_text() == "# ours"
    refused = at("reviewer", "approve", 1, "--by", "Reviewer")
    assert (refused.status, f"moved to “{new}”" in refused.err) == (1, True)
    assert "moved to" in at("technician", "records", "--join", share).err
    assert at("reviewer", "records", "--join", new).status == 0
    assert at("reviewer", "approve", 1, "--by", "Reviewer").status == 0
    assert at("reviewer", "settings", "--json").json["valid_years"] == 3
    assert (share / "records.sqlite3").read_bytes() == original


def test_records_can_be_moved_back(at, share):
    at("physicist", "records", "--move", "this-computer")
    at("physicist", "add", sticker(SN="2"))
    assert at("physicist", "records", "--move", share).status == 0
    assert len(at("reviewer", "list", "--json").json) == 2


def test_a_move_that_cannot_be_announced_leaves_one_set_of_records(at, share, tmp_path, monkeypatch):
    def fail(*_):
        raise FileError("The disk is full.")

    monkeypatch.setattr(announcements, "announce_move", fail)
    assert at("physicist", "records", "--move", tmp_path / "new").status == 1
    assert list((tmp_path / "new").glob("*.sqlite3")) == []
    assert at("physicist", "records", "--json").json["folder"] == str(share)


def test_records_are_not_moved_under_a_running_upload(at, share, tmp_path):
    with locks.holding(share / "locks" / "upload"):
        assert "upload is running" in at("physicist", "records", "--move", tmp_path / "new").err


def test_the_environment_variable_is_not_overruled_in_silence(command, tmp_path):
    assert "DMCDESK_HOME" in command("records", "--new", tmp_path / "share").err


def test_a_spoilt_choice_does_not_fall_back_on_empty_records(at, share):
    at("reviewer", "list")
    (Desk().home.local / "chosen-folder.json").write_text("{")
    assert "cannot be read" in at("reviewer", "list").err
    assert at("reviewer", "records", "--join", share).status == 0
    assert len(at("reviewer", "list", "--json").json) == 1
