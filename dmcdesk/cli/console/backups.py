"""Makes the automatic backup after a command that added to the records."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from dmcdesk.cli.console.output import note, warnings
from dmcdesk.desk import Desk
from dmcdesk.desk.safekeeping.automatic_backups import back_up_if_due
from dmcdesk.errors import DmcdeskError
from dmcdesk.records import RecordsUnavailable
from dmcdesk.records.memory import Sighting


@contextmanager
def backing_up_changes() -> Iterator[None]:
    """After the block, make the automatic backup if it is due and the records changed.

    A backup that fails is only a warning, since the command's own work is on record.
    """
    before = _last_seen()
    yield
    if _last_seen() == before:
        return
    try:
        back_up_if_due(Desk())
    except RecordsUnavailable:
        pass  # the next command that needs them says so
    except DmcdeskError as error:
        note(*warnings([f"No automatic backup was made. {error}"]))


def _last_seen() -> tuple[Path, Sighting | None] | None:
    """The ledger's path and how far this computer last saw it; None if that cannot be told."""
    with suppress(DmcdeskError):
        desk = Desk()
        return desk.ledger.path, desk.memory.last_seen()
    return None
