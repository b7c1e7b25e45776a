"""A Wine prefix: one simulated Windows 10 computer, kept in a folder."""

import fcntl
import os
import select
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from wine.gaps import REPLACED_DLLS, fill_gaps

SERIAL_PORT = "COM20"

# Wine's offers to download .NET and a browser, its menu entries on the host, and its crash dialog.
_DISABLED = ("mscoree", "mshtml", "winemenubuilder.exe", "winedbg.exe")
# A new Windows has no Visual C++ runtime, so Wine must not stand in for one.
_NOT_IN_WINDOWS = (
    "concrt140",
    "msvcp120",
    "msvcp140",
    "msvcp140_1",
    "msvcp140_2",
    "msvcp140_atomic_wait",
    "msvcr120",
    "vcomp140",
    "vcruntime140",
    "vcruntime140_1",
)
_INHERITED_VARIABLES = ("DISPLAY", "HOME", "PATH", "USER")


class Prefix:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.drive_c = folder / "drive_c"
        self.serial_link = folder / "serial-port"  # what SERIAL_PORT opens: link a pseudo-terminal here
        self.variables: dict[str, str] = {}

    @contextmanager
    def running(self, *, fresh: bool = False) -> Iterator[None]:
        """Boots the prefix, making it if need be, and afterwards ends every process in it."""
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        with self.folder.with_suffix(".lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)  # a second run waits, or its end would be the first one's too
            try:
                if fresh or not (self.folder / "ready").exists():
                    self._create()
                fill_gaps(self.drive_c / "windows" / "system32")
                self._boot()
                yield
            finally:
                self._shut_down()

    def start(
        self,
        *command: str | Path,
        cwd: Path | None = None,
        stdout: int = subprocess.DEVNULL,
        stderr: int = subprocess.DEVNULL,
    ) -> "subprocess.Popen[bytes]":
        return subprocess.Popen(
            ["wine", *command],
            cwd=cwd or self.drive_c,
            env=self._environment(),
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=stderr,
        )

    def call(self, *command: str | Path, cwd: Path | None = None) -> int:
        """Runs a Windows program and shows its output. A pipe carries it, since Wine fails on a file."""
        with self.start(*command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
            # A process that it left behind may hold the pipe open, so the pipe's end is not waited for.
            while process.stdout:
                has_ended = process.poll() is not None
                is_readable = select.select([process.stdout], [], [], 1)[0]
                output = os.read(process.stdout.fileno(), 4096) if is_readable else b""
                if not output and (has_ended or is_readable):
                    break
                sys.stdout.buffer.write(output)
                sys.stdout.flush()
        return process.returncode

    def is_running(self) -> bool:
        probe = ["wineserver", "--kill=0"]  # signal 0 only asks whether the server is there
        return subprocess.run(probe, env=self._environment(), check=False).returncode == 0

    def windows_path(self, path: Path) -> str:
        return "C:\\" + "\\".join(path.relative_to(self.drive_c).parts)

    def _create(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)
        self._boot()
        self._run_quietly(["wine", "winecfg", "-v", "win10"])
        for key, name, value in (
            (r"HKLM\Software\Wine\Ports", SERIAL_PORT, str(self.serial_link)),
            # Without the system font, Qt would take any other.
            (r"HKCU\Software\Wine\Fonts\Replacements", "Tahoma", "Liberation Sans"),
        ):
            self._run_quietly(["wine", "reg", "add", key, "/v", name, "/d", value, "/f"])
        self._shut_down()
        (self.folder / "ready").touch()

    def _boot(self) -> None:
        # The server is kept running, so that no later command boots again and brings the links back.
        self._run_quietly(["wineserver", "--persistent"])
        self._run_quietly(["wine", "wineboot"])
        # Each boot links COM1 and others to this machine's own ports, which no trial may open.
        for link in (self.folder / "dosdevices").iterdir():
            if link.is_symlink() and link.readlink().is_relative_to("/dev"):
                link.unlink()

    def _shut_down(self) -> None:
        for option in ("--kill", "--wait"):  # both concern this prefix alone
            subprocess.run(["wineserver", option], env=self._environment(), check=False)

    def _run_quietly(self, command: Sequence[str]) -> None:
        """With no pipes, because Wine's services would inherit them and hold them open."""
        nowhere = subprocess.DEVNULL
        subprocess.run(
            command, env=self._environment(), stdin=nowhere, stdout=nowhere, stderr=nowhere, check=True
        )

    def _environment(self) -> dict[str, str]:
        overrides = [
            f"{','.join(REPLACED_DLLS)}=native,builtin",
            f"{','.join(_NOT_IN_WINDOWS)}=native",
            f"{','.join(_DISABLED)}=",
        ]
        return {
            **{name: os.environ[name] for name in _INHERITED_VARIABLES if name in os.environ},
            "LANG": "C.UTF-8",
            "WINEARCH": "win64",
            "WINEDEBUG": os.environ.get("WINEDEBUG", "-all"),
            "WINEDLLOVERRIDES": ";".join(overrides),
            "WINEPREFIX": str(self.folder),
            "ORT_DISABLE_TELEMETRY": "1",
            **self.variables,
        }
