"""The record of every byte that crossed the wire."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

Direction = Literal["sent", "received"]


@dataclass(frozen=True)
class Message:
    """Bytes that went one way, terminators included."""

    direction: Direction
    text: str  # one character a byte (Latin-1), so that JSON can hold any bytes
    seconds: float  # since the exchange began

    def __str__(self) -> str:
        arrow = ">" if self.direction == "sent" else "<"
        return f"{arrow} {escaped(self.text)}"


def escaped(text: str) -> str:
    """The text with control and non-ASCII characters as backslash escapes, safe for a terminal or a label."""
    return text.encode("unicode_escape").decode("ascii")


def transcript(exchange: Iterable[Message]) -> str:
    """Format an exchange for people to read: one message a line, with its time and direction."""
    return "\n".join(f"{message.seconds:7.3f} {message}" for message in exchange)


class Recorder:
    """Collects the messages of one exchange, each with its time."""

    def __init__(self) -> None:
        self._messages: list[Message] = []
        self._start = time.monotonic()

    def add(self, direction: Direction, text: str) -> None:
        """Record text that was sent or received.

        Pieces received one after another are joined into one message.
        """
        last = self._messages[-1] if self._messages else None
        # How a reply was cut into pieces on its way means nothing.
        if last and last.direction == direction == "received":
            self._messages[-1] = replace(last, text=last.text + text)
        else:
            self._messages.append(Message(direction, text, round(time.monotonic() - self._start, 3)))

    @property
    def exchange(self) -> tuple[Message, ...]:
        """The messages recorded so far, oldest first."""
        return tuple(self._messages)
