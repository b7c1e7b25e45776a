import time
from types import SimpleNamespace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QWidget

from dmcdesk.ui import keyboard_scanner
from dmcdesk.ui.keyboard_scanner import KeyboardScanner
from dmcdesk.ui.widgets import button, column
from tests.stickers import sticker
from tests.ui.user import PATIENCE, is_idle


@pytest.fixture
def form(qtbot, qapp):
    form = SimpleNamespace(scans=[], fired=[], window=QWidget(), entry=QLineEdit())
    form.button = button("Approve", lambda: form.fired.append("button"))
    form.window.setLayout(column(form.entry, form.button))
    for keys in ("Return", "Ctrl+C"):
        QShortcut(QKeySequence(keys), form.window, lambda: form.fired.append("shortcut"))
    scanner = KeyboardScanner(form.window)
    scanner.scanned.connect(form.scans.append)
    scanner.install(qapp)
    qtbot.addWidget(form.window)
    with qtbot.waitActive(form.window, timeout=PATIENCE):
        form.window.show()
        form.window.activateWindow()
    form.settle = lambda: qtbot.waitUntil(lambda: is_idle(form.window), timeout=PATIENCE)
    yield form
    scanner.uninstall()


@pytest.mark.parametrize("ending", [[], [Qt.Key.Key_Tab], [Qt.Key.Key_Return, Qt.Key.Key_Return]])
@pytest.mark.parametrize("focus", ["entry", "button"])
def test_a_scan_triggers_nothing_else(qtbot, form, focus, ending):
    widget = getattr(form, focus)
    widget.setFocus()
    qtbot.keyClicks(widget, "]d1" + sticker())
    for key in ending:
        qtbot.keyClick(widget, key)
    form.settle()
    assert form.scans == ["]d1" + sticker()]
    assert (form.fired, form.entry.text(), widget.hasFocus()) == ([], "", True)


def test_the_end_of_a_scan_presses_nothing_when_the_window_was_busy(qtbot, qapp, form):
    qtbot.keyClicks(form.entry, sticker())
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    time.sleep(0.2)
    qapp.processEvents()  # the overdue timer comes before the key that was waiting
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    assert form.fired == []
    form.settle()
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    assert form.fired == ["shortcut"]


def test_a_key_after_a_click_is_the_persons_however_soon_after_a_scan(qtbot, form):
    qtbot.keyClicks(form.entry, sticker())
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    qtbot.mouseClick(form.entry, Qt.MouseButton.LeftButton)
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    assert (form.scans, form.fired) == ([sticker()], ["shortcut"])


def test_composed_characters_and_a_stall_stay_in_the_scan(qtbot, qapp, form, monkeypatch):
    monkeypatch.setattr(keyboard_scanner, "_STALL_MILLISECONDS", PATIENCE)  # the wait below may overrun
    qtbot.keyClicks(form.entry, "CN0123;MFWellh")
    composed = QInputMethodEvent()
    composed.setCommitString("ö")
    qapp.sendEvent(form.entry, composed)
    qtbot.wait(100)
    qtbot.keyClicks(form.entry, "fer")
    qtbot.keyClick(form.entry, Qt.Key.Key_Return)
    assert form.scans == ["CN0123;MFWellhöfer"]


def test_a_scan_keeps_its_first_key_when_the_window_was_busy(qtbot, qapp, form):
    qtbot.keyClicks(form.entry, "C")
    time.sleep(0.1)
    qapp.processEvents()  # the overdue timer comes before the keys that were waiting
    qtbot.keyClicks(form.entry, "N0123;MFPTW")
    form.settle()
    assert (form.scans, form.entry.text()) == (["CN0123;MFPTW"], "")


def test_a_person_types_and_presses_as_usual(qtbot, form):
    qtbot.keyClicks(form.entry, "a long comment", delay=70)
    qtbot.keyClicks(form.entry, "abc")
    qtbot.keyClick(form.entry, Qt.Key.Key_Backspace)
    assert form.entry.text() == "a long commentab"
    qtbot.keyClick(form.button, Qt.Key.Key_Space)
    form.settle()
    assert (form.fired, form.scans) == (["button"], [])


def test_a_password_manager_is_no_scanner(qtbot, form):
    form.entry.setEchoMode(QLineEdit.EchoMode.Password)
    qtbot.keyClicks(form.entry, "a long secret")
    form.settle()
    assert (form.entry.text(), form.scans) == ("a long secret", [])
