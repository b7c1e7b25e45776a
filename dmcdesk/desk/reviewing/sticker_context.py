"""What the clinic's records and physics say about a sticker. It warns, and never decides."""

from dataclasses import dataclass, field, replace
from datetime import date

from dmcdesk import analysis
from dmcdesk.adcl import Calibration
from dmcdesk.desk.dates import today
from dmcdesk.desk.reviewing.record_warnings import (
    warnings_from_history,
    warnings_of_blocked_uploads,
    warnings_of_disputed_result,
    without_known_wrong,
)
from dmcdesk.records import Ledger, LedgerError, Record, Row, Settings, SettingsError, SettingsFile, State
from dmcdesk.records.standing import Standing


@dataclass(frozen=True)
class Background:
    """The warnings, drift and due date of one sticker, and the objections in its records."""

    cautions: tuple[str, ...]
    drift: analysis.Drift | None = None
    due: date | None = None
    superseded: frozenset[int] = frozenset()  # among this detector's records
    needs_second_person: bool = False
    standing: Standing = field(default_factory=lambda: Standing(()))


def background_of(
    calibration: Calibration, ledger: Ledger, settings: SettingsFile, record: Record | None = None
) -> Background:
    """Compare a sticker with the clinic's records and with what is plausible.

    `record` is its own, if it is stored. Damaged records or settings raise nothing here but become a
    warning, so that a sticker can still be read.
    """
    try:
        with ledger.reading() as reader:
            related, standing = sorted(reader.related(calibration)), reader.standing(calibration)
            other_stickers = [row for row in related if row.sticker != calibration.text]
            credible_rows = without_known_wrong(reader, other_stickers)
            from_records = [
                *warnings_from_history(record, standing),
                *warnings_of_blocked_uploads(reader, record, standing),
                *warnings_of_disputed_result(reader, calibration, other_stickers, standing),
            ]
        background = _compared_with_related(calibration, related, credible_rows, settings.load())
        return replace(background, cautions=(*from_records, *background.cautions), standing=standing)
    except (LedgerError, SettingsError) as error:
        return Background((f"The sticker could not be compared with the records. {error}",))


def _compared_with_related(
    calibration: Calibration, related: list[Row], credible_rows: list[Row], settings: Settings
) -> Background:
    """The drift, due date and warnings that follow from the detector's other calibrations."""
    other_stickers = [
        row for row in related if row.state is not State.REJECTED and row.sticker != calibration.text
    ]
    # A warning would quote the coefficient of a drafted label, which its reviewer must type blind.
    quotable = [row for row in other_stickers if not (row.from_certificate and row.state is State.TO_REVIEW)]
    others = [row.calibration for row in quotable if row in credible_rows]
    disputed = [row.calibration for row in quotable if row not in credible_rows]
    cautions = analysis.review_warnings(
        calibration,
        others,
        disputed=disputed,
        today=today(),
        valid_years=settings.valid_years,
        drift_limit_percent=settings.drift_limit_percent,
    )
    return Background(
        (*cautions, *_newer_calibration_warning(calibration, [row.calibration for row in other_stickers])),
        analysis.drift(calibration, others),
        analysis.due_date(calibration, settings.valid_years),
        frozenset(row.id for row in related if row.state is State.SUPERSEDED),
        settings.second_reviewer,
    )


def _newer_calibration_warning(calibration: Calibration, others: list[Calibration]) -> list[str]:
    """A warning if `others` has a later calibration of the same detector; otherwise none."""
    newer = [
        other.calibration_date
        for other in others
        if analysis.detector_key(other) == analysis.detector_key(calibration)
        and other.calibration_date
        and other.calibration_date > (calibration.calibration_date or date.min)
    ]
    return [f"A newer calibration of this detector, of {max(newer)}, is on record."] if newer else []
