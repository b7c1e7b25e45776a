"""Polls the records' folder, makes the automatic backups, and shows a banner while something is wrong."""

import time
from contextlib import suppress
from dataclasses import dataclass

from PySide6.QtCore import QTimer

from dmcdesk.desk import Desk
from dmcdesk.desk.safekeeping.automatic_backups import back_up_if_due
from dmcdesk.desk.safekeeping.condition import Condition, condition_of
from dmcdesk.errors import DmcdeskError
from dmcdesk.records import RecordsUnavailable, Settings
from dmcdesk.records.database import Position
from dmcdesk.records.memory import Trouble
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import Banner, button

# A share does not report changes reliably, so it is asked. One poll reads a few pages of the file.
LOOK_EVERY_MILLISECONDS = 2000
# A share that has dropped off the network can take a minute to fail. The user is told long before.
SLOW_SECONDS = 5.0
# Auditing large records takes seconds of processor time, which the opening window needs more.
FIRST_BACKUP_MILLISECONDS = 10_000
# Large records are not copied after each change, so a backup can fall due while nothing happens.
_BACKUP_EVERY_MILLISECONDS = 10 * 60 * 1000
_STILL_WORKS = "Stickers can still be scanned and checked, but nothing can be saved or uploaded."
_RECOVERS = "Reconnect the drive, and this window carries on by itself."


@dataclass(frozen=True)
class _Poll:
    """What one poll of the records' folder found."""

    condition: Condition
    settings: Settings | None  # None if they cannot be read


class RecordsWatch(Banner):
    """A banner that polls the records, tells the window of changes, and shows while they are unavailable."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(button("What to do…", self._show_dialog))
        self._shell = shell
        self._position: Position | None = None  # at the last poll that found the records
        self._settings: Settings | None = None
        self._replacements_shown = shell.desk.memory.replacements
        self._poll_began = 0.0
        self._has_reported_backup_failure = False
        # Neither is the shell's: a share that hangs must not hold up scanning or checking.
        self._polls, self._backups = Tasks(self), Tasks(self)
        shell.look_wanted.connect(self.look)

    def start(self) -> None:
        """Start the timers that poll the records and back them up, and poll once now."""
        for interval, action in (
            (LOOK_EVERY_MILLISECONDS, self.look),
            (_BACKUP_EVERY_MILLISECONDS, self._back_up),
        ):
            timer = QTimer(self, interval=interval)
            timer.timeout.connect(action)
            timer.start()
        self.look()

    def look(self) -> None:
        """Poll the records in the background, or warn if the last poll has been running too long."""
        desk = self._shell.desk
        if not self._polls.busy:
            self._poll_began = time.monotonic()
            self._polls.run("Looking", lambda _: _poll_records(desk), self._handle_poll)
        elif time.monotonic() - self._poll_began > SLOW_SECONDS and self.isHidden():
            self._shell.records_are_slow = True
            self.say(f"Waiting for “{desk.home.data}”: it is busy, or its drive does not answer.", Tone.DOUBT)

    def _handle_poll(self, poll: _Poll) -> None:
        """Act on a poll: update the banner, announce losses and others' changes, and back up new entries."""
        shell, condition = self._shell, poll.condition
        shell.records_are_slow = False
        were_unavailable = shell.records_problem is not None
        shell.set_records_problem(condition.problem)
        if condition.position is None:
            advice = [_STILL_WORKS, _RECOVERS] if condition.trouble is Trouble.ABSENT else [_STILL_WORKS]
            self.say(" ".join([condition.finding, *advice]), Tone.BAD)
            if not were_unavailable:
                if shell.notice.tone is Tone.GOOD:  # such as "The records are back."
                    shell.dismiss()
                shell.records_changed.emit()
            return
        self.say("")
        earlier, self._position = self._position, condition.position
        if self._replacements_shown != shell.desk.memory.replacements:
            self._replacements_shown = shell.desk.memory.replacements
            shell.records_replaced.emit()
            shell.notice.say("The records were restored or replaced, so the desk was cleared.", Tone.DOUBT)
        elif were_unavailable and shell.notice.text() and shell.notice.tone is Tone.BAD:
            shell.notice.say("The records are back. Repeat the step that was refused.", Tone.DOUBT)
        elif were_unavailable:
            shell.notice.say("The records are back.", Tone.GOOD)
        # The window has shown its own steps already.
        is_news = earlier is not None and self._position not in (earlier, shell.desk.memory.last_written)
        if is_news or were_unavailable:
            shell.changed_elsewhere.emit()
            shell.records_changed.emit()
        if earlier is None:
            QTimer.singleShot(FIRST_BACKUP_MILLISECONDS, self, self._back_up)
        elif self._position != earlier:
            self._back_up()
        self._announce_changed_settings(poll.settings)

    def _announce_changed_settings(self, settings: Settings | None) -> None:
        """Tell the window if the clinic's settings differ from those at the last poll."""
        if settings is None:
            return
        earlier, self._settings = self._settings, settings
        if earlier and earlier.of_clinic() != settings.of_clinic():
            self._shell.settings_changed.emit()

    def _back_up(self) -> None:
        """Make the automatic backup in the background if due, except in the demo or without records."""
        if self._shell.desk.is_demo or self._shell.records_problem:
            return
        desk = self._shell.desk
        self._backups.run("Backing up", lambda _: back_up_if_due(desk), lambda _: None, self._backup_failed)

    def _backup_failed(self, error: DmcdeskError) -> None:
        """Report the first failure to back up, unless it is that the records are unavailable."""
        if not isinstance(error, RecordsUnavailable) and not self._has_reported_backup_failure:
            self._has_reported_backup_failure = True
            self._shell.notice.say(f"No automatic backup was made. {error}", Tone.DOUBT)

    def _show_dialog(self) -> None:
        """Open the dialog with the records' condition and remedies."""
        from dmcdesk.ui.safekeeping.records_dialog import RecordsDialog

        RecordsDialog(self._shell).open()


def _poll_records(desk: Desk) -> _Poll:
    """Read the records' condition and, if they are there, the settings."""
    condition, settings = condition_of(desk), None
    if condition.position:
        with suppress(DmcdeskError):  # whatever needs them says so
            settings = desk.settings.load()
    return _Poll(condition, settings)
