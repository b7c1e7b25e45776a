"""Cells of workbooks that hold a coefficient. They are verified like instruments, and only ever read."""

from dataclasses import asdict, dataclass, replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Self

from dmcdesk.adcl import Calibration, temperature_factor
from dmcdesk.adcl.conversion import convertible, factor
from dmcdesk.desk import rules
from dmcdesk.desk.in_use.holdings import displace_others, retire_from
from dmcdesk.desk.in_use.series import current_row, dated, series_key, series_rows
from dmcdesk.desk.in_use.suspects import suspects_for
from dmcdesk.desk.reviewing.approvals import Approvals
from dmcdesk.electrometers import EntryError, Finding, Row, Use, Verification, manual_entry
from dmcdesk.electrometers.measurement import Span
from dmcdesk.electrometers.measurement.causes import causes_in_words, deviation_in_words, likely_causes
from dmcdesk.electrometers.numbers import readable
from dmcdesk.electrometers.typed import read_value
from dmcdesk.errors import Refused
from dmcdesk.files.cells import CellError, read_cell
from dmcdesk.records import Entry, Kind, Ledger, State
from dmcdesk.records.ledger import Reader

REFERENCE_TEMPERATURES = (20, 22)


@dataclass(frozen=True)
class WorksheetLink:
    """A cell that should hold the current coefficient of one detector, beam and quantity."""

    path: str
    cell: str
    unit: str
    label: str  # what stood beside the cell when it was linked; another label means that it has moved
    record_id: int  # any record of that detector, beam and quantity
    celsius: int | None = None  # the reference temperature that the workbook corrects to, if it was given

    @property
    def place(self) -> str:
        return f"cell {self.cell} of {self.path}"

    @classmethod
    def of(cls, entry: Entry) -> Self:
        return cls(**entry.details["worksheet"])


def read_links(reader: Reader) -> list[WorksheetLink]:
    links: dict[str, WorksheetLink] = {}
    entries = [*reader.entries(Kind.WORKSHEET_LINKED), *reader.entries(Kind.PLACE_RETIRED)]
    for entry in sorted(entries, key=lambda entry: entry.number):
        if entry.kind == Kind.WORKSHEET_LINKED:
            links[entry.details["to"]] = WorksheetLink.of(entry)
        else:
            links.pop(entry.details["to"], None)
    return list(links.values())


class Worksheets:
    def __init__(self, ledger: Ledger, approvals: Approvals) -> None:
        self._ledger = ledger
        self._approvals = approvals

    def links(self) -> list[WorksheetLink]:
        with self._ledger.reading() as reader:
            return read_links(reader)

    def link(
        self, record_id: int, path: Path, cell: str, unit: str, by: str, celsius: int | None = None
    ) -> Verification:
        """Link the cell to this record's detector and beam, and verify it. It stays linked if it differs."""
        by = rules.signature(by)
        calibration = self._approvals.require(record_id, "linked to a worksheet").record.calibration
        if celsius not in (None, *REFERENCE_TEMPERATURES):
            raise Refused(f"A reference temperature is 20 or 22 °C, not {celsius}.")
        unit, found = manual_entry(calibration, unit).unit, read_cell(path, cell)
        link = WorksheetLink(str(path.resolve()), found.address, unit, found.label, record_id, celsius)
        _number_in(link, found.value)
        outdated = [other.place for other in self.links() if self._has_moved_to(other, link, calibration)]
        with self._ledger.writing() as writer:
            for place in (*outdated, link.place):
                retire_from(writer, place, by, f"Linked anew, as {link.place}.")
            for place in outdated:
                writer.append_unattached(Kind.PLACE_RETIRED, by, {"to": place, "comment": "It has moved."})
            writer.append_unattached(Kind.WORKSHEET_LINKED, by, {"to": link.place, "worksheet": asdict(link)})
        return self.verify(link, by)

    def _has_moved_to(self, old: WorksheetLink, new: WorksheetLink, calibration: Calibration) -> bool:
        """Whether `old` is a broken link into the same workbook, for the same detector and beam."""
        if old.path != new.path or old.place == new.place:
            return False
        if series_key(self._ledger.record(old.record_id).calibration) != series_key(calibration):
            return False
        try:
            _number_in(old, read_cell(Path(old.path), old.cell, old.label).value)
        except CellError:
            return True
        return False

    def verify(self, link: WorksheetLink, by: str) -> Verification:
        """Passes only if the cell holds the current approved coefficient. Raises `FileError`."""
        by = rules.signature(by)
        value = _number_in(link, read_cell(Path(link.path), link.cell, link.label).value)
        with self._ledger.reading() as reader:
            record_id, verification = _compare(reader, link, value)
        refusal = self._approvals.clearance(record_id).refusal if verification.stored else ""
        verification = verification.refused(refusal)
        details = {"to": link.place, "worksheet": asdict(link), "verification": verification.to_dict()}
        with self._ledger.writing() as writer:
            record = writer.append(record_id, Kind.VERIFIED, by, details)
            if verification.stored:
                displace_others(writer, record, link.place, by)
            else:
                retire_from(
                    writer, link.place, by, "The cell holds another value.", lambda r: r.id == record_id
                )
        return verification


def _number_in(link: WorksheetLink, value: Decimal | str) -> Decimal:
    where = f"Cell {link.cell} of “{Path(link.path).name}”"
    unit = ""
    if isinstance(value, str):
        try:
            value, unit = read_value(value)
        except EntryError as error:
            raise CellError(
                f"{where} holds text. {error} If the coefficient has moved, link it again."
            ) from None
    if unit and not (convertible(unit, link.unit) and factor(unit, link.unit) == 1):
        raise CellError(f"{where} is in “{unit}”, not in {link.unit}. Link it again, with its unit.")
    if not (value.is_finite() and value > 0):
        raise CellError(f"{where} holds {value}, which is no coefficient. If it has moved, link it again.")
    return value


def _compare(reader: Reader, link: WorksheetLink, value: Decimal) -> tuple[int, Verification]:
    """The record whose coefficient the cell holds, or else the one that it should, and the verdict."""
    linked = reader.review_of(link.record_id)
    rows = series_rows(reader, linked.calibration)
    current = current_row(rows)
    wanted_id, wanted = (current.id, current.calibration) if current else (linked.id, linked.calibration)
    found, expected = f"{readable(value)} {link.unit}", _expected_in_words(wanted, link)
    opening = f"Cell {link.cell} of “{Path(link.path).name}” holds {found}"

    def verdict(use: Use, advice: str, *, is_current: bool = False) -> Verification:
        row = Row("Coefficient", expected, found, is_current)
        message = f"{opening}, {advice}"
        return Verification(is_current, message, (row,), finding=Finding(use, f"It holds {found}, {advice}"))

    if _is_coefficient(wanted, link, value):
        advice = f"the coefficient of {wanted.detector} {dated(wanted)} (record {wanted_id})."
        return wanted_id, replace(verdict(Use.IN_USE, advice, is_current=True), finding=Finding(Use.IN_USE))
    for row in rows:
        if row.state in (State.SUPERSEDED, State.BLOCKED) and _is_coefficient(row.calibration, link, value):
            advice = f"the OUTDATED coefficient {dated(row.calibration)} (record {row.id}). Enter {expected}."
            return row.id, replace(verdict(Use.IN_USE, advice), finding=Finding(Use.IN_USE))
    span = Span.exactly(Fraction(value) * factor(link.unit, wanted.unit.symbol))
    deviation = deviation_in_words(span.middle, _expected(wanted, link).middle)
    causes = likely_causes(wanted, span, suspects_for(reader, wanted))
    if not causes and (Span.shown_as(value) / Span.exactly(value) * span).overlaps(_expected(wanted, link)):
        causes = ("the coefficient rounded to fewer digits",)
    advice = " ".join(filter(None, (f"NOT {expected}: {deviation}.", causes_in_words(causes), "Correct it.")))
    return wanted_id, verdict(Use.NOT_STORED, advice)


def _conversion(calibration: Calibration, link: WorksheetLink) -> Decimal:
    stated = calibration.reference_temperature
    if link.celsius and stated and calibration.may_be_vented:
        return temperature_factor(stated, link.celsius)
    return Decimal(1)


def _expected(calibration: Calibration, link: WorksheetLink) -> Span:
    """In the calibration's unit. Only a coefficient that was converted may be rounded, to its own digits."""
    conversion = _conversion(calibration, link)
    if conversion == 1:
        return Span.exactly(calibration.coefficient)
    rounding = Span.shown_as(calibration.coefficient)
    half_digit, converted = rounding.high - rounding.middle, rounding.middle * Fraction(conversion)
    return Span(converted - half_digit, converted + half_digit)


def _is_coefficient(calibration: Calibration, link: WorksheetLink, value: Decimal) -> bool:
    in_own_unit = Fraction(value) * factor(link.unit, calibration.unit.symbol)
    return _expected(calibration, link).overlaps(Span.exactly(in_own_unit))


def _expected_in_words(calibration: Calibration, link: WorksheetLink) -> str:
    value, conversion = (
        Decimal(manual_entry(calibration, link.unit).coefficient),
        _conversion(calibration, link),
    )
    if conversion == 1:
        return f"{readable(value)} {link.unit}"
    return f"{readable((value * conversion).quantize(value))} {link.unit} (converted to {link.celsius} °C)"
