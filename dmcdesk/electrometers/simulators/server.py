"""Puts a simulated device on a pseudo-terminal or a loopback socket."""

import os
import select
import socket
import sys
import threading
import time
from contextlib import suppress
from typing import Literal, Self

from dmcdesk.electrometers.errors import PortError
from dmcdesk.electrometers.simulators.device import Device
from dmcdesk.electrometers.simulators.wire import Wire

_POLL_SECONDS = 0.02  # the longest that `close` or a delayed reply has to wait
_READ_BYTES = 4096


class _Terminal:
    """The instrument's end of a pseudo-terminal. Clients open `port`."""

    def __init__(self) -> None:
        if sys.platform == "win32":
            raise PortError("Windows has no pseudo-terminals. Simulate on a socket.")
        import tty

        # The client's end stays open here too, or the terminal would hang up between two clients.
        self._instrument_end, self._client_end = os.openpty()
        tty.setraw(self._client_end)
        os.set_blocking(self._instrument_end, False)
        self.port: str = os.ttyname(self._client_end)
        self._open = True

    def read(self, seconds: float) -> bytes:
        """The bytes that a client sends within `seconds`, or none."""
        if not self._open:
            time.sleep(seconds)
        elif select.select([self._instrument_end], [], [], seconds)[0]:
            with suppress(BlockingIOError):
                return os.read(self._instrument_end, _READ_BYTES)
        return b""

    def write(self, data: bytes) -> None:
        """Send bytes to the client, and drop what it does not take within a second."""
        # What nobody takes is lost, as on a serial line.
        while data and self._open and select.select([], [self._instrument_end], [], 1)[1]:
            with suppress(BlockingIOError):
                data = data[os.write(self._instrument_end, data) :]

    def hang_up(self) -> None:
        """Close the instrument's end for good, as if the cable were pulled."""
        if self._open:
            self._open = False
            os.close(self._instrument_end)

    def close(self) -> None:
        self.hang_up()
        os.close(self._client_end)  # last, so that no other terminal takes this name meanwhile


class _Loopback:
    """The instrument's end of a loopback socket. It serves one client at a time, as an instrument does."""

    def __init__(self) -> None:
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._client: socket.socket | None = None
        self.port = f"socket://127.0.0.1:{self._listener.getsockname()[1]}"

    def read(self, seconds: float) -> bytes:
        """Wait up to `seconds` for the client's bytes, or accept a client if there is none."""
        if not select.select([self._client or self._listener], [], [], seconds)[0]:
            return b""
        with suppress(OSError):
            if self._client is None:
                self._client = self._listener.accept()[0]
                self._client.settimeout(1)
                return b""
            if data := self._client.recv(_READ_BYTES):
                return data
        self.hang_up()
        return b""

    def write(self, data: bytes) -> None:
        """Send bytes to the client, if one is connected."""
        if self._client:
            with suppress(OSError):
                self._client.sendall(data)

    def hang_up(self) -> None:
        """Disconnect the client, and go on listening for the next."""
        if self._client:
            self._client.close()
            self._client = None

    def close(self) -> None:
        self.hang_up()
        self._listener.close()


class Simulator(Wire):
    """A device served from a thread until `close`. Once unplugged, a socket can be connected to again."""

    def __init__(self, device: Device, transport: Literal["pty", "socket"] | None = None) -> None:
        super().__init__(device)
        transport = transport or ("socket" if sys.platform == "win32" else "pty")
        if transport not in ("pty", "socket"):
            raise PortError(f"“{transport}” is no transport. Choose pty or socket.")
        try:
            self._end = _Terminal() if transport == "pty" else _Loopback()
        except OSError as error:
            raise PortError(
                f"No {transport} can be opened ({error.strerror}). Try the other kind."
            ) from error
        self.port = self._end.port
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="simulated electrometer", daemon=True)
        self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Stop serving and close the port. Commands that were already sent are still run."""
        if not self._closing.is_set():
            self._closing.set()
            self._thread.join()
            self._end.close()

    def _serve(self) -> None:
        """Answer commands until `close` is called, and then once more for those still waiting."""
        while not self._closing.is_set():
            self._step(_POLL_SECONDS)
        self._step(0)

    def _step(self, seconds: float) -> None:
        """Wait up to `seconds` for commands, run them, and send the replies that are due."""
        self.receive(self._end.read(seconds), time.monotonic())
        if self.unplugged:
            self._end.hang_up()
            self.unplugged = False
        if data := self.take_due(time.monotonic()):
            self._end.write(data)
