"""What can go wrong between the program and an instrument."""

from dmcdesk.errors import DmcdeskError


class InstrumentError(DmcdeskError):
    """The root of this package's errors."""


class Refusal(InstrumentError):
    """The request does not suit the instrument, its settings or its present state."""


class WrongInstrument(Refusal):
    """Another instrument answers than the one that was meant."""


class PortError(InstrumentError):
    """The port cannot be opened, or the connection broke."""


class NoReply(InstrumentError):
    """The instrument did not answer in time."""


class BadReply(InstrumentError):
    """What arrived is no answer to the question."""


class Rejected(InstrumentError):
    """The instrument answered with one of its own error messages."""


class DriverError(InstrumentError):
    """A driver or profile is absent or broken."""


class EntryError(InstrumentError, ValueError):
    """What the user typed has no single meaning."""


def describe_error(error: BaseException) -> str:
    """Word any exception as a sentence for the user, since a plug-in may raise anything."""
    if isinstance(error, DmcdeskError):
        return str(error)
    if isinstance(error, KeyboardInterrupt):
        return "Interrupted from the keyboard."
    return f"An unexpected error occurred ({type(error).__name__}: {error})."
