"""One line of the view “In use”: a place, its calibration, how we know, and what needs doing."""

from dataclasses import dataclass
from datetime import date, datetime
from enum import IntEnum
from typing import Any

from dmcdesk.desk.in_use.electrometer_calibrations import ElectrometerCalibration
from dmcdesk.desk.in_use.worksheets import WorksheetLink
from dmcdesk.electrometers import Instrument
from dmcdesk.records import Record, State

HEADINGS = ("Place", "Detector", "Coefficient", "Finding", "How we know", "Last checked")


class Urgency(IntEnum):
    NONE = 0
    ADVICE = 1  # nothing is known to be wrong, and more could be known
    UNCHECKED = 2  # it could not be checked, or a person must finish something
    WRONG = 3  # a dose measured here may be wrong


@dataclass(frozen=True)
class Need:
    word: str  # for a column: "Superseded"
    sentence: str  # the cause and the next step
    urgency: Urgency


@dataclass(frozen=True)
class Evidence:
    method: str  # "read back", "typed back", "measured" or "read from the file"
    when: datetime
    person: str
    message: str
    remark: str = ""  # what a good result leaves worth knowing

    @property
    def line(self) -> str:
        return f"{self.method.capitalize()} {self.local_time}, {self.person}"

    @property
    def local_time(self) -> str:
        return f"{self.when.astimezone():%Y-%m-%d %H:%M}"


@dataclass(frozen=True, kw_only=True)
class Place:
    name: str  # as the ledger knows it: the instrument's identity and slot, the user's words, or the cell
    title: str  # as people call it
    status: str  # of the coefficient in this place, whatever the standing of its calibration
    record: Record | None = None  # with the entries of its review only
    due: date | None = None
    successor: int | None = None  # the record that supersedes it
    evidence: tuple[Evidence, ...] = ()  # the latest of each method, newest first
    needs: tuple[Need, ...] = ()  # the most urgent first
    instrument: Instrument | None = None  # how to reach it from this computer
    other_computer: str = ""  # that it is connected to, if it cannot be reached from this one
    worksheet: WorksheetLink | None = None
    electrometer: str = ""  # the name under which its own calibration is kept
    electrometer_calibrations: tuple[ElectrometerCalibration, ...] = ()

    @property
    def key(self) -> tuple[str, int | None]:
        """An instrument with a library of detectors is one name with several records."""
        return self.name, self.record.id if self.record else None

    @property
    def can_be_checked(self) -> bool:
        return bool(self.record and (self.instrument or self.worksheet))

    @property
    def urgency(self) -> Urgency:
        return self.needs[0].urgency if self.needs else Urgency.NONE

    @property
    def finding(self) -> str:
        """What is wrong, if anything is, so that a superseded calibration never reads as just “In use”."""
        words = [need.word for need in self.needs if need.urgency > Urgency.ADVICE]
        words = words or [self.status, *(need.word for need in self.needs)]
        first, *rest = dict.fromkeys(words)
        return ", ".join([first, *(word[0].lower() + word[1:] for word in rest)])

    @property
    def cells(self) -> tuple[str, ...]:
        """Under `HEADINGS`."""
        calibration = self.record.calibration if self.record else None
        return (
            self.title,
            " · ".join(filter(None, (calibration.detector, calibration.beam_quality))) if calibration else "",
            calibration.display("CF") if calibration else "",
            self.finding,
            ", ".join(each.method for each in self.evidence),
            self.evidence[0].local_time if self.evidence else "never",
        )

    @property
    def remarks(self) -> str:
        remarks = [each.remark for each in self.evidence]
        if self.other_computer:
            remarks.append(f"It was last reached from the computer {self.other_computer}: check it there.")
        return " ".join(filter(None, remarks))

    @property
    def calibration_lines(self) -> list[str]:
        """The detector, and then what identifies its calibration."""
        if self.record is None:
            return ["None on record"]
        calibration = self.record.calibration
        number, day = calibration.certificate_number, calibration.calibration_date
        lines = (
            [calibration.detector],
            [calibration.display(key) for key in ("CF", "CS", "CT")],
            [calibration.quantity.label],
            [f"Calibrated {day}", f"due {self.due}" if self.due else ""] if day else [],
            [f"Record {self.record.id}", f"certificate {number}" if number else ""],
        )
        return list(filter(None, (", ".join(filter(None, parts)) for parts in lines)))

    @property
    def approved_electrometer_calibrations(self) -> list[ElectrometerCalibration]:
        return [each for each in self.electrometer_calibrations if each.state is State.APPROVED]

    def to_dict(self) -> dict[str, Any]:
        return {
            "place": self.name,
            "title": self.title,
            "status": self.status.lower(),
            "urgency": self.urgency.name.lower(),
            "id": self.record.id if self.record else None,
            "calibration": self.record.calibration.to_dict() if self.record else None,
            "due_date": self.due.isoformat() if self.due else None,
            "evidence": [
                {
                    "method": each.method,
                    "at": each.when.isoformat(),
                    "by": each.person,
                    "message": each.message,
                }
                for each in self.evidence
            ],
            "needs": [
                {"what": need.word.lower(), "message": need.sentence, "urgency": need.urgency.name.lower()}
                for need in self.needs
            ],
            "can_be_checked": self.can_be_checked,
            "electrometer_calibrations": [each.to_dict() for each in self.electrometer_calibrations],
        }


def summary_of(places: list[Place]) -> str:
    """One sentence on all of them."""
    if not places:
        return "No calibration is on record in any instrument or worksheet."
    wrong, unchecked = (
        sum(place.urgency is urgency for place in places) for urgency in (Urgency.WRONG, Urgency.UNCHECKED)
    )
    total = f"{len(places)} place{'s' * (len(places) != 1)}"
    parts = [f"{wrong} must be put right"] * bool(wrong) + [f"{unchecked} could not be confirmed"] * bool(
        unchecked
    )
    return (
        f"Of {total}, {' and '.join(parts)}." if parts else f"Nothing on record speaks against the {total}."
    )
