"""What the reference value is made of."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QFrame, QListWidget, QListWidgetItem

from dmcdesk.analysis import Dataset, Link
from dmcdesk.analysis.comparison import MAX_LINK_D, MAX_PERCENT
from dmcdesk.ui.widgets import Text, choice, column

_MOST_LISTED = 500


class Choices(QFrame):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.references = QListWidget()
        self.references.setAccessibleName("Reference results")
        self.stability = _number("Instrument's stability", " %", 0, MAX_PERCENT)
        self.link = choice("Linking laboratory", {})
        self.link_d = _number("The link's own D", " mGy/Gy", -MAX_LINK_D, MAX_LINK_D)
        self.link_uncertainty = _number("The link's uncertainty (k = 1)", " %", 0, MAX_PERCENT)
        self.link_uncertainty.setSpecialValueText("not known")
        layout = column(Text("Reference (none ticked: all)", "strong"), self.references, spacing=4, margin=10)
        self._captions = {}
        for control in (self.stability, self.link, self.link_d, self.link_uncertainty):
            self._captions[control] = Text(control.accessibleName(), "muted")
            layout.addWidget(self._captions[control])
            layout.addWidget(control)
        self.setLayout(layout)
        self.setProperty("role", "card")
        self.setFixedWidth(215)
        for number in (self.stability, self.link_d, self.link_uncertainty):
            number.valueChanged.connect(self._announce)
        self.link.currentIndexChanged.connect(self._announce)
        self.references.itemChanged.connect(self._announce)

    def offer(self, dataset: Dataset, *, can_link: bool) -> None:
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
        self.blockSignals(False)
        self.link.setVisible(can_link)
        self._captions[self.link].setVisible(can_link)

    def as_arguments(self) -> dict[str, Any]:
        """For `analysis.compare`."""
        items = map(self.references.item, range(self.references.count()))
        ticked = [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
        name = self.link.currentData()
        link = Link(name, self.link_d.value(), self.link_uncertainty.value() or None) if name else None
        return {
            "reference": [] if link else ticked,
            "stability_percent": self.stability.value(),
            "link": link,
        }

    def _announce(self) -> None:
        is_linked = bool(self.link.currentData())
        self.references.setEnabled(not is_linked)
        for control in (self.link_d, self.link_uncertainty):
            control.setVisible(is_linked)
            self._captions[control].setVisible(is_linked)
        self.changed.emit()


def _number(name: str, suffix: str, lowest: float, highest: float) -> QDoubleSpinBox:
    number = QDoubleSpinBox(suffix=suffix, singleStep=0.1, minimum=lowest, maximum=highest)
    number.setKeyboardTracking(False)
    number.setAccessibleName(name)
    return number
