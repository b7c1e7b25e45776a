"""Shows a failure where there is no console to print it on, as in dmcdeskw.exe and pythonw.exe."""

import ctypes
import io
import re
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout

from dmcdesk.cli.console.output import Exit
from dmcdesk.errors import DmcdeskError

_USAGE = re.compile(r"usage: .*?: error: ", re.DOTALL)  # what argparse prints before its message
_LONGEST_MESSAGE = 1500  # characters; a message box cannot scroll
_ERROR_BOX_IN_FRONT = 0x10 | 0x10000  # MB_ICONERROR | MB_SETFOREGROUND


def run_without_console(run: Callable[[], int]) -> int:
    """Calls `run`. If it fails, what it printed as an error is logged and shown in a message box."""
    errors = io.StringIO()
    with redirect_stdout(sys.stdout or io.StringIO()), redirect_stderr(errors):
        try:
            status = run()
        except SystemExit as ending:  # argparse leaves this way
            status = ending.code if isinstance(ending.code, int) else Exit.FAILED
    message = _USAGE.sub("", errors.getvalue()).strip()
    if status != Exit.GOOD and message:
        _log(message)
        show_message_box(message[-_LONGEST_MESSAGE:])
    return status


def show_message_box(message: str) -> None:
    """Windows' own box, because Qt may be the very thing that failed."""
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, message, "dmcdesk", _ERROR_BOX_IN_FRONT)


def _log(message: str) -> None:
    from dmcdesk.desk.troubleshooting.error_log import log_fault
    from dmcdesk.records.home import Home, local_folder

    log_fault(Home.at(local_folder()), DmcdeskError(message))
