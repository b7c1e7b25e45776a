"""A form for some of a sticker's fields, and the layout that puts a form beside a certificate."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QFormLayout, QLayout, QLineEdit, QWidget

from dmcdesk.adcl import FIELD_NAMES, DetectorType, Quantity
from dmcdesk.adcl.units import DENOMINATORS, NUMERATORS
from dmcdesk.ui.review.viewer import Viewer
from dmcdesk.ui.widgets import Part, choice, column, frame, row

_CHOICES = {
    "ME": {quantity.label: quantity.value for quantity in Quantity},
    "UN": {facts.symbol: code for code, facts in NUMERATORS.items()},
    "UD": {name: code for code, name in DENOMINATORS.items()},
    "CT": {"20 °C": "20", "22 °C": "22"},
    "DN": {kind.label: kind.value for kind in DetectorType},
}
PLACEHOLDERS = {
    "CN": "up to 10 letters and digits, or “not stated”",
    "CD": "YYYY-MM-DD",
    "CF": "like 1.234e+07",
}
DIALOG_SIZE = (1140, 660)  # of a dialog that shows a certificate; it fits a screen of 1366 × 768


class FieldForm(QFormLayout):
    """A labelled entry for each of these fields. All start empty, since no value is a default."""

    def __init__(self, keys: Iterable[str]) -> None:
        super().__init__(verticalSpacing=4)
        self.entries = {key: _entry_for(key) for key in keys}
        for key, entry in self.entries.items():
            self.addRow(FIELD_NAMES[key], entry)

    def values(self) -> dict[str, str]:
        """What is typed or chosen for each field, by key, and "" where nothing is."""
        return {
            key: (entry.currentData() or "") if isinstance(entry, QComboBox) else entry.text()
            for key, entry in self.entries.items()
        }


def beside_certificate(viewer: Viewer, *parts: Part, width: int) -> QLayout:
    """A column of these parts, `width` pixels wide, with the certificate filling the room at its right."""
    side = QWidget()
    side.setLayout(column(*parts, spacing=12))
    side.setFixedWidth(width)
    return row(side, frame("card", column(viewer)), spacing=16)


def _entry_for(key: str) -> QComboBox | QLineEdit:
    """The control for one field: a list with nothing chosen if it has fixed values, or else a text field."""
    if key not in _CHOICES:
        return QLineEdit(placeholderText=PLACEHOLDERS.get(key, ""))
    entry = choice(FIELD_NAMES[key], _CHOICES[key])
    entry.setPlaceholderText("Choose one")
    entry.setCurrentIndex(-1)
    return entry
