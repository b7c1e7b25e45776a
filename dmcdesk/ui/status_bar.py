"""Work in progress at the left; the camera's hint and the scanner's state at the right."""

from PySide6.QtWidgets import QSizePolicy, QStatusBar, QWidget

from dmcdesk.capture import DeviceState
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, ProgressBar, Text, button, row


class StatusBar(QStatusBar):
    """The window's bottom line: the running task with its Cancel button, and the devices' states."""

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(sizeGripEnabled=False)
        self.activity, self.camera, self.scanner = Text(role="muted"), Text(role="muted"), Text(role="muted")
        self._progress = ProgressBar()
        self._progress.setMaximumWidth(160)
        self.cancel = button("Cancel", tasks.cancel_all, "quiet")
        layout = row(
            self._progress, self.activity, self.cancel, STRETCH, self.camera, self.scanner, spacing=12
        )
        layout.setContentsMargins(12, 0, 12, 0)
        layout.addStrut(self.cancel.sizeHint().height())
        content = QWidget()
        content.setLayout(layout)
        content.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.addWidget(content, 1)
        tasks.progressed.connect(self._show_work)
        tasks.idle.connect(self._show_idle)
        self._show_idle()

    def show_scanner(self, state: DeviceState) -> None:
        """Show the scanner's state, in red if it has failed and in green if it is ready."""
        tone = Tone.NEUTRAL
        if state.failed:
            tone = Tone.BAD
        elif state.ready:
            tone = Tone.GOOD
        self.scanner.say(f"Scanner: {state.message}", tone)

    def _show_work(self, message: str, fraction: float | None) -> None:
        """Show a task's message and progress bar, with the Cancel button."""
        self.activity.say(f"{message.rstrip('.…')}…")
        self._progress.show_fraction(fraction)
        self._progress.show()
        self.cancel.show()

    def _show_idle(self) -> None:
        """Hide the task's message, the progress bar and the Cancel button."""
        for widget in (self.activity, self._progress, self.cancel):
            widget.hide()
