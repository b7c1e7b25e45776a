"""Chooses the coefficient for a label, and completes what the program could not read."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from dmcdesk.adcl import FIELD_NAMES, Calibration, DetectorType, Quantity
from dmcdesk.adcl.units import DENOMINATORS, NUMERATORS
from dmcdesk.certificate import Certificate
from dmcdesk.desk.reviewing import label_drafts as drafts
from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Text, button, choice, row

_CHOICES = {
    "ME": {quantity.label: quantity.value for quantity in Quantity},
    "UN": {facts.symbol: code for code, facts in NUMERATORS.items()},
    "UD": {name: code for code, name in DENOMINATORS.items()},
    "CT": {"20 °C": "20", "22 °C": "22"},
    "DN": {kind.label: kind.value for kind in DetectorType},
}
_FORMS = {"CN": "up to 10 letters and digits, or “not stated”", "CD": "YYYY-MM-DD", "CF": "like 1.234e+07"}


class DraftDialog(Dialog):
    help_topic = "users-guide.md#labels-and-reports"

    drafted = Signal(Calibration)

    def __init__(self, parent: QWidget, certificate: Certificate) -> None:
        super().__init__(parent, "Make a label", 620)
        self._offers = drafts.offers_of(certificate)
        self.offer = choice(
            "Coefficient", {offer.description: index for index, offer in enumerate(self._offers)}
        )
        self.entries: dict[str, QComboBox | QLineEdit] = {}
        form = QFormLayout(verticalSpacing=4)
        for key, name in FIELD_NAMES.items():
            entry = choice(name, _CHOICES[key]) if key in _CHOICES else QLineEdit()
            self.entries[key] = entry
            form.addRow(name, entry)
        self.remark = Text(wrap=True)
        buttons = row(
            STRETCH, button("Cancel", self.reject), self.main_button("Start the review", self._draft)
        )
        self.arrange(
            Text("Which coefficient is the label for?", "heading"), self.offer, form, self.remark, buttons
        )
        self.offer.currentIndexChanged.connect(self._show_offer)
        self._show_offer()

    def _show_offer(self) -> None:
        """Fill the form with the chosen offer's fields, but keep its coefficient hidden."""
        offer = self._offers[self.offer.currentData()]
        for key, entry in self.entries.items():
            value = offer.fields.get(key, "")
            if isinstance(entry, QComboBox):
                entry.setCurrentIndex(entry.findData(value))
                continue
            is_hidden = key == "CF" and bool(value)
            entry.setText("" if is_hidden else value)
            entry.setEnabled(not is_hidden)
            entry.setPlaceholderText(
                "hidden, so that the reviewer types it blind" if is_hidden else _FORMS.get(key, "")
            )
        self.remark.say(" ".join(offer.notes))

    def _draft(self) -> None:
        """Make a calibration of the form's entries, emit it and close; or else say what is wrong."""
        given = {
            key: (entry.currentData() or "") if isinstance(entry, QComboBox) else entry.text()
            for key, entry in self.entries.items()
        }
        try:
            calibration = drafts.draft(self._offers[self.offer.currentData()], given)
        except DmcdeskError as error:
            self.remark.say(str(error), Tone.BAD)
        else:
            self.drafted.emit(calibration)
            self.accept()
