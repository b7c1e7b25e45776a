"""What every run under Wine needs around it: Debian's packages, a screen, and no network."""

import ctypes
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

CACHE = Path(os.environ.get("DMCDESK_WINE") or Path.home() / ".cache" / "dmcdesk-wine").absolute()

_PACKAGES = (
    "fonts-liberation",
    "gcc-mingw-w64-x86-64-win32",
    "iproute2",
    "nsis",
    "wine",
    "wine64",
    "xdotool",
    "xvfb",
)
_DISPLAY = ":200"
_SCREEN = "1440x900x24"
_CLONE_NEWNET = 0x40000000


def install_packages() -> None:
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ", *_PACKAGES]
    if subprocess.run(query, capture_output=True, check=False).stdout.split() == [b"installed"] * len(
        _PACKAGES
    ):
        return
    print("Installing", *_PACKAGES, flush=True)
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"]
    subprocess.run([*apt, "update"], check=True)
    subprocess.run([*apt, "install", "-y", "--no-install-recommends", *_PACKAGES], check=True)


def leave_network() -> None:
    """From here on, this process and its children have only a loopback interface of their own."""
    if ctypes.CDLL(None, use_errno=True).unshare(_CLONE_NEWNET):
        sys.exit(f"No network namespace could be made: {os.strerror(ctypes.get_errno())}.")
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)


@contextmanager
def virtual_screen() -> Iterator[None]:
    """Points DISPLAY at a new X server. Its only socket is abstract, and so private to this namespace."""
    command = ["Xvfb", _DISPLAY, "-displayfd", "1", "-screen", "0", _SCREEN, "-noreset", "-nolisten", "unix"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            if not (server.stdout and server.stdout.readline()):
                sys.exit("Xvfb did not start.")
            os.environ["DISPLAY"] = _DISPLAY
            yield
        finally:
            server.terminate()
