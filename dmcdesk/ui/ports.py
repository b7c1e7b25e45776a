"""Chooses a serial port by its description, or takes a typed one."""

from PySide6.QtWidgets import QComboBox

from dmcdesk.capture import list_ports

BAUD_RATES = (1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200)


class PortChoice(QComboBox):
    """Nothing is chosen for the user."""

    def __init__(self, placeholder: str = "Choose one, or type it: COM3, socket://host:port") -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.setAccessibleName("Port")
        for port in list_ports():
            self.addItem(f"{port.device} · {port.description}", port.device)
        if entry := self.lineEdit():
            entry.setPlaceholderText(placeholder)
        self.set_port("")

    @property
    def port(self) -> str:
        index = self.findText(self.currentText())
        return str(self.itemData(index)) if index >= 0 else self.currentText().strip()

    def set_port(self, port: str) -> None:
        self.setCurrentIndex(self.findData(port))
        if self.currentIndex() < 0:
            self.setEditText(port)
