import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmcdesk.cli.console.streams import WindowsPipe, spelt_for
from dmcdesk.desk.troubleshooting import missing_libraries
from tests.stickers import sticker

CODE_PAGES = ["cp437", "cp850", "cp852", "cp866", "cp1252", "cp932"]


@pytest.mark.parametrize(
    "words", [["--help"], ["list"], ["export"], ["scan", sticker()], ["show", "9", "--json"]]
)
def test_a_closed_pipe_is_no_bug(home, approved, words):
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    command = [sys.executable, "-m", "dmcdesk", *words]
    ran = subprocess.run(command, cwd=Path(__file__).parents[2], stdout=writing_end, stderr=subprocess.PIPE)
    os.close(writing_end)
    assert b"Error" not in ran.stderr
    assert ran.returncode in (0, 1) and not (home / "dmcdesk.log").exists()


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows has console code pages")
def test_a_pipe_follows_the_console(monkeypatch):
    for variable in ("PYTHONIOENCODING", "PYTHONUTF8"):
        monkeypatch.delenv(variable, raising=False)
    program = (
        "import ctypes, sys; from dmcdesk.__main__ import main; "
        "ctypes.windll.kernel32.SetConsoleOutputCP(850); main(sys.argv[1:])"
    )
    command = [sys.executable, "-c", program, "scan", sticker()]
    folder, own_console = Path(__file__).parents[2], subprocess.CREATE_NO_WINDOW
    ran = subprocess.run(command, cwd=folder, capture_output=True, creationflags=own_console)
    assert "4.913 × 10^7 Gy/C" in ran.stdout.decode("cp850")


def test_windows_word_for_a_closed_pipe_is_understood(tmp_path, monkeypatch):
    def invalid(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    with (
        (tmp_path / "out").open("wb") as file,
        WindowsPipe(file.fileno(), "cp850") as pipe,
        monkeypatch.context() as patch,
        pytest.raises(BrokenPipeError),
    ):
        patch.setattr(os, "write", invalid)
        print("text", file=pipe)


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("cp437", '"Wellhöfer" 4.913 x 10^10 Gy/C, 22 °C, Dvorák'),
        ("cp1252", "“Wellhöfer” 4.913 × 10^10 Gy/C, 22 °C, Dvorák"),
        ("cp65001", "“Wellhöfer” 4.913 × 10¹⁰ Gy/C, 22 °C, Dvořák"),
    ],
)
def test_a_pipe_is_written_in_its_readers_code_page(tmp_path, encoding, shown):
    with (tmp_path / "out").open("wb") as file, WindowsPipe(file.fileno(), encoding) as pipe:
        pipe.write("“Wellhöfer” 4.913 × 10¹⁰ Gy/C, 22 °C, Dvořák")
    assert (tmp_path / "out").read_text(encoding) == shown


@given(st.integers(-30, 30), st.sampled_from(CODE_PAGES))
def test_an_exponent_survives_every_code_page(exponent, encoding):
    power = "10" + str(exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    assert spelt_for(encoding, power).encode(encoding).decode(encoding) in (power, f"10^{exponent}")


@pytest.fixture
def without_visual_cpp(monkeypatch):
    """As Python on Windows reports it, without the name of the file that is missing."""

    def fail(*_, **__):
        raise ImportError("DLL load failed while importing zxingcpp: Module not found.", name="zxingcpp")

    monkeypatch.setattr(missing_libraries, "missing_visual_cpp_files", lambda: ["MSVCP140.dll"])
    monkeypatch.setattr("dmcdesk.capture.check_decoders", fail)
    monkeypatch.setattr("dmcdesk.cli.console.stickers.scans_of", fail)


@pytest.mark.parametrize("words", [["doctor"], ["scan", "sticker.png"]])
def test_a_missing_runtime_is_named_with_its_remedy(command, without_visual_cpp, words):
    ran = command(*words)
    said = ran.out + ran.err
    assert (ran.status, "lacks MSVCP140.dll" in said, "unexpected" in said) == (1, True, False)
