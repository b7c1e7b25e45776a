"""What a form is filled in with (Job), and what comes of it (Report)."""

import datetime
import random
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

BRITISH = "{0.day} {0:%B %Y}"
AMERICAN = "{0:%B} {0.day}, {0:%Y}"
DOTTED = "{0:%d.%m.%Y}"
ISO = "{0:%Y-%m-%d}"
CLIENTS = (
    "Eastmere General Hospital",
    "Lindenfield Cancer Centre",
    "Westhollow Oncology Institute",
    "Brackwater University Hospital",
    "Ashcombe Regional Medical Center",
)


@dataclass(frozen=True)
class Day:
    """A date that prints in its laboratory's spelling."""

    date: datetime.date
    spelling: str

    def __str__(self):
        return self.spelling.format(self.date)

    def __add__(self, days):
        return Day(self.date + datetime.timedelta(days), self.spelling)


class Job:
    """One calibration. The incidental facts are drawn at random, seeded by the number."""

    def __init__(self, number, previous_number, measured, detector, coefficient, spelling=BRITISH):
        draw = random.Random(number)
        self.number, self.previous_number = number, previous_number
        self.maker, self.model, self.serial = detector
        self.coefficient = Decimal(coefficient)
        self.previous = self.times(1 + draw.choice((-1, 1)) * draw.uniform(0.0015, 0.0035))
        self.change = f"{(self.coefficient / self.previous - 1) * 100:+.2f}".replace("-", "−")
        self.measured = Day(datetime.date.fromisoformat(measured), spelling)
        self.received = self.measured + -draw.randint(5, 12)
        self.issued = self.measured + draw.randint(6, 11)
        self.previous_day = self.measured + -draw.randint(700, 760)
        self.due = self.measured + 730
        self.client = draw.choice(CLIENTS)
        self.order = str(draw.randint(4500100, 4599999))
        self.electrometer_serial = str(draw.randint(100200, 199999))
        self._room_offset = Decimal(draw.choice(("-0.2", "0.0", "0.0", "0.1", "0.3")))
        self.pressure = Decimal(draw.randint(9850, 10190)).scaleb(-2)
        self._spread = draw.randint(1, 2)

    def room(self, near):
        """The room's temperature. Forms put it near the reference temperature that they do not use."""
        return near + self._room_offset

    def times(self, factor):
        """The coefficient times a factor, to the coefficient's decimal places."""
        return (self.coefficient * Decimal(str(factor))).quantize(self.coefficient, ROUND_HALF_UP)

    def runs(self, count):
        """Three to five single results. Their mean is the coefficient, and none equals it."""
        steps = {3: (2, -3, 1), 4: (-2, 3, 1, -2), 5: (1, -2, 3, -1, -1)}[count]
        last_place = Decimal(1).scaleb(self.coefficient.as_tuple().exponent)
        return [self.coefficient + step * self._spread * last_place for step in steps]


@dataclass(frozen=True)
class Unit:
    """A unit as printed, its size in the sticker's unit, and the sticker's two codes for that."""

    printed: str
    size: str
    numerator: str = "GY"
    denominator: str = "C"


@dataclass(frozen=True)
class Report:
    """A filled-in form, and the calibration in it for which the sticker is made.

    Beam, quantity, temperature and detector type are each (on the sticker, as a reviewer would type it).
    Decoys are {what it is: (key, value)}, beyond those of the job, which are found in the text.
    """

    job: Job
    header: str
    footer: str
    body: str
    beam: tuple[str, str]
    quantity: tuple[str, str]
    unit: Unit
    temperature: tuple[str, str]
    detector_type: tuple[str, str] | None = None
    decoys: dict = field(default_factory=dict)
    coefficient: Decimal | None = None  # If the sticker's is not the job's.
    decimal_mark: str = "."


def comma(number):
    return str(number).replace(".", ",")
