"""Lists the places, checks all that can be reached, and takes a place off the list."""

import queue
import threading
from collections import defaultdict
from collections.abc import Callable, Sequence

from dmcdesk.desk import rules
from dmcdesk.desk.in_use.holdings import retire_from
from dmcdesk.desk.in_use.place import Place
from dmcdesk.desk.in_use.series import series_key
from dmcdesk.desk.in_use.survey import Survey
from dmcdesk.desk.in_use.worksheets import Worksheets
from dmcdesk.desk.uploading.instruments import Instruments
from dmcdesk.desk.uploading.uploads import Uploads
from dmcdesk.electrometers import InstrumentError, NoReply, PortError
from dmcdesk.errors import Refused
from dmcdesk.files.disk import FileError
from dmcdesk.progress import Progress
from dmcdesk.records import Kind, Ledger, SettingsFile

_CANCEL_POLL_SECONDS = 0.1


class Places:
    def __init__(
        self,
        ledger: Ledger,
        settings: SettingsFile,
        instruments: Instruments,
        uploads: Uploads,
        worksheets: Worksheets,
    ) -> None:
        self._ledger = ledger
        self._settings = settings
        self._instruments = instruments
        self._uploads = uploads
        self._worksheets = worksheets

    def all(self) -> list[Place]:
        """As the records have them, the most urgent first. Nothing is contacted."""
        saved, pending = self._instruments.saved(), self._uploads.pending()
        valid_years = self._settings.load().valid_years
        with self._ledger.reading() as reader:
            return Survey(reader, saved, pending, valid_years).places()

    def matching(self, words: Sequence[str]) -> list[Place]:
        """Those whose title, name or detector holds every word."""
        return [place for place in self.all() if all(word.casefold() in _words_of(place) for word in words)]

    def name_on_record(self, text: str) -> str:
        """The ledger's name for the instrument that a user means; `text` itself if it is a new one."""
        for place in self.all():
            if text.casefold() in (place.name.casefold(), place.title.casefold()):
                if place.worksheet:
                    raise Refused(f"“{text}” is a worksheet. Name an electrometer.")
                return place.name
        return text

    def check(
        self,
        places: Sequence[Place],
        by: str,
        progress: Progress | None = None,
        on_checked: Callable[[Place], object] | None = None,
    ) -> None:
        """Verify those that can be reached, and record each result or failure. Nothing is changed in them.

        Each port and each workbook has a thread of its own, so a silent one delays no other. `on_checked`
        is called on the caller's thread. After a cancel, only the checks that are under way still end.
        """
        by, progress = rules.signature(by), progress or Progress()
        lines: dict[str, list[Place]] = defaultdict(list)
        for place in places:
            if place.can_be_checked:
                lines[_line_to(place)].append(place)
        results: queue.SimpleQueue[Place | Exception] = queue.SimpleQueue()
        for on_line in lines.values():
            work = (on_line, by, progress, results.put)
            threading.Thread(target=self._check_line, args=work, name="dmcdesk-check", daemon=True).start()
        total, done = sum(map(len, lines.values())), 0
        while done < total:
            progress.report(f"Checked {done} of {total}", done / total)
            try:
                result = results.get(timeout=_CANCEL_POLL_SECONDS)
            except queue.Empty:
                continue
            if isinstance(result, Exception):
                raise result
            done += 1
            if on_checked:
                on_checked(result)

    def _check_line(
        self, places: list[Place], by: str, progress: Progress, deliver: Callable[[Place | Exception], object]
    ) -> None:
        silent: dict[str, Exception] = {}  # by driver: its other slots need not wait for the timeout again
        try:
            for place in places:
                if progress.cancelled:
                    return
                driver = place.instrument.driver if place.instrument else ""
                if failure := silent.get(driver) or self._check_one(place, by):
                    self.note_unreachable(place.name, by, failure)
                    if isinstance(failure, NoReply | PortError):
                        silent[driver] = failure
                deliver(place)
        except Exception as error:
            deliver(error)

    def _check_one(self, place: Place, by: str) -> Exception | None:
        """Returns what kept it from being checked, if anything did."""
        try:
            if place.worksheet:
                self._worksheets.verify(place.worksheet, by)
            elif place.instrument and place.record:
                holds = self._uploads.verify(place.record.id, place.instrument, by).holds
                if place.successor and not holds:  # someone may have keyed the new one in
                    self._uploads.verify(place.successor, place.instrument, by)
        except (InstrumentError, FileError, Refused) as error:
            return error
        return None

    def note_unreachable(self, name: str, by: str, failure: Exception) -> None:
        """So that the place does not go on looking good on the strength of an earlier check."""
        with self._ledger.writing() as writer:
            details = {"to": name, "message": str(failure)}
            writer.append_unattached(Kind.PLACE_UNREACHABLE, rules.signature(by), details)

    def retire(self, place: Place, by: str, comment: str) -> None:
        """For an instrument, detector or worksheet that the clinic no longer measures with."""
        by, comment = rules.signature(by), rules.remark(comment, needed_for="Retiring a place")
        if place.record is None:
            raise Refused(f"Nothing is on record in “{place.title}”. Remove the saved instrument instead.")
        if self._uploads.pending_in(place.name):
            raise Refused(f"An upload to “{place.title}” is unfinished. Finish, undo or close it first.")
        neighbours = [other for other in self.all() if other.name == place.name and other.key != place.key]
        kept = {series_key(other.record.calibration) for other in neighbours if other.record}
        with self._ledger.writing() as writer:
            retire_from(writer, place.name, by, comment, lambda each: series_key(each.calibration) in kept)
            writer.append_unattached(Kind.PLACE_RETIRED, by, {"to": place.name, "comment": comment})


def _line_to(place: Place) -> str:
    """What the place shares with those that must be checked one after another."""
    if place.worksheet:
        return place.worksheet.path
    return place.instrument.port.casefold() if place.instrument else ""


def _words_of(place: Place) -> str:
    return f"{place.title} {place.name} {place.record.calibration.summary if place.record else ''}".casefold()
