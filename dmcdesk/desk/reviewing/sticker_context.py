"""What the clinic's records and physics say about a sticker. It warns, and never decides."""

from dataclasses import dataclass, field, replace
from datetime import date, datetime

from dmcdesk import analysis
from dmcdesk.adcl import Calibration
from dmcdesk.desk.reviewing.record_warnings import (
    blocked_in_instruments,
    credible,
    doubts_about,
    withdrawn_relatives,
)
from dmcdesk.records import Ledger, LedgerError, Record, Row, Settings, SettingsError, SettingsFile, State
from dmcdesk.records.standing import Standing


@dataclass(frozen=True)
class Background:
    cautions: tuple[str, ...]
    drift: analysis.Drift | None = None
    due: date | None = None
    superseded: frozenset[int] = frozenset()  # among this detector's records
    needs_second_person: bool = False
    standing: Standing = field(default_factory=lambda: Standing(()))


def today() -> date:
    return datetime.now().astimezone().date()


def background_of(
    calibration: Calibration, ledger: Ledger, settings: SettingsFile, record: Record | None = None
) -> Background:
    """Damaged records must not keep anyone from reading a sticker, so they are one more warning."""
    try:
        with ledger.reading() as reader:
            related, standing = sorted(reader.related(calibration)), reader.standing(calibration)
            rivals = [row for row in related if row.sticker != calibration.text]
            sound = credible(reader, rivals)
            doubts = [
                *doubts_about(record, standing),
                *blocked_in_instruments(reader, record, standing),
                *withdrawn_relatives(reader, calibration, rivals, standing),
            ]
        background = _background(calibration, related, sound, settings.load())
        return replace(background, cautions=(*doubts, *background.cautions), standing=standing)
    except (LedgerError, SettingsError) as error:
        return Background((f"The sticker could not be compared with the records. {error}",))


def _background(
    calibration: Calibration, related: list[Row], sound: list[Row], settings: Settings
) -> Background:
    rivals = [row for row in related if row.state is not State.REJECTED and row.sticker != calibration.text]
    # A warning would quote the coefficient of a drafted label, which its reviewer must type blind.
    quotable = [row for row in rivals if not (row.from_certificate and row.state is State.TO_REVIEW)]
    others = [row.calibration for row in quotable if row in sound]
    disputed = [row.calibration for row in quotable if row not in sound]
    cautions = analysis.review_warnings(
        calibration,
        others,
        disputed=disputed,
        today=today(),
        valid_years=settings.valid_years,
        drift_limit_percent=settings.drift_limit_percent,
    )
    return Background(
        (*cautions, *_newer_calibration(calibration, [row.calibration for row in rivals])),
        analysis.drift(calibration, others),
        analysis.due_date(calibration, settings.valid_years),
        frozenset(row.id for row in related if row.state is State.SUPERSEDED),
        settings.second_reviewer,
    )


def series_of(calibration: Calibration) -> str:
    """Equal for the calibrations of one detector that replace each other."""
    beam = analysis.beam_key(calibration.beam_quality)
    return f"{beam} {calibration.quantity} {calibration.unit.denominator}"


def _newer_calibration(calibration: Calibration, others: list[Calibration]) -> list[str]:
    newer = [
        other.calibration_date
        for other in others
        if analysis.detector_key(other) == analysis.detector_key(calibration)
        and other.calibration_date
        and other.calibration_date > (calibration.calibration_date or date.min)
    ]
    return [f"A newer calibration of this detector, of {max(newer)}, is on record."] if newer else []
