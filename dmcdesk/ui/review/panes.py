"""The two halves of the Desk page, each with what it shows while empty."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QStackedLayout, QWidget

from dmcdesk.certificate import Certificate, FieldVerdict
from dmcdesk.desk import Review
from dmcdesk.ui.review.field_table import FieldTable
from dmcdesk.ui.review.inbox import Inbox
from dmcdesk.ui.review.live_view import LiveView
from dmcdesk.ui.review.sticker_card import StickerCard
from dmcdesk.ui.review.viewer import Viewer
from dmcdesk.ui.widgets import EmptyState, Text, button, column, frame, row


class StickerPane(QFrame):
    reading_wanted = Signal(str)
    camera_wanted = Signal()

    def __init__(self, inbox: Inbox, first_screen: QWidget | None = None) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.card, self.table, self.live = StickerCard(), FieldTable(), LiveView()
        self.note = Text(role="muted", wrap=True)
        self.read = button("Correct…", self._want_reading)
        self.table.activated.connect(self.read.click)
        under = row(self.note, self.read)
        under.setContentsMargins(10, 4, 6, 5)
        under.setStretch(0, 1)
        under.addStrut(2 * self.fontMetrics().lineSpacing() + 2)
        self._review = QWidget()
        self._review.setLayout(column(self.card, self.table, frame("rule"), under, spacing=0, margin=2))
        self._empty = first_screen or self._empty_state(inbox)
        self._stack = QStackedLayout(self)
        for page in (self._empty, self.live, self._review):
            self._stack.addWidget(page)

    def _empty_state(self, inbox: Inbox) -> EmptyState:
        return EmptyState(
            "Scan a sticker",
            "Pull the scanner's trigger, or hold the sticker to the camera.\n"
            "A picture, a PDF or its text can also be dropped or pasted here.",
            button("Start the camera", self.camera_wanted.emit, "primary"),
            button("Open sticker…", inbox.browse_for_sticker),
        )

    def show_review(
        self, review: Review | None, picture: bytes | None, *, entering: bool, live: bool
    ) -> None:
        """Show the review; without one, the camera's picture if it is `live`, or else the empty state."""
        self.card.live.setVisible(live)
        if review:
            self.card.show_review(review, picture, entering=entering)
            self.table.show_review(review, entering=entering)
        self._stack.setCurrentWidget(self._review if review else self.live if live else self._empty)

    def show_note(self, review: Review, *, entering: bool, busy: bool) -> None:
        """Show the note on the selected field, and the button to read or correct it if that is allowed."""
        field = review.check.fields[self.table.key]
        where = f"Stated on page {field.page}." if field.page else ""
        if field.source == "reviewer":
            taken_as = f", and taken as {field.meaning}" if field.meaning else ""
            marked = " The mark is on what the program read." * bool(field.evidence)
            where = f"Entered by a reviewer{taken_as}.{marked}"
            if picked := review.picked_places(field.key):
                where = f"Picked by a reviewer on page {picked[0].page}{taken_as}."
        if review.finding_about(field.key):
            where = "It agreed when it was approved, but today's reader does not confirm that."
        # A note may quote the sticker.
        self.note.setText("" if entering or not review.is_compared else field.note or where)
        is_read = field.verdict in (FieldVerdict.AGREES, FieldVerdict.DIFFERS)
        self.read.setText("Correct the reading…" if is_read else "Read it…")
        can_read = review.is_compared and not (review.is_decided or review.lacks_certificate or entering)
        self.read.setVisible(can_read)
        self.read.setEnabled(can_read and not busy)

    def _want_reading(self) -> None:
        self.reading_wanted.emit(self.table.key)


class CertificatePane(QFrame):
    sample_wanted = Signal()

    def __init__(self, inbox: Inbox, *, is_demo: bool) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.viewer = Viewer()
        self._open = button("Open certificate…", inbox.browse_for_certificate)
        self._sample = button("The sample certificate", self.sample_wanted.emit)
        self._empty = EmptyState("", "", self._open, self._sample)
        self._is_demo = is_demo
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self._empty)
        self._stack.addWidget(self.viewer)

    def show_certificate(
        self, certificate: Certificate | None, review: Review | None, *, on_paper: bool
    ) -> None:
        """Show the certificate; without one, say that it is stored, on paper or still to be opened."""
        is_stored = bool(review and review.lacks_certificate)
        if review and review.record and is_stored:
            title, advice = str(review.record.certificate_name), "This certificate is stored with the record."
        elif on_paper:
            title, advice = "The certificate is on paper", "The reviewer reads each field from it."
        else:
            title, advice = (
                "Drop the certificate here",
                "A PDF, a scan, a photograph, or a folder to find it in.",
            )
        self._empty.title.setText(title)
        self._empty.advice.setText(advice)
        self._open.setVisible(not is_stored)
        self._sample.setVisible(self._is_demo and review is not None and not is_stored)
        self._stack.setCurrentWidget(self.viewer if certificate else self._empty)
        self.viewer.show_certificate(certificate)
