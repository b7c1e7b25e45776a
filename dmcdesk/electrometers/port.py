"""Opens the one port that the user named, through pyserial, and reads and writes its bytes."""

import errno
import re
import time
from contextlib import suppress

from dmcdesk.electrometers.errors import PortError
from dmcdesk.electrometers.instrument import LineSettings

# pyserial has other schemes, but one of them picks a port by itself and another writes files.
_NETWORK = re.compile(r"(socket|rfc2217)://[^\s/?]+:\d{1,5}/?(\?\S*)?", re.IGNORECASE)
_POLL_SECONDS = 0.002  # about two characters at 9600 baud, so polling hardly delays a reply
_READ_BYTES = 4096
_MIN_WRITE_SECONDS = 2  # a short timeout for replies must not cut off a command that flow control holds up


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
                write_timeout=_write_timeout(name, line),
                exclusive=True,
            )
        except Exception as error:  # termios.error and ValueError as well as OSError
            raise PortError(explain_open_failure(name, error)) from error

    def write(self, data: bytes) -> None:
        """Send the bytes. Raises `PortError` if the connection is lost."""
        try:
            self._serial.write(data)
        except OSError as error:
            raise self._connection_lost_error() from error

    def read(self, seconds: float) -> bytes:
        """The first bytes to arrive, or none after `seconds`. Polling lets Ctrl-C through on Windows."""
        deadline = time.monotonic() + seconds
        while True:
            overdue = time.monotonic() >= deadline
            try:
                data: bytes = self._serial.read(_READ_BYTES)
            except OSError as error:
                raise self._connection_lost_error() from error
            if data or overdue:
                return data
            time.sleep(_POLL_SECONDS)

    def close(self) -> None:
        with suppress(OSError):
            self._serial.close()

    def _connection_lost_error(self) -> PortError:
        """The error for a connection that broke while it was open."""
        return PortError(f"The connection to {self.name} was lost. Check the cable and the power.")


def _write_timeout(port_name: str, line: LineSettings) -> float | None:
    """Seconds that a write may take. None for RFC 2217, whose client has its own limit and refuses ours."""
    if port_name.lower().startswith("rfc2217:"):
        return None
    return max(line.timeout or 0, _MIN_WRITE_SECONDS)


def explain_open_failure(name: str, error: Exception) -> str:
    """A message that says why a port could not be opened, and what to do about it."""
    # pyserial keeps the error number on POSIX; on Windows and for sockets it keeps only the words.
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
