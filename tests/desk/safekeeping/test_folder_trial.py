import errno
import os
import sqlite3
import sys
from pathlib import Path

import pytest

from dmcdesk.desk.safekeeping import folder_trial
from dmcdesk.desk.safekeeping.folder_trial import UnfitFolder, try_folder
from dmcdesk.desk.safekeeping.sync_services import local_locking_option, sync_service_of
from dmcdesk.desk.troubleshooting import doctor


def test_a_trial_leaves_nothing_behind(tmp_path):
    try_folder(tmp_path)
    try_folder(tmp_path / "not made yet")
    assert list(tmp_path.iterdir()) == []


def test_a_folder_whose_locks_do_nothing_is_refused(tmp_path, monkeypatch):
    def without_locks(file):
        return sqlite3.connect(f"{file.as_uri()}?nolock=1", uri=True, isolation_level=None)

    monkeypatch.setattr(folder_trial, "_connect", without_locks)
    with pytest.raises(UnfitFolder, match="second writer was let in"):
        try_folder(tmp_path)


def test_the_doctor_really_writes(desk, approved, monkeypatch):
    def refuse(_):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(os, "fsync", refuse)
    failed = [finding for finding in doctor.examine(desk) if finding.level == "failed"]
    assert [finding.name for finding in failed if "cannot be written" in finding.detail] == [
        "Folder",
        "Own folder",
    ]


@pytest.mark.parametrize(
    ("folder", "service"),
    [
        ("OneDrive - Example Hospital/Physics", "OneDrive"),
        ("Library/CloudStorage/OneDrive-Personal", "OneDrive"),
        ("Dropbox (Clinic)/QA", "Dropbox"),
        ("Shared drives/Physics", "Google Drive"),
        ("Nextcloud/QA", "Nextcloud"),
        ("Physics/Phantom box/records", None),
        ("Not on OneDrive", None),
    ],
)
def test_sync_services_are_known_by_their_folders(tmp_path, folder, service):
    assert sync_service_of(tmp_path / folder) == service


def test_a_renamed_sync_folder_is_known_by_its_marker_or_variable(tmp_path, monkeypatch):
    (tmp_path / "a" / ".stfolder").mkdir(parents=True)
    monkeypatch.setenv("OneDriveCommercial", str(tmp_path / "b"))
    assert [sync_service_of(tmp_path / name / "QA") for name in "abc"] == ["Syncthing", "OneDrive", None]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no table of mounts")
def test_a_share_mounted_without_locks_is_noticed(tmp_path):
    table = tmp_path / "mounts"
    table.write_text(
        "/dev/sda1 / ext4 rw 0 0\n"
        "//server/qa /mnt/QA\\040share cifs rw,nobrl 0 0\n"
        "server:/qa /mnt/QA\\040share/sound nfs4 rw,local_lock=none 0 0\n"
    )
    folders = ["/mnt/QA share/records", "/mnt/QA share/sound/records", "/mnt/other"]
    assert [local_locking_option(Path(folder), table) for folder in folders] == ["nobrl", None, None]
