"""What a driver is. It knows one protocol; the transaction decides what to do with it, and when."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from typing import Any, ClassVar

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.errors import (
    BadReply,
    DriverError,
    NoReply,
    Refusal,
    Rejected,
)
from dmcdesk.electrometers.fitting import UNSAFE_CHARACTER
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.link import Link
from dmcdesk.electrometers.numbers import read_number, readable, trimmed
from dmcdesk.electrometers.use import Bearing, Observation

MISHAPS = (NoReply, BadReply, Rejected)  # after which the conversation can go on


@dataclass(frozen=True, kw_only=True)
class DriverInfo:
    """A driver as the user chooses it. The catalog fills in `name`, `origin` and `problem`."""

    title: str
    stores: str = ""
    evidence: str = ""  # where the commands come from
    can_write: bool = True  # false: it can only compare
    untested_on_hardware: bool = True
    needs_panel_confirmation: bool = False  # the unit is assumed, and only the front panel can confirm it
    slot_help: str | None = None  # None: the instrument has no slots
    needs_slot: bool = False
    line: LineSettings = field(default_factory=LineSettings)  # the defaults
    name: str = ""
    origin: str = ""  # "built-in", "plug-in PACKAGE VERSION" or "profile FILE"
    problem: str | None = None  # why it cannot be used

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"line": self.line.to_dict()}


class Role(StrEnum):
    ESSENTIAL = "essential"
    SHARED = "shared"  # with other detectors: checked in an upload, but theirs may change it later
    COSMETIC = "cosmetic"  # changes no reading, so it never fails an upload


@dataclass(frozen=True)
class Setting:
    """One value that the instrument should hold."""

    key: str  # what `Driver.read` and `Driver.write` know it by
    label: str
    value: str  # letters, digits, spaces and . _ / + - only; `fit_text` sees to that
    fields: tuple[str, ...] = ()  # the sticker's keys that it stores, such as "CF"
    numeric: bool = False  # compared as a number, in whatever form it is read back
    unit: str = ""
    role: Role = Role.ESSENTIAL

    def __post_init__(self) -> None:
        if UNSAFE_CHARACTER.search(self.value) or (self.numeric and read_number(self.value) is None):
            raise DriverError(
                f"The driver gave {self.value!r} for “{self.label}”, which is not safe to send. "
                "Tell the driver's author."
            )

    def same(self, one: str, other: str) -> bool:
        if self.numeric:
            return read_number(one) is not None and read_number(one) == read_number(other)
        return one.strip() == other.strip()

    def show(self, held: str) -> str:
        """A value for the screen. Only ours gets the unit, since nobody knows what another was meant in."""
        ours = self.same(held, self.value)
        number = read_number(self.value if ours else held) if self.numeric else None
        if number is None:
            return held.strip() or "(blank)"
        return f"{readable(number)} {self.unit}".strip() if ours else readable(trimmed(number))

    def row(self, held: str) -> "Row":
        agrees = self.same(held, self.value)
        return Row(self.label, self.show(self.value), self.show(held), agrees, self.role is Role.ESSENTIAL)


@dataclass(frozen=True)
class Proposal:
    """The settings that express a calibration, in the order to write them, and what the user should know."""

    settings: Sequence[Setting]
    notices: Sequence[str] = ()


@dataclass(frozen=True)
class Row:
    """One value as it should be and as it was found, for the screen."""

    label: str
    expected: str
    found: str
    agrees: bool
    essential: bool = True  # false: a difference is shown, but does not decide the verdict

    @classmethod
    def of(cls, observation: Observation) -> "Row":
        agrees = observation.bearing in (Bearing.FOR, Bearing.REMARK)
        essential = observation.bearing in (Bearing.FOR, Bearing.AGAINST)
        return cls(observation.label, observation.expected, observation.found, agrees, essential)


class Driver(ABC):
    """One conversation with one instrument, which starts with `identify` and ends with `release`.

    A driver that writes implements `identify`, `propose`, `read` and `write`. One that only compares
    implements `identify` and `compare`. Either kind adds `observe_use` if the instrument tells what it
    applies. Only `write`, `commit` and `lock_panel` may change anything.
    """

    info: ClassVar[DriverInfo]

    def __init__(self, link: Link, slot: str | None) -> None:
        self.link = link
        self.slot = slot

    @classmethod
    def parse_slot(cls, text: str) -> str:
        """The one spelling of a slot that the user typed. Raises `Refusal`."""
        if UNSAFE_CHARACTER.search(text):
            raise Refusal(f"“{text}” is not a slot. {cls.info.slot_help}")
        return text

    @abstractmethod
    def identify(self) -> Identity:
        """Start with `link.greet`. Raise `WrongInstrument` for a model that the driver does not know."""

    def propose(self, calibration: Calibration) -> Proposal:
        """What the instrument should hold. Raise `Refusal` if the calibration does not suit it."""
        raise NotImplementedError

    def read(self, key: str) -> str:
        """Ask the instrument for a value, in a form that `write` can put back."""
        raise NotImplementedError

    def write(self, key: str, value: str) -> None:
        raise NotImplementedError

    def compare(self, calibration: Calibration) -> list[Row]:
        """What the instrument holds, beside what it should."""
        return [setting.row(held) for setting, held in read_all(self, self.propose(calibration).settings)]

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        """Ask afresh what the instrument applies to its readings. Called once the calibration is stored."""
        advice = "This driver cannot ask what is applied. Prove it by a measurement."
        return [Observation.untold("Applied to readings", "this calibration", advice)]

    def side_effects(self, changing: Sequence[Setting]) -> list[str]:
        """Notices of what else is affected when these settings change."""
        return []

    def check_ready(self) -> None:
        """Raise `Refusal` if this is no moment to write, as during a measurement."""
        return

    def lock_panel(self) -> None:
        """Keep hands off the instrument until `release`."""
        return

    def commit(self) -> None:
        """Whatever must follow the writes, of new values or of old ones, such as renewing a checksum."""
        return

    def release(self) -> None:
        """Give the front panel back. Called last, whatever happened."""
        return


def read_all(driver: Driver, settings: Sequence[Setting]) -> list[tuple[Setting, str]]:
    """Each setting with the value that is held. A cosmetic one that cannot be read is left out."""
    found = []
    for setting in settings:
        try:
            held = driver.read(setting.key)
            if setting.numeric and read_number(held) is None:
                raise BadReply(f"“{setting.label}” reads {held!r}, which is not a number. Check the line.")
            found.append((setting, held))
        except MISHAPS:
            if setting.role is not Role.COSMETIC:
                raise
    return found
