"""Chooses the coefficient for a label, and completes what the program could not read."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.certificate import Certificate
from dmcdesk.desk.reviewing import label_drafts as drafts
from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.review.field_form import DIALOG_SIZE, PLACEHOLDERS, FieldForm, beside_certificate
from dmcdesk.ui.review.viewer import Viewer
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Text, button, choice, row


class DraftDialog(Dialog):
    """A form for a label beside its certificate. It emits `drafted` with the calibration."""

    help_topic = "users-guide.md#labels-and-reports"

    drafted = Signal(Calibration)

    def __init__(self, parent: QWidget, certificate: Certificate) -> None:
        super().__init__(parent, "Make a label", 900)
        self._offers = drafts.offers_of(certificate)
        self.offer = choice(
            "Coefficient", {offer.description: index for index, offer in enumerate(self._offers)}
        )
        self.offer.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._form = FieldForm(FIELD_NAMES)
        self.entries = self._form.entries
        viewer = Viewer()
        viewer.show_certificate(certificate)
        self.remark = Text(wrap=True)
        buttons = row(
            STRETCH, button("Cancel", self.reject), self.main_button("Start the review", self._draft)
        )
        heading = Text("Which coefficient is the label for?", "heading")
        parts = (heading, self.offer, self._form, self.remark, STRETCH, buttons)
        self.arrange(beside_certificate(viewer, *parts, width=490))
        self.resize(*DIALOG_SIZE)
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
                "hidden, so that the reviewer types it blind" if is_hidden else PLACEHOLDERS.get(key, "")
            )
        self.remark.say(" ".join(offer.notes))

    def _draft(self) -> None:
        """Make a calibration of the form's entries, emit it and close; or else say what is wrong."""
        try:
            calibration = drafts.draft(self._offers[self.offer.currentData()], self._form.values())
        except DmcdeskError as error:
            self.remark.say(str(error), Tone.BAD)
        else:
            self.drafted.emit(calibration)
            self.accept()
