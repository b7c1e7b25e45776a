"""Finds the way from a place on record to its instrument, whose name and port may have changed since."""

import platform
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from dmcdesk.electrometers import Identity, Instrument
from dmcdesk.records import Entry, Kind
from dmcdesk.records.holdings import Holding
from dmcdesk.records.ledger import Reader


@dataclass(frozen=True)
class Way:
    """What a place is called, and how to reach its instrument from this computer if that is possible."""

    title: str  # what people call the place
    saved_name: str = ""
    instrument: Instrument | None = None  # how to reach it from this computer
    other_computer: str = ""  # from which it was last reached, if it cannot be from here


class Connections:
    """Matches the places on record with today's saved instruments."""

    def __init__(self, reader: Reader, saved: Sequence[Instrument]) -> None:
        self._reader = reader
        self._names = {place_of(instrument): instrument.name for instrument in saved}
        self._untested = [instrument for instrument in saved if not instrument.expected]
        self._by_identity: dict[tuple[str, str], list[Instrument]] = defaultdict(list)
        for instrument in saved:
            if instrument.expected:
                self._by_identity[instrument.expected.model, instrument.expected.serial].append(instrument)

    def way_to(self, holding: Holding) -> Way:
        """The title of a holding's place, and its instrument if this computer may connect to it."""
        if not (last_use := self._last_use(holding)):
            name = self._names.get(holding.place, "")
            return Way(name or holding.place, name)
        entry, used = last_use
        way, saved = self.named(used), self._saved_as(used)
        instrument = replace(saved, slot=used.slot, expected=used.expected) if saved else used
        computer = entry.account.rpartition("@")[2]
        # On another computer the same serial port may lead to any device, which nobody asked us to talk to.
        if computer == platform.node() or (saved and "://" in saved.port):
            return replace(way, instrument=instrument)
        return replace(way, other_computer=computer)

    def named(self, used: Instrument) -> Way:
        """The title and saved name of an instrument that was once used, with no way to connect."""
        if not (saved := self._saved_as(used)):
            return Way(place_of(used))
        is_its_slot = saved.slot == used.slot or not used.slot
        return Way(saved.name if is_its_slot else f"{saved.name}, slot {used.slot}", saved.name)

    def _last_use(self, holding: Holding) -> tuple[Entry, Instrument] | None:
        """The newest entry in which the instrument was reached, and the instrument as it answered then."""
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
        """The saved instrument that is the one once `used`, or None. One with the same slot is preferred.

        It is matched by its identity or, if it was never tested, by its name or port.
        """
        tested = self._by_identity[used.expected.model, used.expected.serial] if used.expected else []
        untested = [each for each in self._untested if each.name == used.name or each.port == used.port]
        candidates = [each for each in tested + untested if each.driver.casefold() == used.driver.casefold()]
        return max(candidates, key=lambda saved: saved.slot == used.slot, default=None)


def place_of(instrument: Instrument) -> str:
    """The ledger's name for an instrument: its identity and slot if known, or else its saved name."""
    return instrument.place(instrument.expected) if instrument.expected else instrument.name
