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
from dmcdesk.electrometers.driver import MISHAPS, Role, Row, Setting, read_all
from dmcdesk.electrometers.errors import InstrumentError, PortError, Refusal, Rejected, describe
from dmcdesk.electrometers.results import Outcome, Plan, Status, differences
from dmcdesk.electrometers.use import Finding, Use, find_use
from dmcdesk.progress import Progress

RESTORE_ATTEMPTS = 3
USE_ATTEMPTS = 2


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
    def __init__(self, catalog: DriverCatalog, plan: Plan, progress: Progress | None) -> None:
        self._plan = plan
        self._progress = progress or Progress()
        self._connection = Connection(catalog, replace(plan.instrument, expected=plan.identity))
        self._settings = [change.setting for change in plan.changes]
        self._attempted = False  # whether a write was sent
        self._touched = False  # whether one was sent and not rejected
        self._read_back: tuple[Row, ...] = ()
        self._finding: Finding | None = None

    def run(self, steps: Callable[[], tuple[Status, str]]) -> Outcome:
        with closing(self._connection):
            status, message = steps()
        exchange = self._connection.recorder.exchange
        return Outcome(status, message.strip(), self._read_back, exchange, self._finding)

    def upload(self, on_intent: Callable[[Plan], object]) -> tuple[Status, str]:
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
        try:
            self._resume()
            self._check_still_suitable()
        except BaseException as error:
            return self._unknown(f"The upload could not be finished. {describe(error)}")
        return self._write_or_restore()

    def restore(self) -> tuple[Status, str]:
        try:
            self._resume()
        except BaseException as error:
            return self._unknown(f"The previous values could not be put back. {describe(error)}")
        return self._restore("")

    def _resume(self) -> None:
        self._attempted = self._touched = True
        self._connection.open()
        try:
            # Locked before any refusal, so that a panel which a crash left locked is given back.
            self._connection.driver.lock_panel()
            self._connection.driver.check_ready()
        except BaseException:
            self._connection.close()
            raise

    def _check_still_suitable(self) -> None:
        proposed = self._connection.driver.propose(parse(self._plan.sticker)).settings
        if _binding(proposed) != _binding(self._settings):
            raise Refusal("The instrument is no longer set up as it was when it was read. Start again.")

    def _check_unchanged(self) -> None:
        old = {change.setting: change.held for change in self._plan.changes}
        for setting, held in read_all(self._connection.driver, self._settings):
            if setting.role is not Role.COSMETIC and not setting.same(held, old[setting]):
                raise Refusal(
                    f"{setting.label} has changed from {setting.show(old[setting])} to {setting.show(held)} "
                    "since it was shown. Start again."
                )

    def _write_or_restore(self) -> tuple[Status, str]:
        try:
            self._write_new_values()
        except BaseException as error:
            if not self._attempted:
                return _not_written(error)
            if isinstance(error, PortError):
                self._connection.close()
            return self._restore(f"The upload failed. {describe(error)}")
        self._finding = self._find_use()
        message = f"The new values were read back from the {self._plan.place} and agree."
        return Status.VERIFIED, f"{message} {self._finding.message} {self._cosmetic_remark()}"

    def _find_use(self) -> Finding:
        """The values are safely stored by now, so a failure here undoes nothing."""
        obstacle = ""
        for _ in range(USE_ATTEMPTS):
            try:
                self._reconnect_if_lost(pause=False)
                calibration = parse(self._plan.sticker)
                return find_use(partial(self._connection.driver.observe_use, calibration))
            except BaseException as error:
                obstacle = describe(error)
                if isinstance(error, PortError):
                    self._connection.close()
                elif not isinstance(error, MISHAPS):
                    break
        return Finding(Use.NOT_READ, obstacle)

    def _write_new_values(self) -> None:
        driver = self._connection.driver
        for done, setting in enumerate(self._settings, 1):
            self._progress.report(f"Writing: {setting.label}", done / (len(self._settings) + 2))
            try:
                self._write_new_value(setting)
            except (*MISHAPS, _Mismatch):
                if setting.role is not Role.COSMETIC:
                    raise
        self._attempted = self._touched = True
        driver.commit()
        self._progress.report("Reading back", 1 - 1 / (len(self._settings) + 2))
        self._check([(setting, setting.value) for setting in self._settings])

    def _write_new_value(self, setting: Setting) -> None:
        """Checked at once, so that a failure leaves as little as possible to undo."""
        driver = self._connection.driver
        if setting.same(driver.read(setting.key), setting.value):
            return
        touched = self._touched
        self._attempted = self._touched = True
        try:
            driver.write(setting.key, setting.value)
        except Rejected:
            self._touched = touched
            raise
        if not (row := setting.row(driver.read(setting.key))).agrees:
            raise _Mismatch(differences((row,)))

    def _check(self, targets: list[tuple[Setting, str]]) -> None:
        found = dict(read_all(self._connection.driver, self._settings))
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
            raise _Mismatch(differences(self._read_back))

    def _restore(self, cause: str) -> tuple[Status, str]:
        obstacle = ""
        for attempt in range(RESTORE_ATTEMPTS):
            self._read_back = ()
            try:
                self._reconnect_if_lost(pause=attempt > 0)
                self._write_old_values()
            except BaseException as error:
                obstacle = describe(error)
                if isinstance(error, PortError):
                    self._connection.close()
            else:
                message = f"The {self._plan.identity} holds its previous values again, as read back."
                return Status.RESTORED, f"{cause} {message} {self._cosmetic_remark()}"
        obstacle = " ".join(sentence for sentence in re.split(r"(?<=\.) ", obstacle) if sentence not in cause)
        return self._unknown(f"{cause} The previous values could not be put back and checked. {obstacle}")

    def _reconnect_if_lost(self, *, pause: bool) -> None:
        if self._connection.is_open:
            return
        if pause:
            time.sleep((self._connection.line.timeout or 0) / 2)
        self._resume()

    def _write_old_values(self) -> None:
        driver = self._connection.driver
        for change in self._plan.changes:
            setting = change.setting
            # One value that cannot be read or written must not keep the others from being put back,
            # but an instrument that answers nothing at all ends the attempt.
            driver.link.catch_up()
            with suppress(*MISHAPS):
                if setting.same(driver.read(setting.key), change.held):
                    continue
            self._touched = True
            with suppress(*MISHAPS):
                driver.write(setting.key, change.held)
        if self._touched:
            driver.commit()
        self._check([(change.setting, change.held) for change in self._plan.changes])

    def _cosmetic_remark(self) -> str:
        remark = differences(self._read_back)
        return f"One exception, which changes no reading: {remark}" if remark else ""

    def _unknown(self, cause: str) -> tuple[Status, str]:
        before = "; ".join(f"{change.label}: {change.old}" for change in self._plan.changes)
        return Status.UNKNOWN, (
            f"THE STATE OF THE INSTRUMENT IS UNKNOWN. Do not measure with the {self._plan.identity} until "
            f"the upload is finished or undone. {cause.strip()} Before the upload it held: {before}."
        )


class _Mismatch(InstrumentError):
    """What was read back is not what was written."""


def _not_written(error: BaseException) -> tuple[Status, str]:
    return Status.NOT_WRITTEN, f"Nothing was written. {describe(error)}"


def _binding(settings: Sequence[Setting]) -> list[tuple[str, str]]:
    return [(setting.key, setting.value) for setting in settings if setting.role is not Role.COSMETIC]
