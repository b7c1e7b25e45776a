"""The verdict in a sentence, and the buttons that go with it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit

from dmcdesk.desk.rules import MAX_COMMENT
from dmcdesk.ui.review.advice import Action, Advice
from dmcdesk.ui.widgets import NEXT_KEYS, Banner, button, restyle


class ActionBar(Banner):
    """The bar under the Desk's panes. It emits `chosen` with the action whose button was pressed."""

    chosen = Signal(Action)

    def __init__(self) -> None:
        comment = QLineEdit(placeholderText="Comment (optional)", maxLength=MAX_COMMENT)
        buttons = {action: button(action.value, partial(self._choose, action)) for action in Action}
        super().__init__(comment, *buttons.values())
        self.comment, self.buttons = comment, buttons
        self.primary: Action | None = None
        comment.setAccessibleName("Comment")
        comment.setFixedWidth(190)
        self.setMinimumHeight(52)

    def show_advice(self, advice: Advice, *, busy: bool) -> None:
        """Show the advice's sentence and the buttons that it offers, which are disabled while `busy`."""
        self.say(advice.sentence, advice.tone)
        self.primary = advice.primary
        offered = (advice.primary, *advice.others)
        self.comment.setVisible(Action.REJECT in offered)
        for action, control in self.buttons.items():
            obstacle = advice.why_no_approval if action is Action.APPROVE else ""
            is_primary = action is advice.primary
            # A button that vanishes hands the focus on, and the next Space would press its neighbour.
            if control is self.window().focusWidget() and (busy or action not in offered):
                self.setFocus()
            control.setVisible(action in offered or bool(obstacle))
            control.setEnabled(action in offered and not busy)
            if obstacle:
                control.setToolTip(obstacle)
            elif busy:
                control.setToolTip("Wait for the work in progress.")
            else:
                control.setToolTip(NEXT_KEYS if is_primary else "")
            restyle(control, role="primary" if is_primary else "")

    def _choose(self, action: Action) -> None:
        self.chosen.emit(action)
