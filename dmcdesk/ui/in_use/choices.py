"""The two things that the page's dialogs ask for: which calibration, and which electrometer."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from dmcdesk.desk.in_use.place import Place
from dmcdesk.records import Row


class CalibrationChoice(QComboBox):
    """`currentData` is a record's id, or None. Typing jumps to a detector."""

    def __init__(self) -> None:
        super().__init__(placeholderText="Choose an approved calibration")
        self.setAccessibleName("Calibration")
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._rows: dict[int, Row] = {}

    def show_choices(self, choices: list[tuple[str, Row]], wanted: int | None) -> None:
        self._rows = {row.id: row for _, row in choices}
        for title, row in choices:
            self.addItem(title, row.id)
        self.setCurrentIndex(0 if len(choices) == 1 else self.findData(wanted))
        if not choices:
            self.setPlaceholderText("No calibration is approved yet")

    @property
    def row(self) -> Row | None:
        return self._rows.get(self.currentData())


class ElectrometerChoice(QComboBox):
    """Offers those on record, and takes any other name."""

    def __init__(self, name: str) -> None:
        super().__init__(editable=True)
        self.setAccessibleName("Electrometer")
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setEditText(name)
        if entry := self.lineEdit():
            entry.setPlaceholderText("Its model and serial number")
        if completer := self.completer():
            # Completing in the line would turn a new “MAX 4000” into a known “MAX 4000 E0934”.
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)

    def offer(self, places: list[Place], *, slots: bool) -> None:
        typed = self.currentText()
        names = {place.title if slots else place.electrometer for place in places if not place.worksheet}
        self.addItems(sorted(names, key=str.casefold))
        self.setEditText(typed)
