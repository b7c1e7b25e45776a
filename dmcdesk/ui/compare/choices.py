"""The panel in which the user chooses the reference laboratories, or a linking one."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QDoubleSpinBox, QFrame, QLineEdit, QListWidget, QListWidgetItem, QWidget

from dmcdesk.analysis import Dataset, Link
from dmcdesk.analysis.comparison import MAX_PERCENT
from dmcdesk.analysis.names import quantity_key
from dmcdesk.ui.widgets import Text, choice, column

_MOST_LISTED = 500  # laboratories; a longer list is slow to fill and useless to tick
_MOST_QUANTITIES = 6  # as many as a sticker can name


class Choices(QFrame):
    """The panel at the left of Compare. It emits `changed` whenever the scores must be worked out again."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.references = QListWidget()
        self.references.setAccessibleName("Reference results")
        self.stability = _spin_box("Instrument's stability", " %", 0, MAX_PERCENT)
        self.link = choice("Linking laboratory", {})
        self.link_d: dict[str, QLineEdit] = {}  # by quantity
        self.link_uncertainty = _spin_box("The link's uncertainty (k = 1)", " %", 0, MAX_PERCENT)
        self.link_uncertainty.setSpecialValueText("not known")
        self._own_ds, self._link_choice = QWidget(), _with_captions(self.link)
        self._details = column(self._own_ds, _with_captions(self.link_uncertainty), spacing=4)
        self._linked = QWidget()
        self._linked.setLayout(self._details)
        self._linked.hide()
        parts = (self.references, _with_captions(self.stability), self._link_choice, self._linked)
        self.setLayout(
            column(
                Text("Reference", "strong"),
                Text("All, if none is ticked", "muted"),
                *parts,
                spacing=4,
                margin=10,
            )
        )
        self.setProperty("role", "card")
        self.setFixedWidth(215)
        for number in (self.stability, self.link_uncertainty):
            number.valueChanged.connect(self._on_change)
        self.link.currentIndexChanged.connect(self._on_change)
        self.references.itemChanged.connect(self._on_change)

    def show_dataset(self, dataset: Dataset, *, can_link: bool) -> None:
        """List a dataset's laboratories to choose from, and reset the choices to its defaults."""
        names = dataset.laboratories()[:_MOST_LISTED]
        self.blockSignals(True)
        self.references.clear()
        self.link.clear()
        self.link.addItem("None", None)
        for name in names:
            item = QListWidgetItem(name)
            item.setCheckState(
                Qt.CheckState.Checked if name in dataset.default_reference else Qt.CheckState.Unchecked
            )
            self.references.addItem(item)
            self.link.addItem(name, name)
        self.stability.setValue(0)
        self._show_link_d_entries(dataset)
        self.blockSignals(False)
        self._link_choice.setVisible(can_link)

    def _show_link_d_entries(self, dataset: Dataset) -> None:
        """Make an entry for the linking laboratory's own D in each quantity of the dataset."""
        quantities = list({quantity_key(group.quantity): group.quantity for group in dataset.groups}.values())
        self.link_d = {quantity: _link_d_entry(quantity) for quantity in quantities[:_MOST_QUANTITIES]}
        for entry in self.link_d.values():
            entry.editingFinished.connect(self._on_change)
        earlier, self._own_ds = self._own_ds, _with_captions(*self.link_d.values())
        self._details.replaceWidget(earlier, self._own_ds)
        earlier.deleteLater()

    def compare_arguments(self) -> dict[str, Any]:
        """The user's choices as keyword arguments for `analysis.compare`."""
        items = map(self.references.item, range(self.references.count()))
        ticked = [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
        name = self.link.currentData()
        own_ds = {
            quantity: float(entry.text().replace(",", "."))
            for quantity, entry in self.link_d.items()
            if entry.text() and entry.hasAcceptableInput()
        }
        link = Link(name, own_ds, self.link_uncertainty.value() or None) if name else None
        return {
            "reference": [] if link else ticked,
            "stability_percent": self.stability.value(),
            "link": link,
        }

    def _on_change(self) -> None:
        """Show the controls for a link or for references, whichever is in use, and emit `changed`."""
        is_linked = bool(self.link.currentData())
        self.references.setEnabled(not is_linked)
        self._linked.setVisible(is_linked)
        self.changed.emit()


def _with_captions(*controls: QWidget) -> QWidget:
    """A panel of these controls, each under its accessible name as a caption."""
    parts = (part for each in controls for part in (Text(each.accessibleName(), "muted", wrap=True), each))
    panel = QWidget()
    panel.setLayout(column(*parts, spacing=4))
    return panel


def _link_d_entry(quantity: str) -> QLineEdit:
    """An entry for the link's own D in a quantity. It starts empty, since no default is safe."""
    entry = QLineEdit(placeholderText="mGy/Gy, such as -3.4")
    entry.setValidator(QRegularExpressionValidator(r"([+-]?\d{1,3}([.,]\d+)?)?", entry))
    entry.setAccessibleName(f"The link's own D, {quantity}".removesuffix(", "))
    return entry


def _spin_box(name: str, suffix: str, lowest: float, highest: float) -> QDoubleSpinBox:
    """A box for a decimal number, which reports a typed value only once it is complete."""
    number = QDoubleSpinBox(suffix=suffix, singleStep=0.1, minimum=lowest, maximum=highest)
    number.setKeyboardTracking(False)
    number.setAccessibleName(name)
    return number
