"""A record's history as a list of events, for the library, the report and the command line alike."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from dmcdesk.desk.browsing.entry_wording import detail_of, title_of
from dmcdesk.desk.dates import local_time
from dmcdesk.records import Entry, Kind, Record


@dataclass(frozen=True)
class Event:
    """One line of a record's history: when, what, by whom, and the details."""

    when: datetime
    what: str
    person: str
    account: str
    detail: str

    @property
    def local_time(self) -> str:
        return local_time(self.when)


def history_of(record: Record) -> list[Event]:
    """A record's entries in words, oldest first. A run of like checks of one place is one event."""
    return [_event_for_run(run) for run in _runs_of_like_checks(record.entries)]


def _runs_of_like_checks(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Group the entries, in the order of each group's last. Any entry but a check is a group by itself.

    A run goes on past checks of other places. Another result in its place ends it, as does any other entry.
    """
    runs: list[list[Entry]] = []
    open_runs: dict[str, list[Entry]] = {}  # by place
    for entry in entries:
        if entry.kind != Kind.VERIFIED:
            open_runs.clear()
            runs.append([entry])
            continue
        place = entry.details.get("to", "")
        run = open_runs.get(place)
        if run and (title_of(run[-1]), detail_of(run[-1])) == (title_of(entry), detail_of(entry)):
            run.append(entry)
        else:
            open_runs[place] = [entry]
            runs.append(open_runs[place])
    return sorted(runs, key=lambda run: run[-1].number)


def _event_for_run(run: list[Entry]) -> Event:
    """The last entry in words and, if there are several, how many, since when and by whom."""
    first, last = run[0], run[-1]
    event = Event(last.time, title_of(last), last.person, last.account, detail_of(last).strip())
    if len(run) == 1:
        return event
    people = ", ".join(dict.fromkeys(entry.person for entry in run))
    since = f"The same at each check since {local_time(first.time)}, by {people}."
    return replace(event, what=f"{event.what}, {len(run):,} times", detail=f"{event.detail} {since}")
