"""One record among the other calibrations of its detector."""

from dataclasses import dataclass
from decimal import Decimal

from dmcdesk.adcl import Calibration
from dmcdesk.analysis import CalibrationEntry
from dmcdesk.desk.browsing.library_lines import is_withheld
from dmcdesk.desk.reviewing.record_warnings import without_known_wrong
from dmcdesk.records import Ledger, Record, Row, State


@dataclass(frozen=True)
class Dossier:
    """A record with its detector's calibrations, for the library's detail pane and its drift plot."""

    record: Record
    calibrations: list[Calibration]  # of the detector, each sticker once, those known to be wrong left out


def dossier_of(ledger: Ledger, row: Row) -> Dossier:
    """Load a library row's whole record, and the calibrations of its detector."""
    return Dossier(ledger.record(row.id), [each.calibration for each in _rows_of_same_detector(ledger, row)])


def comparable(ledger: Ledger, rows: list[Row]) -> list[CalibrationEntry]:
    """The chosen records or, for a single one, all of its detector's; each with its stated uncertainty."""
    chosen = (
        _rows_of_same_detector(ledger, rows[0])
        if len(rows) == 1
        else [row for row in rows if not is_withheld(row)]
    )
    with ledger.reading() as reader:
        return [_comparison_entry(reader.record(row.id)) for row in chosen]


def _comparison_entry(record: Record) -> CalibrationEntry:
    """A record's calibration with a label and its stated uncertainty, for a comparison."""
    calibration, stated = record.calibration, record.check["uncertainty_percent"]
    label = f"{calibration.calibration_date or 'undated'} (record {record.id})"
    return CalibrationEntry(calibration, label, Decimal(stated) if stated else None)


def _rows_of_same_detector(ledger: Ledger, row: Row) -> list[Row]:
    """A row for each sticker of this row's detector, less those that are wrong or still hidden."""
    with ledger.reading() as reader:
        credible_rows = without_known_wrong(reader, reader.related(row.calibration))
    # In this order, the approved record of a sticker is the one that stays.
    related = sorted(credible_rows, key=lambda each: each.state is not State.TO_REVIEW)
    by_sticker = {
        each.sticker: each for each in related if each.detector == row.detector and not is_withheld(each)
    }
    return sorted(by_sticker.values())
