"""Whether an instrument measures with a calibration that it stores, judged from what it says it applies."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, Self


class Bearing(StrEnum):
    """What one observation says about the calibration being in use."""

    FOR = "for"
    AGAINST = "against"
    OPEN = "open"  # it matters, and the instrument does not tell
    REMARK = "remark"  # worth knowing, and decides nothing


@dataclass(frozen=True)
class Observation:
    """One thing that an instrument applies to its readings: a selection, a factor, a function, a flag."""

    label: str
    expected: str
    found: str
    bearing: Bearing
    advice: str = ""  # whole sentences: the cause, and the step to take on the panel

    @classmethod
    def checked(cls, label: str, expected: str, found: str, *, agrees: bool, advice: str) -> Self:
        """Speaks for the calibration if `agrees`, and otherwise against it, with `advice`."""
        if agrees:
            return cls(label, expected, found, Bearing.FOR)
        return cls(label, expected, found, Bearing.AGAINST, advice)

    @classmethod
    def untold(cls, label: str, expected: str, advice: str) -> Self:
        return cls(label, expected, "(not told)", Bearing.OPEN, advice)


class Use(StrEnum):
    IN_USE = "in use"
    CANNOT_TELL = "cannot tell"  # stored, and the instrument cannot tell
    NOT_IN_USE = "not in use"  # stored, but something else is applied, or applied as well
    NOT_STORED = "not stored"
    NOT_READ = "not read"  # stored by an upload, and the conversation failed after that

    @property
    def passes(self) -> bool:
        """Whether all was read, and nothing speaks against the calibration."""
        return self in (Use.IN_USE, Use.CANNOT_TELL)


_HEADLINES = {
    Use.IN_USE: "In use.",
    Use.CANNOT_TELL: "Stored, and the instrument cannot tell whether it is in use.",
    Use.NOT_IN_USE: "Stored but NOT IN USE.",
    Use.NOT_STORED: "Not stored.",
    Use.NOT_READ: "Stored, but whether it is in use could not be read: verify it before you measure.",
}


@dataclass(frozen=True)
class Finding:
    use: Use
    advice: str = ""
    observations: tuple[Observation, ...] = ()

    @classmethod
    def of(cls, observations: Sequence[Observation]) -> Self:
        """For a calibration that is stored."""
        bearings = {observation.bearing for observation in observations}
        if Bearing.AGAINST in bearings:
            use, told = Use.NOT_IN_USE, [Bearing.AGAINST]
        elif Bearing.OPEN in bearings or Bearing.FOR not in bearings:
            use, told = Use.CANNOT_TELL, [Bearing.OPEN, Bearing.REMARK]
        else:
            use, told = Use.IN_USE, [Bearing.REMARK]
        advice = [each.advice for bearing in told for each in observations if each.bearing is bearing]
        return cls(use, " ".join(filter(None, advice)), tuple(observations))

    @property
    def message(self) -> str:
        return f"{_HEADLINES[self.use]} {self.advice}".strip()

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.use.value,
            "passes": self.use.passes,
            "message": self.message,
            "advice": self.advice,
            "observations": [asdict(each) | {"bearing": each.bearing.value} for each in self.observations],
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        observations = (
            Observation(**{**each, "bearing": Bearing(each["bearing"])}) for each in data["observations"]
        )
        return cls(Use(data["status"]), data["advice"], tuple(observations))


def find_use(observe: Callable[[], Sequence[Observation]]) -> Finding:
    """Observe twice unless the first reading fails, and keep the less favourable finding.

    The replies are single digits with no checksum, so one flipped bit could turn set 3 into set 2.
    """
    first = Finding.of(observe())
    if first.use is Use.NOT_IN_USE:
        return first
    second = Finding.of(observe())
    return first if second.use is Use.IN_USE else second
