"""What is compared: laboratories' coefficients, in groups that measure the same thing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dmcdesk.analysis.names import name_key
from dmcdesk.errors import DmcdeskError


class ComparisonError(DmcdeskError):
    """A table or a choice cannot be compared."""


@dataclass(frozen=True, slots=True)
class Measurement:
    laboratory: str
    coefficient: float  # corrected, in its group's unit and at its group's reference temperature
    expanded_uncertainty_percent: float | None  # k = 2, with that of its corrections
    row: int = 0
    columns: Mapping[str, object] = field(default_factory=dict)  # the input, as it was stated
    stability_percent: float | None = None  # standard; overrides the comparison's
    correlated_percent: float = 0  # standard; shared with the key comparison's reference value


@dataclass(frozen=True, slots=True)
class Group:
    instrument: str
    quantity: str
    beam_quality: str
    unit: str
    measurements: Sequence[Measurement]
    reference_temperature: float | None = None  # °C

    @property
    def title(self) -> str:
        """The instrument, quantity and beam in one line, or "All results" if none is named."""
        return " · ".join(filter(None, (self.instrument, self.quantity, self.beam_quality))) or "All results"


@dataclass(frozen=True)
class Dataset:
    name: str
    groups: Sequence[Group]
    warnings: Sequence[str] = ()
    default_reference: Sequence[str] = ()  # if empty, every laboratory

    def laboratories(self) -> list[str]:
        """The names of all laboratories, each once and in its first spelling."""
        spellings = dict.fromkeys(each.laboratory for group in self.groups for each in group.measurements)
        names: dict[str, str] = {}
        for spelling in spellings:
            names.setdefault(name_key(spelling), spelling)
        return list(names.values())


def listed(names: Sequence[str], most: int = 5, separator: str = ", ") -> str:
    """Join the first `most` names and count the rest: "PTB, NPL and 3 more"."""
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return separator.join(names[:most]) + rest
