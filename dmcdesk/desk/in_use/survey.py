"""Works out every place's line from one view of the records. It opens no port, workbook or certificate."""

import platform
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from pathlib import PureWindowsPath

from dmcdesk.analysis import due_date
from dmcdesk.desk import rules
from dmcdesk.desk.background import today
from dmcdesk.desk.in_use.electrometer_calibrations import (
    in_force,
    read_electrometer_calibrations,
    without_slot,
)
from dmcdesk.desk.in_use.evidence import evidence_of, status_of
from dmcdesk.desk.in_use.place import Need, Place, Urgency
from dmcdesk.desk.in_use.series import CURRENT, current_row, dated, series_key, series_rows
from dmcdesk.desk.in_use.worksheets import read_links
from dmcdesk.desk.pending import Pending
from dmcdesk.electrometers import Identity, Instrument
from dmcdesk.records import Entry, Kind, Record, State, catalogue
from dmcdesk.records.holdings import Holding, holdings
from dmcdesk.records.ledger import Reader

# About the time that it takes to book a laboratory and get a detector back.
DUE_SOON = timedelta(days=60)


class Survey:
    def __init__(
        self, reader: Reader, saved: Sequence[Instrument], pending: Sequence[Pending], valid_years: int
    ) -> None:
        self._reader = reader
        self._saved = saved
        self._pending = {each.plan.place: each for each in pending}
        self._valid_years = valid_years
        self._records: dict[int, Record] = {}
        self._links = {link.place: link for link in read_links(reader)}
        self._electrometer_calibrations = read_electrometer_calibrations(reader)
        self._unreachable = {entry.details["to"]: entry for entry in reader.entries(Kind.PLACE_UNREACHABLE)}

    def places(self) -> list[Place]:
        """The most urgent first, and then by title."""
        by_place: dict[str, list[Holding]] = defaultdict(list)
        for holding in holdings(self._reader):
            by_place[holding.place].append(holding)
        places = [self._place(each, all_) for all_ in by_place.values() for each in self._worth_showing(all_)]
        places += [self._unfinished(each) for name, each in self._pending.items() if name not in by_place]
        shown = {place.title for place in places}
        places += [self._without_record(each) for each in self._saved if each.name not in shown]
        return sorted(places, key=lambda place: (-place.urgency, place.title.casefold(), place.key[1] or 0))

    def _record(self, record_id: int) -> Record:
        if record_id not in self._records:
            self._records[record_id] = self._reader.review_of(record_id)
        return self._records[record_id]

    def _worth_showing(self, in_place: list[Holding]) -> list[Holding]:
        """All that a place holds, and the latest that it was found to lack unless another has its seat."""
        shown = [holding for holding in in_place if holding.is_held]
        lacking = [holding for holding in in_place if not holding.is_held]
        for holding in sorted(lacking, key=lambda each: -each.entries[-1].number):
            details = holding.entries[-1].details
            holds_many = details.get("holds_many") or details.get("manual")
            if not any(not holds_many or self._series(other) == self._series(holding) for other in shown):
                shown.append(holding)
        return shown

    def _series(self, holding: Holding) -> tuple[str, str]:
        return series_key(self._record(holding.record_id).calibration)

    def _place(self, holding: Holding, in_place: list[Holding]) -> Place:
        record, name = self._record(holding.record_id), holding.place
        link = self._links.get(name)
        title, instrument = self._way_to(holding)
        if link:
            # A Windows path also splits at slashes, so this names a file that any colleague linked.
            title = f"{PureWindowsPath(link.path).name}, {link.cell}"
        status, needs = status_of(holding)
        successor = self._successor(record)
        place = Place(
            name=name,
            title=title,
            status=status,
            record=record,
            due=due_date(record.calibration, self._valid_years),
            successor=successor.id if successor else None,
            evidence=evidence_of(holding),
            instrument=instrument,
            worksheet=link,
        )
        if holding.is_held:
            needs = [*self._calibration_needs(place, record, holding, successor), *needs]
        if pending := self._pending.get(name):
            place = replace(place, status=_pending_status(pending))
            needs = [_pending_need(pending), *(needs if holding.is_held else ())]
        failure = self._unreachable.get(name)
        if failure and all(failure.number > each.entries[-1].number for each in in_place):
            when = f"{failure.time.astimezone():%Y-%m-%d %H:%M}"
            sentence = f"It could not be checked on {when}. {failure.details['message']}"
            needs.append(Need("Not reached", sentence, Urgency.UNCHECKED))
        return self._completed(place, needs)

    def _successor(self, record: Record) -> catalogue.Row | None:
        """The series' current calibration, if this record is not that."""
        own = catalogue.with_sticker(self._reader.connection, record.calibration.text)
        if any(row.id == record.id and row.state in CURRENT for row in own):
            return None
        return current_row(series_rows(self._reader, record.calibration))

    def _calibration_needs(
        self, place: Place, record: Record, holding: Holding, successor: catalogue.Row | None
    ) -> Iterator[Need]:
        step = "Do not measure with it until it is replaced."
        if successor:
            step = f"Replace it with the calibration {dated(successor.calibration)} (record {successor.id})."
        standing = self._reader.standing(record.calibration)
        if refusal := rules.why_unusable(record, standing, "used"):
            is_withdrawn = not record.is_approved or any(each.is_withdrawal for each in standing.objections)
            causes = " ".join(each.sentence for each in standing.objections) or refusal
            yield Need("Withdrawn" if is_withdrawn else "Blocked", f"{causes} {step}", Urgency.WRONG)
        elif refusal := _refusal_at_last_check(holding, standing.records):
            yield Need("Differs", refusal, Urgency.WRONG)
        elif successor:
            yield Need("Superseded", f"A newer calibration is approved. {step}", Urgency.WRONG)
        elif place.due and place.due < today():
            yield Need("Overdue", f"The detector was due on {place.due}. Have it calibrated.", Urgency.WRONG)
        elif place.due and place.due < today() + DUE_SOON:
            yield Need("Due soon", f"The detector is due on {place.due}. Book it in.", Urgency.ADVICE)

    def _way_to(self, holding: Holding) -> tuple[str, Instrument | None]:
        """What people call the place, and how to reach it from this computer, if that is known."""
        if not (last_use := self._last_connection(holding)):
            named = (each.name for each in self._saved if _place_of(each) == holding.place)
            return next(named, holding.place), None
        entry, used = last_use
        if saved := self._saved_as(used):
            title = saved.name if _is_same_slot(saved, used) else f"{saved.name}, slot {used.slot}"
            return title, replace(saved, slot=used.slot, expected=used.expected)
        # On another computer the same port may lead to any device, which nobody asked us to talk to.
        return holding.place, used if entry.account.endswith(f"@{platform.node()}") else None

    def _last_connection(self, holding: Holding) -> tuple[Entry, Instrument] | None:
        """The instrument as it was last reached, expecting the identity that answered then."""
        for entry in reversed(holding.entries):
            if "instrument" in entry.details:
                used, identity = entry.details["instrument"], entry.details["verification"]["identity"]
            elif entry.kind == Kind.UPLOADED and "upload" in entry.details:
                plan = self._reader.entries_numbered([entry.details["upload"]])[0].details["plan"]
                used, identity = plan["instrument"], plan["identity"]
            else:
                continue
            return entry, replace(Instrument.from_dict(used), expected=Identity.from_dict(identity))
        return None

    def _saved_as(self, used: Instrument) -> Instrument | None:
        def is_it(saved: Instrument) -> bool:
            if saved.driver.casefold() != used.driver.casefold():
                return False
            if saved.expected and used.expected:
                return saved.expected.same_instrument(used.expected)
            return saved.name == used.name or saved.port == used.port

        candidates = list(filter(is_it, self._saved))
        return max(candidates, key=lambda saved: _is_same_slot(saved, used), default=None)

    def _unfinished(self, pending: Pending) -> Place:
        used = replace(pending.plan.instrument, expected=pending.plan.identity)
        saved = self._saved_as(used)
        title = saved.name if saved and _is_same_slot(saved, used) else pending.plan.place
        record = self._record(pending.start.record)
        place = Place(name=pending.plan.place, title=title, status=_pending_status(pending), record=record)
        return self._completed(place, [_pending_need(pending)])

    def _without_record(self, saved: Instrument) -> Place:
        advice = (
            "No calibration is on record in this instrument. Upload one, or verify the one that it holds."
        )
        place = Place(name=_place_of(saved), title=saved.name, status="Nothing on record", instrument=saved)
        return self._completed(place, [Need(place.status, advice, Urgency.ADVICE)])

    def _completed(self, place: Place, needs: list[Need]) -> Place:
        """With the electrometer's own calibration, and its needs in order."""
        names = (place.instrument and place.instrument.name, place.title)
        saved_name = next((each.name for each in self._saved if each.name in names), "")
        place = replace(place, electrometer=saved_name or without_slot(place.name))
        calibrations = in_force(self._electrometer_calibrations, place.name, saved_name)
        for each in calibrations:
            if each.state is State.TO_REVIEW:
                needs.append(Need("Factors to review", each.sentence, Urgency.ADVICE))
            elif each.is_overdue:
                sentence = f"The electrometer itself was due on {each.due}. Have it calibrated."
                needs.append(Need("Electrometer overdue", sentence, Urgency.WRONG))
        in_order = sorted(needs, key=lambda need: -need.urgency)
        return replace(place, needs=tuple(in_order), electrometer_calibrations=tuple(calibrations))


def _place_of(saved: Instrument) -> str:
    return saved.place(saved.expected) if saved.expected else saved.name


def _is_same_slot(saved: Instrument, used: Instrument) -> bool:
    return saved.slot == used.slot or not used.slot


def _pending_status(pending: Pending) -> str:
    return "Unconfirmed" if pending.awaits_panel else "Unknown"


def _pending_need(pending: Pending) -> Need:
    urgency = Urgency.UNCHECKED if pending.awaits_panel else Urgency.WRONG
    return Need("Upload unfinished", pending.message, urgency)


def _refusal_at_last_check(holding: Holding, records: Sequence[Record]) -> str:
    """A difference that only reading the certificate again shows, unless it has been reviewed since."""
    check = holding.latest(Kind.VERIFIED)
    if check is None or any(record.entries[-1].number > check.number for record in records):
        return ""
    return str(check.details["verification"].get("refusal", ""))
