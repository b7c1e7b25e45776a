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
    """Its controls rest while it works. It can be closed meanwhile, unless the work changes something."""

    def __init__(self, parent: QWidget, title: str, width: int) -> None:
        super().__init__(parent, title, width)
        self.activity = Text(role="muted")
        self._tasks = Tasks(self, workers=1)
        self._is_writing = False
        self.finished.connect(self._tasks.close)

    def work(
        self,
        message: str,
        action: Callable[[], T],
        on_done: Callable[[T], object],
        on_error: Callable[[DmcdeskError], object],
        *,
        writes: bool = False,
    ) -> None:
        """Run `action` off the GUI thread."""
        focused = self.focusWidget()
        controls = [*self.findChildren(QAbstractButton), *self.findChildren(QLineEdit)]
        resting = [control for control in controls if control.isEnabled() and control.window() is self]

        def set_working(is_working: bool) -> None:
            self._is_writing = is_working and writes
            self.activity.say(f"{message}…" if is_working else "")
            for control in resting:
                control.setEnabled(not is_working)
            if focused and not is_working:
                focused.setFocus()

        def done(result: T) -> None:
            set_working(False)
            on_done(result)

        def failed(error: DmcdeskError) -> None:
            set_working(False)
            on_error(error)

        set_working(True)
        self._tasks.run(message, lambda _: action(), done, failed)

    def event(self, event: QEvent) -> bool:
        # Qt does not make a dialog taller when wrapped text appears in it, but squeezes the other rows.
        if event.type() == QEvent.Type.LayoutRequest and (layout := self.layout()):
            self.resize(self.width(), layout.totalHeightForWidth(self.width()))
        return super().event(event)

    def reject(self) -> None:
        if not (self._is_writing and self._tasks.busy):
            super().reject()
