"""Takes a table or a detector's calibrations, and shows one group of them at a time."""

from collections.abc import Sequence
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
from dmcdesk.ui.widgets import Banner, EmptyState, button, column, row


class ComparePage(QWidget):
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
        top = row(self.group, self._uncertainty, button("Open table…", self._browse))
        top.setStretch(0, 1)
        content = QWidget()
        content.setLayout(layout := column(top, self.warnings, row(self.choices, self.results, spacing=10)))
        layout.setStretch(2, 1)
        empty = EmptyState(
            "Is this coefficient consistent with the others?",
            "Select a detector in the Library and press Compare, or open a CSV or XLSX table\nwith "
            "the columns laboratory, coefficient and expanded_uncertainty_percent.",
            button("Open table…", self._browse, "primary"),
        )
        self._stack = QStackedLayout(self)
        self._stack.addWidget(empty)
        self._stack.addWidget(content)
        self.choices.changed.connect(self._compare)
        self.group.activated.connect(self._show_group)
        self.results.table.activated.connect(self._uncertainty.click)

    def open_file(self, path: Path) -> None:
        self._shell.dismiss()
        self._shell.tasks.run(
            f"Reading {path.name}", lambda progress: analysis.read_dataset(path, progress), self._take
        )

    def compare_calibrations(self, entries: Sequence[CalibrationEntry]) -> None:
        self._shell.tasks.run(
            "Comparing", lambda _: analysis.library_dataset(entries), lambda found: self._take(found, entries)
        )

    def _browse(self) -> None:
        if path := dialogs.file_to_open(self, "Open table", TABLE_SUFFIXES):
            self.open_file(path)

    def _take(self, dataset: Dataset, entries: Sequence[CalibrationEntry] = ()) -> None:
        self._dataset, self._entries = dataset, list(entries)
        self._titles.setStringList([])
        self.choices.offer(dataset, can_link=not entries)
        self._uncertainty.setVisible(bool(entries))
        self._uncertainty.setEnabled(bool(entries))
        self._stack.setCurrentIndex(1)
        self._compare()

    def _compare(self) -> None:
        tasks, dataset, chosen = self._shell.tasks, self._dataset, self.choices.as_arguments()
        tasks.cancel(self._task)
        self.results.show_outcome(None)  # scores must never stand beside choices that they are not for
        if dataset:
            self._task = tasks.run(
                "Comparing", lambda _: analysis.compare(dataset, **chosen), self._show_comparison
            )

    def _show_comparison(self, comparison: Comparison) -> None:
        self._outcomes = [*comparison.equivalences, *comparison.outcomes]
        titles, shown = [outcome.group.title for outcome in self._outcomes], self.group.currentText()
        self._titles.setStringList(titles)
        self.group.setCurrentIndex(titles.index(shown) if shown in titles else 0)
        self.warnings.warn(comparison.warnings)
        self._show_group()

    def _show_group(self) -> None:
        self.results.show_outcome(self._outcomes[self.group.currentIndex()])

    def _ask_uncertainty(self) -> None:
        outcome = self.results.model.outcome
        result = (
            outcome.scores[max(self.results.table.currentIndex().row(), 0)].measurement if outcome else None
        )
        if result:
            question = f"The expanded uncertainty (k = 2) of {result.laboratory}, in percent:"
            dialogs.ask(self, "Uncertainty", question, lambda text: self._set_uncertainty(result.row, text))

    def _set_uncertainty(self, index: int, typed: str) -> None:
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
            self._compare()
