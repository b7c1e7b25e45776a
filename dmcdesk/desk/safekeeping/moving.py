"""Moves the records to another folder, so that only one copy is ever open."""

import shutil
from contextlib import suppress

from dmcdesk.desk.desk import Desk
from dmcdesk.errors import Refused
from dmcdesk.files.disk import replacing, write_bytes
from dmcdesk.records import Home, announcements, backup, database, locks
from dmcdesk.records.errors import explain_errors


def move_records(desk: Desk, target: Desk) -> None:
    """Copy the records and settings to `target`, audit the copy, and close the original with a note."""
    source, destination = desk.home, target.home
    with desk.ledger.writing():  # nobody adds an entry between the copy and the announcement
        if any(map(locks.is_held, source.locks.glob("*"))):
            raise Refused("An upload is running. Let it finish, and then move the records.")
        require_no_other_records(desk, destination)
        _copy_configuration(source, destination)
        with replacing(destination.ledger) as scratch:
            result = backup.copy_audited(source.ledger, scratch)
            backup.set_aside(destination.ledger, "before-move")
        try:
            with explain_errors(destination.ledger):
                announcements.move_note(destination.ledger).unlink(missing_ok=True)
            announcements.announce_move(source.ledger, destination.data)
        except BaseException:
            with suppress(OSError):  # two open copies would drift apart
                destination.ledger.unlink()
            raise
    target.memory.accept(result.position)


def require_no_other_records(desk: Desk, home: Home) -> None:
    """Raise `Refused` if `home` holds records, unless they are an earlier state of the desk's own."""
    if not has_records(home):
        return
    if home.ledger.samefile(desk.home.ledger):
        raise Refused(f"The records are in “{home.data}” already. Choose another folder.")
    if not backup.is_earlier_state(home.ledger, desk.home.ledger):
        raise Refused(
            f"“{home.data}” holds other records, and two sets cannot be merged. Join those, or choose "
            "an empty folder."
        )


def has_records(home: Home) -> bool:
    """True if the folder has a database of records."""
    with explain_errors(home.ledger):
        return database.is_present(home.ledger)


def _copy_configuration(source: Home, destination: Home) -> None:
    """Copy the settings, driver profiles and extra vocabulary. Settings that were there are kept aside."""
    with explain_errors(destination.ledger):
        for folder in (destination.data, destination.configuration):
            folder.mkdir(parents=True, exist_ok=True)
        if source.settings.is_file():
            if destination.settings.is_file():
                shutil.copyfile(destination.settings, destination.settings.with_stem("settings-before-move"))
            write_bytes(destination.settings, source.settings.read_bytes())
        for original, copy in (
            (source.profiles, destination.profiles),
            (source.vocabulary, destination.vocabulary),
        ):
            if original.is_dir():
                shutil.copytree(original, copy, copy_function=shutil.copyfile, dirs_exist_ok=True)
