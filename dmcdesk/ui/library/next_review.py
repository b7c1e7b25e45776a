"""The button that leads from one review to the next one in the queue."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QPushButton

from dmcdesk.records import State
from dmcdesk.ui.review.session import Session
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.widgets import restyle

_KEYS = "Ctrl+N"


class NextReview(QPushButton):
    """Shown beside a stored record while others wait for review."""

    def __init__(self, shell: Shell, session: Session) -> None:
        super().__init__()
        self._shell, self._session = shell, session
        self._queue: list[int] = []  # ids, the newest calibration first
        self._counted_for: int | None = None
        self._tasks = Tasks(self, workers=1)
        self.setAutoDefault(False)
        self.hide()
        self.clicked.connect(self._open_next)
        session.changed.connect(self._follow_session)
        shell.records_changed.connect(self._count)

    @property
    def _shown_id(self) -> int | None:
        review = self._session.review
        return review.record.id if review and review.record else None

    @property
    def _waiting(self) -> list[int]:
        """Those after the record on screen, and then those before it, so that one can be left for later."""
        if self._shown_id not in self._queue:
            return self._queue
        position = self._queue.index(self._shown_id)
        return self._queue[position + 1 :] + self._queue[:position]

    def _follow_session(self) -> None:
        if self._shown_id != self._counted_for:
            self._count()
        self._show()

    def _count(self) -> None:
        self._counted_for = self._shown_id
        self._tasks.cancel_all()
        if self._shown_id is not None:
            ledger = self._shell.desk.ledger
            self._tasks.run(
                "Counting", lambda _: [row.id for row in ledger.search("", State.TO_REVIEW)], self._take_queue
            )

    def _take_queue(self, queue: list[int]) -> None:
        self._queue = queue
        self._show()

    def _show(self) -> None:
        review = self._session.review
        self.setVisible(self._shown_id is not None and bool(self._waiting))
        self.setEnabled(not self._session.is_busy)
        self.setText(f"Next to review ({len(self._waiting):,})")
        self.setShortcut(QKeySequence(_KEYS))  # a new text clears it
        self.setToolTip(f"Opens the next calibration that waits for review ({_KEYS})")
        restyle(self, role="" if review and review.is_decided else "quiet")

    def _open_next(self) -> None:
        if waiting := self._waiting:
            self._shell.dismiss()
            self._session.open_record(waiting[0])
