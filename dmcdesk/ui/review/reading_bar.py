"""Takes what a reviewer reads on the certificate for one field. There is no "tick to accept"."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import Text, button, column, row

# Examples show the form only. None is a value that the sticker is likely to hold.
_FORMS = {
    "CF": "with its unit, like 12.34 mGy/nC or 1.234e7 Gy/C",
    "UN": "what stands above the line in the coefficient's unit",
    "UD": "what stands below the line in the coefficient's unit",
    "ME": "the quantity that the coefficient gives, in words",
    "CS": "the beam or source, as the certificate names it",
    "CT": "in °C or K; not the room's temperature",
    "DN": "vented, sealed, liquid, diode or diamond",
    "CD": "the day of the measurement, like 31 January 2000",
}


class ReadingBar(QFrame):
    submitted = Signal(str, str, str)  # key, text, reason
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.key: str | None = None
        self.accepts_picks = False
        self.question = Text(role="strong", wrap=True)
        self.problem = Text(wrap=True)
        self.entry = QLineEdit()
        self.entry.setAccessibleName("What the certificate says")
        self.reason = QLineEdit(placeholderText="Reason for the correction")
        self.reason.setAccessibleName("Reason")
        inputs = row(self.entry, self.reason, button("Cancel", self.cancelled.emit))
        inputs.addWidget(button("Compare", self._submit, "primary"))
        layout = column(self.question, inputs, self.problem, spacing=4)
        layout.setContentsMargins(12, 6, 10, 8)
        self.setLayout(layout)
        self.setProperty("role", "card")
        self.hide()

    def ask(self, key: str, *, is_correction: bool, accepts_picks: bool) -> None:
        self.key, self.accepts_picks = key, accepts_picks
        how = "Type it, or select it on the page." if accepts_picks else "Type it."
        self.question.setText(f"{FIELD_NAMES[key]}: what does the certificate say? {how}")
        self.entry.clear()
        self.entry.setPlaceholderText(_FORMS.get(key, "exactly as printed"))
        self.reason.clear()
        self.reason.setVisible(is_correction)
        self.problem.say("")
        self.show()
        self.entry.setFocus()

    def finish(self) -> None:
        self.key = None
        self.hide()

    def pick(self, text: str) -> None:
        if self.key and self.accepts_picks:
            self.entry.setText(" ".join(text.split()))
            self.entry.setFocus()

    def refuse(self, cause: str, *, wants_reason: bool) -> None:
        self.problem.say(cause, Tone.BAD)
        if wants_reason:
            self.reason.show()
        (self.reason if wants_reason else self.entry).setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancelled.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._submit()
        else:
            super().keyPressEvent(event)

    def _submit(self) -> None:
        if self.key:
            self.submitted.emit(self.key, self.entry.text(), self.reason.text())
