"""Asks for the fields that a certificate does not plainly state, with its pages in view."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from dmcdesk.adcl import FIELD_NAMES, DetectorType
from dmcdesk.certificate import Certificate
from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.review.viewer import Viewer
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Text, button, choice, column, frame, row

_CHOICES = {
    "CT": {"20 °C": "20", "22 °C": "22"},
    "DN": {kind.label: kind.value for kind in DetectorType},
}
_FORMS = {"CN": "up to 10 letters and digits, or “not stated”", "CD": "YYYY-MM-DD"}


class MissingFieldsDialog(Dialog):
    """Shows a certificate above a form for the fields that it lacks.

    `complete` gets the values by key, and whether to give the type to the model's other files too.
    """

    help_topic = "users-guide.md#import-old-certificates"

    def __init__(
        self,
        parent: QWidget,
        certificate: Certificate,
        keys: list[str],
        others_of_model: int,
        complete: Callable[[dict[str, str], bool], object],
    ) -> None:
        super().__init__(parent, "Fill in", 720)
        self._complete = complete
        self.entries: dict[str, QComboBox | QLineEdit] = {}
        form = QFormLayout(verticalSpacing=4)
        for key in keys:
            self.entries[key] = _control_for(key)
            form.addRow(FIELD_NAMES[key], self.entries[key])
        self.for_model = QCheckBox(f"Give this type to the other files of this model too ({others_of_model})")
        self.for_model.setChecked(bool(others_of_model))
        if others_of_model:
            form.addRow("", self.for_model)
        viewer = Viewer()
        viewer.show_certificate(certificate)
        viewer.setMinimumHeight(340)
        self.remark = Text("A sticker needs all twelve fields. The reviewer checks these too.", wrap=True)
        buttons = row(
            self.remark, STRETCH, button("Cancel", self.reject), self.main_button("OK", self._submit)
        )
        buttons.setStretch(0, 9)
        self.arrange(Text("Fill in what is missing", "heading"), frame("card", column(viewer)), form, buttons)
        self.entries[keys[0]].setFocus()

    def _submit(self) -> None:
        """Pass the typed values on and close, or say which are still empty or were refused."""
        given = {
            key: (entry.currentData() or "") if isinstance(entry, QComboBox) else entry.text()
            for key, entry in self.entries.items()
        }
        if empty := [FIELD_NAMES[key].lower() for key, text in given.items() if not text.strip()]:
            self.remark.say(f"Still missing: {', '.join(empty)}.", Tone.BAD)
            return
        try:
            self._complete(given, self.for_model.isChecked())
        except DmcdeskError as error:
            self.remark.say(str(error), Tone.BAD)
        else:
            self.accept()


def _control_for(key: str) -> QComboBox | QLineEdit:
    """The control for one field: a list with nothing chosen if it has fixed values, or else a text field."""
    if key not in _CHOICES:
        return QLineEdit(placeholderText=_FORMS.get(key, ""))
    entry = choice(FIELD_NAMES[key], _CHOICES[key])
    entry.setCurrentIndex(-1)  # no value is a default
    return entry
