"""What a sticker says."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from dmcdesk.adcl.fields import DetectorType
from dmcdesk.adcl.notation import format_coefficient
from dmcdesk.adcl.units import DENOMINATORS, Quantity, Unit


@dataclass(frozen=True, kw_only=True)
class Calibration:
    """A sticker with a good checksum, made by `parse`. What the sticker omits is `None`."""

    text: str  # from the first key to the checksum, exactly as encoded
    fields: Mapping[str, str] = field(compare=False)  # as written, unknown keys included
    checksum: int
    warnings: tuple[str, ...] = field(compare=False)

    certificate_number: str | None
    calibration_date: date | None  # the day in UTC
    calibration_time: datetime | None  # in UTC; None if the sticker gives only the day
    beam_quality: str | None
    quantity: Quantity
    coefficient: Decimal
    unit: Unit
    reference_temperature: int | None  # °C
    manufacturer: str | None
    model: str | None
    serial: str
    detector_type: DetectorType | None

    @property
    def detector(self) -> str:
        """The detector's model and serial number, such as "Exradin A12 · XA112347"."""
        return f"{self.model} · {self.serial}" if self.model else self.serial

    @property
    def summary(self) -> str:
        """One line with the detector, beam, quantity and coefficient, to tell stickers on a sheet apart."""
        parts = (self.detector, self.beam_quality, self.quantity.label.lower(), self.display("CF"))
        return ", ".join(filter(None, parts))

    @property
    def may_be_vented(self) -> bool:
        """True if the chamber is open to the air, or if the sticker does not say."""
        return self.detector_type in (DetectorType.OPEN, None)

    def display(self, key: str) -> str:
        """The field with this key, such as "CF", as text for people; empty if the sticker omits it."""
        match key:
            case "CF":
                return format_coefficient(self.coefficient, self.unit)
            case "ME":
                return self.quantity.label
            case "UN":
                return self.unit.numerator_symbol
            case "UD":
                return f"{self.unit.denominator} ({DENOMINATORS[self.unit.denominator]})"
            case "CD" if self.calibration_time:
                return f"{self.calibration_date} {self.calibration_time:%H:%M} UTC"
            case "CD" if self.calibration_date:
                return self.calibration_date.isoformat()
            case "CT" if self.reference_temperature:
                return f"{self.reference_temperature} °C"
            case "DN" if self.detector_type:
                return self.detector_type.label
        return self.fields.get(key, "").strip()

    def to_dict(self) -> dict[str, Any]:
        return {
            "fields": dict(self.fields),
            "checksum": self.checksum,
            "warnings": list(self.warnings),
            "unit": self.unit.to_dict(),
        }
