"""Windows refuses to replace a file that is open. Elsewhere that rule is imitated."""

import errno
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest

from dmcdesk.files import disk
from dmcdesk.files.disk import FileError, FileInUse, read_bytes, write_bytes
from dmcdesk.records import SettingsError, SettingsFile

SAVES = 100
READER = """
import sys
from pathlib import Path
from dmcdesk.records import SettingsFile
file = SettingsFile(Path(sys.argv[1]))
print("ready", flush=True)
while file.load().clinic != "last":
    pass
"""


def refuse(*_):
    raise PermissionError(errno.EACCES, "Permission denied")


@pytest.fixture
def held_open(monkeypatch):
    monkeypatch.setattr(disk, "OPEN_FILES_ARE_LOCKED", True)

    @contextmanager
    def held_open(path):
        with path.open("rb") as stream:
            if sys.platform != "win32":
                replace = Path.replace
                monkeypatch.setattr(
                    Path, "replace", lambda *names: (replace if stream.closed else refuse)(*names)
                )
            yield stream

    return held_open


def test_a_brief_hold_is_waited_out(tmp_path, held_open):
    write_bytes(file := tmp_path / "table.csv", b"old")
    with held_open(file) as stream:
        threading.Timer(0.1, stream.close).start()
        write_bytes(file, b"new")
    assert file.read_bytes() == b"new"


def test_a_file_that_stays_open_is_named_and_kept(tmp_path, held_open, monkeypatch):
    monkeypatch.setattr(disk, "_PATIENCE_SECONDS", 0.05)
    write_bytes(file := tmp_path / "table.csv", b"old")
    with held_open(file), pytest.raises(FileInUse, match="Close the other program"):
        write_bytes(file, b"new")
    assert (file.read_bytes(), list(tmp_path.iterdir())) == (b"old", [file])


def test_a_folder_is_not_called_an_open_file(tmp_path):
    with pytest.raises(FileError, match="is a folder"):
        write_bytes(tmp_path, b"new")


def test_a_file_that_is_being_replaced_is_read_afterwards(tmp_path, monkeypatch):
    write_bytes(file := tmp_path / "settings.json", b"sound")
    attempts = iter([refuse, refuse, Path.read_bytes])
    monkeypatch.setattr(disk, "OPEN_FILES_ARE_LOCKED", True)
    monkeypatch.setattr(Path, "read_bytes", lambda path: next(attempts)(path))
    assert read_bytes(file, 1) == b"sound"


def test_settings_that_are_held_are_not_called_damaged(tmp_path, monkeypatch):
    (file := SettingsFile(tmp_path / "settings.json")).update(clinic="A")
    monkeypatch.setattr(disk, "OPEN_FILES_ARE_LOCKED", True)
    monkeypatch.setattr(disk, "_PATIENCE_SECONDS", 0.05)
    monkeypatch.setattr(Path, "read_bytes", refuse)
    with pytest.raises(SettingsError, match="another program") as caught:
        file.load()
    assert "move it away" not in str(caught.value)


def test_settings_are_saved_beside_a_process_that_keeps_reading_them(tmp_path):
    (file := SettingsFile(tmp_path / "settings.json")).update(clinic="first")
    command = [sys.executable, "-c", READER, file.path]
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], stdout=subprocess.PIPE) as reader:
        try:
            reader.stdout.readline()
            for clinic in [*range(SAVES), "last"]:
                file.update(clinic=str(clinic))
            assert reader.wait(60) == 0
        finally:
            reader.kill()
