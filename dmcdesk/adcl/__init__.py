"""The ADCL Data Matrix Code: its fields, units and checksum. No I/O."""

from dmcdesk.adcl.calibration import Calibration
from dmcdesk.adcl.fields import FIELD_NAMES, DetectorType, ForeignCode, StickerError
from dmcdesk.adcl.framing import MAX_CHARACTERS, checksum
from dmcdesk.adcl.notation import format_coefficient, scientific, spoken_forms
from dmcdesk.adcl.parser import parse, write
from dmcdesk.adcl.units import Quantity, Unit, temperature_factor

__all__ = [
    "FIELD_NAMES",
    "MAX_CHARACTERS",
    "Calibration",
    "DetectorType",
    "ForeignCode",
    "Quantity",
    "StickerError",
    "Unit",
    "checksum",
    "format_coefficient",
    "parse",
    "scientific",
    "spoken_forms",
    "temperature_factor",
    "write",
]
