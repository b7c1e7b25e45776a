"""The state machine's own account of the clinic: what the papers really say, and what people have done.

It imports nothing from the product. Its rules are those of the design, in the plainest form.
"""

from dataclasses import dataclass, field
from decimal import Decimal

from tests.stickers import GENUINE

PEOPLE = ("Physicist", "Reviewer", "Technician")
AIR_KERMA = GENUINE | {"ME": "AK", "CF": "4.476e+07"}
STICKERS = {
    "genuine": GENUINE,
    "wrong digits": GENUINE | {"CF": "4.931e+07"},
    "genuine, respelt": GENUINE | {"CD": "2023-04-17T09:30:00Z", "MF": "STANDARD IMAGING"},
    "wrong temperature": GENUINE | {"CT": "20"},
    "air kerma": AIR_KERMA,
}
OWN_FILES = ("certificate", "copy")  # they differ by one byte
OTHER_FILE = "another detector's"
READABLE = {"CF": ("4.913e+07", "4.931e+07", "4.476e+07"), "CT": ("22", "20")}


def identity(fields):
    """Equal for two spellings of one sticker."""
    return tuple((text[:10] if key == "CD" else text).lower() for key, text in sorted(fields.items()))


def on_the_page(fields):
    """What the certificate states for this sticker's quantity."""
    return AIR_KERMA if fields["ME"] == "AK" else GENUINE


def is_genuine(fields):
    return identity(fields) == identity(on_the_page(fields))


@dataclass
class Filed:
    """One record."""

    fields: dict
    file: str | None  # None for paper
    scanned_by: str
    is_drafted: bool = False
    state: str = "open"  # or "approved" or "rejected"
    readings: dict = field(default_factory=dict)  # key -> (value, person)
    disputed: set = field(default_factory=set)  # the keys that have differed, with no reason given since
    is_withdrawn: bool = False
    unexplained: set = field(default_factory=set)  # the rules broken by readings that had no reason

    @property
    def is_blind(self):
        return self.is_drafted and "CF" not in self.readings

    def stated(self, key):
        """What counts as the certificate's word: a reviewer's reading, or else the file's."""
        if key in self.readings:
            return self.readings[key][0]
        return on_the_page(self.fields)[key] if self.file in OWN_FILES else None

    def note_differences(self):
        if self.file != OTHER_FILE:
            self.disputed |= {key for key in READABLE if self.stated(key) not in (None, self.fields[key])}

    def take_back_approval(self, state):
        self.is_withdrawn |= self.state == "approved"
        self.state = state


@dataclass
class Clinic:
    records: dict = field(default_factory=dict)
    last_read: dict = field(default_factory=dict)  # (sticker, key) -> value
    chain: list = field(default_factory=list)  # every entry's hash, as last seen

    def twins(self, filed):
        return [each for each in self.records.values() if identity(each.fields) == identity(filed.fields)]

    def differs(self, filed):
        return any(each.disputed for each in self.twins(filed))

    def is_withdrawn(self, filed):
        return any(each.is_withdrawn for each in self.twins(filed))

    def may_use(self, filed):
        return filed.state == "approved" and not self.differs(filed) and not self.is_withdrawn(filed)

    def file(self, record_id, fields, file, person, *, is_drafted=False):
        if record_id not in self.records:
            self.records[record_id] = Filed(fields, file, person, is_drafted)
        elif file and not self.records[record_id].file:
            self.records[record_id].file, self.records[record_id].readings = file, {}
        else:
            return
        self.records[record_id].note_differences()

    def contradictions(self, filed, key, value):
        """What a reading goes against, of "the page" and "an earlier reading"."""
        if filed.file == OTHER_FILE:
            return set()
        found = set()
        # A reading that differs from the sticker approves nothing, so it may go on record as it is.
        if filed.file and filed.fields[key] == value != on_the_page(filed.fields)[key]:
            found.add("the page")
        is_first_to_differ = key not in filed.readings and value != filed.fields[key]
        if self.last_read.get((identity(filed.fields), key), value) != value and not is_first_to_differ:
            found.add("an earlier reading")
        return found

    def read(self, filed, key, value, person, reason):
        if not reason:
            filed.unexplained |= self.contradictions(filed, key, value)
        filed.readings[key] = (value, person)
        if filed.file != OTHER_FILE:
            self.last_read[identity(filed.fields), key] = value
            if reason:
                filed.disputed.discard(key)
            filed.note_differences()

    def resolve(self, filed):
        for each in self.twins(filed):
            each.disputed, each.is_withdrawn = set(), False
        for key in READABLE:
            if self.last_read.get((identity(filed.fields), key)) != filed.fields[key]:
                self.last_read.pop((identity(filed.fields), key), None)


def as_typed(key, value):
    return f"{Decimal(value).scaleb(-6)} mGy/nC" if key == "CF" else value
