"""PTW UNIDOS Tango and Romeo. No command to write is public, so this checks what someone keyed in.

Sources and assumptions are in docs/electrometers.md.
"""

import json
import re
from collections.abc import Callable
from decimal import Context, Decimal
from functools import cached_property

from dmcdesk.adcl import Calibration, Quantity
from dmcdesk.adcl.conversion import convert, convertible
from dmcdesk.adcl.names import Likeness, compare_models, compare_serials
from dmcdesk.adcl.units import ZERO_CELSIUS
from dmcdesk.electrometers.driver import Driver, DriverInfo, Row
from dmcdesk.electrometers.drivers import unidos_use
from dmcdesk.electrometers.errors import BadReply, Refusal, Rejected, WrongInstrument
from dmcdesk.electrometers.exchange import visible
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.numbers import read_number, readable, trimmed
from dmcdesk.electrometers.use import Bearing, Observation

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
        slot_help="Optional: the name or GUID of the library's entry to compare.",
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
        """The entry that agrees, if the library has one. Which entry is selected is a matter of use."""
        entries = self._entries(calibration)
        agreeing = [entry for entry in entries if _agrees(entry, calibration)]
        return _rows((agreeing or entries)[0], calibration)

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        measurement = self._object_if_known("RMR")
        return [
            self._observe_selection(measurement.get("detectorGuid"), calibration),
            unidos_use.display_mode(measurement.get("isElectrical")),
            unidos_use.correction(measurement.get("correction"), calibration),
            *unidos_use.own_calibration(self._information),
        ]

    def _observe_selection(self, guid: object, calibration: Calibration) -> Observation:
        label, entries = "Selected detector", self._entries(calibration)
        agreeing = [entry for entry in entries if _agrees(entry, calibration)]
        wanted = _title(agreeing[0])
        if isinstance(guid, str) and all(entry.get("guid") for entry in agreeing):
            library = [*entries, *self._library]
            selected = next((e for e in library if _letters(e.get("guid", "")) == _letters(guid)), {})
            found = _title(selected) if selected else "no entry of its library"
            advice = f"It has {found} selected{_held_by(selected)}. Select {wanted} on the panel."
            agrees = _is_detector(selected, calibration) and _agrees(selected, calibration)
            return Observation.checked(label, wanted, found, agrees=agrees, advice=advice)
        if len(agreeing) < len(entries):
            names = ", ".join(f"{_title(entry)} (GUID {entry.get('guid', '')})" for entry in entries)
            advice = (
                f"Its library has several entries for {calibration.serial}, only some agree, and it does not "
                f"tell which is selected: {names}. Delete the outdated ones, or give the name or GUID of "
                "the one in use as the slot."
            )
            return Observation(label, wanted, "(not told)", Bearing.AGAINST, advice)
        advice = f"It does not tell which entry is selected. Check on the panel that it is {wanted}."
        return Observation.untold(label, wanted, advice)

    @cached_property
    def _library(self) -> list[Detector]:
        return read_library(self.link.ask("RDA", "RDA;(.*)", error=_ERROR)[1])

    @cached_property
    def _information(self) -> dict[str, object]:
        return self._object_if_known("RIR")

    def _object_if_known(self, command: str) -> dict[str, object]:
        """Empty if the instrument rejects the command."""
        try:
            reply = _read_json(self.link.ask(command, f"{command};(.*)", error=_ERROR)[1])
        except Rejected:
            return {}
        if not isinstance(reply, dict):
            raise BadReply(f"The answer to “{command}” arrived in a form that cannot be read. Try again.")
        return reply

    def _entries(self, calibration: Calibration) -> list[Detector]:
        entries = [entry for entry in self._library if _is_detector(entry, calibration)]
        if self.slot:
            wanted = self.slot.casefold()
            entries = [
                e for e in entries if wanted in (e.get(key, "").casefold() for key in ("guid", "name"))
            ]
        if not entries:
            raise self._no_entry(calibration)
        # One chamber may have entries for other quantities and beams, and other types may share its number.
        preferences: list[Callable[[Detector], bool]] = [
            lambda e: _quantity(e) in (calibration.quantity, None),
            lambda e: _letters(e.get("radiationQuality", "")) == _letters(calibration.display("CS")),
            lambda e: _same_model(e, calibration),
        ]
        for preferred in preferences:
            entries = list(filter(preferred, entries)) or entries
        return entries

    def _no_entry(self, calibration: Calibration) -> Refusal:
        named = f" “{self.slot}”" if self.slot else ""
        step = "Key it in with guided manual entry, then verify again."
        for entry in self._library:
            serial = entry.get("serialNumber", "")
            if serial and compare_serials(serial, calibration.serial) is Likeness.UNCLEAR:
                step = f"If {_title(entry)}, with {serial}, is this detector, correct its serial number."
        return Refusal(
            f"Its library has no detector{named} with the serial number {calibration.serial}. {step}"
        )


def read_library(text: str) -> list[Detector]:
    """The reply to `RDA`, with every value as text, since their types are not known."""
    library = _read_json(text)
    if not isinstance(library, list) or not all(isinstance(entry, dict) for entry in library):
        raise BadReply("The detector library arrived in a form that cannot be read. Try again.")
    return [
        {key: value.replace(";", ",").strip() for key, value in entry.items() if isinstance(value, str)}
        for entry in library
    ]


def _read_json(text: str) -> object:
    """JSON in which a semicolon may stand for a comma, with its numbers as text. None if it is not that."""
    try:
        document = _STRING_OR_SEMICOLON.sub(
            lambda m: m[1] or ",", text.encode("latin-1").decode().rstrip(";")
        )
        return json.loads(document, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        return None


def _agrees(entry: Detector, calibration: Calibration) -> bool:
    return all(row.agrees for row in _rows(entry, calibration) if row.essential)


def _title(entry: Detector) -> str:
    return f"“{entry.get('name') or entry.get('serialNumber') or entry.get('guid', '')}”"


def _held_by(entry: Detector) -> str:
    """Such as " (serial number 123, 4.9E7 Gy/C)", since two entries may have one name."""
    serial, factor = entry.get("serialNumber"), _number(entry.get("calibrationFactor", ""))
    facts = [f"serial number {serial}"] if serial else []
    if factor is not None:
        facts.append(f"{readable(trimmed(factor))} {entry.get('calibrationFactorUnit', '')}".strip())
    return f" ({', '.join(facts)})" if facts else ""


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
        Row(
            "Model",
            calibration.display("TN"),
            entry.get("typeNumber") or _ABSENT,
            _same_model(entry, calibration),
            essential=False,
        ),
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


def _is_detector(entry: Detector, calibration: Calibration) -> bool:
    serial = entry.get("serialNumber")
    return serial is not None and compare_serials(serial, calibration.serial) is Likeness.SAME


def _same_model(entry: Detector, calibration: Calibration) -> bool:
    return compare_models(entry.get("typeNumber", ""), calibration.display("TN")) is Likeness.SAME


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
