"""Asks for the fields that a certificate does not plainly state, with its pages in view."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QWidget

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate import Certificate
from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.review.field_form import DIALOG_SIZE, FieldForm, beside_certificate
from dmcdesk.ui.review.viewer import Viewer
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Banner, Text, button, row

_EXPLANATION = (
    "A label needs all twelve fields, and this certificate does not plainly state these. "
    "The reviewer checks them too."
)


class MissingFieldsDialog(Dialog):
    """Shows a certificate beside a form for the fields that it lacks.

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
        super().__init__(parent, "Fill in", 900)
        self._complete = complete
        self._form = FieldForm(keys)
        self.entries = self._form.entries
        self.for_model = QCheckBox(f"Give this type to the other files of this model too ({others_of_model})")
        self.for_model.setChecked(bool(others_of_model))
        if others_of_model:
            self._form.addRow(self.for_model)
        viewer, self.problem = Viewer(), Banner()
        viewer.show_certificate(certificate)
        heading, explanation = Text("Fill in what is missing", "heading"), Text(_EXPLANATION, wrap=True)
        buttons = row(STRETCH, button("Cancel", self.reject), self.main_button("OK", self._submit))
        parts = (heading, explanation, self._form, self.problem, STRETCH, buttons)
        self.arrange(beside_certificate(viewer, *parts, width=450))
        self.resize(*DIALOG_SIZE)
        self.entries[keys[0]].setFocus()

    def _submit(self) -> None:
        """Pass the typed values on and close, or say which are still empty or were refused."""
        given = self._form.values()
        if empty := [FIELD_NAMES[key].lower() for key, text in given.items() if not text.strip()]:
            self.problem.say(f"Still missing: {', '.join(empty)}.", Tone.BAD)
            return
        try:
            self._complete(given, self.for_model.isChecked())
        except DmcdeskError as error:
            self.problem.show_error(error)
        else:
            self.accept()
