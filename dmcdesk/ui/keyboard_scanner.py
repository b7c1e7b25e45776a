"""Tells a scanner that types from a person, by speed, wherever the focus is.

Every printable key is held back for a moment. If others follow faster than fingers can, they are a scan
and reach no widget. Otherwise they are passed on, in order.
"""

import statistics
import time
from itertools import pairwise

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget
from shiboken6 import isValid

from dmcdesk.ui.widgets import COMMAND_MODIFIERS

_GAP_MILLISECONDS = 50  # between keys; fingers do not keep up such a pace
_STALL_MILLISECONDS = 400  # allowed once a scan is under way, as on a remote desktop
_LAST_CALL_MILLISECONDS = 10  # enough for Qt to hand over the keys that are waiting
_KEYS_UNTIL_UNDER_WAY = 4  # characters
_SHORTEST_SCAN = 8  # characters; a hand that falls on the keys may press a few at once
_LONGEST_PASSWORD = 64  # in a password field, only a longer burst is a scan
_TRAILER_MILLISECONDS = 150  # after a scan, the LF of its CR LF

_ENDINGS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab)
_MODIFIER_KEYS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_AltGr, Qt.Key.Key_CapsLock)
_ALT_GR = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier  # as Windows reports it


class _Deadline(QObject):
    """A time limit for the next key, which passes only after the keys that came in time are handled.

    A plain timer or a clock would not do: a busy window may get to those keys long after they came.
    """

    passed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._timer = QTimer(self, singleShot=True)
        self._last_call = QTimer(self, singleShot=True, interval=_LAST_CALL_MILLISECONDS)
        self._timer.timeout.connect(self._last_call.start)
        self._last_call.timeout.connect(self.passed)

    @property
    def is_running(self) -> bool:
        return self._timer.isActive() or self._last_call.isActive()

    def start(self, milliseconds: int) -> None:
        self._last_call.stop()
        self._timer.start(milliseconds)

    def stop(self) -> None:
        self._timer.stop()
        self._last_call.stop()


class KeyboardScanner(QObject):
    """Watches all keys, and emits `scanned` with the text of each burst that a scanner typed."""

    scanned = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._held: list[tuple[QWidget, QEvent]] = []
        self._texts: list[str] = []
        self._times: list[float] = []
        self._is_passing_on = False
        self._wait_for_next_key, self._wait_for_trailer = _Deadline(self), _Deadline(self)
        self._wait_for_next_key.passed.connect(self._release_held_keys)

    def install(self, application: QApplication) -> None:
        """Start watching every key that the application receives."""
        application.installEventFilter(self)

    def uninstall(self) -> None:
        self._wait_for_next_key.stop()
        if application := QCoreApplication.instance():
            application.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Hold back key and input-method events that may be part of a scan.

        True keeps one from its widget.
        """
        if self._is_passing_on or not isinstance(watched, QWidget):
            return False
        if isinstance(event, QKeyEvent):
            return self._filter_key(watched, event)
        if isinstance(event, QInputMethodEvent) and event.commitString():
            passed_on = QInputMethodEvent()
            passed_on.setCommitString(
                event.commitString(), event.replacementStart(), event.replacementLength()
            )
            return self._hold(watched, passed_on, event.commitString())
        if event.type() == QEvent.Type.MouseButtonPress:
            self._wait_for_trailer.stop()  # a person has taken over, and the next key is theirs
            if self._held and not self._is_scan:
                self._release_held_keys()
        return False

    def _filter_key(self, widget: QWidget, event: QKeyEvent) -> bool:
        """Hold a printable key, or end the burst at any other. True if the widget must not get the event."""
        is_trailer = self._wait_for_trailer.is_running and not _is_printable(event)
        if event.type() == QEvent.Type.ShortcutOverride:
            return self._block_shortcut(event, is_trailer)
        if event.type() == QEvent.Type.KeyRelease:
            return bool(self._held) and self._hold(widget, _copy(event), "")
        if _is_printable(event) and not event.isAutoRepeat():
            return self._hold(widget, _copy(event), event.text())
        if event.key() in _MODIFIER_KEYS or Qt.Key.Key_Dead_Grave <= event.key() <= Qt.Key.Key_Dead_Horn:
            return False
        was_scan = self._is_scan
        if event.key() in _ENDINGS or not was_scan:
            self._release_held_keys()
        return was_scan or is_trailer

    def _block_shortcut(self, event: QKeyEvent, is_trailer: bool) -> bool:
        """Keep a key that may belong to a scan from firing a shortcut. True if it was kept."""
        if self._is_scan or is_trailer or (self._held and _is_printable(event)):
            event.accept()
            return True
        if not _is_printable(event) and event.key() not in _MODIFIER_KEYS:
            self._release_held_keys()
        return False

    def _hold(self, widget: QWidget, event: QEvent, text: str) -> bool:
        """Keep an event back from its widget, and restart the wait for the next key. Always True."""
        self._held.append((widget, event))
        if text:
            self._texts.append(text)
            self._times.append(time.monotonic())
            is_under_way = len(self._texts) >= _KEYS_UNTIL_UNDER_WAY and self._is_fast
            self._wait_for_next_key.start(_STALL_MILLISECONDS if is_under_way else _GAP_MILLISECONDS)
        return True

    @property
    def _is_fast(self) -> bool:
        """True if the held keys came faster than a person types."""
        return 1000 * statistics.median(b - a for a, b in pairwise(self._times)) < _GAP_MILLISECONDS

    @property
    def _is_scan(self) -> bool:
        """True if enough keys are held, and came fast enough, to be a scan."""
        widget = self._held[0][0] if self._held else None
        # A password manager types as fast, and its text must not be shown as a refused code.
        is_secret = (
            isinstance(widget, QLineEdit) and isValid(widget) and widget.echoMode() != widget.EchoMode.Normal
        )
        return len(self._texts) >= (_LONGEST_PASSWORD if is_secret else _SHORTEST_SCAN) and self._is_fast

    def _release_held_keys(self) -> None:
        """Emit the held keys as a scan if they are one, and else pass them on to their widgets."""
        held, text, is_scan = self._held, "".join(self._texts), self._is_scan
        self._held, self._texts, self._times = [], [], []
        self._wait_for_next_key.stop()
        if is_scan:
            self.scanned.emit(text)
            self._wait_for_trailer.start(_TRAILER_MILLISECONDS)
            return
        for widget, event in held:
            if isValid(widget):
                self._pass_on(widget, event)

    def _pass_on(self, widget: QWidget, event: QEvent) -> None:
        """Send a held event to its widget without catching it again."""
        # A release may click a button that runs a dialog, and scans must be caught in there too.
        self._is_passing_on = True
        QTimer.singleShot(0, self, self._resume_filtering)
        QCoreApplication.sendEvent(widget, event)
        self._resume_filtering()

    def _resume_filtering(self) -> None:
        self._is_passing_on = False


def _is_printable(event: QKeyEvent) -> bool:
    """True if a key types a character, also with AltGr, and is not a shortcut."""
    command = event.modifiers() & COMMAND_MODIFIERS
    is_alt_gr = command == _ALT_GR and not event.text().isalnum()
    return bool(event.text()) and event.text().isprintable() and (not command or is_alt_gr)


def _copy(event: QKeyEvent) -> QKeyEvent:
    return QKeyEvent(event.type(), event.key(), event.modifiers(), event.text(), event.isAutoRepeat())
