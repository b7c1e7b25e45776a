"""PTW UNIDOS Tango and Romeo. No command to write is public, so this checks what someone keyed in.

Sources and assumptions are in docs/electrometers.md.
"""

import json
import re
from collections.abc import Callable
from decimal import Context, Decimal

from dmcdesk.adcl import Calibration, Quantity
from dmcdesk.adcl.conversion import convert, convertible
from dmcdesk.adcl.units import ZERO_CELSIUS
from dmcdesk.electrometers.driver import Driver, DriverInfo, Row
from dmcdesk.electrometers.errors import BadReply, Refusal, WrongInstrument
from dmcdesk.electrometers.exchange import visible
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.numbers import read_number, readable, trimmed

Detector = dict[str, str]

_ERROR = r"E;?\d+(;.*)?"
_STRING_OR_SEMICOLON = re.compile(r'("(?:[^"\\]|\\.)*+")|;')
_DOUBLE = Context(prec=15)  # further digits are the noise of binary floating point
_ABSENT = "(not stated)"
# How the instrument spells its quantities is not known. These spellings can mean nothing else.
_QUANTITIES = {
    Quantity.DLP: r".*length.*|n?dlp",
    Quantity.AKS: r".*strength.*|aks|n?sk",
    Quantity.ADW: r".*water.*|adw|n?dw",
    Quantity.AKR: r"(air)?kermarate|akr",
    Quantity.AK: r"(air)?kerma|ak|n?ka(ir)?|nk",
    Quantity.EX: r"exposure|ex|nx",
}


class Unidos(Driver):
    info = DriverInfo(
        title="PTW UNIDOS Tango or Romeo",
        stores="Nothing: it compares the detector library's entry with the calibration",
        evidence="The public driver in PyMeasure 0.16",
        can_write=False,
        slot_help="Only if the library has several entries for one detector: the name or GUID of the entry.",
        line=LineSettings(terminator="CRLF", timeout=3),
    )

    @classmethod
    def parse_slot(cls, text: str) -> str:
        return text  # never sent, so any name will do

    def identify(self) -> Identity:
        model, firmware = self.link.greet("PTW", "PTW;([^;]*)(?:;[^;]*;([^;]*))?.*").groups("")
        if not re.search("Tango|Romeo", model, re.IGNORECASE):
            raise WrongInstrument(
                f"The instrument is a {visible(model)}, not a {self.info.title}. "
                "Check the address, or use guided manual entry."
            )
        serial = self.link.ask("SER", r"SER; *([\w-]+);?", error=_ERROR)[1]
        return Identity("PTW", model.strip(), serial, firmware.strip())

    def compare(self, calibration: Calibration) -> list[Row]:
        library = read_library(self.link.ask("RDA", "RDA;(.*)", error=_ERROR)[1])
        entries = self._entries(library, calibration)
        comparisons = [_rows(entry, calibration) for entry in entries]
        if len({all(row.agrees for row in rows if row.essential) for rows in comparisons}) > 1:
            names = ", ".join(f"“{e.get('name', '')}” (GUID {e.get('guid', '')})" for e in entries)
            raise Refusal(
                f"Its library has several entries for {calibration.serial}, and only some agree: {names}. "
                "Delete the outdated ones, or give the name or GUID of the one in use as the slot."
            )
        return comparisons[0]

    def _entries(self, library: list[Detector], calibration: Calibration) -> list[Detector]:
        entries = [e for e in library if _same_serial(e.get("serialNumber", ""), calibration.serial)]
        if self.slot:
            wanted = self.slot.casefold()
            entries = [
                e for e in entries if wanted in (e.get(key, "").casefold() for key in ("guid", "name"))
            ]
        if not entries:
            named = f" “{self.slot}”" if self.slot else ""
            raise Refusal(
                f"Its library has no detector{named} with the serial number {calibration.serial}. "
                "Key it in with guided manual entry, then verify again."
            )
        # One chamber may have entries for other quantities and beams, and other types may share its number.
        preferences: list[Callable[[Detector], bool]] = [
            lambda e: _quantity(e) in (calibration.quantity, None),
            lambda e: _letters(e.get("radiationQuality", "")) == _letters(calibration.display("CS")),
            lambda e: _letters(e.get("typeNumber", "")) == _letters(calibration.display("TN")),
        ]
        for preferred in preferences:
            entries = list(filter(preferred, entries)) or entries
        return entries


def read_library(text: str) -> list[Detector]:
    """The reply to `RDA`, with every value as text, since their types are not known."""
    try:
        document = _STRING_OR_SEMICOLON.sub(
            lambda m: m[1] or ",", text.encode("latin-1").decode().rstrip(";")
        )
        library = json.loads(document, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        library = None
    if not isinstance(library, list) or not all(isinstance(entry, dict) for entry in library):
        raise BadReply("The detector library arrived in a form that cannot be read. Try again.")
    return [
        {key: value.replace(";", ",").strip() for key, value in entry.items() if isinstance(value, str)}
        for entry in library
    ]


def _rows(entry: Detector, calibration: Calibration) -> list[Row]:
    def described(label: str, key: str, expected: str) -> Row:
        found = entry.get(key, "")
        return Row(label, expected, found or _ABSENT, _letters(found) == _letters(expected), essential=False)

    quantity = _quantity(entry)
    rows = [
        Row("Serial number", calibration.serial, entry["serialNumber"], True),
        _coefficient_row(entry, calibration),
        Row(
            "Quantity",
            calibration.quantity.label,
            entry.get("measuredQuantity") or _ABSENT,
            quantity is calibration.quantity,
            essential=quantity is not None,
        ),
        described("Beam quality", "radiationQuality", calibration.display("CS")),
        described("Manufacturer", "manufacturer", calibration.display("MF")),
        described("Model", "typeNumber", calibration.display("TN")),
    ]
    if calibration.may_be_vented:
        rows.insert(2, _temperature_row(entry.get("calibrationTemp", ""), calibration.reference_temperature))
    return [row for row in rows if row.expected]


def _coefficient_row(entry: Detector, calibration: Calibration) -> Row:
    text, unit = entry.get("calibrationFactor", ""), entry.get("calibrationFactorUnit", "")
    own, value = calibration.unit.symbol, _number(text)
    if value is None:
        return Row("Coefficient", calibration.display("CF"), text or _ABSENT, False)
    agrees = convertible(unit, own) and convert(value, unit, own) == calibration.coefficient
    found = f"{readable(trimmed(value))} {unit or '(no unit)'}"
    return Row("Coefficient", calibration.display("CF"), found, agrees)


def _temperature_row(text: str, celsius: int | None) -> Row:
    value = _number(text.rstrip(" °CK"))
    agrees = celsius is not None and value is not None and _is_temperature(value, celsius)
    return Row("Reference temperature", f"{celsius} °C" if celsius else _ABSENT, text or _ABSENT, agrees)


def _is_temperature(value: Decimal, celsius: int) -> bool:
    """In degrees Celsius, or in kelvins, which are often rounded to 293.2."""
    return value == celsius or abs(value - ZERO_CELSIUS - celsius) <= Decimal("0.05")


def _number(text: str) -> Decimal | None:
    # A comma is a decimal one unless it could separate thousands.
    value = None if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text) else read_number(text.replace(",", "."))
    return None if value is None else _DOUBLE.plus(value)


def _quantity(entry: Detector) -> Quantity | None:
    word = _letters(entry.get("measuredQuantity", ""))
    return next((quantity for quantity, form in _QUANTITIES.items() if re.fullmatch(form, word)), None)


def _same_serial(found: str, serial: str) -> bool:
    """A serial number that was sent as a number has lost its leading zeros."""
    if found.isdecimal() and serial.isdecimal():
        return found.lstrip("0") == serial.lstrip("0")
    return found.casefold() == serial.casefold()


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
