"""A barcode scanner on a serial line."""

import errno
import re
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from dmcdesk.adcl import MAX_CHARACTERS
from dmcdesk.capture.devices import DeviceState

_SILENCE_SECONDS = 0.3  # ends the scan of a scanner that sends no terminator
_SETTLE_SECONDS = 0.25  # of silence after connecting, before anything counts as a scan
_RETRY_SECONDS = 1.0
_POLL_SECONDS = 0.05  # polled, because Wine reports a read that timed out as an error
_LONGEST_SCAN = 4 * MAX_CHARACTERS + 1  # bytes: at four to a character, just too long to be a sticker
_FRAMING = re.compile(b"[\r\n\t\x00\x02\x03\x04]")


class Framer:
    """Splits bytes that come in any pieces into scans, ended by CR, LF, Tab, STX and ETX, or silence."""

    def __init__(self) -> None:
        self._partial = b""

    def feed(self, data: bytes) -> list[bytes]:
        """Add received bytes, and return the scans that they complete."""
        *scans, partial = _FRAMING.split(self._partial + data)
        self._partial = partial[:_LONGEST_SCAN]
        return [scan for scan in scans if scan.strip()]

    def silence(self) -> list[bytes]:
        """End the scan under way because the line has gone quiet, and return it if there is one."""
        return self.feed(b"\r")


class SerialScanner:
    """It only listens, and reconnects by itself. Callbacks come on its own thread, and none after `stop`."""

    def __init__(
        self,
        port: str,
        baud: int = 9600,
        *,
        on_scan: Callable[[bytes], object],
        on_state: Callable[[DeviceState], object],
    ) -> None:
        self._port, self._baud = port, baud
        self._on_scan, self._on_state = on_scan, on_state
        self._stopped = threading.Event()
        self._callback_lock = threading.RLock()

    def start(self) -> None:
        """Start listening to the port on a thread of its own."""
        threading.Thread(target=self._keep_connected, name="dmcdesk-scanner", daemon=True).start()

    def stop(self) -> None:
        """Stop listening. No callback starts after this returns."""
        with self._callback_lock:
            self._stopped.set()

    def _call_unless_stopped(self, callback: Callable[[Any], object], news: object) -> None:
        with self._callback_lock:
            if not self._stopped.is_set():
                callback(news)

    def _keep_connected(self) -> None:
        """Open the port and listen until stopped. After a failure, report it and try again."""
        import serial

        while not self._stopped.is_set():
            was_open = False
            try:
                with serial.serial_for_url(self._port, self._baud, timeout=0, exclusive=True) as line:
                    was_open = True
                    self._listen(line)
            except (OSError, ValueError) as error:
                trouble = "was unplugged; waiting for it" if was_open else _open_failure_message(error)
                self._call_unless_stopped(self._on_state, DeviceState(False, True, f"{self._port} {trouble}"))
            self._stopped.wait(_RETRY_SECONDS)

    def _listen(self, line: Any) -> None:
        """Drop what was already waiting on the line, report it ready, and deliver scans until stopped."""
        # A scan made before connecting may be delivered on connecting, and nobody is looking at that sticker.
        for _ in self._read_until_silent(line, _SETTLE_SECONDS):
            pass
        self._call_unless_stopped(self._on_state, DeviceState(True, False, f"{self._port} ready"))
        framer = Framer()
        while not self._stopped.is_set():
            for data in self._read_until_silent(line, _SILENCE_SECONDS):
                self._deliver(framer.feed(data))
            self._deliver(framer.silence())

    def _read_until_silent(self, line: Any, silence: float) -> Iterator[bytes]:
        """Yield the bytes that arrive, until none has for `silence` seconds."""
        heard_at = time.monotonic()
        while not self._stopped.is_set():
            if data := line.read(max(line.in_waiting, 1)):
                yield data
                heard_at = time.monotonic()
            elif time.monotonic() - heard_at > silence:
                return
            else:
                self._stopped.wait(_POLL_SECONDS)

    def _deliver(self, scans: list[bytes]) -> None:
        for scan in scans:
            self._call_unless_stopped(self._on_scan, scan)


def _open_failure_message(error: Exception) -> str:
    """Why a port cannot be opened and what to do, to follow its name: "is busy; close …"."""
    number = getattr(error, "errno", None)
    # Windows says "access denied" of a port that another program holds.
    if number in (errno.EBUSY, errno.EAGAIN) or "PermissionError" in str(error):
        return "is busy; close the program that uses it"
    if number in (errno.EACCES, errno.EPERM):
        return "may not be used; ask for permission (the group “dialout”)"
    if number in (errno.ENOENT, errno.ENODEV, errno.ENXIO) or "FileNotFoundError" in str(error):
        return "is unplugged; waiting for it"
    return "cannot be opened; check the port in the settings"
