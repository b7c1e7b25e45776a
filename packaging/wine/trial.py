"""Tries the installer as a clinic would, in a new Wine prefix that has no Python and no network."""

import hashlib
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from bundle import installer
from run import DIST, ROOT, VERSION

import dmcdesk
from dmcdesk.desk import samples
from dmcdesk.electrometers import simulate
from wine.prefix import SERIAL_PORT, Prefix
from wine.sandbox import CACHE
from wine.screen import Screen

_SCREENSHOTS = DIST / "wine-trial"
_SCANNED_CERTIFICATE = ROOT / "tests" / "data" / "certificates" / "co60-three-quantities-scan.pdf"
_REGISTRY_ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\dmcdesk"
_OLDER_VERSION = "0.0.1"
_OBSOLETE_FILE = Path("_internal", "obsolete.dll")
_FAILED, _IN_USE, _NEWER_INSTALLED = 2, 3, 4  # the installer's exit statuses
_TIMED_STARTS = 5
_PATIENCE_SECONDS = 300


def run_trial() -> int:
    if not (installer.SETUP.exists() and installer.PORTABLE.exists()):
        sys.exit("There is no installer to try. Run “python3 packaging/run.py installer” first.")
    prefix = Prefix(CACHE / "trial")
    shutil.rmtree(_SCREENSHOTS, ignore_errors=True)
    _SCREENSHOTS.mkdir()
    with prefix.running(fresh=True):
        trial = Trial(prefix, Screen(_SCREENSHOTS))
        trial.install_with_the_wizard()
        trial.time_the_first_paint()
        trial.run_the_demo()
        trial.play_the_sample_video()
        trial.decode_with_libdmtx()
        trial.store_a_scanned_certificate()
        trial.upload_through_a_serial_port()
        trial.scan_with_both_kinds_of_scanner()
        trial.open_the_manual()
        trial.open_a_missing_file()
        trial.uninstall()
        trial.run_the_portable_zip()
        trial.upgrade()
        trial.uninstall()
    print(f"The trial passed. Look at the screenshots in {_SCREENSHOTS}.")
    return 0


def check(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


class Trial:
    """Each public method is a step, and relies on those before it."""

    def __init__(self, prefix: Prefix, screen: Screen) -> None:
        self._prefix, self._screen = prefix, screen
        application_data = next(prefix.drive_c.glob("users/*/AppData/Local")).parent
        self._installed = application_data / "Local" / "Programs" / "dmcdesk"
        self._records = application_data / "Local" / "dmcdesk"
        self._start_menu = application_data / "Roaming" / "Microsoft" / "Windows" / "Start Menu" / "Programs"
        self._portable = prefix.drive_c / "Ordner für Gäste" / "dmcdesk"

    def install_with_the_wizard(self) -> None:
        check(not list(self._prefix.drive_c.rglob("python*")), "the prefix has no Python")
        setup = self._prefix.start(installer.SETUP)
        self._screen.find("Destination Folder")
        self._screen.save("installer")
        self._screen.click("^.?nstall$")  # the I is underlined
        self._screen.click("Start dmcdesk")  # unticks it
        self._screen.save("installed")
        self._screen.click("^.?inish$")
        check(setup.wait(_PATIENCE_SECONDS) == 0, "the installer finished")
        check(self._registered_version() == VERSION, f"Windows lists dmcdesk {VERSION} for this user")
        check((self._start_menu / "dmcdesk.lnk").exists(), "the Start menu has an entry")
        size = installer.size_of(self._installed)
        check(size <= installer.MOST_INSTALLED_BYTES, f"the installed size is {size / 1e6:.1f} MB")

    def time_the_first_paint(self) -> None:
        seconds = []
        for _ in range(_TIMED_STARTS):
            started = time.monotonic()
            with self._window():
                seconds.append(time.monotonic() - started)
        print(f"first paint: {seconds[0]:.1f} s at first, then {statistics.median(seconds[1:]):.1f} s")

    def run_the_demo(self) -> None:
        with self._window():
            self._screen.find("A sticker that agrees")
            self._screen.save("demo")
            self._screen.click("A sticker that agrees")
            self._screen.find("agrees with the certificate")
            self._screen.save("verified")
            self._screen.click("^Approve$")
            self._screen.find("Approved by")
            self._screen.click(r"^Upload\W*$")
            self._screen.click("Write and read back")
            self._screen.find("were read back")
            self._screen.save("read-back")
        check(not self._logged(), "the demo ran to a read-back, and logged no error")

    def play_the_sample_video(self) -> None:
        with self._window():
            self._screen.click("^Camera$")
            self._screen.find("Checksum good")
        check(not self._logged(), "the sticker in the sample video is read")

    def decode_with_libdmtx(self) -> None:
        # doctor has each decoder read a symbol. libdmtx runs in a second copy of either program.
        for program in ("dmcdesk.exe", "dmcdeskw.exe"):
            findings = self._command("doctor", program=self._installed / program)["findings"]
            levels = [each["level"] for each in findings if "libdmtx" in each["name"]]
            check(levels == ["ok"], f"libdmtx decodes in {program}")

    def store_a_scanned_certificate(self) -> None:
        sticker = self._installed / "_internal" / "dmcdesk" / "resources" / "demo" / "sticker-agrees.png"
        certificate = Path(shutil.copy(_SCANNED_CERTIFICATE, self._prefix.drive_c / "Kalibrierschein µ.pdf"))
        words = [self._prefix.windows_path(sticker), "--certificate", self._prefix.windows_path(certificate)]
        check(
            self._command("add", *words)["verdict"] == "agrees", "a scanned certificate is read, and agrees"
        )
        self._command("approve", "1", "--by", "Trial reviewer")

    def upload_through_a_serial_port(self) -> None:
        with simulate("keithley", transport="pty") as simulator, self._on_the_serial_port(simulator.port):
            port = ["--driver", "keithley", "--port", SERIAL_PORT]
            result = self._command("upload", "1", *port, "--by", "Trial technician", "--yes")
        check(result["status"] == "verified", f"an upload through {SERIAL_PORT} is read back")

    def scan_with_both_kinds_of_scanner(self) -> None:
        self._command("settings", f"scanner_port={SERIAL_PORT}")
        scanner, terminal = os.openpty()
        with self._on_the_serial_port(os.ttyname(terminal)), self._window("dmcdesk.lnk"):
            self._screen.click(r"M20\W*ready")  # which also gives the window the keyboard
            os.write(scanner, f"{_sticker('SERIAL7')}\r\n".encode())
            self._screen.find("A12.{1,3}SERIAL7$")  # the heading; a refusal would quote the number too
            self._screen.type(f"{_sticker('TYPED8')}\n")
            self._screen.click("^Open it$")  # a second sticker waits until it is asked for
            self._screen.find("A12.{1,3}TYPED8$")
            self._screen.save("scanned")
        os.close(scanner)
        os.close(terminal)
        check(not self._logged(), "a serial scanner and one that types are read")

    def open_the_manual(self) -> None:
        with self._window():
            self._screen.click("Try a sample")  # gives the window the keyboard
            self._screen.press("F1")
            self._screen.find("(?i)user.s guide")
            self._screen.save("manual")
        check(not self._logged(), "F1 opens the manual")

    def open_a_missing_file(self) -> None:
        self._launch(self._installed / "dmcdeskw.exe", "absent.pdf")
        self._screen.find("absent.pdf")
        self._screen.save("missing-file")
        self._screen.click("^OK$")
        self._wait_until_closed()
        check("absent.pdf" in self._logged(), "a missing file is shown and logged")

    def uninstall(self) -> None:
        before = _fingerprints(self._records)
        # It copies itself to a temporary folder and returns at once.
        self._status(self._installed / "uninstall.exe", "/S")
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while self._registered_version() and time.monotonic() < deadline:
            time.sleep(1)
        left = [self._installed.exists(), *self._start_menu.glob("dmcdesk*"), self._registered_version()]
        check(not any(left), "uninstalling removes the folder, the shortcuts and the entry")
        check(before and _fingerprints(self._records) == before, "and leaves the records byte for byte")

    def run_the_portable_zip(self) -> None:
        with zipfile.ZipFile(installer.PORTABLE) as archive:
            archive.extractall(self._portable.parent)
        self._check_records(self._portable / "dmcdesk.exe", "from the portable zip")

    def upgrade(self) -> None:
        """The older version is this one under a lower number, with a file that this one lacks."""
        (self._portable / _OBSOLETE_FILE).touch()
        older = self._prefix.drive_c / "older-setup.exe"
        installer.compile_setup(self._portable, older, _OLDER_VERSION, compress=False)
        check(self._status(older, "/S") == 0, "an older version installs silently")
        before = _fingerprints(self._installed)
        with self._window():
            check(self._status(installer.SETUP, "/S") == _IN_USE, "no upgrade begins while dmcdesk runs")
        check(self._status(self._damaged_setup(), "/S", "/NCRC") == _FAILED, "an upgrade fails halfway")
        check(_fingerprints(self._installed) == before, "and the older version is whole after both")
        check(self._status(installer.SETUP, "/S") == 0, "the upgrade installs silently")
        (self._portable / _OBSOLETE_FILE).unlink()
        upgraded = _fingerprints(self._installed)
        del upgraded[Path("uninstall.exe")]
        check(upgraded == _fingerprints(self._portable), "and leaves exactly the new version's files")
        check(self._status(older, "/S") == _NEWER_INSTALLED, "the older version is then refused")
        self._check_records(self._installed / "dmcdesk.exe", "after the upgrade")

    def _damaged_setup(self) -> Path:
        """Run with /NCRC, it meets the damage only when it has unpacked half of its files."""
        content = bytearray(installer.SETUP.read_bytes())
        middle = len(content) // 2
        content[middle : middle + 4096] = bytes(4096)
        damaged = self._prefix.drive_c / "damaged-setup.exe"
        damaged.write_bytes(content)
        return damaged

    def _check_records(self, program: Path, when: str) -> None:
        self._command("audit", program=program)
        shown = json.dumps(self._command("show", "1", program=program))
        check(
            "Trial reviewer" in shown and "Trial technician" in shown, f"the records pass their audit {when}"
        )

    @contextmanager
    def _on_the_serial_port(self, pseudo_terminal: str) -> Iterator[None]:
        self._prefix.serial_link.symlink_to(pseudo_terminal)
        try:
            yield
        finally:
            self._prefix.serial_link.unlink()

    @contextmanager
    def _window(self, shortcut: str = "dmcdesk demo.lnk") -> Iterator[None]:
        self._launch(self._start_menu / shortcut)
        self._screen.wait_for_paint()
        yield
        self._status("taskkill", "/im", "dmcdeskw.exe")  # asks this prefix's window to close
        self._wait_until_closed()

    def _launch(self, file: Path, *words: str) -> None:
        """As Explorer does it: with no streams to print to."""
        self._status("start", self._prefix.windows_path(file), *words)

    def _wait_until_closed(self) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while subprocess.run(["xdotool", "search", "--class", "dmcdeskw.exe"], capture_output=True).stdout:
            if time.monotonic() > deadline:
                sys.exit(f"The window did not close; see {self._screen.save('failure')}.")
            time.sleep(0.5)
        time.sleep(2)  # the process outlives its window for a moment

    def _command(self, *words: str, program: Path | None = None) -> Any:
        command: list[str | Path] = [program or self._installed / "dmcdesk.exe", *words, "--json"]
        process = self._prefix.start(*command, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        output, remarks = process.communicate(timeout=_PATIENCE_SECONDS)
        if process.returncode:
            sys.exit(f"FAILED: dmcdesk {words[0]} gave {process.returncode}: {(output + remarks).decode()}")
        return json.loads(output)

    def _status(self, *command: str | Path) -> int:
        return self._prefix.start(*command).wait(_PATIENCE_SECONDS)

    def _logged(self) -> str:
        return "".join(log.read_text(encoding="utf-8") for log in self._records.parent.glob("*/dmcdesk.log"))

    def _registered_version(self) -> str:
        query = ["reg", "query", _REGISTRY_ENTRY, "/v", "DisplayVersion"]
        process = self._prefix.start(*query, stdout=subprocess.PIPE)
        output = process.communicate()[0]
        return "" if process.returncode else output.decode().split()[-1]


def _sticker(serial: str) -> str:
    return dmcdesk.write({**dmcdesk.parse(samples.AGREEING).fields, "SN": serial})


def _fingerprints(folder: Path) -> dict[Path, bytes]:
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder): hashlib.sha256(file.read_bytes()).digest() for file in files}
