"""The one upload transaction: write, read back, and on any failure put the old values back.

Nothing here raises, Ctrl-C included: whatever happens, the caller gets an `Outcome` to record.
"""

import re
import time
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial

from dmcdesk.adcl import parse
from dmcdesk.electrometers.catalog import DriverCatalog
from dmcdesk.electrometers.connection import Connection
from dmcdesk.electrometers.driver import REPLY_ERRORS, Role, Row, Setting, read_settings
from dmcdesk.electrometers.errors import InstrumentError, PortError, Refusal, Rejected, describe_error
from dmcdesk.electrometers.results import Outcome, Plan, Status, describe_differences
from dmcdesk.electrometers.use import Finding, Use, find_use
from dmcdesk.progress import Progress

RESTORE_ATTEMPTS = 3  # enough to outlast a lost reply and a reconnection, without a long wait on a dead line
USE_ATTEMPTS = 2  # the values are stored by then, and `verify` can ask again


def upload(
    catalog: DriverCatalog, plan: Plan, on_intent: Callable[[Plan], object], progress: Progress | None = None
) -> Outcome:
    """Carry out a confirmed plan, if the instrument is still the same one in the same state.

    `on_intent` is called once, before the first write, and should store the plan durably. If it raises,
    nothing is written. Cancelling through `progress` restores the old values.
    """
    transaction = _Transaction(catalog, plan, progress)
    return transaction.run(lambda: transaction.upload(on_intent))


def finish(catalog: DriverCatalog, plan: Plan, progress: Progress | None = None) -> Outcome:
    """Complete an interrupted upload. If the instrument cannot be reached, its state stays unknown."""
    transaction = _Transaction(catalog, plan, progress)
    return transaction.run(transaction.finish)


def restore(catalog: DriverCatalog, plan: Plan) -> Outcome:
    """Put back what the instrument held before an upload. The status is restored or unknown."""
    transaction = _Transaction(catalog, plan, None)
    return transaction.run(transaction.restore)


class _Transaction:
    """The steps and the state of one upload, or of finishing or undoing one."""

    def __init__(self, catalog: DriverCatalog, plan: Plan, progress: Progress | None) -> None:
        self._plan = plan
        self._progress = progress or Progress()
        self._connection = Connection(catalog, replace(plan.instrument, expected=plan.identity))
        self._settings = [change.setting for change in plan.changes]
        self._write_was_sent = False
        self._may_have_changed = False  # a write was sent and not rejected
        self._read_back: tuple[Row, ...] = ()
        self._finding: Finding | None = None

    def run(self, steps: Callable[[], tuple[Status, str]]) -> Outcome:
        """Run the steps, close the connection, and gather the status and read-back into an `Outcome`."""
        with closing(self._connection):
            status, message = steps()
        exchange = self._connection.recorder.exchange
        return Outcome(status, message.strip(), self._read_back, exchange, self._finding)

    def upload(self, on_intent: Callable[[Plan], object]) -> tuple[Status, str]:
        """Check the instrument, report the intent, lock the panel, and write the new values."""
        try:
            self._progress.report("Checking the instrument", 0)
            self._connection.open()
            self._connection.driver.check_ready()
            self._check_still_suitable()
            self._check_unchanged()
            on_intent(self._plan)
            self._connection.driver.lock_panel()
        except BaseException as error:
            return _not_written(error)
        return self._write_or_restore()

    def finish(self) -> tuple[Status, str]:
        """Reconnect, check that the plan still suits the instrument, and write the new values."""
        try:
            self._resume()
            self._check_still_suitable()
        except BaseException as error:
            return self._unknown_state(f"The upload could not be finished. {describe_error(error)}")
        return self._write_or_restore()

    def restore(self) -> tuple[Status, str]:
        """Reconnect and put the old values back."""
        try:
            self._resume()
        except BaseException as error:
            return self._unknown_state(f"The previous values could not be put back. {describe_error(error)}")
        return self._restore("")

    def _resume(self) -> None:
        """Reconnect to an instrument that may be partly written, lock its panel, and check it is ready."""
        self._write_was_sent = self._may_have_changed = True
        self._connection.open()
        try:
            # Locked before any refusal, so that a panel which a crash left locked is given back.
            self._connection.driver.lock_panel()
            self._connection.driver.check_ready()
        except BaseException:
            self._connection.close()
            raise

    def _check_still_suitable(self) -> None:
        """Raise `Refusal` if the driver now proposes other settings than those in the plan."""
        proposed = self._connection.driver.propose(parse(self._plan.sticker)).settings
        if _values_that_matter(proposed) != _values_that_matter(self._settings):
            raise Refusal("The instrument is no longer set up as it was when it was read. Start again.")

    def _check_unchanged(self) -> None:
        """Raise `Refusal` if a value that is not cosmetic has changed since the plan was made."""
        old = {change.setting: change.held for change in self._plan.changes}
        for setting, held in read_settings(self._connection.driver, self._settings):
            if setting.role is not Role.COSMETIC and not setting.same(held, old[setting]):
                raise Refusal(
                    f"{setting.label} has changed from {setting.show(old[setting])} to {setting.show(held)} "
                    "since it was shown. Start again."
                )

    def _write_or_restore(self) -> tuple[Status, str]:
        """Write the new values and read them back. If that fails after a write, put the old ones back."""
        try:
            self._write_new_values()
        except BaseException as error:
            if not self._write_was_sent:
                return _not_written(error)
            if isinstance(error, PortError):
                self._connection.close()
            return self._restore(f"The upload failed. {describe_error(error)}")
        self._finding = self._find_use()
        message = f"The new values were read back from the {self._plan.place} and agree."
        return Status.VERIFIED, f"{message} {self._finding.message} {self._cosmetic_remark()}"

    def _find_use(self) -> Finding:
        """Ask whether the new values are in use.

        A failure gives the finding "not read", and undoes nothing.
        """
        obstacle = ""
        for _ in range(USE_ATTEMPTS):
            try:
                self._reconnect_if_lost(pause=False)
                calibration = parse(self._plan.sticker)
                return find_use(partial(self._connection.driver.observe_use, calibration))
            except BaseException as error:
                obstacle = describe_error(error)
                if isinstance(error, PortError):
                    self._connection.close()
                elif not isinstance(error, REPLY_ERRORS):
                    break
        return Finding(Use.NOT_READ, obstacle)

    def _write_new_values(self) -> None:
        """Write each setting, commit, and read all back. Raises if one fails that is not cosmetic."""
        driver = self._connection.driver
        step_count = len(self._settings) + 2  # with the check before and the read-back after
        for done, setting in enumerate(self._settings, 1):
            self._progress.report(f"Writing: {setting.label}", done / step_count)
            try:
                self._write_new_value(setting)
            except (*REPLY_ERRORS, _Mismatch):
                if setting.role is not Role.COSMETIC:
                    raise
        self._write_was_sent = self._may_have_changed = True
        driver.commit()
        self._progress.report("Reading back", 1 - 1 / step_count)
        self._read_back_and_check([(setting, setting.value) for setting in self._settings])

    def _write_new_value(self, setting: Setting) -> None:
        """Write one setting unless the instrument holds it already, and read it back.

        It is read back at once, so that a failure leaves as little as possible to undo.
        """
        driver = self._connection.driver
        if setting.same(driver.read(setting.key), setting.value):
            return
        may_have_changed_before = self._may_have_changed
        self._write_was_sent = self._may_have_changed = True
        try:
            driver.write(setting.key, setting.value)
        except Rejected:
            self._may_have_changed = may_have_changed_before
            raise
        if not (row := setting.row(driver.read(setting.key))).agrees:
            raise _Mismatch(describe_differences((row,)))

    def _read_back_and_check(self, targets: list[tuple[Setting, str]]) -> None:
        """Read all settings back and keep the rows.

        Raises `_Mismatch` if one that matters is not its target.
        """
        found = dict(read_settings(self._connection.driver, self._settings))
        self._read_back = tuple(
            Row(
                setting.label,
                setting.show(target),
                setting.show(found[setting]) if setting in found else "(unreadable)",
                setting in found and setting.same(found[setting], target),
                setting.role is not Role.COSMETIC,
            )
            for setting, target in targets
        )
        if any(row.essential and not row.agrees for row in self._read_back):
            raise _Mismatch(describe_differences(self._read_back))

    def _restore(self, cause: str) -> tuple[Status, str]:
        """Put the old values back, in up to `RESTORE_ATTEMPTS` tries. `cause` starts the message."""
        obstacle = ""
        for attempt in range(RESTORE_ATTEMPTS):
            self._read_back = ()
            try:
                self._reconnect_if_lost(pause=attempt > 0)
                self._write_old_values()
            except BaseException as error:
                obstacle = describe_error(error)
                if isinstance(error, PortError):
                    self._connection.close()
            else:
                message = f"The {self._plan.identity} holds its previous values again, as read back."
                return Status.RESTORED, f"{cause} {message} {self._cosmetic_remark()}"
        # The same failure often stops both the upload and the restoring, and is told only once.
        sentences = re.split(r"(?<=\.) ", obstacle)
        obstacle = " ".join(sentence for sentence in sentences if sentence not in cause)
        return self._unknown_state(
            f"{cause} The previous values could not be put back and checked. {obstacle}"
        )

    def _reconnect_if_lost(self, *, pause: bool) -> None:
        """Reopen the connection if it is closed, with `pause` after waiting half a timeout."""
        if self._connection.is_open:
            return
        if pause:
            time.sleep((self._connection.line.timeout or 0) / 2)
        self._resume()

    def _write_old_values(self) -> None:
        """Write back each old value that the instrument no longer holds, commit, and read all back."""
        driver = self._connection.driver
        for change in self._plan.changes:
            setting = change.setting
            # One value that cannot be read or written must not keep the others from being put back,
            # but an instrument that answers nothing at all ends the attempt.
            driver.link.catch_up()
            with suppress(*REPLY_ERRORS):
                if setting.same(driver.read(setting.key), change.held):
                    continue
            self._may_have_changed = True
            with suppress(*REPLY_ERRORS):
                driver.write(setting.key, change.held)
        if self._may_have_changed:
            driver.commit()
        self._read_back_and_check([(change.setting, change.held) for change in self._plan.changes])

    def _cosmetic_remark(self) -> str:
        """A sentence about cosmetic settings that read back differently, or "" if there are none."""
        remark = describe_differences(self._read_back)
        return f"One exception, which changes no reading: {remark}" if remark else ""

    def _unknown_state(self, cause: str) -> tuple[Status, str]:
        """The status "unknown", with a warning not to measure that lists the values held before."""
        before = "; ".join(f"{change.label}: {change.old}" for change in self._plan.changes)
        return Status.UNKNOWN, (
            f"THE STATE OF THE INSTRUMENT IS UNKNOWN. Do not measure with the {self._plan.identity} until "
            f"the upload is finished or undone. {cause.strip()} Before the upload it held: {before}."
        )


class _Mismatch(InstrumentError):
    """What was read back is not what was written."""


def _not_written(error: BaseException) -> tuple[Status, str]:
    """The status "not written", with the error that stopped the upload as its message."""
    return Status.NOT_WRITTEN, f"Nothing was written. {describe_error(error)}"


def _values_that_matter(settings: Sequence[Setting]) -> list[tuple[str, str]]:
    """The key and value of each setting that is not cosmetic."""
    return [(setting.key, setting.value) for setting in settings if setting.role is not Role.COSMETIC]
