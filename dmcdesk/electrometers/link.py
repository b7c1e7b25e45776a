"""Questions and answers in lines of text, kept in step with each other.

A reply that comes late must not pass for the answer to a later question. So after any mishap the link
repeats the driver's greeting, whose answer it knows, and drops all that arrives before that answer. From
then on it also follows each question with the greeting, and trusts a reply only if it came alone.
"""

import re
import time
from collections.abc import Iterator

from dmcdesk.electrometers.errors import BadReply, DriverError, NoReply, Rejected
from dmcdesk.electrometers.exchange import Recorder, escaped
from dmcdesk.electrometers.instrument import TERMINATORS, LineSettings
from dmcdesk.electrometers.port import Port

MAX_REPLY_BYTES = 1_000_000  # room for a whole detector library; it stops a device that never ends
_TIMEOUTS_PER_REPLY = 3  # how long a reply may keep trickling in
_QUOTED_LENGTH = 60  # characters of a reply that an error message repeats
_ONE_COMMAND = re.compile("[\x20-\x7e\xa0-\xff]*")
_LINE_END = re.compile("[\r\n]")
_PADDING = " \t\0"
_XON_XOFF = {0x11: None, 0x13: None}


class Link:
    """What a driver talks through. Text is Latin-1: one character a byte."""

    def __init__(self, port: Port, line: LineSettings, recorder: Recorder) -> None:
        self.line = line
        self.terminator = TERMINATORS[line.terminator or "CRLF"]
        self.timeout = float(line.timeout or 0)
        self.in_step = True  # false from a mishap until the greeting is answered again
        self._port = port
        self._recorder = recorder
        self._pending = ""
        self._greeting: tuple[str, str] | None = None  # the command, and its exact answer
        self._confirm_replies = (
            False  # true after any failure: each question is then followed by the greeting
        )

    def greet(self, command: str, reply: str) -> re.Match[str]:
        """Ask who is there, skip stale lines, and return the first match of the pattern `reply`.

        Call this first, with a question whose answer never changes and is no other question's answer.
        """
        self.send(command)
        stray = None
        for line in self._receive_lines(self.timeout):
            if match := re.fullmatch(reply, line):
                self._greeting, self.in_step = (command, line), True
                self._confirm_replies |= stray is not None
                return match
            stray = line
        self._confirm_replies, self.in_step = True, False
        if heard := stray or self._pending.strip(_PADDING):
            self._pending = ""
            raise BadReply(
                f"The device on {self._port.name} answered “{command}” with {_quoted(heard)}, which this "
                "driver does not recognise. Check the driver, the port and the baud rate."
            )
        raise self._no_reply_error(command)

    def ask(self, command: str, reply: str = ".*", *, error: str | None = None) -> re.Match[str]:
        """Send a command and match its whole answer against the pattern `reply`.

        Raises `Rejected` if the answer matches the pattern `error`, else `BadReply` or `NoReply`.
        """
        self.catch_up()
        was_confirming = self._confirm_replies
        # Left like this by anything that ends the question early, Ctrl-C included.
        self._confirm_replies, self.in_step = True, False
        self.send(command)
        line = self._next_reply(command)
        if was_confirming and self._greeting and self._greet_again():
            raise BadReply(f"More than one reply followed “{command}”, so none is trusted. Try again.")
        rejected = error is not None and re.fullmatch(error, line)
        if not (match := rejected or re.fullmatch(reply, line)):
            raise BadReply(
                f"The answer to “{command}” was {_quoted(line)}, which makes no sense. "
                "Check the cable and the line settings."
            )
        self._confirm_replies, self.in_step = was_confirming, True
        if rejected:
            raise Rejected(f"The instrument rejected “{command}” with {_quoted(line)}. See its manual.")
        return match

    def send(self, command: str) -> None:
        """Send one command and wait for nothing. Text that holds a line end or control code is refused."""
        if not _ONE_COMMAND.fullmatch(command):
            raise DriverError(f"{_quoted(command)} was not sent, because it is not one plain line of text.")
        text = command + self.terminator
        self._recorder.add("sent", text)
        self._port.write(text.encode("latin-1"))

    def _next_reply(self, command: str) -> str:
        """The next line received, skipping late answers to the greeting. Raises `NoReply` if none comes."""
        for line in self._receive_lines(self.timeout):
            if self._greeting:
                greeting_command, greeting_answer = self._greeting
                if line == greeting_answer and command != greeting_command:
                    continue
            return line
        raise self._no_reply_error(command)

    def catch_up(self) -> None:
        """Discard late or stray replies, so that the next line answers the next command.

        `ask` does this by itself. Raises `NoReply` if the instrument no longer answers the greeting.
        """
        self._receive(0)
        if self._pending.strip(_PADDING + "\r\n"):
            self._confirm_replies, self.in_step = True, False
        if self.in_step:
            return
        self._pending = ""
        if self._greeting:
            self._greet_again()
        else:
            for _ in self._receive_lines(self.timeout):
                pass
            self._pending = ""
        self.in_step = True

    def _greet_again(self) -> int:
        """Send the greeting again, discard all that arrives before its answer, and count those lines."""
        assert self._greeting
        command, answer = self._greeting
        self.send(command)
        for count, line in enumerate(self._receive_lines(self.timeout)):
            # Noise without a line end sticks to the front of the next line.
            if line.endswith(answer):
                return count if line == answer else count + 1
        raise self._no_reply_error(command)

    def _receive_lines(self, timeout: float) -> Iterator[str]:
        """Yield non-blank lines as they arrive, until `timeout` seconds of silence or the time limit."""
        deadline = time.monotonic() + _TIMEOUTS_PER_REPLY * timeout
        received = 0
        while True:
            while end := _LINE_END.search(self._pending):
                line, self._pending = self._pending[: end.start()], self._pending[end.end() :]
                if line := line.strip(_PADDING):
                    yield line
            if time.monotonic() > deadline:
                return
            count = self._receive(timeout)
            if count == 0:
                return
            received += count
            if received > MAX_REPLY_BYTES:
                self._pending = ""
                raise BadReply(
                    f"The device on {self._port.name} sent over 1 MB. Check the port and the driver."
                )

    def _receive(self, seconds: float) -> int:
        """Wait up to `seconds` for bytes, record them, add them to the pending text, and count them."""
        if text := self._port.read(seconds).decode("latin-1"):
            self._recorder.add("received", text)
            self._pending += text.translate(_XON_XOFF)
        return len(text)

    def _no_reply_error(self, command: str) -> NoReply:
        """The error for a command that got no answer."""
        return NoReply(
            f"The instrument on {self._port.name} did not answer “{command}”. Check that it is switched on, "
            "the cable, and that the line settings are those in its menu."
        )


def _quoted(text: str) -> str:
    """The text in quotation marks for a message, escaped, and shortened if it is long."""
    return f"“{escaped(text[:_QUOTED_LENGTH])}{'…' if len(text) > _QUOTED_LENGTH else ''}”"
