"""A sticker beside its certificate: everything that the window or the command line shows of it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from dmcdesk.adcl import Calibration
from dmcdesk.desk.background import Background
from dmcdesk.records import Record, State

if TYPE_CHECKING:
    from dmcdesk.certificate import Certificate, CrossCheck

HIDDEN = "••••••"


@dataclass(frozen=True)
class Review:
    calibration: Calibration
    certificate: "Certificate | None"
    check: "CrossCheck"
    background: Background
    record: Record | None = None  # None until it is stored

    @property
    def state(self) -> State:
        return self.record.state if self.record else State.TO_REVIEW

    @property
    def standing(self) -> State:
        """The state as the library shows it."""
        is_superseded = self.record and self.record.id in self.background.superseded
        return State.SUPERSEDED if is_superseded else self.state

    @property
    def cautions(self) -> list[str]:
        # A warning about the coefficient would give it away.
        return [] if self.is_blind else [*self.background.cautions, *self.calibration.warnings]

    @property
    def is_decided(self) -> bool:
        return self.state is not State.TO_REVIEW

    @property
    def is_approved(self) -> bool:
        return bool(self.record and self.record.is_approved)

    @property
    def is_compared(self) -> bool:
        """Whether anything has been read from a certificate, by the program or from paper."""
        return bool(
            self.certificate or (self.record and (self.record.certificate_sha256 or self.record.readings))
        )

    @property
    def lacks_certificate(self) -> bool:
        """Whether the record has a certificate that has not been opened."""
        return bool(self.record and self.record.certificate_sha256 and not self.certificate)

    @property
    def is_blind(self) -> bool:
        """Whether the coefficient must stay hidden, because a reviewer has yet to type it."""
        return bool(self.record and self.record.from_certificate and "CF" not in self.record.readings)

    def shown(self, key: str) -> str:
        return HIDDEN if self.is_blind and key == "CF" else self.calibration.display(key)
