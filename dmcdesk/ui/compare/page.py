"""Takes a table or a detector's calibrations, and shows one group of them at a time."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QStringListModel
from PySide6.QtWidgets import QComboBox, QStackedLayout, QWidget

from dmcdesk import analysis
from dmcdesk.analysis import CalibrationEntry, Comparison, Dataset, Outcome
from dmcdesk.analysis.numbers import decimal_marks, read_number
from dmcdesk.errors import DmcdeskError
from dmcdesk.files.tables import TABLE_SUFFIXES
from dmcdesk.progress import Progress
from dmcdesk.ui import dialogs
from dmcdesk.ui.compare.choices import Choices
from dmcdesk.ui.compare.results import Results
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.widgets import Banner, EmptyState, button, column, frame, row


class ComparePage(QWidget):
    """The Compare page: a list of groups, the choice of reference, and the chosen group's results."""

    help_topic = "comparisons.md"

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self._dataset: Dataset | None = None
        self._entries: list[CalibrationEntry] = []
        self._outcomes: list[Outcome] = []
        self._task: Progress | None = None
        self.group, self._titles = QComboBox(), QStringListModel(self)
        self.group.setAccessibleName("Instrument, quantity and beam")
        self.group.setModel(self._titles)
        self.group.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.choices, self.results, self.warnings = Choices(), Results(shell), Banner()
        self._uncertainty = button("Enter U…", self._ask_uncertainty)
        self._uncertainty.setToolTip("The selected calibration's expanded uncertainty, from its certificate.")
        top = row(self.group, self._uncertainty, button("Open table…", self._choose_table))
        top.setStretch(0, 1)
        content = QWidget()
        content.setLayout(layout := column(top, self.warnings, row(self.choices, self.results, spacing=10)))
        layout.setStretch(2, 1)
        empty = EmptyState(
            "Is this coefficient consistent with the others?",
            "Select a detector in the Library and press Compare, or open a CSV or XLSX table\nwith "
            "the columns laboratory, coefficient and expanded_uncertainty_percent.",
            button("Open table…", self._choose_table, "primary"),
        )
        self._stack = QStackedLayout(self)
        self._stack.addWidget(frame("card", column(empty)))
        self._stack.addWidget(content)
        self.choices.changed.connect(self._start_comparing)
        self.group.activated.connect(self._show_group)
        self.results.table.activated.connect(self._uncertainty.click)

    def open_file(self, path: Path, reference: Sequence[str] = ()) -> None:
        """Read a table of results in the background, and show its comparison with `reference` ticked."""
        self._shell.dismiss()
        self._shell.tasks.run(
            f"Reading {path.name}",
            lambda progress: replace(analysis.read_dataset(path, progress), default_reference=reference),
            self._show_dataset,
        )

    def compare_calibrations(self, entries: Sequence[CalibrationEntry]) -> None:
        """Show the comparison of these calibrations from the library."""
        self._shell.tasks.run(
            "Comparing",
            lambda _: analysis.library_dataset(entries),
            lambda found: self._show_dataset(found, entries),
        )

    def _choose_table(self) -> None:
        if path := dialogs.file_to_open(self, "Open table", TABLE_SUFFIXES):
            self.open_file(path)

    def _show_dataset(self, dataset: Dataset, entries: Sequence[CalibrationEntry] = ()) -> None:
        """Show and compare a new dataset. `entries` are its calibrations, if it is from the library."""
        self._dataset, self._entries = dataset, list(entries)
        self._titles.setStringList([])
        self.choices.show_dataset(dataset, can_link=not entries)
        self._uncertainty.setVisible(bool(entries))
        self._uncertainty.setEnabled(bool(entries))
        self._stack.setCurrentIndex(1)
        self._start_comparing()

    def _start_comparing(self) -> None:
        """Clear the scores, and work them out again in the background with the present choices."""
        tasks, dataset, chosen = self._shell.tasks, self._dataset, self.choices.compare_arguments()
        tasks.cancel(self._task)
        self.results.show_outcome(None)  # scores must never stand beside choices that they are not for
        if dataset:
            as_ticked = replace(dataset, default_reference=())  # the default only sets the first ticks
            self._task = tasks.run(
                "Comparing", lambda _: analysis.compare(as_ticked, **chosen), self._show_comparison
            )

    def _show_comparison(self, comparison: Comparison) -> None:
        """List a comparison's groups and warnings, staying on the same group if it is still there."""
        self._outcomes = [*comparison.equivalences, *comparison.outcomes]
        titles, shown = [outcome.group.title for outcome in self._outcomes], self.group.currentText()
        self._titles.setStringList(titles)
        self.group.setCurrentIndex(titles.index(shown) if shown in titles else 0)
        self.warnings.warn(comparison.warnings)
        self._show_group()

    def _show_group(self) -> None:
        self.results.show_outcome(self._outcomes[self.group.currentIndex()])

    def _ask_uncertainty(self) -> None:
        """Ask the user for the expanded uncertainty of the selected calibration."""
        outcome = self.results.model.outcome
        if outcome is None:
            return
        selected_row = max(self.results.table.currentIndex().row(), 0)
        if result := outcome.scores[selected_row].measurement:
            question = f"The expanded uncertainty (k = 2) of {result.laboratory}, in percent:"
            dialogs.ask(self, "Uncertainty", question, lambda text: self._set_uncertainty(result.row, text))

    def _set_uncertainty(self, index: int, typed: str) -> None:
        """Give the calibration at `index` the typed uncertainty and compare again, or say what is wrong."""
        entries, text = list(self._entries), typed.replace("%", "").strip()
        try:
            percent = read_number(text, decimal_marks([text]) or ".")
            entries[index] = entries[index]._replace(expanded_uncertainty_percent=percent)
            self._dataset, self._entries = analysis.library_dataset(entries), entries
        except DmcdeskError as error:
            self._shell.complain(error)
        except ValueError as error:
            self._shell.complain(f"“{typed}” {error}. Type a percentage, such as 1.4.")
        else:
            self._start_comparing()
