import random
import time

import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QDialog, QFileDialog, QToolButton, QVBoxLayout, QWidget

from dmcdesk.capture import PortInfo
from dmcdesk.ui import ports
from dmcdesk.ui.theme import apply_theme
from tests.ui.user import PATIENCE, handle_waiting_events


@pytest.mark.parametrize(
    ("saved", "typed", "shown", "port"),
    [
        ("", "", "", ""),
        ("COM4", "", "COM4 · USB", "COM4"),
        ("COM9", "", "COM9", "COM9"),
        ("", "COM4", "COM4", "COM4"),
    ],
)
def test_a_slow_list_of_ports_neither_blocks_nor_changes_the_choice(
    qtbot, monkeypatch, gate, saved, typed, shown, port
):
    listed = [PortInfo("COM3", "USB"), PortInfo("COM4", "USB")]
    monkeypatch.setattr(ports, "list_ports", gate.before(lambda: listed))
    choice = ports.PortChoice()
    qtbot.addWidget(choice)
    choice.set_port(saved)
    qtbot.keyClicks(choice, typed)
    assert choice.count() == 0
    gate.open()
    qtbot.waitUntil(lambda: choice.count() == 2, timeout=PATIENCE)
    assert (choice.currentText(), choice.port) == (shown, port)


def test_the_file_dialogs_arrows_are_light_in_the_dark_theme(qtbot, qapp, tmp_path):
    apply_theme(qapp, "dark")
    dialog = QFileDialog(directory=str(tmp_path), options=QFileDialog.Option.DontUseNativeDialog)
    qtbot.addWidget(dialog)
    dialog.show()
    picture = dialog.findChild(QToolButton, "toParentButton").grab().toImage()
    pixels = [picture.pixel(x, y) for x in range(picture.width()) for y in range(picture.height())]
    assert max(QColor(pixel).lightness() for pixel in pixels) > 150


def test_a_dialog_may_close_while_its_ports_are_being_listed(qtbot, monkeypatch):
    delays = random.Random(1)
    monkeypatch.setattr(ports, "list_ports", lambda: time.sleep(delays.random() / 100) or [])
    window = QWidget()
    qtbot.addWidget(window)
    for _ in range(200):
        dialog = QDialog(window)
        QVBoxLayout(dialog).addWidget(ports.PortChoice())
        dialog.deleteLater()
        qtbot.wait(delays.randrange(1, 6))
    handle_waiting_events()
    assert window.findChildren(QDialog) == []
