"""What a certificate states."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Generic, TypeVar

from dmcdesk.adcl import DetectorType, Quantity
from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.beams import Beam
from dmcdesk.certificate.notation.dates import WrittenDate
from dmcdesk.certificate.notation.numbers import WrittenUnit
from dmcdesk.certificate.notation.passage import Span

T = TypeVar("T")

_POWER_OF_TEN = re.compile(r"(?<![\d.,])10\S+")
PREVIOUS = "the previous calibration"


@dataclass(frozen=True, eq=False)
class Stated(Generic[T]):
    value: T
    span: Span
    context: tuple[Span, ...] = ()  # the labels and headings that give it its meaning
    aside: str = ""  # what it is instead, if it is not about this calibration: "the date of issue"
    weak: bool = False  # counts only where nothing is stated more plainly
    guessed: bool = False  # its purpose is likely, but not stated


def plainest(statements: Sequence[Stated[T]]) -> list[Stated[T]]:
    own = [stated for stated in statements if not stated.aside]
    return [s for s in own if not s.weak] or [s for s in own if not s.guessed] or own


@dataclass(frozen=True, eq=False)
class Coefficient:
    number: Stated[Decimal]
    unit: WrittenUnit
    quantity: Stated[Quantity] | None
    beam: Stated[Beam] | None
    serial: Stated[str] | None  # only where the certificate covers several detectors
    uncertainty_percent: Decimal | None
    temperature: Stated[Decimal] | None  # only where it is given with this very coefficient
    other_values: tuple[Decimal, ...]  # where its heading or its comma reads more than one way

    @property
    def is_doubtful(self) -> bool:
        """Whether OCR was unsure of its digits, its unit, or a power of ten in its headings."""
        powers = (power for heading in self.number.context for power, _ in heading.matches(_POWER_OF_TEN))
        return any(span.doubtful for span in (self.number.span, self.unit.span, *powers))


@dataclass(frozen=True)
class Statements:
    coefficients: list[Coefficient]
    names: dict[str, list[Stated[str]]]  # by the keys CN, MF, TN and SN
    dates: list[Stated[WrittenDate]]
    temperatures: list[Stated[Decimal]]
    detector_types: list[Stated[DetectorType]]
    factor_beams: list[Stated[Beam]]  # those that have only a correction factor k_Q
    mentioned_beams: list[Stated[Beam]]  # anywhere, with or without a coefficient
    headed_quantities: list[Stated[Quantity]]  # named together with a coefficient's unit
    detectors: dict[Stated[str], set[Cell]]  # by serial number, the cells about each of several
    for_electrometer: bool
