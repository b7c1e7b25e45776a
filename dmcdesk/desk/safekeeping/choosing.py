"""Chooses the folder of the records: joins existing ones, starts new ones, or moves them.

Each way has two steps. `plan_…` tries the folder and changes nothing; `carry_out` then does it.
"""

import shutil
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from dmcdesk.desk.desk import Desk
from dmcdesk.desk.safekeeping.folder_trial import try_folder, warnings_about
from dmcdesk.errors import Refused
from dmcdesk.files.disk import replacing, write_bytes
from dmcdesk.records import Home, LedgerError, SettingsError, announcements, backup, database, locks
from dmcdesk.records.audit import audit
from dmcdesk.records.database import START
from dmcdesk.records.errors import explain_errors
from dmcdesk.records.home import imposed_folder
from dmcdesk.records.memory import counted


class Way(StrEnum):
    JOIN = "join"
    START = "start"
    MOVE = "move"


@dataclass(frozen=True)
class FolderPlan:
    way: Way
    home: Home
    summary: str
    warnings: tuple[str, ...]  # the user must see and accept these


def is_first_start(desk: Desk) -> bool:
    """True if nobody has said where the records are, and this computer has never had any."""
    if desk.is_demo or imposed_folder() or Home.is_chosen():
        return False
    return desk.memory.last_seen() is None and not _has_records(desk.home)


def home_in(folder: Path) -> Home:
    """The records in a folder that the user names."""
    folder, own = folder.expanduser().absolute(), Home.on_this_computer()
    if folder.name == own.ledger.name:  # the file was given in place of its folder
        folder = folder.parent
    return own if folder == own.data else Home.at(folder)


def plan_use(desk: Desk, home: Home) -> FolderPlan:
    """Join the records in `home` if it has any, or else start new ones there."""
    _require_free_choice(desk)
    target = Desk(home)
    target.memory.require_not_moved()
    _try(home)
    if not _has_records(home):
        summary = f"There are no records in “{home.data}”. New, empty ones will be started there."
        warnings = [*_seen_there_before(target), *_left_behind(desk, home), *warnings_about(home.data)]
        return FolderPlan(Way.START, home, summary, tuple(warnings))
    warnings = [*_left_behind(desk, home), *warnings_about(home.data)]
    with database.inspecting(home.ledger) as connection:
        position, is_outdated = database.position_of(connection), database.is_outdated(connection)
    if is_outdated:  # opening them any further would upgrade them
        warnings.append(
            "These records will be upgraded to this version's format, after a copy is saved beside them. "
            "Colleagues must then update dmcdesk too."
        )
    else:
        _require_sound_and_writable(home)
    clinic = target.settings.load().clinic
    whose = f"the records of {clinic}" if clinic else "records"
    summary = f"“{home.data}” holds {whose}: {counted(position.entries)}."
    return FolderPlan(Way.JOIN, home, summary, tuple(warnings))


def plan_move(desk: Desk, home: Home) -> FolderPlan:
    _require_free_choice(desk)
    with desk.ledger.reading() as reader:
        position = database.position_of(reader.connection)
    if not _has_records(desk.home):
        raise Refused("There are no records to move yet. Start new ones in that folder instead.")
    _try(home)
    _require_room(desk, home)
    summary = (
        f"The records ({counted(position.entries)}) and settings will be copied to “{home.data}” and "
        f"audited. The original stays in “{desk.home.data}”, closed, and tells colleagues where they went."
    )
    return FolderPlan(Way.MOVE, home, summary, tuple(warnings_about(home.data)))


def carry_out(desk: Desk, plan: FolderPlan) -> Desk:
    """The desk that this account uses from now on, in the window and on the command line."""
    target = Desk(plan.home)
    with suppress(LedgerError, SettingsError):  # if they are away, this computer's copy is taken along
        desk.settings.load()
    if plan.way is Way.MOVE:
        _move(desk, target)
    else:
        if plan.way is Way.START:
            start_empty_records(target)
        elif not _has_records(plan.home):
            raise Refused(f"The records in “{plan.home.data}” have just gone. Reconnect the drive.")
        target.settings.take_over(desk.settings.last_known(), with_clinic=plan.way is Way.START)
    plan.home.make_default()
    return target


def start_empty_records(desk: Desk) -> None:
    """Make the database now, so that colleagues can join it and its absence is noticed."""
    with database.writing(desk.home.ledger) as connection:
        position = database.position_of(connection)  # not the start if a colleague was first
    desk.memory.accept(position)


def _move(desk: Desk, target: Desk) -> None:
    source, destination = desk.home, target.home
    with desk.ledger.writing():  # nobody adds an entry between the copy and the announcement
        if any(map(locks.is_held, source.locks.glob("*"))):
            raise Refused("An upload is running. Let it finish, and then move the records.")
        _require_room(desk, destination)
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


def _copy_configuration(source: Home, destination: Home) -> None:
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


def _require_sound_and_writable(home: Home) -> None:
    result = audit(home.ledger)
    if not result.intact:
        raise Refused(
            f"The records in “{home.data}” fail the audit. {result.problems[0]} Restore a backup there "
            "first, from a computer that uses them."
        )
    database.require_writable(home.ledger)  # the folder may allow what the file does not


def _require_room(desk: Desk, home: Home) -> None:
    """An earlier state of the same records may be replaced, as when they are moved back."""
    if not _has_records(home):
        return
    if home.ledger.samefile(desk.home.ledger):
        raise Refused(f"The records are in “{home.data}” already. Choose another folder.")
    if not backup.is_earlier_state(home.ledger, desk.home.ledger):
        raise Refused(
            f"“{home.data}” holds other records, and two sets cannot be merged. Join those, or choose "
            "an empty folder."
        )


def _require_free_choice(desk: Desk) -> None:
    if desk.is_demo:
        raise Refused("The demo keeps nothing. Start dmcdesk without --demo to choose the records.")
    if folder := imposed_folder():
        raise Refused(
            f"The environment variable DMCDESK_HOME puts the records in “{folder}”. Remove it to choose "
            "the folder here."
        )


def _try(home: Home) -> None:
    if home == Home.on_this_computer():  # its parents may not exist yet; a share's must
        with explain_errors(home.ledger):
            home.data.mkdir(parents=True, exist_ok=True)
    try_folder(home.data)


def _has_records(home: Home) -> bool:
    with explain_errors(home.ledger):
        return database.is_present(home.ledger)


def _seen_there_before(target: Desk) -> list[str]:
    seen = target.memory.last_seen()
    if seen is None or seen.position == START:
        return []
    return [
        f"This computer saw {counted(seen.position.entries)} there on {seen.time}. If the drive is only "
        "disconnected, reconnect it instead."
    ]


def _left_behind(desk: Desk, home: Home) -> list[str]:
    """Warns if `home` lacks entries that this computer has worked with, as an old copy would."""
    with suppress(LedgerError), desk.ledger.reading():  # brings the memory up to date
        pass
    seen = desk.memory.last_seen()
    if seen is None or seen.position == START or home == desk.home:
        return []
    with suppress(LedgerError), database.inspecting(home.ledger) as connection:
        if database.has_passed(connection, seen.position):
            return []
    return [
        f"That folder does not have all that this computer saw in “{desk.home.data}” "
        f"({counted(seen.position.entries)}). Nothing is merged or deleted, but you will no longer see it."
    ]
