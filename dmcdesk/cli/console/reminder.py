"""Says, before any command, that an instrument was left in doubt."""

from contextlib import suppress

from dmcdesk.cli.console.output import note, warnings
from dmcdesk.desk import Desk
from dmcdesk.errors import DmcdeskError


def remind_of_unfinished_uploads() -> None:
    """Print a warning for each upload that was started and not finished."""
    with suppress(DmcdeskError):  # the command itself reports damaged records, if it needs them
        desk = Desk()
        with desk.ledger.reading() as reader:
            if not reader.unsettled_uploads():
                return
        advice = "“dmcdesk recover --help” shows how to finish it or restore the old values."
        for pending in desk.uploads.pending():
            note(*warnings([f"{pending.message} {advice}"]))
