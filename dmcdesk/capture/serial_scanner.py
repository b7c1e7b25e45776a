"""A barcode scanner on a serial line."""

import errno
import re
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from dmcdesk.adcl import MAX_CHARACTERS
from dmcdesk.capture.devices import DeviceState

_SILENCE_SECONDS = 0.3
_SETTLE_SECONDS = 0.25
_RETRY_SECONDS = 1.0
_POLL_SECONDS = 0.05  # polled, because Wine reports a read that timed out as an error
_LONGEST_SCAN = 4 * MAX_CHARACTERS + 1
_FRAMING = re.compile(b"[\r\n\t\x00\x02\x03\x04]")


class Framer:
    """A read is not a scan: bytes come in any pieces, ended by CR, LF, Tab, STX and ETX, or silence."""

    def __init__(self) -> None:
        self._partial = b""

    def feed(self, data: bytes) -> list[bytes]:
        *scans, partial = _FRAMING.split(self._partial + data)
        self._partial = partial[:_LONGEST_SCAN]
        return [scan for scan in scans if scan.strip()]

    def silence(self) -> list[bytes]:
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
        self._telling = threading.RLock()

    def start(self) -> None:
        threading.Thread(target=self._run, name="dmcdesk-scanner", daemon=True).start()

    def stop(self) -> None:
        with self._telling:
            self._stopped.set()

    def _tell(self, callback: Callable[[Any], object], news: object) -> None:
        with self._telling:
            if not self._stopped.is_set():
                callback(news)

    def _run(self) -> None:
        import serial

        while not self._stopped.is_set():
            was_open = False
            try:
                with serial.serial_for_url(self._port, self._baud, timeout=0, exclusive=True) as line:
                    was_open = True
                    self._listen(line)
            except (OSError, ValueError) as error:
                trouble = "was unplugged; waiting for it" if was_open else _trouble(error)
                self._tell(self._on_state, DeviceState(False, True, f"{self._port} {trouble}"))
            self._stopped.wait(_RETRY_SECONDS)

    def _listen(self, line: Any) -> None:
        # A scan made before connecting may be delivered on connecting, and nobody is looking at that sticker.
        for _ in self._bursts(line, _SETTLE_SECONDS):
            pass
        self._tell(self._on_state, DeviceState(True, False, f"{self._port} ready"))
        framer = Framer()
        while not self._stopped.is_set():
            for data in self._bursts(line, _SILENCE_SECONDS):
                self._deliver(framer.feed(data))
            self._deliver(framer.silence())

    def _bursts(self, line: Any, silence: float) -> Iterator[bytes]:
        """What arrives, until nothing has for `silence` seconds."""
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
            self._tell(self._on_scan, scan)


def _trouble(error: Exception) -> str:
    number = getattr(error, "errno", None)
    # Windows says "access denied" of a port that another program holds.
    if number in (errno.EBUSY, errno.EAGAIN) or "PermissionError" in str(error):
        return "is busy; close the program that uses it"
    if number in (errno.EACCES, errno.EPERM):
        return "may not be used; ask for permission (the group “dialout”)"
    if number in (errno.ENOENT, errno.ENODEV, errno.ENXIO) or "FileNotFoundError" in str(error):
        return "is unplugged; waiting for it"
    return "cannot be opened; check the port in the settings"
