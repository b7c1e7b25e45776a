"""Drives a real `Desk` through any sequence of steps, and holds it to the rules in `clinic.py`.

It uses only released names and paths, and `resolve` where there is one, so that it also runs on release 1.0.
"""

import copy
import json
import shutil
import sqlite3
from collections import Counter
from contextlib import closing
from decimal import Decimal

from dmcdesk.desk.export import export
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from dmcdesk import parse
from dmcdesk.certificate import certificate_from_bytes
from dmcdesk.desk import drafts
from dmcdesk.electrometers import Instrument, LineSettings
from dmcdesk.errors import Refused
from dmcdesk.records import backup
from tests.desk.workflow import clinic
from tests.desk.workflow.clinic import OTHER_FILE, OWN_FILES, PEOPLE, READABLE, STICKERS, Clinic
from tests.stickers import CERTIFICATE, CERTIFICATES, sticker

# The first four are the ways round the approval that version 1.0 had.
RULES = (
    "a sticker that differs in any record is not uploaded",
    "a sticker that was withdrawn in any record is not uploaded",
    "no approval rests on a reading that contradicts the page with no reason",
    "no approval rests on a reading that contradicts an earlier reading with no reason",
    "a reading that contradicts anything has a reason",
    "only an approved record is uploaded",
    "an approved sticker is what its own certificate states",
    "nothing is approved while its sticker is in dispute",
    "whoever approves a drafted label has typed its coefficient",
    "the reviewer is not the scanner, where the clinic asks for that",
    "taking back or resolving needs a reason",
    "a drafted coefficient is hidden until it is typed",
    "an instrument holds what was uploaded, and a refusal leaves it alone",
    "the library shows as usable only what is",
    "a genuine sticker with nothing against it is approved and usable",
    "entries are appended, never changed",
)
_ON_PAPER = {"CS": "Co-60", "SN": "XA112347", "TN": "A12", "CN": "LK230417", "CD": "17 April 2023"}
_USABLE = ("approved", "uploaded", "superseded")

people = st.sampled_from(PEOPLE)
reasons = st.sampled_from(["", "checked with the laboratory"])
# A record, counted back from the newest, among all of them or among the approved ones.
picks = st.tuples(st.integers(0, 7), st.booleans())


class Broken(AssertionError):
    """One of RULES was broken."""


class Bench:
    """What all runs share: the desk, the files, the simulated electrometer, and a count of what was done."""

    def __init__(self, desk, folder, keithley, rules=RULES):
        self.desk, self.folder, self.keithley, self.rules = desk, folder, keithley, rules
        self.reviews, self.counts = desk.reviews, Counter()
        contents = {
            "certificate": CERTIFICATE.read_bytes(),
            "copy": CERTIFICATE.read_bytes() + b"\n",
            OTHER_FILE: (CERTIFICATES / "german.pdf").read_bytes(),
        }
        self.files = {name: certificate_from_bytes(data, f"{name}.pdf") for name, data in contents.items()}
        offers = drafts.offers_of(self.files["certificate"])
        self.offer = next(each for each in offers if each.fields.get("ME") == "ADW")

    def machine(self):
        return DeskMachine(self)


class DeskMachine(RuleBasedStateMachine):
    def __init__(self, bench):
        super().__init__()
        shutil.rmtree(bench.folder, ignore_errors=True)
        bench.folder.mkdir()
        self.bench, self.desk, self.reviews = bench, bench.desk, bench.reviews
        self.clinic, self.backed_up = Clinic(), None

    @initialize(names=st.lists(st.sampled_from(list(STICKERS)), min_size=1, max_size=3), second=st.booleans())
    def open_clinic(self, names, second):
        """Few stickers in one run, so that their records meet."""
        self.stickers, self.needs_second_person = [STICKERS[name] for name in names], second
        self.desk.settings.update(second_reviewer=second)

    @rule(
        pick=st.integers(0, 2),
        file=st.sampled_from([None, *OWN_FILES, OTHER_FILE]),
        person=people,
        reviewer=st.none() | people,
    )
    def add(self, pick, file, person, reviewer):
        self._add(self.stickers[pick % len(self.stickers)], file, person, reviewer)

    @rule(pick=st.integers(0, 2), files=st.permutations([None, *OWN_FILES]), person=people, reviewer=people)
    def add_twice_and_review(self, pick, files, person, reviewer):
        """Two records of one sticker are what most rules are about, and chance alone seldom makes them."""
        for file in files[:2]:
            self._add(self.stickers[pick % len(self.stickers)], file, person, reviewer)

    @rule(
        file=st.sampled_from(OWN_FILES),
        given=st.sampled_from([{}, {"CF": "4.931e+07"}, {"ME": "AK"}]),
        person=people,
    )
    def draft(self, file, given, person):
        calibration = drafts.draft(self.bench.offer, clinic.GENUINE | given)
        record_id = self.reviews.store_label(calibration, self.bench.files[file], person).record.id
        self.clinic.file(record_id, dict(calibration.fields), file, person, is_drafted=True)
        self.bench.counts["draft"] += 1

    @precondition(lambda self: self.clinic.records)
    @rule(
        pick=picks,
        reading=st.sampled_from([(key, value) for key, values in READABLE.items() for value in values]),
        person=people,
        reason=reasons,
    )
    def read(self, pick, reading, person, reason):
        record_id = self._pick(pick)
        self._read(self._open(record_id), *reading, person, reason)

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people, reason=reasons)
    def copy_the_sticker_and_approve(self, pick, person, reason):
        self._review(self._pick(pick), person, reason, retype=True)

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people)
    def approve(self, pick, person):
        self._approve(self._open(self._pick(pick)), person)

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people, reason=reasons)
    def reject(self, pick, person, reason):
        filed = self.clinic.records[record_id := self._pick(pick)]
        if self._attempt("reject", self.reviews.reject, self._open(record_id), person, reason):
            self._hold("taking back or resolving needs a reason", reason or filed.state != "approved")
            filed.take_back_approval("rejected")

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people, reason=reasons)
    def reopen(self, pick, person, reason):
        filed = self.clinic.records[record_id := self._pick(pick)]
        if self._attempt("reopen", self.reviews.reopen, self._open(record_id), person, reason):
            self._hold("taking back or resolving needs a reason", reason)
            filed.take_back_approval("open")

    @precondition(lambda self: self.clinic.records and hasattr(self.reviews, "resolve"))
    @rule(pick=picks, person=people, reason=reasons)
    def resolve(self, pick, person, reason):
        filed = self.clinic.records[record_id := self._pick(pick)]
        if self._attempt("resolve", self.reviews.resolve, self._open(record_id), person, reason):
            self._hold("taking back or resolving needs a reason", reason)
            self._hold_second_person(self.clinic.twins(filed)[0], person)
            self.clinic.resolve(filed)

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people)
    def upload(self, pick, person):
        filed = self.clinic.records[record_id := self._pick(pick)]
        keithley, uploads = self.bench.keithley, self.desk.uploads
        instrument = Instrument("Bench", "keithley", keithley.port, None, LineSettings(timeout=30))
        expected = Decimal(keithley.device.memory["KMAT:MMF"])
        if self._attempt(
            "upload", lambda: uploads.upload(record_id, uploads.prepare(record_id, instrument), person)
        ):
            self._hold_usable(filed)
            expected = Decimal(filed.fields["CF"])
        else:
            self._hold_refusable(filed)
        holds = Decimal(keithley.device.memory["KMAT:MMF"])
        self._hold("an instrument holds what was uploaded, and a refusal leaves it alone", holds == expected)

    @precondition(lambda self: self.clinic.records)
    @rule(pick=picks, person=people)
    def key_in(self, pick, person):
        filed = self.clinic.records[record_id := self._pick(pick)]
        typed = {"unit": "Gy/C", "coefficient": filed.fields["CF"], "temperature": filed.fields["CT"]}
        if self._attempt("key in", self.desk.uploads.record_manual, record_id, "Dose 1", person, **typed):
            self._hold_usable(filed)
        else:
            self._hold_refusable(filed)

    @precondition(lambda self: any(each.is_blind for each in self.clinic.records.values()))
    @rule()
    def export(self):
        exported = json.loads(export(self.desk.ledger, self.desk.settings.load(), "json"))["records"]
        for record in exported:
            if (filed := self.clinic.records[record["id"]]).is_blind:
                is_shown = any(f"{filed.fields['CF'][:5]}{after}" in json.dumps(record) for after in "eE ")
                self._hold("a drafted coefficient is hidden until it is typed", not is_shown)
        self.bench.counts["export"] += 1

    @precondition(lambda self: self.clinic.records)
    @rule()
    def back_up(self):
        (file := self.bench.folder / "backup.sqlite3").unlink(missing_ok=True)
        backup.back_up(self.desk.ledger.path, file)
        self.backed_up = copy.deepcopy(self.clinic)
        self.bench.counts["backup"] += 1

    @precondition(lambda self: self.backed_up)
    @rule()
    def restore(self):
        memory = [self.desk.memory] if hasattr(self.desk, "memory") else []
        backup.restore(self.desk.ledger.path, self.bench.folder / "backup.sqlite3", *memory)
        self.clinic = copy.deepcopy(self.backed_up)
        self.bench.counts["restore"] += 1

    @invariant()
    def the_library_and_the_chain_are_right(self):
        self.bench.counts["steps"] += 1
        if not self.clinic.records:
            return
        for row in self.desk.ledger.search():
            filed = self.clinic.records[row.id]
            if row.state in _USABLE:
                self._hold("the library shows as usable only what is", self.clinic.may_use(filed))
            else:
                self._hold_refusable(filed)
        with closing(sqlite3.connect(self.desk.ledger.path)) as connection:
            chain = [hash(row) for row in connection.execute("SELECT * FROM entries ORDER BY number")]
        earlier, self.clinic.chain = self.clinic.chain, chain
        self._hold("entries are appended, never changed", chain[: len(earlier)] == earlier)

    def _add(self, fields, file, person, reviewer):
        review = self.reviews.compare(parse(sticker(**fields)), self.bench.files.get(file))
        record_id = self.reviews.store(review, person).record.id
        self.clinic.file(record_id, fields, file, person)
        self.bench.counts["add"] += 1
        if reviewer:
            self._review(record_id, reviewer)

    def _review(self, record_id, person, reason="", *, retype=False):
        """A careless reviewer, who types what the sticker says for whatever is asked, and then approves."""
        filed, review = self.clinic.records[record_id], self._open(record_id)
        values = {key: filed.fields[key] for key in ("CF", "CT", "ME")} | _ON_PAPER
        for key, value in values.items():
            field = review.check.fields[key]
            is_asked = field.is_open or (retype and key in READABLE and field.verdict == "differs")
            if is_asked and not (review := self._read(review, key, value, person, reason)):
                return
        self._approve(review, person)

    def _read(self, review, key, value, person, reason):
        filed = self.clinic.records[review.record.id]
        text = clinic.as_typed(key, value)
        if review := self._attempt("read", self.reviews.read_field, review, key, text, person, reason):
            self._hold_second_person(filed, person)
            if key in READABLE:
                is_explained = reason or not self.clinic.contradictions(filed, key, value)
                self._hold("a reading that contradicts anything has a reason", is_explained)
                self.clinic.read(filed, key, value, person, reason)
            else:
                filed.note_differences()
        return review

    def _approve(self, review, person):
        filed = self.clinic.records[review.record.id]
        others = [each for each in self.clinic.twins(filed) if each is not filed]
        is_disputed = self.clinic.differs(filed) or any(each.is_withdrawn for each in others)
        has_typed = not filed.is_drafted or filed.readings.get("CF", (None, None))[1] == person
        if not self._attempt("approve", self.reviews.approve, review, person):
            is_ready = filed.state == "open" and filed.file in OWN_FILES and clinic.is_genuine(filed.fields)
            is_allowed = has_typed and self._may_review(filed, person) and not is_disputed
            is_stated = all(filed.stated(key) == filed.fields[key] for key in READABLE)
            self._hold(
                "a genuine sticker with nothing against it is approved and usable",
                not (is_ready and is_allowed and is_stated),
            )
            return
        for source in filed.unexplained:
            self._hold(f"no approval rests on a reading that contradicts {source} with no reason", False)
        is_stated = filed.file != OTHER_FILE and all(
            filed.stated(key) == filed.fields[key] for key in READABLE
        )
        self._hold("an approved sticker is what its own certificate states", is_stated)
        self._hold("nothing is approved while its sticker is in dispute", not is_disputed)
        self._hold("whoever approves a drafted label has typed its coefficient", has_typed)
        self._hold_second_person(filed, person)
        filed.state, filed.is_withdrawn, filed.disputed = "approved", False, set()

    def _hold_usable(self, filed):
        self._hold("only an approved record is uploaded", filed.state == "approved")
        self._hold("a sticker that differs in any record is not uploaded", not self.clinic.differs(filed))
        self._hold(
            "a sticker that was withdrawn in any record is not uploaded", not self.clinic.is_withdrawn(filed)
        )

    def _hold_refusable(self, filed):
        is_sound = clinic.is_genuine(filed.fields) and self.clinic.may_use(filed)
        self._hold("a genuine sticker with nothing against it is approved and usable", not is_sound)

    def _may_review(self, filed, person):
        return not (self.needs_second_person and person == filed.scanned_by)

    def _hold_second_person(self, filed, person):
        self._hold(
            "the reviewer is not the scanner, where the clinic asks for that", self._may_review(filed, person)
        )

    def _hold(self, rule, is_kept):
        assert rule in RULES
        if not is_kept and rule in self.bench.rules:
            raise Broken(rule)

    def _attempt(self, name, step, *arguments, **named):
        """What the step returns, or None if a rule refuses it. Any other error is a fault."""
        try:
            result = step(*arguments, **named)
        except Refused:
            self.bench.counts[f"{name}, refused"] += 1
            return None
        self.bench.counts[name] += 1
        return result

    def _pick(self, pick):
        number, prefers_approved = pick
        ids = sorted(self.clinic.records, reverse=True)
        approved = [each for each in ids if self.clinic.records[each].state == "approved"]
        if prefers_approved and approved:
            ids = approved
        return ids[number % len(ids)]

    def _open(self, record_id):
        certificate = self.bench.files.get(self.clinic.records[record_id].file)
        return self.reviews.of(self.desk.ledger.record(record_id), certificate)
