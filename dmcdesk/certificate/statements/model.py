"""What a certificate states."""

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
    return [stated for stated in own if not stated.weak] or own


@dataclass(frozen=True, eq=False)
class Coefficient:
    number: Stated[Decimal]
    unit: WrittenUnit
    quantity: Stated[Quantity] | None
    beam: Stated[Beam] | None
    serial: Stated[str] | None  # only where the certificate covers several detectors
    uncertainty_percent: Decimal | None
    temperature: Stated[Decimal] | None  # only where it is given with this very coefficient


@dataclass(frozen=True)
class Statements:
    coefficients: list[Coefficient]
    names: dict[str, list[Stated[str]]]  # by the keys CN, MF, TN and SN
    dates: list[Stated[WrittenDate]]
    temperatures: list[Stated[Decimal]]
    detector_types: list[Stated[DetectorType]]
    factor_beams: list[Stated[Beam]]  # those that have only a correction factor k_Q
    mentioned_beams: list[Stated[Beam]]  # anywhere, with or without a coefficient
    detectors: dict[Stated[str], set[Cell]]  # by serial number, the cells about each of several
    for_electrometer: bool
