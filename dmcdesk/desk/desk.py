"""Joins the parts for one set of records."""

from functools import cached_property
from typing import TYPE_CHECKING

from dmcdesk.records import Home, Ledger, RecordsMemory, SettingsFile

if TYPE_CHECKING:
    from dmcdesk.desk.exporting.output_files import Papers
    from dmcdesk.desk.in_use.electrometer_calibrations import ElectrometerCalibrations
    from dmcdesk.desk.in_use.places import Places
    from dmcdesk.desk.in_use.proofs import Proofs
    from dmcdesk.desk.in_use.worksheets import Worksheets
    from dmcdesk.desk.reviewing.approvals import Approvals
    from dmcdesk.desk.reviewing.reviews import Reviews
    from dmcdesk.desk.uploading.instruments import Instruments
    from dmcdesk.desk.uploading.uploads import Uploads


class Desk:
    """Making one touches no file. Its parts load on first use, so a quick command stays quick."""

    def __init__(self, home: Home | None = None, *, is_demo: bool = False) -> None:
        self.home = home or Home.default()
        self.is_demo = is_demo
        self.memory = RecordsMemory(self.home.ledger, self.home.local)
        self.ledger = Ledger(self.home.ledger, self.memory)
        self.settings = SettingsFile(self.home.settings, self.memory)

    @cached_property
    def reviews(self) -> "Reviews":
        from dmcdesk.desk.reviewing.reviews import Reviews

        return Reviews(self.home, self.ledger, self.settings)

    @cached_property
    def approvals(self) -> "Approvals":
        return self.reviews.approvals

    @cached_property
    def instruments(self) -> "Instruments":
        from dmcdesk.desk.uploading.instruments import Instruments

        return Instruments(self.home, self.settings)

    @cached_property
    def uploads(self) -> "Uploads":
        from dmcdesk.desk.uploading.uploads import Uploads

        return Uploads(self.home, self.ledger, self.settings, self.instruments, self.approvals)

    @cached_property
    def worksheets(self) -> "Worksheets":
        from dmcdesk.desk.in_use.worksheets import Worksheets

        return Worksheets(self.ledger, self.approvals)

    @cached_property
    def places(self) -> "Places":
        from dmcdesk.desk.in_use.places import Places

        return Places(self.ledger, self.settings, self.instruments, self.uploads, self.worksheets)

    @cached_property
    def proofs(self) -> "Proofs":
        from dmcdesk.desk.in_use.proofs import Proofs

        return Proofs(self.ledger, self.approvals, self.places)

    @cached_property
    def electrometer_calibrations(self) -> "ElectrometerCalibrations":
        from dmcdesk.desk.in_use.electrometer_calibrations import ElectrometerCalibrations

        return ElectrometerCalibrations(self.ledger, self.settings, self.instruments)

    @cached_property
    def papers(self) -> "Papers":
        from dmcdesk.desk.exporting.output_files import Papers

        return Papers(self.ledger, self.settings, self.reviews, is_demo=self.is_demo)
