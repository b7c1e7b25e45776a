"""A dialog that does one slow thing at a time."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QAbstractButton, QLineEdit, QWidget

from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.widgets import Text

T = TypeVar("T")


class WorkingDialog(Dialog):
    """A dialog that disables its controls while it works. It cannot be closed during work that writes."""

    def __init__(self, parent: QWidget, title: str, width: int) -> None:
        super().__init__(parent, title, width)
        self.activity = Text(role="muted")
        self._tasks = Tasks(self)
        self._is_writing = False

    def work(
        self,
        message: str,
        action: Callable[[], T],
        on_done: Callable[[T], object],
        on_error: Callable[[DmcdeskError], object],
        *,
        writes: bool = False,
    ) -> None:
        """Run `action` off the GUI thread with the controls disabled, then call `on_done` or `on_error`."""
        focused = self.focusWidget()
        controls = [*self.findChildren(QAbstractButton), *self.findChildren(QLineEdit)]
        enabled_controls = [
            control for control in controls if control.isEnabled() and control.window() is self
        ]

        def set_working(is_working: bool) -> None:
            """Disable the controls and show the message, or undo that and give the focus back."""
            self._is_writing = is_working and writes
            self.activity.say(f"{message}…" if is_working else "")
            for control in enabled_controls:
                control.setEnabled(not is_working)
            if focused and not is_working:
                focused.setFocus()

        def done(result: T) -> None:
            """Enable the controls again, and pass the result on."""
            set_working(False)
            on_done(result)

        def failed(error: DmcdeskError) -> None:
            """Enable the controls again, and pass the error on."""
            set_working(False)
            on_error(error)

        set_working(True)
        self._tasks.run(message, lambda _: action(), done, failed)

    def event(self, event: QEvent) -> bool:
        """Fit the dialog's height to its wrapped text whenever its layout changes, shrinking it too."""
        if event.type() == QEvent.Type.LayoutRequest and (layout := self.layout()):
            self.resize(self.width(), layout.totalHeightForWidth(self.width()))
        return super().event(event)

    def reject(self) -> None:
        """Close the dialog, unless work that writes is running."""
        if not (self._is_writing and self._tasks.busy):
            super().reject()
