"""Runs slow work in a pool and delivers its result on the GUI thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import cache, partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

from dmcdesk.errors import DmcdeskError
from dmcdesk.progress import Progress

T = TypeVar("T")

_unfinished_work: set[Future[None]] = set()  # of all `Tasks`, the cancelled ones included


class _Courier(QObject):
    """Carries calls from any thread to the GUI thread.

    It outlives every window, because emitting from an object while Qt deletes it crashes the program.
    """

    posted = Signal(object, object)  # the `Tasks` that the call is for, and the call

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._call_unless_deleted, Qt.ConnectionType.QueuedConnection)

    def _call_unless_deleted(self, tasks: QObject, function: Callable[[], object]) -> None:
        if isValid(tasks):
            function()


@cache
def _shared_courier() -> _Courier:
    return _Courier()


class Tasks(QObject):
    """Runs work in the background, by default one task at a time and in order.

    A cancelled task delivers nothing, so a result can never arrive after what replaced it.
    """

    progressed = Signal(str, object)  # what is being done, and a fraction or None
    started = Signal()
    idle = Signal()
    failed = Signal(str)  # for tasks with no `on_error` of their own

    def __init__(self, parent: QObject, workers: int = 1) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(workers, "dmcdesk-task")
        self._is_closed = False
        self._running: set[Progress] = set()
        self._courier = _shared_courier()

    @property
    def busy(self) -> bool:
        """True while any task is waiting or running."""
        return bool(self._running)

    def run(
        self,
        message: str,
        work: Callable[[Progress], T],
        on_done: Callable[[T], object],
        on_error: Callable[[DmcdeskError], object] | None = None,
    ) -> Progress:
        """Run `work` in the background, then pass its result to `on_done` on the GUI thread.

        A `DmcdeskError` goes to `on_error`, and a bug is raised on the GUI thread. The returned handle is for
        `cancel`.
        """

        def report(text: str, fraction: float | None) -> None:
            """Pass the task's progress to the GUI thread."""
            self._courier.posted.emit(self, partial(self._show_progress, progress, text, fraction))

        def perform() -> None:
            """Do the work on a pool thread, and send its result or error to the GUI thread."""
            outcome: Callable[[], object]
            try:
                progress.report(message)  # ends here if it was cancelled while it waited
                outcome = partial(on_done, work(progress))
            except DmcdeskError as error:
                outcome = partial(on_error or self._show_failure, error)
            except Exception as error:
                outcome = partial(_raise, error)
            if not progress.cancelled:
                self._courier.posted.emit(self, partial(self._finish, progress, outcome))

        progress = Progress(report)
        if self._is_closed:
            return progress
        self._running.add(progress)
        self.progressed.emit(message, None)
        self.started.emit()
        future = self._pool.submit(perform)
        _unfinished_work.add(future)
        future.add_done_callback(_unfinished_work.discard)
        return progress

    def is_running(self, task: Progress) -> bool:
        return task in self._running

    def cancel(self, task: Progress | None) -> None:
        """Ask a task to stop, and drop its result. Does nothing for None or a finished task."""
        if task in self._running:
            task.cancel()
            self._forget(task)

    def cancel_all(self) -> None:
        for task in list(self._running):
            self.cancel(task)

    def close(self) -> None:
        """Cancel every task, and start and signal nothing more. What is running ends in its own time."""
        self._is_closed = True
        for task in self._running:
            task.cancel()
        self._running.clear()
        self._pool.shutdown(wait=False)

    def _show_progress(self, task: Progress, text: str, fraction: float | None) -> None:
        if task in self._running:
            self.progressed.emit(text, fraction)

    def _show_failure(self, error: DmcdeskError) -> None:
        self.failed.emit(str(error))

    def _finish(self, task: Progress, outcome: Callable[[], object]) -> None:
        """Deliver a task's result or error, unless it was cancelled."""
        if task in self._running:
            self._running.discard(task)
            try:
                outcome()  # before `idle`, because it may start the next task
            finally:
                self._forget(task)

    def _forget(self, task: Progress) -> None:
        """Take a task off the running ones, and emit `idle` if it was the last."""
        self._running.discard(task)
        if not self._running:
            self.idle.emit()


def close_tasks_in(window: QObject) -> None:
    """Close every `Tasks` that belongs to a window or a dialog, or to any part of it."""
    for tasks in window.findChildren(Tasks):
        tasks.close()


def wait_for_background_work() -> None:
    """Block until all work has ended. A cancelled task may still be in the middle of a step."""
    wait(_unfinished_work.copy())


def _raise(error: Exception) -> None:
    raise error
