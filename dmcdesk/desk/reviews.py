"""The steps of a review: compare, store, read a field, approve, reject."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from dmcdesk import analysis
from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.certificate import (
    Certificate,
    CrossCheck,
    FieldCheck,
    FieldVerdict,
    certificate_from_bytes,
    cross_check,
    find_certificates,
    read_certificate,
)
from dmcdesk.desk import rules
from dmcdesk.desk.background import background_of, series_of
from dmcdesk.desk.review import Review
from dmcdesk.errors import Refused
from dmcdesk.progress import Progress
from dmcdesk.records import Home, Kind, Ledger, LedgerError, Record, SettingsFile, State, Writer


class Reviews:
    """Every step takes a `Review` and returns the next. None trusts the verdict in the one it is given."""

    def __init__(self, home: Home, ledger: Ledger, settings: SettingsFile) -> None:
        self._home = home
        self._ledger = ledger
        self._settings = settings

    def read_certificate(
        self, path: Path, password: str | None = None, progress: Progress | None = None
    ) -> Certificate:
        return read_certificate(path, password=password, progress=progress, vocabulary=self._home.vocabulary)

    def find_certificate(
        self, calibration: Calibration, folder: Path, progress: Progress | None = None
    ) -> Certificate | None:
        matches = find_certificates(calibration, folder, progress=progress, vocabulary=self._home.vocabulary)
        return matches[0].certificate if matches else None

    def stored_certificate(
        self, record: Record, password: str | None = None, progress: Progress | None = None
    ) -> Certificate | None:
        if not (record.certificate_sha256 and record.certificate_name):
            return None
        with self._ledger.reading() as reader:
            data = reader.file(record.certificate_sha256)
        return certificate_from_bytes(
            data,
            record.certificate_name,
            password=password,
            progress=progress,
            vocabulary=self._home.vocabulary,
        )

    def compare(self, calibration: Calibration, certificate: Certificate | None = None) -> Review:
        """Stores nothing. A known sticker comes with its record, unless the certificate is another one."""
        record = None
        with suppress(LedgerError), self._ledger.reading() as reader:  # the background warns of it
            record = _record_for(reader.records_of(calibration), certificate)
        if record and (certificate is None or record.certificate_sha256):
            return self.of(record, certificate)
        return self.compare_afresh(calibration, certificate)

    def compare_afresh(self, calibration: Calibration, certificate: Certificate | None) -> Review:
        """The program's own verdict, whatever reviewers have recorded."""
        background = background_of(calibration, self._ledger, self._settings)
        return Review(calibration, certificate, cross_check(calibration, certificate), background)

    def of(self, record: Record, certificate: Certificate | None = None) -> Review:
        """A decided record shows the check that its reviewer saw; an open one is checked afresh."""
        background = background_of(record.calibration, self._ledger, self._settings, record)
        is_live = record.state is State.TO_REVIEW and rules.belongs(certificate, record)
        check = self._check(record, certificate) if is_live else CrossCheck.from_dict(record.check)
        return Review(record.calibration, certificate, check, background, record)

    def store(self, review: Review, by: str) -> Review:
        with self._ledger.writing() as writer:
            record = _stored(writer, review, rules.signature(by))
        return self.of(record, review.certificate)

    def store_label(self, calibration: Calibration, certificate: Certificate, by: str) -> Review:
        """Start the review of a sticker's text that was written from the certificate itself."""
        review = self.compare(calibration, certificate)
        with self._ledger.writing() as writer:
            record = _stored(writer, review, rules.signature(by), from_certificate=True)
        return self.of(record, certificate)

    def read_field(self, review: Review, key: str, text: str, by: str, reason: str = "") -> Review:
        """Record what a reviewer reads on the certificate, whether it then agrees or not."""
        if key not in FIELD_NAMES:
            raise Refused(f"“{key}” is not a field. The keys are {', '.join(FIELD_NAMES)}.")
        text, by = rules.remark(text), rules.signature(by)
        with self._ledger.writing() as writer:
            record = self._for_reviewer(writer, review, by)
            before = self._check(record, review.certificate, {key: None})
            after = self._check(record, review.certificate, {key: text})
            correction = f"Correcting what the program read for {FIELD_NAMES[key].lower()} ({key})"
            reason = rules.remark(
                reason, needed_for=correction if rules.overrules_program(before, after) else None
            )
            details = {
                "key": key,
                "text": text,
                "reason": reason,
                "program_read": before.fields[key].certificate,
            }
            record = writer.append(record.id, Kind.READ, by, details | {"check": after.to_dict()})
        return self.of(record, review.certificate)

    def approve(self, review: Review, by: str, comment: str = "") -> Review:
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = self._for_reviewer(writer, review, by)
            check = self._check(record, review.certificate)
            rules.require_agreement(check)
            rules.require_own_blind_reading(record, by)
            details = {
                "comment": rules.remark(comment),
                "check": check.to_dict(),
                "cautions": review.cautions,
            }
            record = writer.append(record.id, Kind.APPROVED, by, details)
        return self.of(record, review.certificate)

    def reject(self, review: Review, by: str, comment: str = "") -> Review:
        """Anyone may reject, at any time: that also withdraws an approval."""
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = _stored(writer, review, by)
            if record.is_rejected:
                raise Refused(f"Record {record.id} is already rejected.")
            comment = rules.remark(
                comment, needed_for="Withdrawing an approval" if record.is_approved else None
            )
            record = writer.append(record.id, Kind.REJECTED, by, {"comment": comment})
        return self.of(record, review.certificate)

    def reopen(self, review: Review, by: str, comment: str) -> Review:
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = _stored(writer, review, by)
            if record.state is State.TO_REVIEW:
                raise Refused(f"Record {record.id} is already open for review.")
            details = {"comment": rules.remark(comment, needed_for="Reopening a review")}
            record = writer.append(record.id, Kind.REOPENED, by, details)
        return self.of(record, review.certificate)

    def _for_reviewer(self, writer: Writer, review: Review, reviewer: str) -> Record:
        record = _stored(writer, review, reviewer)
        rules.require_open_for_review(record)
        rules.require_second_person(self._settings.load(), record.stored.person, reviewer)
        rules.require_own_certificate(record, review.certificate)
        seen = review.record.readings if review.record else {}
        if record.readings != seen:
            raise Refused(f"Someone else has worked on record {record.id} meanwhile. Open it again.")
        return record

    def _check(
        self, record: Record, certificate: Certificate | None, changes: Mapping[str, str | None] | None = None
    ) -> CrossCheck:
        """The check with the record's readings, some of them replaced or, if None, left out."""
        texts = {key: entry.details["text"] for key, entry in record.readings.items()} | dict(changes or {})
        readings = {key: text for key, text in texts.items() if text is not None}
        check = cross_check(record.calibration, certificate, readings, vocabulary=self._home.vocabulary)
        return _blinded(check) if record.from_certificate and "CF" not in readings else check


def _record_for(records: list[Record], certificate: Certificate | None) -> Record | None:
    """Among one sticker's records: the one with this certificate, or else one still waiting for any."""
    if certificate is None:
        fitting = [record for record in records if record.is_approved] or records
    else:
        fitting = [record for record in records if rules.belongs(certificate, record)] or [
            record for record in records if rules.belongs(None, record) and record.state is State.TO_REVIEW
        ]
    return fitting[0] if fitting else None


def _stored(writer: Writer, review: Review, by: str, *, from_certificate: bool = False) -> Record:
    """The review's record as it now stands, started or given its certificate if need be."""
    if review.record:
        return writer.record(review.record.id)
    calibration, certificate = review.calibration, review.certificate
    record = _record_for(writer.records_of(calibration), certificate)
    if record and (certificate is None or record.certificate_sha256):
        return record
    check = cross_check(calibration, certificate)
    details: dict[str, Any] = {}
    if certificate:
        details["certificate"] = writer.keep_file(certificate.name, certificate.data)
    if record:
        return writer.append(record.id, Kind.CERTIFICATE_ATTACHED, by, details | {"check": check.to_dict()})
    details |= {
        "sticker": calibration.text,
        "from_certificate": from_certificate,
        "detector": analysis.detector_key(calibration),
        "series": series_of(calibration),
        "check": (_blinded(check) if from_certificate else check).to_dict(),
    }
    return writer.start_record(by, details)


def _blinded(check: CrossCheck) -> CrossCheck:
    """The program read this coefficient itself, so its agreeing with itself would prove nothing."""
    note = "There is no sticker to check against. Find the coefficient on the certificate and type it."
    unread = FieldCheck(key="CF", verdict=FieldVerdict.UNCLEAR, sticker="", note=note)
    summary = "To review this label, find the coefficient on the certificate and type it."
    return replace(check, fields={**check.fields, "CF": unread}, summary=summary)
