"""Chooses a serial port by its description, or takes a typed one."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QLineEdit

from dmcdesk.capture import PortInfo, list_ports
from dmcdesk.ui.tasks import Tasks

BAUD_RATES = (1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200)


class PortChoice(QComboBox):
    """A list of serial ports in which one can also be typed. It fills in the background."""

    def __init__(self, placeholder: str = "Choose one, or type it: COM3, socket://host:port") -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.setAccessibleName("Port")
        self._entry = QLineEdit(placeholderText=placeholder)
        self.setLineEdit(self._entry)
        Tasks(self).run("Listing ports", lambda _: list_ports(), self._add_ports)

    @property
    def port(self) -> str:
        """The chosen port's device name, such as "COM3", or else the typed text."""
        index = self.findText(self.currentText())
        return str(self.itemData(index)) if index >= 0 else self.currentText().strip()

    def set_port(self, port: str) -> None:
        """Select this port in the list, or show it as typed text if it is not listed."""
        self.setCurrentIndex(self.findData(port))
        if self.currentIndex() < 0:
            self.setEditText(port)

    def _add_ports(self, ports: list[PortInfo]) -> None:
        """Fill the list, and keep whatever was set or typed while it was empty."""
        text, cursor, was_typed = self.currentText(), self._entry.cursorPosition(), self._entry.isModified()
        with QSignalBlocker(self):  # Qt selects the first item that is added
            for port in ports:
                self.addItem(f"{port.device} · {port.description}", port.device)
            if was_typed:
                self.setCurrentIndex(-1)
                self.setEditText(text)
                self._entry.setCursorPosition(cursor)
            else:
                self.set_port(text)
