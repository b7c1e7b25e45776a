"""The only door to pyserial: opens the one port that the user named, and moves bytes."""

import errno
import re
import time
from contextlib import suppress

from dmcdesk.electrometers.errors import PortError
from dmcdesk.electrometers.instrument import LineSettings

# pyserial has other schemes, but one of them picks a port by itself and another writes files.
_NETWORK = re.compile(r"(socket|rfc2217)://[^\s/?]+:\d{1,5}/?(\?\S*)?", re.IGNORECASE)
_POLL_SECONDS = 0.002
_CHUNK = 4096
_MIN_WRITE_SECONDS = 2


class Port:
    """An open port that no other dmcdesk can open meanwhile."""

    def __init__(self, name: str, line: LineSettings) -> None:
        import serial

        self.name = name
        if not name.strip() or ("://" in name and not _NETWORK.fullmatch(name)):
            raise PortError(
                f"“{name}” is not a port. Write it like COM3, /dev/ttyUSB0, socket://host:8123 "
                "or rfc2217://host:2217."
            )
        try:
            self._serial = serial.serial_for_url(
                name,
                baudrate=line.baud,
                bytesize=line.data_bits,
                parity=str(line.parity)[0].upper(),
                stopbits=line.stop_bits,
                rtscts=line.flow_control == "rtscts",
                xonxoff=line.flow_control == "xonxoff",
                timeout=0,
                # pyserial's RFC 2217 client has a limit of its own, and refuses ours.
                write_timeout=None
                if name.lower().startswith("rfc2217:")
                else max(line.timeout or 0, _MIN_WRITE_SECONDS),
                exclusive=True,
            )
        except Exception as error:  # termios.error and ValueError as well as OSError
            raise PortError(why_closed(name, error)) from error

    def write(self, data: bytes) -> None:
        try:
            self._serial.write(data)
        except OSError as error:
            raise self._lost() from error

    def read(self, seconds: float) -> bytes:
        """The first bytes to arrive, or none after `seconds`. Polling lets Ctrl-C through on Windows."""
        deadline = time.monotonic() + seconds
        while True:
            overdue = time.monotonic() >= deadline
            try:
                data: bytes = self._serial.read(_CHUNK)
            except OSError as error:
                raise self._lost() from error
            if data or overdue:
                return data
            time.sleep(_POLL_SECONDS)

    def close(self) -> None:
        with suppress(OSError):
            self._serial.close()

    def _lost(self) -> PortError:
        return PortError(f"The connection to {self.name} was lost. Check the cable and the power.")


def why_closed(name: str, error: Exception) -> str:
    """pyserial keeps the error number on POSIX; on Windows and for sockets it keeps only the words."""
    number, words = getattr(error, "errno", None), str(error)
    if "://" in name:
        return (
            f"Nothing accepts a connection at {name} ({error.__context__ or error}). Check the address, "
            "the network, and that no other program is connected to the instrument."
        )
    # Windows denies access to a port that is in use.
    if number in (errno.EBUSY, errno.EAGAIN) or "PermissionError" in words:
        return f"{name} is in use by another program. Close that program and try again."
    if number in (errno.EACCES, errno.EPERM):
        return (
            f"You have no permission to use {name}. Ask to be added to the group that owns it "
            "(dialout or uucp on Linux), then log in again."
        )
    if number in (errno.ENOENT, errno.ENODEV, errno.ENXIO) or "FileNotFoundError" in words:
        return f"There is no port {name}. Plug the adapter in, or choose another port."
    return f"{name} cannot be used as a serial port ({words}). Check the port and its line settings."
