"""An electrometer's own calibration: its certificate, due date and factors (P_elec, or k_elec).

The factors are shown and never multiplied into anything, because some clinics fold them into the
coefficient and others keep them apart.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from dmcdesk.adcl import StickerError
from dmcdesk.adcl.dates import read_date
from dmcdesk.desk import rules
from dmcdesk.desk.reviewing.sticker_context import today
from dmcdesk.desk.uploading.instruments import Instruments
from dmcdesk.electrometers import Plan
from dmcdesk.electrometers.numbers import read_number
from dmcdesk.errors import NeedsReviewer, Refused
from dmcdesk.files.disk import read_bytes
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.records import Entry, Kind, Ledger, Record, SettingsFile, State
from dmcdesk.records.ledger import Reader

HEADINGS = ("Electrometer", "Calibrated", "Due", "P_elec", "State")
MAX_CERTIFICATE_MEGABYTES = 50
MAX_FACTORS = 20
# An electrometer that is further off than this is repaired, not corrected.
_LOWEST_FACTOR, _HIGHEST_FACTOR = Decimal("0.9"), Decimal("1.1")
_STATES: dict[str, State] = {
    Kind.ELECTROMETER_STORED: State.TO_REVIEW,
    Kind.ELECTROMETER_APPROVED: State.APPROVED,
    Kind.ELECTROMETER_REJECTED: State.REJECTED,
}


@dataclass(frozen=True)
class ElectrometerCalibration:
    entries: tuple[Entry, ...]  # the one that stored it, and then the decisions

    @property
    def id(self) -> int:
        return self.entries[0].number

    @property
    def details(self) -> dict[str, Any]:
        return self.entries[0].details

    @property
    def electrometer(self) -> str:
        return str(self.details["identity"] or self.details["name"])

    @property
    def calibrated(self) -> date:
        return date.fromisoformat(self.details["calibrated"])

    @property
    def due(self) -> date:
        return date.fromisoformat(self.details["due"])

    @property
    def is_overdue(self) -> bool:
        return self.due < today()

    @property
    def factors(self) -> dict[str, Decimal]:
        """By mode and range, as the certificate names them."""
        return {name: Decimal(text) for name, text in self.details["factors"].items()}

    @property
    def state(self) -> State:
        return _STATES[self.entries[-1].kind]

    @property
    def is_blind(self) -> bool:
        """True if the factors must stay hidden, because no reviewer has typed them, rejected or not."""
        return not any("reads" in entry.details for entry in self.entries)

    @property
    def factors_in_words(self) -> str:
        if self.is_blind:
            return "hidden until reviewed"
        return "; ".join(f"{factor} ({name})" for name, factor in self.factors.items())

    @property
    def cells(self) -> tuple[str, ...]:
        """Under `HEADINGS`."""
        due = f"{self.due}{' overdue' * (self.is_overdue and self.state is State.APPROVED)}"
        return self.electrometer, str(self.calibrated), due, self.factors_in_words, self.state.label

    @property
    def sentence(self) -> str:
        """For the technician and the report."""
        if self.state is State.TO_REVIEW:
            return f"A calibration of the electrometer itself, of {self.calibrated}, awaits review."
        number = f"certificate {self.details['number']}, " if self.details["number"] else ""
        due = f"OVERDUE since {self.due}" if self.is_overdue else f"due {self.due}"
        return (
            f"The electrometer's own calibration ({number}of {self.calibrated}, {due}, approved by "
            f"{self.entries[-1].person}) gives P_elec {self.factors_in_words}. It is NOT multiplied in."
        )

    def is_of(self, place: str, saved_name: str) -> bool:
        """A serial number that the instrument reported counts before the name that it is saved under."""
        name, identity = self.details["name"].casefold(), self.details["identity"]
        if without_slot(place).casefold() in (name, identity.casefold() or name):
            return True
        return not identity and name == saved_name.casefold()

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "electrometer": self.electrometer,
            "state": self.state.value,
            "overdue": self.is_overdue,
            **{key: self.details[key] for key in ("name", "number", "calibrated", "due", "certificate")},
            "factors": {name: None if self.is_blind else str(each) for name, each in self.factors.items()},
        }


def without_slot(place: str) -> str:
    """The instrument of a place that `Instrument.place` named."""
    return place.partition(", slot ")[0]


def read_electrometer_calibrations(reader: Reader) -> list[ElectrometerCalibration]:
    """Newest first."""
    entries = {entry.number: [entry] for entry in reader.entries(Kind.ELECTROMETER_STORED)}
    decisions = [*reader.entries(Kind.ELECTROMETER_APPROVED), *reader.entries(Kind.ELECTROMETER_REJECTED)]
    for decision in sorted(decisions, key=lambda entry: entry.number):
        entries[decision.details["calibration"]].append(decision)
    calibrations = [ElectrometerCalibration(tuple(each)) for each in entries.values()]
    return sorted(calibrations, key=lambda each: (each.calibrated, each.id), reverse=True)


def in_force(
    calibrations: Sequence[ElectrometerCalibration], place: str, saved_name: str = ""
) -> list[ElectrometerCalibration]:
    """The newest approved calibration of the electrometer in `place`, and any newer that await review."""
    found = []
    for each in calibrations:
        if each.is_of(place, saved_name) and each.state is not State.REJECTED:
            found.append(each)
            if each.state is State.APPROVED:
                break
    return found


def report_notes(reader: Reader, record: Record) -> list[str]:
    """The own calibration of each electrometer that holds this record."""
    saved_names = {}
    for entry in record.entries:
        if entry.kind == Kind.UPLOAD_STARTED:
            plan = Plan.from_dict(entry.details["plan"])
            saved_names[plan.place] = plan.instrument.name
        elif "instrument" in entry.details and "to" in entry.details:
            saved_names[entry.details["to"]] = entry.details["instrument"]["name"]
    calibrations = read_electrometer_calibrations(reader)
    notes = (
        f"{without_slot(place)}: {each.sentence}"
        for place in record.held_by
        for each in in_force(calibrations, place, saved_names.get(place, ""))
    )
    return list(dict.fromkeys(notes))


class ElectrometerCalibrations:
    def __init__(self, ledger: Ledger, settings: SettingsFile, instruments: Instruments) -> None:
        self._ledger = ledger
        self._settings = settings
        self._instruments = instruments

    def all(self) -> list[ElectrometerCalibration]:
        with self._ledger.reading() as reader:
            return read_electrometer_calibrations(reader)

    def notices(self, place: str, saved_name: str = "") -> list[str]:
        return [each.sentence for each in in_force(self.all(), place, saved_name)]

    def add(
        self,
        electrometer: str,
        certificate: Path,
        by: str,
        *,
        calibrated: date,
        due: date,
        factors: Sequence[tuple[str, str]],
        number: str = "",
    ) -> ElectrometerCalibration:
        """Store it for review. `electrometer` is a saved one's name, or the name used for manual entry."""
        by, name = rules.signature(by), rules.remark(electrometer)
        if not name:
            raise Refused("Say which electrometer this is: a saved one, or its model and serial number.")
        if not calibrated <= today() or not calibrated < due:
            raise Refused(
                f"It cannot have been calibrated on {calibrated} and be due on {due}. Check both dates."
            )
        saved = self._instruments.find(name)
        details = {
            "name": saved.name if saved else name,
            "identity": str(saved.expected) if saved and saved.expected else "",
            "number": rules.remark(number),
            "calibrated": calibrated.isoformat(),
            "due": due.isoformat(),
            "factors": {each: str(factor) for each, factor in _read_factors(factors).items()},
        }
        data = read_bytes(certificate, MAX_CERTIFICATE_MEGABYTES)
        if not (is_pdf(data) or is_image(data)):
            raise Refused(f"“{certificate.name}” is neither a PDF nor a picture. Choose the certificate.")
        with self._ledger.writing() as writer:
            file = {"certificate": writer.keep_file(certificate.name, data)}
            entry = writer.append_unattached(Kind.ELECTROMETER_STORED, by, details | file)
        return ElectrometerCalibration((entry,))

    def approve(self, calibration_id: int, by: str, reads: Mapping[str, str]) -> ElectrometerCalibration:
        """`reads` is each factor as the reviewer reads it on the certificate, with the stored ones hidden.

        A reading that differs rejects the calibration, so that nobody can try until one fits.
        """
        by = rules.signature(by)
        typed = {name.casefold(): factor for name, factor in _read_factors(list(reads.items()), 0).items()}
        with self._ledger.writing() as writer:
            calibration = _find(writer, calibration_id)
            if calibration.state is not State.TO_REVIEW:
                raise Refused(f"Electrometer calibration {calibration_id} is already {calibration.state}.")
            stored_by = calibration.entries[0].person
            if self._settings.load().second_reviewer and rules.same_person(stored_by, by):
                raise Refused(
                    f"This clinic requires a second person: {stored_by} entered this calibration, so "
                    "someone else must review it."
                )
            factors = calibration.factors
            if typed.keys() != {name.casefold() for name in factors}:
                names = ", ".join(f"“{name}”" for name in factors)
                raise NeedsReviewer(f"A reviewer must read from the certificate the factor for {names}.")
            comment = " ".join(
                f"For “{name}” the reviewer reads {typed[name.casefold()]}, and {factor} was entered."
                for name, factor in factors.items()
                if typed[name.casefold()] != factor
            )
            kind = Kind.ELECTROMETER_REJECTED if comment else Kind.ELECTROMETER_APPROVED
            details = {"calibration": calibration_id, "reads": dict(reads), "comment": comment}
            entry = writer.append_unattached(kind, by, details)
        if comment:
            raise Refused(f"{comment} So it is rejected. Enter the calibration again, from its certificate.")
        return ElectrometerCalibration((*calibration.entries, entry))

    def reject(self, calibration_id: int, by: str, comment: str) -> ElectrometerCalibration:
        """Also withdraws an approval."""
        by, comment = rules.signature(by), rules.remark(comment, needed_for="Rejecting a calibration")
        with self._ledger.writing() as writer:
            calibration = _find(writer, calibration_id)
            if calibration.state is State.REJECTED:
                raise Refused(f"Electrometer calibration {calibration_id} is already rejected.")
            details = {"calibration": calibration_id, "comment": comment}
            entry = writer.append_unattached(Kind.ELECTROMETER_REJECTED, by, details)
        return ElectrometerCalibration((*calibration.entries, entry))

    def certificate(self, calibration_id: int) -> tuple[str, bytes]:
        """The stored file's name and bytes."""
        with self._ledger.reading() as reader:
            file = _find(reader, calibration_id).details["certificate"]
            return file["name"], reader.file(file["sha256"])


def read_day(text: str) -> date:
    """A date in any spelling that has a single meaning."""
    try:
        return read_date(text.strip())[0]
    except StickerError:
        raise Refused(f"“{text}” is not a date with a single meaning. Write it like 2025-03-14.") from None


def _find(reader: Reader, calibration_id: int) -> ElectrometerCalibration:
    for each in read_electrometer_calibrations(reader):
        if each.id == calibration_id:
            return each
    raise Refused(
        f"There is no electrometer calibration {calibration_id}. “dmcdesk electrometer” lists them."
    )


def _read_factors(typed: Sequence[tuple[str, str]], fewest: int = 1) -> dict[str, Decimal]:
    names = [rules.remark(name) for name, _ in typed]
    if not (fewest <= len({name.casefold() for name in names}) == len(names) <= MAX_FACTORS and all(names)):
        raise Refused(
            f"Give 1 to {MAX_FACTORS} factors, each for a range with a name of its own. If the chamber was "
            "calibrated together with the electrometer, the factor is 1."
        )
    return {name: _read_factor(text) for name, (_, text) in zip(names, typed, strict=True)}


def _read_factor(text: str) -> Decimal:
    factor = read_number(text.strip().replace(",", "."))
    if factor is None or not _LOWEST_FACTOR <= factor <= _HIGHEST_FACTOR:
        raise Refused(
            f"“{text}” is no P_elec, which is a bare number from {_LOWEST_FACTOR} to {_HIGHEST_FACTOR}. "
            "Type 1.002 for 1.002 nC per reading."
        )
    return factor
