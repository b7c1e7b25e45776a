"""Chooses the folder of the records: joins existing ones, starts new ones, or moves them.

Each way has two steps. `plan_…` tries the folder and changes nothing; `carry_out` then does it.
"""

from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from dmcdesk.desk.desk import Desk
from dmcdesk.desk.safekeeping.folder_trial import try_folder, warnings_about
from dmcdesk.desk.safekeeping.moving import has_records, move_records, require_no_other_records
from dmcdesk.errors import Refused
from dmcdesk.records import Home, LedgerError, SettingsError, database
from dmcdesk.records.audit import audit
from dmcdesk.records.database import START
from dmcdesk.records.errors import explain_errors
from dmcdesk.records.home import imposed_folder


class Way(StrEnum):
    """What is done with the chosen folder: join its records, start new ones, or move ours there."""

    JOIN = "join"
    START = "start"
    MOVE = "move"


@dataclass(frozen=True)
class FolderPlan:
    """A change of the records' folder that has been tried, for the user to confirm."""

    way: Way
    home: Home
    summary: str
    warnings: tuple[str, ...]  # the user must see and accept these


def is_first_start(desk: Desk) -> bool:
    """True if nobody has said where the records are, and this computer has never had any."""
    if desk.is_demo or imposed_folder() or Home.is_chosen():
        return False
    return desk.memory.last_seen() is None and not has_records(desk.home)


def home_in(folder: Path) -> Home:
    """The `Home` for a folder that the user names. The path of the database itself is taken too."""
    folder, own = folder.expanduser().absolute(), Home.on_this_computer()
    if folder.name == own.ledger.name:  # the file was given in place of its folder
        folder = folder.parent
    return own if folder == own.data else Home.at(folder)


def plan_use(desk: Desk, home: Home) -> FolderPlan:
    """Plan to join the records in `home` if it has any, or else to start new ones there."""
    _require_free_choice(desk)
    target = Desk(home)
    target.memory.require_not_moved()
    _try_records_folder(home)
    if not has_records(home):
        summary = f"There are no records in “{home.data}”. New, empty ones will be started there."
        warnings = [
            *_warn_if_records_were_there(target),
            *_warn_if_entries_are_left_behind(desk, home),
            *warnings_about(home.data),
        ]
        return FolderPlan(Way.START, home, summary, tuple(warnings))
    warnings = [*_warn_if_entries_are_left_behind(desk, home), *warnings_about(home.data)]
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
    summary = f"“{home.data}” holds {whose}: {position.in_words}."
    return FolderPlan(Way.JOIN, home, summary, tuple(warnings))


def plan_move(desk: Desk, home: Home) -> FolderPlan:
    """Plan to move the desk's records to `home`. Raises `Refused` if that folder will not do."""
    _require_free_choice(desk)
    with desk.ledger.reading() as reader:
        position = database.position_of(reader.connection)
    if not has_records(desk.home):
        raise Refused("There are no records to move yet. Start new ones in that folder instead.")
    _try_records_folder(home)
    require_no_other_records(desk, home)
    summary = (
        f"The records ({position.in_words}) and settings will be copied to “{home.data}” and "
        f"audited. The original stays in “{desk.home.data}”, closed, and tells colleagues where they went."
    )
    return FolderPlan(Way.MOVE, home, summary, tuple(warnings_about(home.data)))


def carry_out(desk: Desk, plan: FolderPlan) -> Desk:
    """Join, start or move the records as planned, and return the desk that this account uses from now on."""
    target = Desk(plan.home)
    with suppress(LedgerError, SettingsError):  # if they are away, this computer's copy is taken along
        desk.settings.load()
    if plan.way is Way.MOVE:
        move_records(desk, target)
    else:
        if plan.way is Way.START:
            start_empty_records(target)
        elif not has_records(plan.home):
            raise Refused(f"The records in “{plan.home.data}” have just gone. Reconnect the drive.")
        target.settings.take_over(desk.settings.last_known(), with_clinic=plan.way is Way.START)
    plan.home.make_default()
    return target


def start_empty_records(desk: Desk) -> None:
    """Make the database now, so that colleagues can join it and its absence is noticed."""
    with database.writing(desk.home.ledger) as connection:
        position = database.position_of(connection)  # not the start if a colleague was first
    desk.memory.accept(position)


def _require_sound_and_writable(home: Home) -> None:
    """Raise unless the records in `home` pass the audit and can be written."""
    result = audit(home.ledger)
    if not result.intact:
        raise Refused(
            f"The records in “{home.data}” fail the audit. {result.problems[0]} Restore a backup there "
            "first, from a computer that uses them."
        )
    database.require_writable(home.ledger)  # the folder may allow what the file does not


def _require_free_choice(desk: Desk) -> None:
    """Raise `Refused` if the folder cannot be chosen: in the demo, or while DMCDESK_HOME is set."""
    if desk.is_demo:
        raise Refused("The demo keeps nothing. Start dmcdesk without --demo to choose the records.")
    if folder := imposed_folder():
        raise Refused(
            f"The environment variable DMCDESK_HOME puts the records in “{folder}”. Remove it to choose "
            "the folder here."
        )


def _try_records_folder(home: Home) -> None:
    """Raise `UnfitFolder` unless records can be kept in `home`. This computer's own is made first."""
    if home == Home.on_this_computer():  # its parents may not exist yet; a share's must
        with explain_errors(home.ledger):
            home.data.mkdir(parents=True, exist_ok=True)
    try_folder(home.data)


def _warn_if_records_were_there(target: Desk) -> list[str]:
    """A warning if this computer has seen entries in a folder that now has no records."""
    seen = target.memory.last_seen()
    if seen is None or seen.position == START:
        return []
    return [
        f"This computer saw {seen.position.in_words} there on {seen.time}. If the drive is only "
        "disconnected, reconnect it instead."
    ]


def _warn_if_entries_are_left_behind(desk: Desk, home: Home) -> list[str]:
    """A warning if `home` lacks entries that this computer has worked with, as an old copy would."""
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
        f"({seen.position.in_words}). Nothing is merged or deleted, but you will no longer see it."
    ]
