"""Tells which stickers have become usable again, after older records took the place of later ones."""

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from dmcdesk.desk.safekeeping.lost_decisions import LostDecision
from dmcdesk.ui.dialogs import Dialog
from dmcdesk.ui.widgets import STRETCH, Text, row


class LostDecisionsDialog(Dialog):
    """Lists the decisions to make again, as text that can be copied."""

    help_topic = "records.md#backup-and-restore"

    def __init__(self, parent: QWidget, lost: list[LostDecision]) -> None:
        super().__init__(parent, "Decisions to make again", 660)
        self.listing = QPlainTextEdit("\n\n".join(each.sentence for each in lost))
        self.listing.setReadOnly(True)
        self.listing.setAccessibleName("Decisions to make again")
        self.arrange(
            Text("Decisions to make again", "heading"),
            Text("These records lack later decisions, so the program no longer enforces them.", wrap=True),
            self.listing,
            row(STRETCH, self.main_button("Close", self.accept)),
        )
