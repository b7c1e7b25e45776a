"""The selected record: its detector's history as a plot, and who did what."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QFrame, QListWidget, QPushButton, QSizePolicy

from dmcdesk import analysis
from dmcdesk.desk.browsing.detector_calibrations import Dossier, dossier_of
from dmcdesk.desk.browsing.history import history_of
from dmcdesk.records import Row
from dmcdesk.ui.plot import PlotView
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.theme import colours
from dmcdesk.ui.widgets import Text, column, frame, row

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PLOT_DELAY_MILLISECONDS = 250  # drawing is slow, and must not hold up typing or the arrow keys


class RecordDetail(QFrame):
    """The card beside the Library's table, with the selected record's plot, history and buttons."""

    def __init__(self, shell: Shell, *buttons: QPushButton) -> None:
        super().__init__()
        self._shell = shell
        self.dossier: Dossier | None = None
        self.tasks = Tasks(self)
        self.tasks.failed.connect(shell.complain)
        self.plot_delay = QTimer(self, singleShot=True, interval=_PLOT_DELAY_MILLISECONDS)
        self.plot_delay.timeout.connect(self._plot)
        self.title, self.subtitle = Text(role="heading"), Text(role="muted")
        for text in (self.title, self.subtitle):
            text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.plot = PlotView()
        self.plot.setFixedHeight(210)
        self.history = QListWidget()
        self.history.setWordWrap(True)
        self.history.setSpacing(3)
        self.history.setAccessibleName("History")
        self.history.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.history.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        heading = column(self.title, self.subtitle, spacing=2)
        self.setLayout(column(heading, self.plot, frame("rule"), self.history, row(*buttons), margin=12))
        self.setProperty("role", "card")
        self.setFixedWidth(380)

    def show_row(self, selected: Row | None) -> None:
        """Clear the card and, if a record is selected, load its history in the background."""
        self.tasks.cancel_all()
        self.plot_delay.stop()
        self.dossier = None
        self.history.clear()
        self.plot.show_figure(None)
        self.title.setText(selected.calibration.detector if selected else "No record is selected")
        self.subtitle.setText(f"Record {selected.id} · {selected.state.label}" if selected else "")
        if selected:
            self.tasks.run(
                "Opening", lambda _: dossier_of(self._shell.desk.ledger, selected), self._show_dossier
            )

    def _show_dossier(self, dossier: Dossier) -> None:
        """List the record's events, newest first, and schedule the plot of its detector's calibrations."""
        self.dossier = dossier
        for event in reversed(history_of(dossier.record)):
            self.history.addItem(f"{event.local_time}  {event.what} · {event.person}\n{event.detail}".strip())
        self.plot.setVisible(bool(dossier.calibrations))
        self.plot_delay.start()

    def hideEvent(self, event: QHideEvent) -> None:
        """Clear the card and cancel its work when it is hidden."""
        self.show_row(None)

    def _plot(self) -> None:
        """Draw the detector's calibrations over time in the background, and show the plot."""
        calibrations = self.dossier.calibrations if self.dossier else []
        limit, dark = self._shell.settings.drift_limit_percent, colours().dark

        def draw(_: object) -> "Figure":
            return analysis.history_figure(calibrations, drift_limit_percent=limit, dark=dark)

        if calibrations:
            self.tasks.run("Drawing", draw, self.plot.show_figure)
