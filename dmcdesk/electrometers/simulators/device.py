"""A simulated instrument's mind, with no I/O."""

from abc import ABC, abstractmethod


class Device(ABC):
    """Change the attributes to stage a situation."""

    runs_on = "\n"  # the character that makes it run a command
    strict = False  # whether the other half of a CR LF spoils a command
    reply_end = "\r\n"

    def __init__(self, memory: dict[str, str]) -> None:
        self.memory = memory  # all that commands can store
        self.panel_locked = False

    @abstractmethod
    def respond(self, command: str) -> str | None:
        """Run a command and give its reply, if it has one."""

    @abstractmethod
    def reject(self, command: str) -> str | None:
        """Fail a command in the protocol's own way."""
