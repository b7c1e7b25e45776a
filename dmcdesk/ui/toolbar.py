"""The row at the top of the window: what to open, which page, who is working, and the menu."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QButtonGroup, QFrame, QMenu, QPushButton

from dmcdesk.ui import saving
from dmcdesk.ui.help.opening import HELP_KEY
from dmcdesk.ui.review.inbox import Inbox
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Text, button, row

PAGES = ("Desk", "Library", "Compare", "In use")


class Toolbar(QFrame):
    """The buttons that open things, a tab for each page, the user's name and the menu."""

    page_wanted = Signal(str)
    help_wanted = Signal()

    def __init__(self, shell: Shell, inbox: Inbox, toggle_camera: Callable[[], object]) -> None:
        super().__init__()
        self._shell = shell
        self.camera = _with_keys(button("Camera", toggle_camera), "Ctrl+K")
        self.camera.setCheckable(True)
        self.tabs = {name: button(name, partial(self.page_wanted.emit, name), "tab") for name in PAGES}
        group = QButtonGroup(self)
        for number, tab in enumerate(self.tabs.values(), 1):
            _with_keys(tab, f"Ctrl+{number}").setCheckable(True)
            group.addButton(tab)
        demo = Text(role="strong")
        demo.say("Demo: nothing is kept" if shell.desk.is_demo else "", Tone.DOUBT)
        demo.setContentsMargins(0, 0, 12, 0)
        shell.name.setFixedWidth(170)
        layout = row(
            self.camera,
            _with_keys(button("Open sticker…", inbox.browse_for_sticker), "Ctrl+O"),
            _with_keys(button("Open certificate…", inbox.browse_for_certificate), "Ctrl+Shift+O"),
            STRETCH,
            *self.tabs.values(),
            STRETCH,
            demo,
            Text("Working as", "muted"),
            shell.name,
            self._menu_button(),
            spacing=6,
        )
        layout.setContentsMargins(12, 6, 12, 6)
        self.setLayout(layout)
        self.setProperty("role", "toolbar")

    def _menu_button(self) -> QPushButton:
        """Build the menu, and return the button that opens it."""
        shell, menu = self._shell, QMenu(self)
        menu.addAction("Electrometers…", self._show_instruments)
        menu.addAction("Learned forms…", self._show_forms)
        menu.addAction("Settings…", QKeySequence("Ctrl+,"), self._show_settings)
        menu.addSeparator()
        menu.addAction("Export records…", lambda: saving.save_export(shell))
        menu.addAction("Back up records…", lambda: saving.save_backup(shell))
        menu.addAction("Audit records", lambda: saving.run_audit(shell))
        menu.addSeparator()
        menu.addAction("Help", QKeySequence(HELP_KEY), self.help_wanted.emit)
        menu.addAction("About dmcdesk", self._show_about)
        menu.addAction("Quit", QKeySequence("Ctrl+Q"), shell.window.close)
        self.addActions(menu.actions())  # so that their keys work while the menu is closed
        opener = button("Menu", lambda: menu.popup(opener.mapToGlobal(opener.rect().bottomLeft())))
        return _with_keys(opener, "F10")

    def _show_instruments(self) -> None:
        from dmcdesk.ui.upload.instruments import InstrumentsDialog

        InstrumentsDialog(self._shell, self._shell.window).open()

    def _show_forms(self) -> None:
        from dmcdesk.ui.review.forms_dialog import FormsDialog

        FormsDialog(self._shell).open()

    def _show_settings(self) -> None:
        from dmcdesk.ui.settings_dialog import SettingsDialog

        SettingsDialog(self._shell).open()

    def _show_about(self) -> None:
        from dmcdesk.ui.about import AboutDialog

        AboutDialog(self._shell).open()


def _with_keys(control: QPushButton, keys: str) -> QPushButton:
    """Give a button a shortcut, which its tooltip names, and return the button."""
    control.setShortcut(QKeySequence(keys))
    control.setToolTip(control.shortcut().toString(QKeySequence.SequenceFormat.NativeText))
    return control
