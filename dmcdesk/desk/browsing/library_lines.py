"""A record as one line of the library."""

from dataclasses import dataclass
from datetime import date

from dmcdesk import analysis
from dmcdesk.desk.dates import today
from dmcdesk.records import Row, State

HEADINGS = ("ID", "Detector", "Beam", "Quantity", "Coefficient", "Calibrated", "Due", "State")


def is_withheld(row: Row) -> bool:
    """True if the coefficient must be hidden: it is a drafted label's, and not approved."""
    return row.from_certificate and row.state in (State.TO_REVIEW, State.REJECTED)


@dataclass(frozen=True)
class Line:
    """The texts of one row of the library, with its due date."""

    cells: tuple[str, ...]  # under HEADINGS
    due: date | None  # None also for what is no longer in use
    is_overdue: bool

    @classmethod
    def of(cls, row: Row, valid_years: int) -> "Line":
        """Word a row for the library. A calibration is due `valid_years` after its date."""
        calibration = row.calibration
        in_use = row.state not in (State.REJECTED, State.SUPERSEDED, State.BLOCKED)
        due = analysis.due_date(calibration, valid_years) if in_use else None
        is_overdue = bool(due and due < today())
        cells = (
            str(row.id),
            calibration.detector,
            calibration.display("CS"),
            calibration.quantity.value,
            "hidden until reviewed" if is_withheld(row) else calibration.display("CF"),
            str(calibration.calibration_date or ""),
            f"{due} overdue" if is_overdue else str(due or ""),
            row.state.label,
        )
        return cls(cells, due, is_overdue)
